package order

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// writeReceipt describes the order and the customer's balances as they now stand, and saves the order with its shares.
func writeReceipt(tx *tenant.Tx, order *models.Order, by []models.EarnedBy) error {
	receipt := &models.Receipt{
		OriginalTotal: order.Total, AmountDue: order.Total.Sub(redeemedValue(order.Payments)), Change: order.Change,
		Redeemed: models.Amounts{}, Earned: models.Amounts{}, Balances: models.Amounts{}, EarnedBy: by,
	}
	if receipt.AmountDue = receipt.AmountDue.Sub(cardValue(order.Payments)); order.Receipt != nil {
		receipt.GiftCards = order.Receipt.GiftCards
	}
	var assets []string
	values := models.Amounts{}
	for _, payment := range order.Payments {
		if isRedemption(payment) {
			receipt.Redeemed[payment.Asset], values[payment.Asset], assets = payment.Amount, payment.Value, append(assets, payment.Asset)
		} else if inMoney(payment) {
			receipt.Tendered = receipt.Tendered.Add(payment.Amount)
		}
	}
	for _, earning := range order.Earnings {
		receipt.Earned[earning.Asset] = earning.Amount
	}

	main := ""
	if order.CustomerID != "" {
		assets = append(assets, earningAssets(tx.Program)...)
	}
	for _, code := range assets {
		account, err := ledger.Lock(tx, order.CustomerID, code)
		if err != nil {
			return err
		}
		if receipt.Balances[code] = account.Balance(); account.Asset.IsStoreCredit() {
			receipt.StoreCreditUsed = receipt.Redeemed[code]
		} else if main == "" {
			main = code
		}
	}
	receipt.PointsUsed, receipt.PointsValue = receipt.Redeemed[main], values[main]
	receipt.PointsEarned, receipt.BalanceAfter = receipt.Earned[main], receipt.Balances[main]
	order.Receipt = receipt
	saveWith(tx, order, order.Shares)
	describe(order)
	return nil
}
