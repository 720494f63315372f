package order

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// remains is what refunds have left of each of an order's lines.
type remains struct {
	rules *program.Program
	// coins is the asset that paid for lines, if any. Its worth differs from line to line.
	coins string
	// cards are the positions of the lines that sell gift cards.
	cards []int
	// units are how many of each item have not come back. For gift cards and the surcharges they are money, as value is.
	units, value            []decimal.Decimal
	redeemed, worth, earned models.Columns
}

// remainsAfter starts from the whole order and takes each run of refunds from what the one before
// left. Within a run every figure is rounded from its running total, so rounding never accumulates,
// and any series of refunds ends where one full refund does.
func remainsAfter(rules *program.Program, order *models.Order, runs []models.ReturnRun) *remains {
	left, earned := whole(rules, order, runs)
	if !slices.ContainsFunc(runs, func(run models.ReturnRun) bool { return run.Claim }) {
		left.earned = earned
	}
	refunded := decimal.Zero
	for _, run := range runs {
		switch {
		case run.Claim:
			left.earned = earned
		case run.Level != nil:
			left.restore(run.Level)
		case run.Lines != nil:
			left.takeLines(run.Lines)
		default:
			left.takeAmount(run.Refunded.Sub(refunded))
		}
		refunded = run.Refunded
	}
	return left
}

// needShares reports whether runs need an order's shares. Refunds by amount alone treat it as one line.
func needShares(runs []models.ReturnRun) bool {
	return slices.ContainsFunc(runs, func(run models.ReturnRun) bool { return run.Claim || run.Level != nil || run.Lines != nil })
}

// whole is an order before any refund, with its earnings apart.
func whole(rules *program.Program, order *models.Order, runs []models.ReturnRun) (left *remains, earned models.Columns) {
	left = &remains{rules: rules, coins: coinAsset(order), redeemed: models.Columns{}, worth: models.Columns{}}
	if left.cards = cardLines(order); left.cards != nil || needShares(runs) {
		lines := linesOf(order)
		left.units, left.value = make([]decimal.Decimal, len(lines)), make([]decimal.Decimal, len(lines))
		for i := range lines {
			if left.units[i], left.value[i] = lines[i].Quantity, lines[i].Total; lines[i].GiftCard {
				left.units[i] = lines[i].Total
			}
		}
		left.units[len(left.units)-1] = order.Surcharges
		left.redeemed, left.worth = cloneColumns(order.Shares.Redeemed), cloneColumns(order.Shares.Worth)
		return left, cloneColumns(order.Shares.Earned)
	}
	left.units, left.value, earned = []decimal.Decimal{order.Total}, []decimal.Decimal{order.Total}, models.Columns{}
	for _, payment := range order.Payments {
		if isRedemption(payment) {
			left.redeemed[payment.Asset], left.worth[payment.Asset] = []decimal.Decimal{payment.Amount}, []decimal.Decimal{payment.Value}
		}
	}
	for _, earning := range order.Earnings {
		earned[earning.Asset] = []decimal.Decimal{earning.Amount}
	}
	return left, earned
}

func cloneColumns(columns models.Columns) models.Columns {
	cloned := models.Columns{}
	for asset, column := range columns {
		cloned[asset] = slices.Clone(column)
	}
	return cloned
}

// taker removes a fraction of a column's figures, rounded down. It returns what it took, and what it took that from.
type taker func(column []decimal.Decimal, part, of decimal.Decimal, places int32) (taken, from decimal.Decimal)

// take removes a fraction of the value, the redemptions and the earnings. A redemption's worth follows its units.
func (l *remains) take(lower taker, part, of decimal.Decimal) {
	lower(l.value, part, of, l.rules.Places())
	for asset, column := range l.redeemed {
		if taken, from := lower(column, part, of, l.rules.Assets[asset].Places); from.IsPositive() {
			lower(l.worth[asset], taken, from, l.rules.Places())
		} else {
			lower(l.worth[asset], part, of, l.rules.Places())
		}
	}
	for asset, column := range l.earned {
		lower(column, part, of, l.rules.Assets[asset].Places)
	}
}

// takeLines gives back, of each line that has r of its n units returned, r ÷ n of everything.
func (l *remains) takeLines(returned map[int]decimal.Decimal) {
	for i, units := range returned {
		l.take(func(column []decimal.Decimal, part, of decimal.Decimal, places int32) (taken, from decimal.Decimal) {
			from = column[i]
			taken = amount.Share(from, part, of, places)
			column[i] = from.Sub(taken)
			return taken, from
		}, units, l.units[i])
		l.units[i] = l.units[i].Sub(units)
	}
}

