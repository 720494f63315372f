// Package impact measures what members hold and have done today, so that a change to the program can be judged before it is made.
package impact

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Holding is what some accounts have of one asset.
type Holding struct {
	// Units are as the books have them: with what is pending, held or overdue, and less debts.
	Units decimal.Decimal
	// Holders counts the accounts that have more than nothing.
	Holders int64
}

// Holders picks accounts in one asset. Each other field that is set narrows them.
type Holders struct {
	Asset string
	// Roles are their customers'.
	Roles []string
	// From and Below bound their balances.
	From, Below decimal.Decimal
	// IdleMonths have passed since they last earned or spent.
	IdleMonths int
}

// Held adds up some accounts.
func Held(r tenant.Reader, who Holders) (held Holding, err error) {
	query := r.Own().Model(&models.Account{}).Where("asset = ?", who.Asset)
	if who.Roles != nil {
		query = query.Where("customer_id IN (?)", r.Own().Model(&models.Customer{}).Select("id").Where("role IN ?", who.Roles))
	}
	if who.From.IsPositive() {
		query = query.Where("net >= ?", who.From)
	}
	if who.Below.IsPositive() {
		query = query.Where("net > 0 AND net < ?", who.Below)
	}
	if who.IdleMonths > 0 {
		query = query.Where("net > 0 AND coalesce(active_at, created_at) <= ?", r.Now.AddDate(0, -who.IdleMonths, 0))
	}
	err = query.Select("coalesce(sum(net), 0), count(*) FILTER (WHERE net > 0)").Row().Scan(&held.Units, &held.Holders)
	return held, err
}

// OpenWithdrawals counts those of an asset that are not yet paid or ended, and the money that they will pay.
func OpenWithdrawals(r tenant.Reader, asset string) (count int64, money decimal.Decimal, err error) {
	open := []string{models.WithdrawalPending, models.WithdrawalApproved, models.WithdrawalPaying, models.WithdrawalNeedsAttention}
	err = r.Own().Model(&models.Withdrawal{}).Where("asset = ? AND status IN ?", asset, open).
		Select("count(*), coalesce(sum(payout_amount), 0)").Row().Scan(&count, &money)
	return count, money, err
}

// CoinPrices counts the variants that have one.
func CoinPrices(r tenant.Reader) (count int64, err error) {
	err = r.Own().Model(&models.VariantPrice{}).Where("point_price IS NOT NULL").Count(&count).Error
	return count, err
}
