package order

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// Paper is an order that is only worked out, by the arithmetic of a real one. Nothing is read or stored, and no value moves.
type Paper struct {
	*models.Order
	Rules *program.Program
}

// Redeem pays as much as needs no approval, and returns the redemptions. Lines that have a coin price come first, while the coins last.
func (p Paper) Redeem(available models.Amounts, coinPrices map[string]decimal.Decimal) []models.Payment {
	available, coins := maps.Clone(available), p.Rules.Carts.PricedIn
	for i := range p.Items {
		line := &p.Items[i]
		if price, ok := coinPrices[line.VariantID]; ok && coins != "" {
			if cost := price.Mul(decimal.NewFromInt(line.Quantity)); cost.LessThanOrEqual(available[coins]) {
				line.PayWith, line.Coins, available[coins] = coins, cost, available[coins].Sub(cost)
			}
		}
	}
	var offered []models.Payment
	for _, code := range p.Rules.AssetCodes() {
		if available[code].IsPositive() {
			offered = append(offered, models.Payment{Method: p.Rules.Assets[code].Kind, Asset: code})
		}
	}
	for _, payment := range inTurn(p.Rules, offered) {
		asset := p.Rules.Assets[payment.Asset]
		limits, err := p.Rules.LimitsOn(asset, p.Items, p.Total, dueAfterCoins(p.Order).Sub(redeemedValue(p.Payments)))
		if err != nil { // It cannot pay for orders.
			continue
		}
		if payment.Amount = limits.Most(available[asset.Code]); payment.Amount.IsPositive() {
			payment.Value = p.Rules.ValueOf(asset, payment.Amount)
			p.Payments = append(p.Payments, payment)
		}
	}
	p.Payments = withCoins(p.Rules, p.Order, p.Payments)
	return slices.Clone(p.Payments)
}

// Pay pays the rest with money.
func (p Paper) Pay() {
	if due := p.Total.Sub(redeemedValue(p.Payments)); due.IsPositive() {
		p.Payments = append(p.Payments, models.Payment{Method: models.MethodOther, Amount: due, Value: due})
	}
	p.Status, p.PaidAt = models.OrderPaid, p.OccurredAt
}

// Earn works out the earnings of a paid order, for a customer in a tier, which may be nil. It divides
// them among the lines, which takes longer, only if some of those will come back.
func (p Paper) Earn(tier *program.Tier, byLine bool) {
	lines, occasion, earned := linesOf(p.Order), occasionOf(p.Order, tier), models.Amounts{}
	if byLine {
		p.Shares = shareOut(p.Rules, p.Order, lines)
		for _, earning := range p.Rules.Earnings(lines, occasion) {
			earned[earning.Asset.Code], p.Shares.Earned[earning.Asset.Code] = earning.Amount, earning.Shares
		}
	} else {
		if p.Rules.EarnsByPayment() {
			divide(p.Rules, p.Order, lines, false)
		}
		earned = p.Rules.Earned(lines, occasion)
	}
	for code, units := range earned {
		if units.IsPositive() {
			p.Earnings = append(p.Earnings, models.Earning{Asset: code, Amount: units})
		}
	}
}

// Refund works out a refund of as much of a return as the order has left. It is nil if that is nothing.
func (p Paper) Refund(back past.Return) *models.Refund {
	if p.Shares == nil {
		p.Shares = shareOut(p.Rules, p.Order, linesOf(p.Order))
	}
	done := &models.Refund{OrderID: p.ID, Status: models.RefundCompleted, Destination: models.ToOriginal, CreatedAt: back.At}
	var runs []models.ReturnRun
	var left *remains
	var err error
	if back.Units == nil {
		share := decimal.Min(back.Amount, p.Total.Sub(p.Refunded))
		if !share.IsPositive() {
			return nil
		}
		runs, left = returnAmount(p.Rules, p.Order, share)
	} else if runs, left, err = p.request(back).returnLines(p.Rules, p.Order, runsOf(p.Order), done); err != nil {
		return nil // Refunds by amount have left none of those lines.
	}
	refund{}.apply(p.Order, runs, left, done)
	for i, payment := range p.Payments {
		p.Payments[i].Returned = payment.Returned.Add(done.Returned[payment.Asset])
	}
	for i, earning := range p.Earnings {
		p.Earnings[i].Reversed = earning.Reversed.Add(done.Reversed[earning.Asset])
	}
	return done
}

func (p Paper) request(back past.Return) (request RefundRequest) {
	for _, position := range slices.Sorted(maps.Keys(back.Units)) {
		request.Items = append(request.Items, Return{ID: p.Items[position].ID, Quantity: back.Units[position]})
	}
	if back.Surcharges.IsPositive() {
		request.Surcharges = Surcharges(amount.Of(back.Surcharges))
	}
	return request
}
