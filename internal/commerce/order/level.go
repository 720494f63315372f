package order

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// A storefront pays money back by itself, and decides how much of a discount a return takes with it.
// So its order's last run may be a level: what is left once Scrip agrees with those figures. The next
// refund starts from before that level and finds another. That is why a return and its money are one
// refund, whichever comes first.

// following is what a storefront's order comes to, beside the lines that are gone.
type following struct {
	Revision int `json:"revision"`
	// Applied is the money that each asset still takes off. One that is absent goes with its lines.
	Applied models.Amounts `json:"applied,omitempty"`
	// Money is what the storefront has kept. Nil leaves that as Scrip has it.
	Money *decimal.Decimal `json:"money,omitempty"`
}

// level works out a refund that follows a storefront, and returns the order's runs and remains after it.
func (f refund) level(r tenant.Reader, order *models.Order, done *models.Refund) (runs []models.ReturnRun, left *remains, err error) {
	then, err := r.Rules(order.ProgramVersion)
	if err != nil {
		return nil, nil, err
	}
	runs = runsOf(order)
	now := remainsOf(r.Program, order, runs)
	if last := len(runs) - 1; last >= 0 && runs[last].Level != nil {
		runs = runs[:last]
	}
	if left = remainsOf(r.Program, order, runs); f.Items != nil {
		if runs, left, err = f.returnLines(r.Program, order, runs, done); err != nil {
			return nil, nil, err
		}
	}
	byLine := left.snapshot()

	// Nothing that has gone back is taken again, so no figure may be more than it is now.
	for _, payment := range inTurn(r.Program, order.Payments) {
		if payment.Asset != left.coins {
			worth, known := f.Follow.Applied[payment.Asset]
			if !known {
				worth = amount.Total(left.worth[payment.Asset])
			}
			left.apply(payment, decimal.Min(worth, amount.Total(now.worth[payment.Asset])), amount.Total(now.redeemed[payment.Asset]))
		}
	}
	kept := now.money()
	if order.PaidAt == nil {
		kept = order.Total.Sub(order.Refunded).Sub(amount.Total(left.value).Sub(left.money()))
	} else if f.Follow.Money != nil {
		kept = decimal.Min(kept, *f.Follow.Money)
	}
	left.keepEarnings(then, byLine, left.keepMoney(kept))

	refunded := order.Total.Sub(amount.Total(left.value))
	if level := left.snapshot(); !sameLevel(level, byLine) {
		runs = append(runs, models.ReturnRun{Refunded: refunded, Level: level})
	}
	weights := make([]decimal.Decimal, len(done.Items))
	for i, line := range done.Items {
		weights[i] = line.Amount
	}
	for i, share := range amount.Spread(refunded.Sub(order.Refunded), weights, r.Program.Places()) {
		done.Items[i].Amount = share
	}
	return runs, left, nil
}

// remainsOf is remainsAfter, and always line by line.
func remainsOf(rules *program.Program, order *models.Order, runs []models.ReturnRun) *remains {
	return remainsAfter(rules, order, append(slices.Clip(runs), models.ReturnRun{Lines: map[int]decimal.Decimal{}}))
}

// unredeemed is the part of each line that money pays for.
func (l *remains) unredeemed() []decimal.Decimal {
	return less(l.value, l.worth, slices.Collect(maps.Keys(l.worth)))
}

// less is each line's value, less what some assets paid of it.
func less(value []decimal.Decimal, worth models.Columns, assets []string) []decimal.Decimal {
	rest := slices.Clone(value)
	for _, asset := range assets {
		for i, paid := range worth[asset] {
			rest[i] = decimal.Max(rest[i].Sub(paid), decimal.Zero)
		}
	}
	return rest
}

// money is the part of all the lines that money pays for.
func (l *remains) money() decimal.Decimal {
	money := amount.Total(l.value)
	for _, column := range l.worth {
		money = money.Sub(amount.Total(column))
	}
	return decimal.Max(money, decimal.Zero)
}

