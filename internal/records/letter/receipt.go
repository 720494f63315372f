package letter

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// mostLines bounds the lines that a receipt lists.
const mostLines = 200

func (d *draft) receipt(orderID string) error {
	sold, err := order.Get(d.Reader, orderID)
	if err != nil {
		return err
	}
	rules := d.Program
	row := func(label, figure string) { d.Rows = append(d.Rows, [2]string{label, figure}) }
	money := func(label string, sum decimal.Decimal) {
		if sum.IsPositive() {
			row(d.say("receipt."+label), rules.FormatMoney(sum))
		}
	}
	d.Subject = d.say("receipt.subject")
	d.Paragraphs = []string{d.say("receipt.body", "date", sold.SoldAt().In(rules.Zone()).Format(time.DateOnly), "order", oneLine(sold.ID))}
	for _, line := range sold.Items[:min(len(sold.Items), mostLines)] {
		row(fmt.Sprint(line.Quantity, " × ", oneLine(cmp.Or(line.Name, line.VariantID))), rules.FormatMoney(line.Total))
	}
	if rest := sold.Items[min(len(sold.Items), mostLines):]; len(rest) > 0 {
		row(d.say("receipt.more", "count", strconv.Itoa(len(rest))), rules.FormatMoney(amount.Sum(rest, item.Total)))
	}
	money("surcharges", sold.Surcharges)
	row(d.say("receipt.total"), rules.FormatMoney(sold.Total))
	money("tax", sold.Tax)
	for _, payment := range sold.Payments {
		switch {
		case payment.GiftCardID != nil:
			row(d.say("receipt.by_gift_card", "hint", payment.GiftCardHint), rules.FormatMoney(payment.Amount))
		case payment.Asset == "":
			money("by_"+payment.Method, payment.Amount)
		default:
			row(d.amounts(models.Amounts{payment.Asset: payment.Amount}), rules.FormatMoney(payment.Value))
		}
	}
	money("change", sold.Change)
	if earned := d.amounts(sold.Receipt.Earned); earned != "" {
		row(d.say("receipt.earned"), earned)
	}
	if balances := d.amounts(sold.Receipt.Balances); balances != "" {
		row(d.say("receipt.balance"), balances)
	}
	return nil
}

func (d *draft) amounts(amounts models.Amounts) string {
	var parts []string
	for _, asset := range d.Program.PointsFirst() {
		if units, listed := amounts[asset.Code]; listed {
			parts = append(parts, d.Program.FormatUnits(asset, units)+" "+asset.NameFor(units, d.Language))
		}
	}
	return strings.Join(parts, ", ")
}
