package program

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// ValueOf is the money that an amount of an asset is worth, rounded towards zero.
func (p *Program) ValueOf(asset *Asset, units decimal.Decimal) decimal.Decimal {
	return amount.Floor(units.Mul(asset.Value), p.Places())
}

// Limits bound what one asset can pay towards one bill. All but Due are in the asset's units.
type Limits struct {
	program *Program
	asset   *Asset
	// barred is the money of the goods that the asset cannot pay for.
	barred decimal.Decimal
	// Due is the money that other redemptions have left to pay.
	Due     decimal.Decimal
	Minimum decimal.Decimal
	ByShare decimal.Decimal
	ByDue   decimal.Decimal
}

// Limits works out how much of an asset can pay towards a total of which due is left.
func (p *Program) Limits(asset *Asset, total, due decimal.Decimal) (Limits, error) {
	if asset.Redeem == nil {
		return Limits{}, refusal.NotRedeemable.New("asset", asset.Code)
	}
	return Limits{
		program: p,
		asset:   asset,
		Due:     due,
		Minimum: asset.Redeem.Minimum,
		ByShare: amount.FloorDiv(total.Mul(*asset.Redeem.MaxShare), asset.Value, asset.Places),
		ByDue:   amount.FloorDiv(due, asset.Value, asset.Places),
	}, nil
}

// LimitsOn is Limits for an order's lines, less gift cards and those of the categories that the asset cannot pay for.
func (p *Program) LimitsOn(asset *Asset, lines []models.OrderItem, total, due decimal.Decimal) (Limits, error) {
	barred := decimal.Zero
	for _, line := range lines {
		if line.GiftCard == nil && !asset.Excludes(line.Categories) {
			continue
		}
		if barred = barred.Add(line.Total); line.PayWith == "" {
			due = due.Sub(line.Total)
		}
	}
	limits, err := p.Limits(asset, total.Sub(barred), decimal.Max(due, decimal.Zero))
	limits.barred = barred
	return limits, err
}

// Restricted reports whether there are goods that the asset cannot pay for.
func (a *Asset) Restricted() bool { return a.Redeem != nil && len(a.Redeem.ExcludeCategories) > 0 }

// Excludes reports whether the asset cannot pay for goods of some categories. Their case does not matter.
func (a *Asset) Excludes(categories []string) bool {
	return a.Restricted() && slices.ContainsFunc(categories, func(category string) bool {
		return slices.ContainsFunc(a.Redeem.ExcludeCategories, func(excluded string) bool { return strings.EqualFold(excluded, category) })
	})
}

// Exceeded is the refusal of more than ByDue.
func (l Limits) Exceeded(units decimal.Decimal) error {
	p, asset := l.program, l.asset
	figures := []any{"asset", asset.Code, "requested", p.Figure(asset, units), "due", p.Money(l.Due), "most", p.Figure(asset, l.ByDue)}
	if l.barred.IsPositive() {
		return refusal.GoodsExcluded.New(append(figures, "excluded", p.Money(l.barred))...)
	}
	return refusal.ExceedsDue.New(figures...)
}

// Most is the most that a customer can redeem without approval: zero if that is under the minimum.
func (l Limits) Most(available decimal.Decimal) decimal.Decimal {
	most := l.Trim(decimal.Min(available, l.ByShare, l.ByDue))
	if most.LessThan(l.Minimum) {
		return decimal.Zero
	}
	return most
}

// Trim drops the units that would add no money, when a unit is worth less than the smallest coin.
func (l Limits) Trim(units decimal.Decimal) decimal.Decimal {
	return amount.CeilDiv(l.program.ValueOf(l.asset, units), l.asset.Value, l.asset.Places)
}

// Check refuses an amount above zero that breaks a limit. It tests the share last, so an OverLimit
// refusal means that a manager's approval is all that is missing.
func (l Limits) Check(units, available decimal.Decimal) error {
	p, asset := l.program, l.asset
	requested := p.Figure(asset, units)
	least := decimal.Max(l.Minimum, amount.CeilDiv(decimal.New(1, -p.Places()), asset.Value, asset.Places))
	switch {
	case units.LessThan(least):
		return refusal.BelowMinimum.New("asset", asset.Code, "requested", requested, "minimum", p.Figure(asset, least))
	case units.GreaterThan(available):
		return p.Insufficient(asset, available, units)
	case units.GreaterThan(l.ByDue) && (l.ByDue.LessThanOrEqual(l.ByShare) || asset.Redeem.OverLimit == OverLimitApproval):
		return l.Exceeded(units)
	case units.GreaterThan(l.ByShare):
		return refusal.OverLimit.New("asset", asset.Code, "requested", requested,
			"most", p.Figure(asset, l.ByShare), "limit_percent", asset.Redeem.MaxShare.Shift(2))
	}
	return nil
}

// Insufficient is the refusal for wanting more of an asset than is available.
func (p *Program) Insufficient(asset *Asset, available, needed decimal.Decimal) error {
	return refusal.InsufficientBalance.New("asset", asset.Code, "available", p.Figure(asset, available),
		"needed", p.Figure(asset, needed), "shortfall", p.Figure(asset, needed.Sub(available)))
}