// apply makes a redemption pay some money of the lines, as far as there is room, with no more than some units.
func (l *remains) apply(payment models.Payment, worth, mostUnits decimal.Decimal) {
	column, places, unitPlaces := l.worth[payment.Asset], l.rules.Places(), l.rules.Assets[payment.Asset].Places
	had := amount.Total(column)
	if worth = decimal.Min(worth, had.Add(l.money())); worth.LessThan(had) {
		copy(column, amount.Spread(worth, column, places))
	} else {
		addTo(column, amount.Spread(worth.Sub(had), l.unredeemed(), places))
	}
	units := amount.Total(l.redeemed[payment.Asset])
	if !worth.Equal(had) {
		units = payment.Amount.Sub(amount.Share(payment.Amount, payment.Value.Sub(worth), payment.Value, unitPlaces))
	}
	if units = decimal.Min(units, mostUnits); !worth.Equal(had) || !units.Equal(amount.Total(l.redeemed[payment.Asset])) {
		l.redeemed[payment.Asset] = amount.Spread(units, column, unitPlaces)
	}
}

// keepMoney takes off the lines whatever money they come to beyond some. Each gives in proportion to what money paid for it.
// It returns the lines' values as they would be without rounding.
func (l *remains) keepMoney(kept decimal.Decimal) (exact []decimal.Decimal) {
	excess, weights := amount.Clamp(l.money().Sub(kept), l.money()), l.unredeemed()
	exact, all := slices.Clone(l.value), amount.Total(weights)
	for i, share := range amount.Spread(excess, weights, l.rules.Places()) {
		if l.value[i] = l.value[i].Sub(share); excess.IsPositive() {
			exact[i] = exact[i].Sub(amount.CeilDiv(excess.Mul(weights[i]), all, amount.MaxPlaces))
		}
	}
	l.units[l.surcharges()] = l.value[l.surcharges()]
	return exact
}

// keepEarnings lowers each line's earnings as far as what it earned on has fallen since a level. The order's are rounded once.
func (l *remains) keepEarnings(then *program.Program, since *models.Level, value []decimal.Decimal) {
	for asset, column := range l.earned {
		excluded, lost := then.Assets[asset].Earn.ExcludePaidWith, make([]decimal.Decimal, len(column))
		is := less(value, l.worth, excluded)
		for i, was := range less(since.Value, since.Worth, excluded) {
			if is[i].LessThan(was) {
				lost[i] = amount.CeilDiv(column[i].Mul(was.Sub(is[i])), was, amount.MaxPlaces)
			}
		}
		places := l.rules.Assets[asset].Places
		for i, share := range amount.Spread(amount.Floor(amount.Total(lost), places), lost, places) {
			column[i] = column[i].Sub(share)
		}
	}
}

func (l *remains) snapshot() *models.Level {
	return &models.Level{Value: slices.Clone(l.value), LineShares: models.LineShares{
		Redeemed: cloneColumns(l.redeemed), Worth: cloneColumns(l.worth), Earned: cloneColumns(l.earned),
	}}
}

// restore puts the remains at a level. Lines that were added after it was taken stay whole.
func (l *remains) restore(level *models.Level) {
	overlay := func(column, with []decimal.Decimal) {
		if last := len(with) - 1; last >= 0 && column != nil {
			copy(column, with[:last])
			column[len(column)-1] = with[last]
		}
	}
	overlay(l.value, level.Value)
	for asset := range level.Redeemed {
		overlay(l.redeemed[asset], level.Redeemed[asset])
		overlay(l.worth[asset], level.Worth[asset])
	}
	for asset := range level.Earned {
		overlay(l.earned[asset], level.Earned[asset])
	}
	l.units[l.surcharges()] = l.value[l.surcharges()]
}

func sameLevel(a, b *models.Level) bool {
	same := func(a, b []decimal.Decimal) bool { return slices.EqualFunc(a, b, decimal.Decimal.Equal) }
	return same(a.Value, b.Value) && maps.EqualFunc(a.Redeemed, b.Redeemed, same) && maps.EqualFunc(a.Worth, b.Worth, same) &&
		maps.EqualFunc(a.Earned, b.Earned, same)
}

// earnBeforeLevel is earnOnRemains for a claim. A return may yet show which line the money that a level
// stands for was paid back for, so the level stays last, and the next sync takes back its share.
func earnBeforeLevel(tx *tenant.Tx, order *models.Order) ([]models.EarnedBy, error) {
	last := len(order.Returns) - 1
	if last < 0 || order.Returns[last].Level == nil {
		return earnOnRemains(tx, order)
	}
	level, refunded := order.Returns[last], order.Refunded
	if order.Returns, order.Refunded = order.Returns[:last], decimal.Zero; last > 0 {
		order.Refunded = order.Returns[last-1].Refunded
	}
	by, err := earnOnRemains(tx, order)
	order.Returns, order.Refunded = append(order.Returns, level), refunded
	cart.SyncBy(tx, order.CartID, tx.Now)
	return by, err
}
