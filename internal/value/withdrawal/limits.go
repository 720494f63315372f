package withdrawal

import (
	"time"

	"github.com/shopspring/decimal"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

func checkEntitled(r tenant.Reader, customerID string, asset *program.Asset, units decimal.Decimal) error {
	holder, err := customer.OrNew(r, customerID)
	if err != nil {
		return err
	}
	least, err := r.Program.LeastToWithdraw(asset, holder.Role)
	if err != nil {
		return err
	}
	switch barred, err := customer.Standing(r, customerID); {
	case err != nil:
		return err
	case barred != nil:
		return barred
	case units.LessThan(least):
		return refusal.BelowMinimum.New("asset", asset.Code, "requested", r.Program.Figure(asset, units), "minimum", r.Program.Figure(asset, least))
	}
	return nil
}

// takeTurns keeps a customer's requests, in whatever asset, from passing a limit together.
func takeTurns(tx *tenant.Tx, customerID string) error {
	ids, err := tx.IDsOf(customerID)
	if err != nil {
		return err
	}
	tx.Queue(`SELECT pg_advisory_xact_lock(hashtextextended($1, 0))`, "withdraw/"+tx.BusinessID.String()+"/"+ids[0])
	return tx.Flush()
}

// withdrawn sums the money of a query's withdrawals since a time. Those that were returned do not count.
func withdrawn(query *gorm.DB, since time.Time) (money decimal.Decimal, err error) {
	err = query.Model(&models.Withdrawal{}).Select("coalesce(sum(payout_amount + fee), 0)").
		Where("created_at >= ? AND (status IN ? OR status = 'paid')", since, openStatuses).Row().Scan(&money)
	return money, err
}

func checkCaps(r tenant.Reader, w *models.Withdrawal, rule *program.WithdrawRule) error {
	check := func(most *decimal.Decimal, since time.Time, figures ...any) error {
		if most == nil {
			return nil
		}
		used, err := withdrawn(r.Of(w.CustomerID).Where("asset = ?", w.Asset), since)
		if left := decimal.Max(most.Sub(used), decimal.Zero); err == nil && w.Gross().GreaterThan(left) {
			return refusal.WithdrawalCapReached.New(append(figures, "cap", r.Program.Money(*most), "left", r.Program.Money(left))...)
		}
		return err
	}
	if err := check(rule.MonthlyCap, r.Program.StartOfMonth(r.Now), "monthly", true); err != nil {
		return err
	}
	return check(rule.DailyCap, r.Program.StartOfDay(r.Now))
}

// needsNoDecision reports whether a withdrawal, with the others that nobody has decided in the last 24 hours, is below the limit.
// A calendar day would let twice that through at midnight.
func needsNoDecision(r tenant.Reader, w *models.Withdrawal, rule *program.WithdrawRule) (bool, error) {
	if !w.Gross().LessThan(rule.AutoApproveBelow) {
		return false, nil
	}
	used, err := withdrawn(r.Of(w.CustomerID).Where("approval_id IS NULL"), r.Now.Add(-24*time.Hour))
	return err == nil && used.Add(w.Gross()).LessThan(rule.AutoApproveBelow), err
}
