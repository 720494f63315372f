package order

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// An order's lines are never rewritten. Units that its storefront removes come back as a return does,
// units that it adds are a new line, and a new price is both. So one of the storefront's lines may be
// several here: the first has its ID, and the others a number after this mark.
const sequel = "+"

// edit is how a storefront's lines differ from its order's in Scrip.
type edit struct {
	gone  Returns
	added []models.OrderItem
	// returned means that some of those gone were sent back.
	returned bool
}

func compare(r tenant.Reader, order *models.Order, placed *cart.Placement) (edit, error) {
	e := differences(order, placed.Lines, r.Program.Places(), true)
	if e.added == nil {
		return e, nil
	}
	// What is added to a paid order counts once it is paid for too. And a line that staff have refunded
	// in Scrip is still there in the storefront, and must not pass for a new one.
	var byHand int64
	err := r.Own().Table("refunds").Where("order_id = ? AND actor <> ?", order.ID, tenant.System.ID).Count(&byHand).Error
	if byHand > 0 || (order.PaidAt != nil && !placed.Paid) {
		e = differences(order, placed.Lines, r.Program.Places(), false)
	}
	return e, err
}

func differences(order *models.Order, kept []cart.KeptLine, places int32, mayAdd bool) (e edit) {
	unmatched, parts := make(map[string]cart.KeptLine, len(kept)), map[string]int{}
	for _, line := range kept {
		unmatched[line.ID] = line
	}
	for _, line := range order.Items {
		id, _, _ := strings.Cut(line.ID, sequel)
		theirs, live, stay := unmatched[id], line.Quantity-line.Returned, int64(0)
		if line.PayWith != "" {
			stay = min(live, theirs.Covered)
		} else if line.UnitPrice.Equal(theirs.UnitPrice) || !mayAdd {
			stay = min(live, max(theirs.Quantity, 0))
		}
		if stay < live {
			e.gone, e.returned = append(e.gone, Return{ID: line.ID, Quantity: live - stay}), e.returned || theirs.SomeReturned
		}
		part, of := decimal.NewFromInt(stay), decimal.NewFromInt(line.Quantity)
		theirs.Quantity -= stay
		theirs.Total, theirs.Tax = theirs.Total.Sub(amount.Share(line.Total, part, of, places)), theirs.Tax.Sub(amount.Share(line.Tax, part, of, places))
		unmatched[id], parts[id] = theirs, parts[id]+1
	}
	for _, line := range kept {
		rest := unmatched[line.ID].OrderItem
		if rest.Quantity <= 0 || !mayAdd {
			continue
		} else if parts[line.ID] > 0 {
			rest.ID += sequel + strconv.Itoa(parts[line.ID]+1)
		}
		total := decimal.Max(rest.Total, decimal.Zero)
		item.SetTotal(&rest, total, amount.Clamp(rest.Tax, total))
		e.added = append(e.added, rest)
	}
	return e
}

// addLines puts lines at the end of a locked order. If that is paid, so are they, and they earn.
func addLines(tx *tenant.Tx, order *models.Order, added []models.OrderItem) error {
	had, total := len(order.Items), amount.Sum(added, item.Total)
	order.Items, order.Total = append(order.Items, added...), order.Total.Add(total)
	order.Tax = order.Tax.Add(amount.Sum(added, func(line models.OrderItem) decimal.Decimal { return line.Tax }))
	for _, columns := range []models.Columns{order.Shares.Redeemed, order.Shares.Worth, order.Shares.Earned} {
		for asset, column := range columns {
			columns[asset] = slices.Insert(column, had, make([]decimal.Decimal, len(added))...)
		}
	}
	stored := slices.Clone(order.Items)
	for i := range stored {
		stored[i].Redeemed, stored[i].Earned, stored[i].Returned = nil, nil, 0
	}
	tx.Queue(`UPDATE orders SET total = $3, tax = $4, items = $5 WHERE business_id = $1 AND id = $2`,
		order.BusinessID, order.ID, order.Total, order.Tax, stored)
	audit.Record(tx, "order.extended", order.ID, audit.Details{"customer_id": order.CustomerID, "amount": total, "items": added})
	if err := lockAccounts(tx, order, earningAssets(tx.Program)...); err != nil {
		return err
	} else if order.PaidAt == nil {
		return writeReceipt(tx, order, nil)
	}
	if payElsewhere(tx, order, total); order.Status == models.OrderRefunded {
		order.Status = models.OrderPartiallyRefunded
	}
	by, err := earnOnAdded(tx, order, had)
	if err == nil {
		err = reward(tx, order)
	}
	if err != nil {
		return err
	}
	return writeReceipt(tx, order, by)
}

// earnOnAdded credits what an order earns with its lines from a position on, less what it would
// without them. So it is still rounded once. It returns which rule has given how much in all.
func earnOnAdded(tx *tenant.Tx, order *models.Order, from int) ([]models.EarnedBy, error) {
	lines, by := linesOf(order), order.Receipt.EarnedBy
	notePaid(lines, order.Shares.Redeemed, order.Shares.Worth)
	with, err := earningsOf(tx.Reader, order, lines, new(order.SoldAt()))
	if err != nil {
		return nil, err
	}
	without, err := earningsOf(tx.Reader, order, slices.Delete(slices.Clone(lines), from, len(order.Items)), new(order.SoldAt()))
	if err != nil {
		return nil, err
	}
	for _, earning := range with {
		code := earning.Asset.Code
		if i := slices.IndexFunc(without, func(e program.Earning) bool { return e.Asset.Code == code }); i >= 0 {
			earning.Amount, earning.By = earning.Amount.Sub(without[i].Amount), addRules(earning.By, without[i].By, decimal.NewFromInt(-1))
		}
		if !earning.Amount.IsPositive() {
			continue
		}
		if err := credit(tx, order, earning); err != nil {
			return nil, err
		}
		if order.Shares.Earned[code] == nil {
			order.Shares.Earned[code] = make([]decimal.Decimal, len(lines))
		}
		copy(order.Shares.Earned[code][from:], amount.Spread(earning.Amount, earning.Shares[from:len(order.Items)], tx.Program.Assets[code].Places))
		by = addRules(by, earning.By, decimal.NewFromInt(1))
	}
	return by, nil
}

// addRules adds what more rules gave, times a sign, to what some gave.
func addRules(some, more []models.EarnedBy, sign decimal.Decimal) []models.EarnedBy {
	for _, rule := range more {
		i := slices.IndexFunc(some, func(r models.EarnedBy) bool {
			return r.Asset == rule.Asset && r.Rule == rule.Rule && r.Name == rule.Name
		})
		if i < 0 {
			i, some = len(some), append(some, models.EarnedBy{Asset: rule.Asset, Rule: rule.Rule, Name: rule.Name})
		}
		some[i].Amount = some[i].Amount.Add(rule.Amount.Mul(sign))
	}
	return some
}
