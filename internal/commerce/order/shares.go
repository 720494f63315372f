package order

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// linesOf is an order's lines as the rules see them: its items, or one that stands for them all, and then its surcharges.
func linesOf(order *models.Order) []program.Line {
	lines := make([]program.Line, 0, len(order.Items)+2)
	for _, line := range order.Items {
		if line.GiftCard != nil { // No rule by item may match it.
			lines = append(lines, program.Line{Quantity: amount.Whole(line.Quantity), Total: line.Total, GiftCard: true})
			continue
		}
		lines = append(lines, program.Line{
			VariantID: line.VariantID, Categories: line.Categories, Quantity: amount.Whole(line.Quantity), Total: line.Total, Tax: line.Tax,
		})
	}
	if len(lines) == 0 {
		lines = append(lines, program.Line{Quantity: decimal.NewFromInt(1), Total: order.Total.Sub(order.Surcharges), Tax: order.Tax})
	}
	return append(lines, program.Line{Total: order.Surcharges, Surcharges: true})
}

// shareOut divides an order's redemptions among its lines, and notes on each line the money that each asset paid.
//
// Coins that paid for lines belong to those lines. Any other redemption is spread by value, over the lines that it may pay for.
func shareOut(rules *program.Program, order *models.Order, lines []program.Line) *models.LineShares {
	return divide(rules, order, lines, true)
}

// divide is shareOut. Without inUnits it only notes what was paid, and its shares are of no use.
func divide(rules *program.Program, order *models.Order, lines []program.Line, inUnits bool) *models.LineShares {
	shares := &models.LineShares{Redeemed: models.Columns{}, Worth: models.Columns{}, Earned: models.Columns{}}
	places, open := rules.Places(), make([]decimal.Decimal, len(lines))
	for i, line := range lines {
		open[i] = line.Total
	}
	redemptions := inTurn(rules, order.Payments)
	for _, payment := range redemptions {
		units, worth := make([]decimal.Decimal, len(lines)), make([]decimal.Decimal, len(lines))
		shares.Redeemed[payment.Asset], shares.Worth[payment.Asset] = units, worth
		if payment.Asset != coinAsset(order) {
			continue
		}
		totals := make([]decimal.Decimal, len(lines))
		for i, line := range order.Items {
			if line.PayWith != "" {
				units[i], totals[i] = line.Coins, line.Total
			}
		}
		covered := payment.Value.Sub(atValue(order, payment).Value)
		ofLines := decimal.Min(covered, amount.Total(totals))
		copy(worth, amount.Spread(ofLines, totals, places))
		worth[len(worth)-1] = covered.Sub(ofLines) // Coins for a whole cart cover its shipping too.
		for i := range lines {
			open[i] = decimal.Max(open[i].Sub(worth[i]), decimal.Zero)
			if units[i].IsPositive() || worth[i].IsPositive() {
				pay(&lines[i], payment.Asset, worth[i])
			}
		}
	}
	for _, payment := range redemptions {
		asset, part, weights := rules.Assets[payment.Asset], atValue(order, payment), slices.Clone(open)
		if part.Amount.IsZero() {
			continue
		}
		for i, line := range lines {
			undiscounted := (line.Surcharges && order.Storefront != "") || (i < len(order.Items) && order.Items[i].NoDiscount)
			if line.GiftCard || asset.Excludes(line.Categories) || (undiscounted && !asset.IsStoreCredit()) {
				weights[i] = decimal.Zero
			}
		}
		// A share is worth what its units are. But a unit may be worth more than a line, so what the
		// asset paid of each line, for earning, is spread as money.
		if inUnits {
			units := amount.Spread(part.Amount, weights, asset.Places)
			addTo(shares.Redeemed[asset.Code], units)
			addTo(shares.Worth[asset.Code], amount.Spread(part.Value, units, places))
		}
		for i, paid := range amount.Spread(part.Value, weights, places) {
			if paid.IsPositive() {
				pay(&lines[i], asset.Code, paid)
			}
			if asset.Restricted() {
				open[i] = decimal.Max(open[i].Sub(paid), decimal.Zero)
			}
		}
	}
	return shares
}

func pay(line *program.Line, asset string, money decimal.Decimal) {
	if line.Paid == nil {
		line.Paid = models.Amounts{}
	}
	if earlier, ok := line.Paid[asset]; ok {
		money = money.Add(earlier)
	}
	line.Paid[asset] = money
}

// notePaid notes on each line the money that its shares of the redemptions are worth.
func notePaid(lines []program.Line, redeemed, worth models.Columns) {
	for i := range lines {
		lines[i].Paid = nil
		for asset, column := range worth {
			if column[i].IsPositive() || redeemed[asset][i].IsPositive() {
				pay(&lines[i], asset, column[i])
			}
		}
	}
}

func addTo(column, more []decimal.Decimal) {
	for i := range column {
		column[i] = column[i].Add(more[i])
	}
}

// ensureShares gives its shares to an order that was paid without storing any.
func ensureShares(tx *tenant.Tx, order *models.Order) error {
	if order.Shares != nil {
		return nil
	}
	then, err := tx.Rules(order.ProgramVersion)
	if err != nil {
		return err
	}
	rules, err := redeemedUnder(tx.Reader, order)
	if err != nil {
		return err
	}
	lines := linesOf(order)
	order.Shares = shareOut(rules, order, lines)
	for _, earning := range order.Earnings {
		weights, _ := then.Assets[earning.Asset].Earn.Weigh(lines)
		order.Shares.Earned[earning.Asset] = amount.Spread(earning.Amount, weights, tx.Program.Assets[earning.Asset].Places)
	}
	saveWith(tx, order, order.Shares)
	return nil
}

// describe fills in what an order shows but does not store.
func describe(order *models.Order) {
	order.Guest = order.CustomerID == ""
	ofLine := func(columns models.Columns, i int) (amounts models.Amounts) {
		for asset, column := range columns {
			if column[i].IsZero() {
				continue
			} else if amounts == nil {
				amounts = models.Amounts{}
			}
			amounts[asset] = column[i]
		}
		return amounts
	}
	var listed []models.ReceiptItem
	for i := range order.Items {
		line := &order.Items[i]
		line.Returned, listed = 0, append(listed, line.ReceiptItem)
		if order.Shares != nil {
			line.Redeemed, line.Earned = ofLine(order.Shares.Redeemed, i), ofLine(order.Shares.Earned, i)
		}
	}
	for _, run := range order.Returns {
		for i, units := range run.Lines {
			if i < len(order.Items) && order.Items[i].GiftCard == nil {
				order.Items[i].Returned += units.IntPart()
			}
		}
	}
	for _, i := range cardLines(order) {
		if line := &order.Items[i]; order.IssuedGiftCards != nil {
			line.Returned = line.Quantity - int64(len(unrefunded(order, func(card models.IssuedGiftCard) bool { return card.LineID == line.ID })))
		}
	}
	if order.Receipt != nil {
		order.Receipt.Items = listed
	}
}