// takeFraction gives back the same fraction of everything. It is rounded for the order, and then spread over the lines.
func (l *remains) takeFraction(money decimal.Decimal) {
	of, redeemed, worth := amount.Total(l.value), cloneColumns(l.redeemed), cloneColumns(l.worth)
	l.take(func(column []decimal.Decimal, part, of decimal.Decimal, places int32) (taken, from decimal.Decimal) {
		from = amount.Total(column)
		taken = amount.Share(from, part, of, places)
		for i, share := range amount.Spread(taken, column, places) {
			column[i] = column[i].Sub(share)
		}
		return taken, from
	}, money, of)
	// Spread apart from its units, a line's worth would no longer be what they are worth.
	for asset, column := range redeemed {
		for i, had := range column {
			if asset != l.coins && had.IsPositive() {
				l.worth[asset][i] = worth[asset][i].Sub(amount.Share(worth[asset][i], had.Sub(l.redeemed[asset][i]), had, l.rules.Places()))
			}
		}
	}
	if money.Equal(of) {
		clear(l.units)
	}
	l.units[l.surcharges()] = l.value[l.surcharges()]
}

// surcharges is the position of their line.
func (l *remains) surcharges() int { return len(l.value) - 1 }

// nothingFrom reports whether the lines from a position on have no value and no share left.
func (l *remains) nothingFrom(position int) bool {
	left := amount.Total(l.value[position:])
	for _, columns := range []models.Columns{l.redeemed, l.earned} {
		for _, column := range columns {
			left = left.Add(amount.Total(column[position:]))
		}
	}
	return left.IsZero()
}

// mostReplayed bounds an order's runs times its lines, which every refund works through again.
const mostReplayed = 40_000

// runsOf is an order's refunds so far.
func runsOf(order *models.Order) []models.ReturnRun {
	if order.Returns == nil && order.Refunded.IsPositive() {
		return []models.ReturnRun{{Refunded: order.Refunded}}
	}
	return slices.Clone(order.Returns)
}

// extend adds a refund to the runs: to the last of them, if that has the same form.
func extend(runs []models.ReturnRun, next models.ReturnRun) []models.ReturnRun {
	last := len(runs) - 1
	if last < 0 || runs[last].Claim || runs[last].Level != nil || (runs[last].Lines == nil) != (next.Lines == nil) {
		return append(slices.Clone(runs), next)
	}
	next.Lines = maps.Clone(next.Lines)
	for i, units := range runs[last].Lines {
		next.Lines[i] = next.Lines[i].Add(units)
	}
	return append(slices.Clone(runs[:last]), next)
}

// returnAmount is an order's runs and remains after a refund of a share of its total.
func returnAmount(rules *program.Program, order *models.Order, share decimal.Decimal) ([]models.ReturnRun, *remains) {
	runs := extend(runsOf(order), models.ReturnRun{Refunded: order.Refunded.Add(share)})
	return runs, remainsAfter(rules, order, runs)
}

// split fills in what a refund gives back and takes back: the difference between where its order
// stands, and where it should stand with only some remains left.
func split(order *models.Order, left *remains, f *models.Refund) {
	running := order.Total.Sub(amount.Total(left.value))
	f.Amount, f.Returned, f.Reversed, f.MoneyByMethod = running.Sub(order.Refunded), models.Amounts{}, models.Amounts{}, models.Amounts{}
	paid, inKind := decimal.Zero, decimal.Zero
	for _, payment := range order.Payments {
		if !isRedemption(payment) {
			paid = paid.Add(payment.Value)
			continue
		}
		f.Returned[payment.Asset] = payment.Amount.Sub(amount.Total(left.redeemed[payment.Asset])).Sub(payment.Returned)
		inKind = inKind.Add(payment.Value.Sub(amount.Total(left.worth[payment.Asset])))
	}
	for _, earning := range order.Earnings {
		f.Reversed[earning.Asset] = earning.Amount.Sub(amount.Total(left.earned[earning.Asset])).Sub(earning.Reversed)
	}
	gone := order.MoneyRefunded.Add(returnedToCards(order))
	money := splitAmongCards(order, left, amount.Clamp(running.Sub(inKind).Sub(order.Waived).Sub(gone), paid.Sub(left.cardsLeft()).Sub(gone)), f)
	if f.Destination == models.ToStoreCredit {
		f.StoreCredit = money
		return
	}
	f.Money = money
	before := moneyByMethod(order, order.MoneyRefunded, left.rules.Places())
	for method, after := range moneyByMethod(order, order.MoneyRefunded.Add(money), left.rules.Places()) {
		if back := after.Sub(before[method]); back.IsPositive() {
			f.MoneyByMethod[method] = back
		}
	}
}
