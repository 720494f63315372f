// Package milestone awards badges and their bonuses, and takes them back when a refund undoes what won them.
package milestone

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// ReferenceType is that of a bonus, and of its taking back. The reference is the badge.
const ReferenceType = "milestone"

// AfterOrder awards what a customer has reached with the order that the transaction has just saved as paid.
func AfterOrder(tx *tenant.Tx, customerID string) error { return award(tx, customerID, "") }

// AfterAction awards what a customer has reached with the action that the transaction has just rewarded.
func AfterAction(tx *tenant.Tx, customerID, action string) error {
	return award(tx, customerID, action)
}

func award(tx *tenant.Tx, customerID, action string) error {
	for _, milestone := range tx.Program.Milestones {
		if milestone.Action != action {
			continue
		}
		ids, err := lockCustomer(tx, customerID)
		if err != nil {
			return err
		}
		had, err := store.Find[models.Badge](tx.Own().Where("customer_id IN ? AND name = ?", ids, milestone.Badge))
		if err != nil {
			return err
		} else if had != nil {
			continue
		}
		progress, err := Measure(tx.Reader, customerID, milestone)
		if err == nil && progress.GreaterThanOrEqual(milestone.Reaches) {
			err = give(tx, ids[0], milestone)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// lockCustomer keeps two transactions that each take the customer part of the way from both missing the other.
// It returns the customer's IDs.
func lockCustomer(tx *tenant.Tx, customerID string) ([]string, error) {
	row, err := store.Get[models.Customer](tx.Own().Clauses(store.ForUpdate), "customer", customerID)
	if err != nil {
		return nil, err
	} else if row.MergedInto != nil {
		return lockCustomer(tx, *row.MergedInto)
	}
	return row.IDs(), nil
}

// The measures of a customer's orders.
const (
	sumSpend    = `coalesce(sum(` + models.OrderSpend + `) FILTER (WHERE paid_at IS NOT NULL), 0)`
	countOrders = `count(*) FILTER (WHERE status IN ('paid', 'partially_refunded') AND ` + models.OrderSpend + ` > 0)`
)

// Measure is how far a customer has come towards a milestone.
func Measure(r tenant.Reader, customerID string, milestone program.Milestone) (progress decimal.Decimal, err error) {
	query := r.Of(customerID)
	switch milestone.Measure {
	case program.MeasureAction:
		query = query.Table("action_rewards").Select("count(DISTINCT subject)").Where("action = ?", milestone.Action)
	case program.MeasureSpend:
		query = query.Table("orders").Select(sumSpend)
	default:
		query = query.Table("orders").Select(countOrders)
	}
	err = query.Row().Scan(&progress)
	return progress, err
}

func give(tx *tenant.Tx, customerID string, milestone program.Milestone) error {
	badge := models.Badge{BusinessID: tx.BusinessID, CustomerID: customerID, Name: milestone.Badge, AwardedAt: tx.Now}
	if err := tx.DB.Create(&badge).Error; err != nil {
		return err
	}
	audit.Record(tx, "badge.awarded", customerID, audit.Details{"badge": badge.Name})
	notification.Send(tx, models.Notification{CustomerID: customerID, Type: notification.Badge, Reference: badge.Name})
	if milestone.Bonus == nil {
		return nil
	}
	account, err := ledger.Lock(tx, customerID, milestone.Bonus.Asset)
	if err != nil {
		return err
	}
	kept, err := forgiven(tx.Reader, account, badge.Name)
	bonus := milestone.Bonus.Amount.Sub(kept)
	if err != nil || !bonus.IsPositive() {
		return err
	}
	memo := ledger.Memo{Type: models.TypeBonus, ReferenceType: ReferenceType, ReferenceID: badge.Name}
	if _, err := ledger.Post(memo, account.Earn(bonus)); err != nil {
		return err
	}
	notification.Moved(tx, notification.Earned, account, bonus, badge.Name)
	return nil
}
