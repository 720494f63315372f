package milestone

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Loss is a badge that has been taken away, and the bonus that the caller must take back with it.
type Loss struct {
	Badge string
	// Asset is empty if the badge came with no bonus.
	Asset  string
	Recall ledger.Recall
	Memo   ledger.Memo
}

// AfterRefund takes away the badges that a customer no longer reaches, now that the transaction has
// saved a refund of an order. Each can be won again.
func AfterRefund(tx *tenant.Tx, customerID, orderID string) (losses []Loss, err error) {
	if !slices.ContainsFunc(tx.Program.Milestones, followsOrders) {
		return nil, nil
	}
	lockCustomer(tx, customerID)
	badges, err := store.All[models.Badge](tx.Own().Where("customer_id = ?", customerID).Order("awarded_at, name"))
	if err != nil {
		return nil, err
	}
	for _, badge := range badges {
		if stands, err := stillReached(tx.Reader, badge); err != nil {
			return nil, err
		} else if stands {
			continue
		}
		loss, err := bonusOf(tx.Reader, badge)
		if err == nil {
			err = tx.DB.Delete(&badge).Error
		}
		if err != nil {
			return nil, err
		}
		audit.Record(tx, "badge.lost", customerID, audit.Details{"badge": badge.Name, "order_id": orderID})
		losses = append(losses, loss)
	}
	return losses, nil
}

func followsOrders(milestone program.Milestone) bool {
	return milestone.Measure != program.MeasureAction
}

// stillReached lets a badge stand if the customer reaches it by today's rules, or by those that they
// won it under. So making a milestone harder, or removing it, costs nobody their badge.
func stillReached(r tenant.Reader, badge models.Badge) (bool, error) {
	if reached, err := reachedUnder(r, r.Program, badge); err != nil || reached {
		return reached, err
	}
	version, err := r.VersionAt(badge.AwardedAt)
	if err != nil || version == r.ProgramVersion {
		return false, err
	}
	then, err := r.Rules(version)
	if err != nil {
		return false, err
	}
	return reachedUnder(r, then, badge)
}

func reachedUnder(r tenant.Reader, rules *program.Program, badge models.Badge) (bool, error) {
	i := slices.IndexFunc(rules.Milestones, func(milestone program.Milestone) bool { return milestone.Badge == badge.Name })
	if i < 0 || !followsOrders(rules.Milestones[i]) {
		return true, nil
	}
	progress, err := measure(r, badge.CustomerID, rules.Milestones[i])
	return progress.GreaterThanOrEqual(rules.Milestones[i].Reaches), err
}

// bonusOf finds what was posted with a badge, whatever the program now says that it comes with.
func bonusOf(r tenant.Reader, badge models.Badge) (Loss, error) {
	loss := Loss{Badge: badge.Name, Memo: ledger.Memo{Type: models.TypeTakeBack, ReferenceType: referenceType, ReferenceID: badge.Name}}
	var posted []struct {
		Asset  string
		Amount decimal.Decimal
		Lots   []models.Share `gorm:"serializer:json"`
	}
	err := r.DB.Raw(`SELECT e.asset, e.amount, e.lots FROM accounts a
		JOIN entries e ON e.account_id = a.id JOIN transactions t ON t.id = e.transaction_id
		WHERE (a.business_id, a.customer_id, e.type, e.created_at, t.reference_type, t.reference_id) = (?, ?, ?, ?, ?, ?)
		ORDER BY e.id DESC LIMIT 1`,
		r.BusinessID, badge.CustomerID, models.TypeBonus, badge.AwardedAt, referenceType, badge.Name).Scan(&posted).Error
	for _, entry := range posted {
		loss.Asset, loss.Recall = entry.Asset, ledger.Recall{Amount: entry.Amount, Lot: entry.Lots[0].Lot, Earned: true}
	}
	return loss, err
}
