package order

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Settlement pays what is due on an unpaid order.
type Settlement struct {
	Payments []Tender     `json:"payments,omitempty" maxItems:"20"`
	Total    amount.Input `json:"total,omitempty" doc:"The final total, if it differs from the one that the order was made with. Only a manager may lower it so far that the redemptions exceed their share."`
	// PaidElsewhere records whatever is due as one payment, for a caller that does not report its tenders.
	PaidElsewhere bool `json:"paid_elsewhere,omitempty" doc:"In place of payments: what is due was paid by some other method."`

	Tax        amount.Input   `json:"tax,omitempty" doc:"The final tax, if it differs."`
	Surcharges amount.Input   `json:"surcharges,omitempty" doc:"The final surcharges, if they differ."`
	Items      []item.Request `json:"items,omitempty" maxItems:"2000" doc:"The final lines, in place of the order's and their tax."`

	GiftCards []giftcard.Use `json:"gift_cards,omitempty" maxItems:"20" doc:"They pay in this order, before the payments."`
}

// Settle pays an unpaid order, which then earns at the rates that it was made under.
func Settle(ctx context.Context, scope *tenant.Scope, id string, settlement Settlement) (_ *models.Order, err error) {
	if slices.ContainsFunc(settlement.Items, func(line item.Request) bool { return line.GiftCard != nil }) {
		return nil, refusal.Invalid("items", "must not sell a gift card: make that an order of its own")
	}
	if settlement.GiftCards, _, err = giftcard.Conceal(scope.Read(ctx), settlement.GiftCards, nil); err != nil {
		return nil, err
	}
	request := once.Request{Kind: "settlement", Body: []any{id, scope.Actor.CustomerID, settlement}, Natural: once.Name("settlement of order", id)}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*models.Order, error) {
		order, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		if err := checkUnpaid(tx.Reader, order); err != nil {
			return nil, err
		} else if order.Storefront != "" {
			return nil, refusal.PaidInStorefront.New("order_id", id, "storefront", order.Storefront)
		}
		rules, err := redeemedUnder(tx.Reader, order)
		if err != nil {
			return nil, err
		}
		agreed := *order
		if err := settlement.rebill(tx, rules, order); err != nil {
			return nil, err
		}
		if err := settlement.pay(tx, order); err != nil {
			return nil, err
		}
		if err := checkShares(rules, &agreed, order); err != nil && !tx.Actor.Can(tenant.Decide) {
			return nil, err
		}
		if err := lockAccounts(tx, order, earningAssets(tx.Program)...); err != nil {
			return nil, err
		}
		if err := spendCards(tx, order); err != nil {
			return nil, err
		}
		by, err := markPaid(tx, rules, order, tx.Now)
		if err != nil {
			return nil, err
		}
		return order, writeReceipt(tx, order, by)
	})
}

func checkUnpaid(r tenant.Reader, order *models.Order) error {
	status := order.Status
	if status == models.OrderUnpaid {
		if _, voiding, err := reserved(r, order, uuid.Nil); err != nil {
			return err
		} else if !voiding {
			return nil
		}
		status = models.OrderVoided
	}
	return refusal.OrderState.New("order_id", order.ID, "status", status, "needed", models.OrderUnpaid)
}

// rebill gives the order its final lines and totals.
func (s Settlement) rebill(tx *tenant.Tx, rules *program.Program, order *models.Order) error {
	if len(s.Items) == 0 && !s.Total.Given() && !s.Tax.Given() && !s.Surcharges.Given() {
		return nil
	}
	if len(s.Items) > 0 && order.IssuedGiftCards != nil {
		return refusal.Invalid("items", "must be left out: the lines of an order that sells gift cards cannot change")
	}
	agreed := *order
	if err := s.bill(order, rules.Places()).read(rules, order); err != nil {
		return err
	}
	for _, i := range cardLines(&agreed) {
		order.Items[i].GiftCard = agreed.Items[i].GiftCard
	}
	if err := carryCoins(tx, &agreed, order); err != nil {
		return err
	}
	if redeemed := redeemedValue(order.Payments); order.Total.LessThan(redeemed) {
		return refusal.Invalid("total", "must cover the %s already redeemed", redeemed)
	}
	tx.Queue(`UPDATE orders SET total = $3, tax = $4, surcharges = $5, items = $6 WHERE business_id = $1 AND id = $2`,
		order.BusinessID, order.ID, order.Total, order.Tax, order.Surcharges, order.Items)
	return checkGoods(rules, order, order.Payments)
}

