package order

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// split works out what refunding a share of an order gives back and takes back.
//
// It finds where the order should stand at its new running total, and subtracts where it stands
// now. Rounding therefore never accumulates: any series of refunds ends where one full refund does.
func split(rules *program.Program, order *models.Order, share decimal.Decimal) (money decimal.Decimal, returned, reversed models.Amounts) {
	running := order.Refunded.Add(share)
	returned, reversed = models.Amounts{}, models.Amounts{}
	paidInMoney, inKind := decimal.Zero, decimal.Zero
	for _, payment := range order.Payments {
		if !isRedemption(payment) {
			paidInMoney = paidInMoney.Add(payment.Value)
			continue
		}
		units := amount.Share(payment.Amount, running, order.Total, rules.Assets[payment.Asset].Places)
		returned[payment.Asset] = units.Sub(payment.Returned)
		inKind = inKind.Add(amount.Share(payment.Value, units, payment.Amount, rules.Places()))
	}
	for _, earning := range order.Earnings {
		units := amount.Share(earning.Amount, running, order.Total, rules.Assets[earning.Asset].Places)
		reversed[earning.Asset] = units.Sub(earning.Reversed)
	}
	money = amount.Clamp(running.Sub(inKind).Sub(order.MoneyRefunded), paidInMoney.Sub(order.MoneyRefunded))
	return money, returned, reversed
}
