package order

import (
	"maps"
	"slices"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

func cents(t *rapid.T, most decimal.Decimal) decimal.Decimal {
	return decimal.New(rapid.Int64Range(0, most.Shift(2).IntPart()).Draw(t, "cents"), -2)
}

// anyOrder is paid for in any mix of coins, points, credit and money, at any value.
func anyOrder(t *rapid.T, rules *program.Program) *models.Order {
	plenty := decimal.NewFromInt(rapid.SampledFrom([]int64{0, 1, 1000}).Draw(t, "plenty"))
	order := &models.Order{Surcharges: cents(t, plenty)}
	var items []models.CartItem
	for range rapid.IntRange(1, 5).Draw(t, "lines") {
		items = append(items, models.CartItem{
			Quantity: rapid.Int64Range(1, 7).Draw(t, "quantity"), UnitPrice: cents(t, plenty), Tax: cents(t, plenty),
			PayWith: rapid.SampledFrom([]string{"", "", "coins"}).Draw(t, "pay with"),
		})
		order.Tax = order.Tax.Add(items[len(items)-1].Tax)
	}
	order.Items = item.Lines(items, decimal.Zero, order.Tax, 2)
	for i, line := range order.Items {
		if line.PayWith != "" {
			order.Items[i].Coins = decimal.NewFromInt(line.Quantity * rapid.Int64Range(1, 99).Draw(t, "coins"))
		}
	}
	order.Total = amount.Sum(order.Items, item.Total).Add(order.Surcharges)
	due := dueAfterCoins(order)
	units := func(code string) decimal.Decimal {
		return decimal.New(rapid.Int64Range(1, 1e4).Draw(t, "units"), -rules.Assets[code].Places)
	}
	for _, code := range []string{"points", "credit"} {
		if value := cents(t, due); value.IsPositive() {
			order.Payments, due = append(order.Payments, models.Payment{Asset: code, Amount: units(code), Value: value}), due.Sub(value)
		}
	}
	card := cents(t, due)
	order.Payments = append(withCoins(rules, order, order.Payments), models.Payment{Method: "card", Value: card}, models.Payment{Method: "cash", Value: due.Sub(card)})
	lines := linesOf(order)
	order.Shares = shareOut(rules, order, lines)
	for _, earning := range rules.Earnings(lines, program.Occasion{}) {
		order.Shares.Earned[earning.Asset.Code] = earning.Shares
		order.Earnings = append(order.Earnings, models.Earning{Asset: earning.Asset.Code, Amount: earning.Amount})
	}
	return order
}

// till refunds an order as posting does, without the ledger.
type till struct {
	*rapid.T
	rules    *program.Program
	order    *models.Order
	byMethod models.Amounts
}

func newTill(t *rapid.T) till {
	rules, err := program.Parse(`{currency: USD, carts: {priced_in: coins}, assets: {coins: {}, points: {}, credit: {kind: store_credit},
		gems: {places: 3, earn: {amount: 0.7, per: 0.03, exclude_paid_with: [points]}}}}`)
	require.NoError(t, err)
	return till{t, rules, anyOrder(t, rules), models.Amounts{}}
}

func (t till) byAmount(share decimal.Decimal) {
	runs := extend(runsOf(t.order), models.ReturnRun{Refunded: t.order.Refunded.Add(share)})
	t.record(runs, remainsAfter(t.rules, t.order, runs), &models.Refund{})
}

// byLine returns some of what is left of a line, or all that is left of every line.
func (t till) byLine(all bool) {
	var request RefundRequest
	left := remainsAfter(t.rules, t.order, extend(runsOf(t.order), models.ReturnRun{Lines: map[int]decimal.Decimal{}}))
	for i, line := range t.order.Items {
		quantity := left.units[i].IntPart()
		if !all {
			quantity = rapid.Int64Range(0, quantity).Draw(t.T, "returned")
		}
		if quantity > 0 {
			request.Items = append(request.Items, Return{ID: line.ID, Quantity: quantity})
		}
	}
	if request.Surcharges = AllSurcharges; !all {
		request.Surcharges = Surcharges(cents(t.T, left.value[left.surcharges()]).String())
	}
	refund := &models.Refund{}
	if runs, after, err := request.returnLines(t.rules, t.order, runsOf(t.order), refund); request.checkLines(t.rules) == nil && err == nil {
		t.record(runs, after, refund)
	}
}

func (t till) record(runs []models.ReturnRun, left *remains, f *models.Refund) {
	order := t.order
	split(order, left, f)
	if needShares(runs) {
		order.Returns = runs
	}
	order.Refunded, order.MoneyRefunded = order.Refunded.Add(f.Amount), order.MoneyRefunded.Add(f.Money)
	require.False(t, f.Amount.IsNegative() || f.Money.IsNegative() || order.MoneyRefunded.GreaterThan(order.Refunded))
	require.True(t, amount.Total(slices.Collect(maps.Values(f.MoneyByMethod))).Equal(f.Money))
	for i := range order.Payments {
		payment := &order.Payments[i]
		payment.Returned = payment.Returned.Add(f.Returned[payment.Asset])
		require.False(t, f.Returned[payment.Asset].IsNegative() || payment.Returned.GreaterThan(payment.Amount))
		t.byMethod[payment.Method] = t.byMethod[payment.Method].Add(f.MoneyByMethod[payment.Method])
		require.False(t, !isRedemption(*payment) && t.byMethod[payment.Method].GreaterThan(payment.Value))
	}
	for i := range order.Earnings {
		earning := &order.Earnings[i]
		earning.Reversed = earning.Reversed.Add(f.Reversed[earning.Asset])
		require.False(t, f.Reversed[earning.Asset].IsNegative() || earning.Reversed.GreaterThan(earning.Amount))
	}
}

// A failure prints its seed; -rapid.seed repeats it.
func TestAnySeriesOfRefundsEndsWhereOneFullRefundDoes(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		t := newTill(rt)
		order := t.order
		for range rapid.IntRange(0, 12).Draw(rt, "refunds") {
			if rapid.Bool().Draw(rt, "by line") {
				t.byLine(false)
			} else if share := cents(rt, order.Total.Sub(order.Refunded)); share.IsPositive() {
				t.byAmount(share)
			}
		}
		if rapid.Bool().Draw(rt, "ends by line") {
			t.byLine(true)
		} else {
			t.byAmount(order.Total.Sub(order.Refunded))
		}
		require.True(t, order.Refunded.Equal(order.Total))
		for _, payment := range order.Payments {
			require.True(t, payment.Returned.Equal(payment.Amount) && (isRedemption(payment) || t.byMethod[payment.Method].Equal(payment.Value)))
		}
		for _, earning := range order.Earnings {
			require.True(t, earning.Reversed.Equal(earning.Amount))
		}
	})
}

