package order

import (
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// A failure prints its seed; -rapid.seed repeats it.
func TestAnySplitIntoPartRefundsEndsWhereOneFullRefundDoes(t *testing.T) {
	rules, err := program.Parse("{currency: USD, assets: {points: {}, gems: {places: 3}, credit: {kind: store_credit}}}")
	require.NoError(t, err)
	cents := func(t *rapid.T, least, most int64) decimal.Decimal {
		return decimal.New(rapid.Int64Range(least, most).Draw(t, "cents"), -2)
	}
	rapid.Check(t, func(t *rapid.T) {
		order := &models.Order{Payments: []models.Payment{{Method: models.MethodCash, Value: cents(t, 0, 1e6)}}}
		for _, code := range rules.AssetCodes() {
			units := func() decimal.Decimal {
				return decimal.New(rapid.Int64Range(1, 1e5).Draw(t, "units"), -rules.Assets[code].Places)
			}
			if rapid.Bool().Draw(t, "redeems") { // At any value, as coin prices allow.
				order.Payments = append(order.Payments, models.Payment{Asset: code, Amount: units(), Value: cents(t, 0, 1e6)})
			}
			if rapid.Bool().Draw(t, "earns") {
				order.Earnings = append(order.Earnings, models.Earning{Asset: code, Amount: units()})
			}
		}
		order.Total = order.Payments[0].Value.Add(redeemedValue(order.Payments))
		fullMoney, fullReturned, fullReversed := split(rules, order, order.Total)
		require.True(t, fullMoney.Equal(order.Payments[0].Value))

		for parts := rapid.IntRange(1, 30).Draw(t, "parts"); parts > 0; parts-- {
			share := order.Total.Sub(order.Refunded)
			if parts > 1 {
				share = cents(t, 0, share.Shift(2).IntPart())
			}
			money, returned, reversed := split(rules, order, share)
			order.Refunded, order.MoneyRefunded = order.Refunded.Add(share), order.MoneyRefunded.Add(money)
			require.True(t, !money.IsNegative() && order.MoneyRefunded.LessThanOrEqual(fullMoney))
			for i := range order.Payments[1:] {
				payment := &order.Payments[i+1]
				payment.Returned = payment.Returned.Add(returned[payment.Asset])
				require.True(t, !returned[payment.Asset].IsNegative() && payment.Returned.LessThanOrEqual(payment.Amount))
			}
			for i := range order.Earnings {
				earning := &order.Earnings[i]
				earning.Reversed = earning.Reversed.Add(reversed[earning.Asset])
				require.False(t, reversed[earning.Asset].IsNegative())
			}
		}
		require.True(t, order.MoneyRefunded.Equal(fullMoney))
		for _, payment := range order.Payments[1:] {
			require.True(t, payment.Returned.Equal(fullReturned[payment.Asset]) && payment.Returned.Equal(payment.Amount))
		}
		for _, earning := range order.Earnings {
			require.True(t, earning.Reversed.Equal(fullReversed[earning.Asset]) && earning.Reversed.Equal(earning.Amount))
		}
	})
}
