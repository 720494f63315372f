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

// AfterRefund takes away the badges that a customer has fallen short of by the refund of some of an
// order's spend, which the transaction has just saved. Each can be won again.
func AfterRefund(tx *tenant.Tx, order *models.Order, refunded decimal.Decimal) (losses []Loss, err error) {
	if order.CustomerID == "" || order.PaidAt == nil || refunded.IsZero() || !slices.ContainsFunc(tx.Program.Milestones, followsOrders) {
		return nil, nil
	}
	undone := models.Amounts{program.MeasureSpend: refunded}
	if order.Spend().IsZero() {
		undone[program.MeasureOrders] = decimal.NewFromInt(1)
	}
	ids, err := lockCustomer(tx, order.CustomerID)
	if err != nil {
		return nil, err
	}
	badges, err := store.All[models.Badge](tx.Own().Where("customer_id IN ?", ids).Order("awarded_at, name"))
	if err != nil {
		return nil, err
	}
	for _, badge := range badges {
		if lost, err := fellShort(tx.Reader, badge, undone); err != nil {
			return nil, err
		} else if !lost {
			continue
		}
		loss, err := bonusOf(tx.Reader, badge)
		if err == nil {
			err = tx.DB.Delete(&badge).Error
		}
		if err != nil {
			return nil, err
		}
		audit.Record(tx, "badge.lost", order.CustomerID, audit.Details{"badge": badge.Name, "order_id": order.ID})
		losses = append(losses, loss)
	}
	return losses, nil
}

func followsOrders(milestone program.Milestone) bool {
	return milestone.Measure != program.MeasureAction
}

// fellShort reports whether a customer reached a milestone until some of each measure was undone, and
// now does not. Either today's rules or those that they won it under will do, so making a milestone
// harder, or removing it, costs nobody their badge.
func fellShort(r tenant.Reader, badge models.Badge, undone models.Amounts) (bool, error) {
	now, before, err := reached(r, r.Program, badge, undone)
	if err != nil || now {
		return false, err
	}
	version, err := r.VersionAt(badge.AwardedAt)
	if err != nil {
		return false, err
	}
	then, err := r.Rules(version)
	if err != nil {
		return false, err
	}
	nowAsWon, beforeAsWon, err := reached(r, then, badge, undone)
	return !nowAsWon && (before || beforeAsWon), err
}

// reached counts a milestone that the rules lack, or that no refund can undo, as reached.
func reached(r tenant.Reader, rules *program.Program, badge models.Badge, undone models.Amounts) (now, before bool, err error) {
	i := slices.IndexFunc(rules.Milestones, func(milestone program.Milestone) bool { return milestone.Badge == badge.Name })
	if i < 0 || !followsOrders(rules.Milestones[i]) {
		return true, true, nil
	}
	milestone := rules.Milestones[i]
	progress, err := Measure(r, badge.CustomerID, milestone)
	return progress.GreaterThanOrEqual(milestone.Reaches), progress.Add(undone[milestone.Measure]).GreaterThanOrEqual(milestone.Reaches), err
}

// forgiven is what a customer has kept of a badge's earlier bonuses, because the asset forgives what
// cannot be taken back. It counts towards the next, or buying and returning would pay for ever.
func forgiven(r tenant.Reader, account *ledger.Account, badge string) (kept decimal.Decimal, err error) {
	if account.Asset.ForgiveDebt {
		err = r.DB.Raw(`SELECT coalesce(sum(e.amount), 0) FROM entries e JOIN transactions t ON t.id = e.transaction_id
			WHERE e.account_id IN (?) AND e.type IN (?, ?) AND (t.reference_type, t.reference_id) = (?, ?)`,
			r.Of(account.CustomerID()).Table("accounts").Select("id").Where("asset = ?", account.Asset.Code), models.TypeBonus, models.TypeTakeBack, ReferenceType, badge).Row().Scan(&kept)
	}
	return kept, err
}

// bonusOf finds what was posted with a badge, whatever the program now says that it comes with.
func bonusOf(r tenant.Reader, badge models.Badge) (Loss, error) {
	loss := Loss{Badge: badge.Name, Memo: ledger.Memo{Type: models.TypeTakeBack, ReferenceType: ReferenceType, ReferenceID: badge.Name}}
	var posted []struct {
		Asset  string
		Amount decimal.Decimal
		Lots   []models.Share `gorm:"serializer:json"`
	}
	err := r.DB.Raw(`SELECT e.asset, e.amount, e.lots FROM accounts a
		JOIN entries e ON e.account_id = a.id JOIN transactions t ON t.id = e.transaction_id
		WHERE (a.business_id, a.customer_id, e.type, e.created_at, t.reference_type, t.reference_id) = (?, ?, ?, ?, ?, ?)
		ORDER BY e.id DESC LIMIT 1`,
		r.BusinessID, badge.CustomerID, models.TypeBonus, badge.AwardedAt, ReferenceType, badge.Name).Scan(&posted).Error
	for _, entry := range posted {
		loss.Asset, loss.Recall = entry.Asset, ledger.Recall{Amount: entry.Amount, Lot: entry.Lots[0].Lot, Earned: true}
	}
	return loss, err
}