// checkShares keeps an order that was overstated, and then lowered, from getting round the limit on redemptions.
func checkShares(rules *program.Program, agreed, final *models.Order) error {
	for _, payment := range inTurn(rules, final.Payments) {
		if err := overShare(rules, final, payment); err != nil && shrank(rules, agreed, final, payment.Asset) {
			return err
		}
	}
	return nil
}

// shrank reports whether a settlement has lowered the money that an asset's share is taken of.
func shrank(rules *program.Program, agreed, final *models.Order, code string) bool {
	open := func(order *models.Order) decimal.Decimal {
		limits, _ := rules.LimitsOn(rules.Assets[code], order.Items, order.Total, order.Total) // It has a limit, or none was exceeded.
		return limits.Due
	}
	return open(final).LessThan(open(agreed))
}

// bill is the order's final one. What the settlement leaves out stays as it was, but for the tax on lines that it replaces.
func (s Settlement) bill(order *models.Order, places int32) bill {
	b := bill{s.Items, s.Total, s.Tax, cmp.Or(s.Surcharges, amount.Of(order.Surcharges))}
	if len(s.Items) > 0 {
		return b
	}
	b.tax = cmp.Or(s.Tax, amount.Of(order.Tax))
	// Another tax falls where the first did. One that cannot be read is refused by name, later.
	tax, _ := b.tax.NonNegative("tax", places)
	taxes := make([]decimal.Decimal, len(order.Items))
	for i, line := range order.Items {
		taxes[i] = line.Tax
	}
	taxes = amount.Spread(tax, taxes, places)
	for i, line := range order.Items {
		kept := item.Request{
			ID: line.ID, VariantID: line.VariantID, Name: line.Name, Categories: line.Categories, Quantity: line.Quantity,
			UnitPrice: amount.Of(line.UnitPrice), Discount: amount.Of(line.Discount), PayWith: line.PayWith,
		}
		if line.GiftCard != nil {
			kept.GiftCard = &item.CardRequest{}
		}
		if order.Tax.IsPositive() {
			kept.Tax = amount.Of(taxes[i])
		}
		b.items = append(b.items, kept)
	}
	if order.Items == nil {
		b.total = cmp.Or(s.Total, amount.Of(order.Total))
	}
	return b
}

// carryCoins gives the final lines the coins that were spent when the order was made, so they must be for the same goods.
func carryCoins(tx *tenant.Tx, agreed, final *models.Order) error {
	prices, units, before := map[string]decimal.Decimal{}, map[string]int64{}, map[string]bool{}
	for _, line := range agreed.Items {
		if line.PayWith == "" {
			before[line.VariantID] = true
		} else {
			prices[line.VariantID] = amount.FloorDiv(line.Coins, decimal.NewFromInt(line.Quantity), amount.MaxPlaces)
			units[line.VariantID] += line.Quantity
		}
	}
	var added []models.OrderItem
	for i, line := range final.Items {
		if line.PayWith != "" {
			final.Items[i].Coins = prices[line.VariantID].Mul(decimal.NewFromInt(line.Quantity))
			units[line.VariantID] -= line.Quantity
		} else if !before[line.VariantID] {
			added = append(added, line)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(units)) {
		if units[id] != 0 {
			return refusal.Invalid("items", "must have as many of %s with pay_with as the order was made with, because its coins are spent", id)
		}
	}
	was, _ := item.PaidInCoins(agreed.Items)
	is, _ := item.PaidInCoins(final.Items)
	for i, payment := range final.Payments {
		if isRedemption(payment) && payment.Asset == coinAsset(final) {
			final.Payments[i].Value = payment.Value.Sub(was).Add(is)
			tx.Queue(`UPDATE payments SET value = $2 WHERE id = $1`, payment.ID, final.Payments[i].Value)
		}
	}
	return cart.CheckCoinsOnly(tx.Reader, added)
}

func (s Settlement) pay(tx *tenant.Tx, order *models.Order) error {
	uses, err := giftcard.Resolve(tx.Reader, s.GiftCards)
	if err != nil {
		return err
	}
	byCards, _, err := payByCards(tx.Reader, order, order.Payments, uses)
	if err != nil {
		return err
	}
	due := order.Total.Sub(redeemedValue(order.Payments)).Sub(cardValue(byCards))
	if s.PaidElsewhere {
		if len(s.Payments) > 0 {
			return refusal.Invalid("payments", "must be left out with paid_elsewhere")
		}
		s.Payments = []Tender{{Method: models.MethodOther, Amount: amount.Of(due)}}
	}
	money, err := checkTenders(tx.Program, s.Payments)
	if err != nil {
		return err
	}
	if order.Change, err = tender(tx.Program, due, money); err == nil {
		addPayments(tx, order, append(byCards, money...))
	}
	return explainShortfall(tx.Program, order, uses, money, err)
}
