package order

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

func isRedemption(payment models.Payment) bool { return payment.Asset != "" }

// redeemedValue is the money that an order's redemptions pay.
func redeemedValue(payments []models.Payment) decimal.Decimal {
	return amount.Sum(payments, func(payment models.Payment) decimal.Decimal {
		if isRedemption(payment) {
			return payment.Value
		}
		return decimal.Zero
	})
}

// inTurn lists the redemptions among payments in the order in which they are set against an order.
// One that cannot pay for everything chooses first. Store credit is a payment, and comes after the discounts that points give.
func inTurn(rules *program.Program, payments []models.Payment) []models.Payment {
	turn := func(payment models.Payment) int {
		switch {
		case rules.Assets[payment.Asset].Restricted():
			return 0
		case payment.Method == program.KindStoreCredit:
			return 2
		}
		return 1
	}
	redemptions := slices.DeleteFunc(slices.Clone(payments), func(payment models.Payment) bool { return !isRedemption(payment) })
	slices.SortStableFunc(redemptions, func(a, b models.Payment) int { return turn(a) - turn(b) })
	return redemptions
}

// redeemedUnder is the program that an order's redemptions were checked against: the one in force
// when Scrip was sent it. Only for a sale that was sent late is that not the one that it earns under.
func redeemedUnder(r tenant.Reader, order *models.Order) (*program.Program, error) {
	version := order.ProgramVersion
	if order.OccurredAt != nil {
		if err := r.Own().Table("operations").Select("program_version").Where("id = ?", order.OperationID).Row().Scan(&version); err != nil {
			return nil, err
		}
	}
	return r.Rules(version)
}

// coinAsset is the asset that pays for some of an order's lines at their coin prices, if any does.
func coinAsset(order *models.Order) string {
	for _, line := range order.Items {
		if line.PayWith != "" {
			return line.PayWith
		}
	}
	return ""
}

// withCoins adds what an order's lines cost in coins to its other redemptions. An asset is one payment, however it is used.
func withCoins(rules *program.Program, order *models.Order, redemptions []models.Payment) []models.Payment {
	code := coinAsset(order)
	if code == "" {
		return redemptions
	}
	i := slices.IndexFunc(redemptions, func(payment models.Payment) bool { return payment.Asset == code })
	if i < 0 {
		i, redemptions = 0, slices.Insert(redemptions, 0, models.Payment{Method: rules.Assets[code].Kind, Asset: code})
	}
	value, coins := item.PaidInCoins(order.Items)
	redemptions[i].Amount, redemptions[i].Value = redemptions[i].Amount.Add(coins), redemptions[i].Value.Add(value)
	return redemptions
}

// atValue is the part of a redemption that pays for an amount of money, and not for lines at their coin prices.
// Only that part is bound by the asset's redeem rule.
func atValue(order *models.Order, payment models.Payment) models.Payment {
	if payment.Asset == coinAsset(order) {
		value, coins := item.PaidInCoins(order.Items)
		if payment.Amount, payment.Value = payment.Amount.Sub(coins), payment.Value.Sub(value); payment.Amount.IsZero() {
			payment.Value = decimal.Zero // What is left over is a cart's shipping.
		}
	}
	return payment
}

// dueAfterCoins is what an order's total leaves once its lines with coin prices are paid for.
func dueAfterCoins(order *models.Order) decimal.Decimal {
	value, _ := item.PaidInCoins(order.Items)
	return order.Total.Sub(value)
}

// overShare refuses a redemption that is more than the asset's share of the order.
func overShare(rules *program.Program, order *models.Order, payment models.Payment) error {
	asset, units := rules.Assets[payment.Asset], atValue(order, payment).Amount
	if units.IsZero() {
		return nil
	}
	limits, err := rules.LimitsOn(asset, order.Items, order.Total, order.Total)
	if err != nil || units.LessThanOrEqual(limits.ByShare) {
		return err
	}
	return limits.Check(units, units)
}

// checkGoods refuses redemptions that, together, reach into goods which they cannot pay for.
func checkGoods(rules *program.Program, order *models.Order, payments []models.Payment) error {
	due := dueAfterCoins(order)
	for _, payment := range inTurn(rules, payments) {
		asset, part := rules.Assets[payment.Asset], atValue(order, payment)
		if !asset.Restricted() {
			break
		}
		limits, err := rules.LimitsOn(asset, order.Items, order.Total, due)
		if err != nil {
			return err
		} else if part.Value.GreaterThan(limits.Due) {
			return limits.Exceeded(part.Amount)
		}
		due = due.Sub(part.Value)
	}
	return nil
}

func eachRedemption(tx *tenant.Tx, order *models.Order, visit func(*models.Payment, *ledger.Account) error) error {
	for i, payment := range order.Payments {
		if !isRedemption(payment) {
			continue
		}
		account, err := ledger.Lock(tx, order.CustomerID, payment.Asset)
		if err == nil {
			err = visit(&order.Payments[i], account)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