func TestRefundsByAmountAloneGiveTheSameFractionOfEverything(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		t := newTill(rt)
		order := t.order
		for range 5 {
			before := order.MoneyRefunded
			t.byAmount(cents(rt, order.Total.Sub(order.Refunded)))
			money := order.Refunded
			for _, payment := range inTurn(t.rules, order.Payments) {
				require.True(t, payment.Returned.Equal(amount.Share(payment.Amount, order.Refunded, order.Total, t.rules.Assets[payment.Asset].Places)))
				money = money.Sub(amount.Share(payment.Value, payment.Returned, payment.Amount, 2))
			}
			require.True(t, order.MoneyRefunded.Equal(decimal.Min(decimal.Max(money, before), order.Total.Sub(redeemedValue(order.Payments)))))
			require.True(t, order.Earnings[0].Reversed.Equal(amount.Share(order.Earnings[0].Amount, order.Refunded, order.Total, 3)))
		}
	})
}

func TestReturningOnlyLinesPaidInCoinsPaysNoMoney(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		t := newTill(rt)
		for _, line := range t.order.Items {
			for n := int64(0); n < line.Quantity && line.PayWith != ""; n++ {
				refund := &models.Refund{}
				runs, left, err := RefundRequest{Items: Returns{{ID: line.ID, Quantity: 1}}}.returnLines(t.rules, t.order, runsOf(t.order), refund)
				require.NoError(t, err)
				t.record(runs, left, refund)
				require.True(t, refund.Money.IsZero() && refund.Returned["coins"].Mul(decimal.NewFromInt(line.Quantity)).Equal(line.Coins))
			}
		}
	})
}
