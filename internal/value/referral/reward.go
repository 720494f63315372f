package referral

import (
	"maps"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// AfterOrder gives a referral's rewards, if the order that the transaction has made paid is the one that earns them.
func AfterOrder(tx *tenant.Tx, order *models.Order) error {
	rules := tx.Program.Referrals
	if rules == nil || !program.Qualifies(order.Spend(), rules.LeastOrder) {
		return nil
	}
	named, err := of(tx.Reader, order.CustomerID)
	if named == nil || named.OrderID != nil {
		return err
	}
	// Of two orders at once, the second finds it rewarded here.
	if named, err = store.Find[models.Referral](tx.DB.Clauses(store.ForUpdate).Where("id = ? AND order_id IS NULL", named.ID)); named == nil {
		return err
	}
	if void, err := undoneByMerge(tx.Reader, named); err != nil || void {
		return err
	}
	if known, err := customer.CameBefore(tx.Reader, named.CustomerID); err != nil || known { // They may have given their contacts since.
		return err
	}
	if err := give(tx, named, named.CustomerID, rules.Friend, &named.FriendReward); err != nil {
		return err
	}
	if due, err := dueToReferrer(tx, named); err != nil {
		return err
	} else if err := give(tx, named, named.ReferrerCustomerID, due, &named.ReferrerReward); err != nil {
		return err
	} else if due != nil {
		named.CountedAt = &tx.Now
	}
	named.OrderID, named.LeastOrder, named.RewardedAt = &order.ID, rules.LeastOrder, &tx.Now
	record(tx, "rewarded", named, audit.Details{"order_id": order.ID, "friend": amountsOf(named.FriendReward), "referrer": amountsOf(named.ReferrerReward)})
	return tx.DB.Save(named).Error
}

// undoneByMerge reports whether a merge has shown the friend to be their own referrer, or to have been a customer already.
func undoneByMerge(r tenant.Reader, named *models.Referral) (bool, error) {
	ids, err := r.IDsOf(named.CustomerID)
	if err != nil || len(ids) == 1 || slices.Contains(ids, named.ReferrerCustomerID) {
		return len(ids) > 1, err
	}
	earlier, err := store.Find[models.Order](r.Own().Select("id").
		Where("customer_id IN ? AND customer_id <> ? AND paid_at < ?", ids, named.CustomerID, named.CreatedAt))
	return earlier != nil, err
}

// dueToReferrer is nil for one who has been erased, or has had a year's rewards. The lock on their account makes their friends take turns.
func dueToReferrer(tx *tenant.Tx, named *models.Referral) (*program.Bonus, error) {
	rules, id := tx.Program.Referrals, named.ReferrerCustomerID
	referrer, err := customer.Find(tx.Reader, id)
	if err != nil || rules.Referrer == nil || referrer.ErasedAt != nil {
		return nil, err
	}
	if _, err := ledger.Lock(tx, id, rules.Referrer.Asset); err != nil {
		return nil, err
	}
	had, err := rewardsThisYear(tx.Reader, referrer.IDs(), named.ID)
	if err != nil || !rules.Allows(had) {
		return nil, err
	}
	return rules.Referrer, nil
}

// rewardsThisYear counts a referrer's, but for one referral. One that a refund could not take back in full still counts.
func rewardsThisYear(r tenant.Reader, ids []string, except uuid.UUID) (had int, err error) {
	newYear := r.Program.StartOfDate(time.Date(r.Now.In(r.Program.Zone()).Year(), time.January, 1, 0, 0, 0, 0, time.UTC))
	err = r.Own().Table("referrals").Select("count(*)").
		Where("referrer_customer_id IN ? AND counted_at >= ? AND id <> ?", ids, newYear, except).Row().Scan(&had)
	return had, err
}

// give credits one side's bonus, unless that is nil, less what they have kept of earlier ones.
func give(tx *tenant.Tx, named *models.Referral, customerID string, bonus *program.Bonus, reward *models.ReferralReward) error {
	if bonus == nil {
		return nil
	}
	reward.Asset, reward.Amount = bonus.Asset, decimal.Max(bonus.Amount.Sub(reward.Kept[bonus.Asset]), decimal.Zero)
	account, err := ledger.Lock(tx, customerID, bonus.Asset)
	if err != nil || reward.Amount.IsZero() {
		return err
	}
	leg := account.Earn(reward.Amount)
	_, err = ledger.Post(memo(named, models.TypeBonus), leg)
	reward.Lot = leg.Lot()
	notification.Moved(tx, notification.Referral, account, reward.Amount, "")
	return err
}

// memo names no order, since the referrer reads it too.
func memo(named *models.Referral, transactionType string) ledger.Memo {
	return ledger.Memo{Type: transactionType, ReferenceType: models.ReferenceReferral, ReferenceID: named.ID.String()}
}

func amountsOf(reward models.ReferralReward) models.Amounts {
	if reward.Asset == "" {
		return models.Amounts{}
	}
	return models.Amounts{reward.Asset: reward.Amount}
}

// Loss is what was taken back of one side's reward. Its asset is empty if they had none.
type Loss struct {
	Asset                string
	Taken, Debt, Balance decimal.Decimal
}

// AfterRefund takes both rewards back, if they follow an order and too little of it is left. It then returns the
// friend's loss, and otherwise nil. The friend's next order that is large enough earns them again.
func AfterRefund(tx *tenant.Tx, order *models.Order) (*Loss, error) {
	if order.CustomerID == "" || order.PaidAt == nil {
		return nil, nil
	}
	named, err := store.Find[models.Referral](tx.Own().Clauses(store.ForUpdate).Where("order_id = ?", order.ID))
	if named == nil || program.Qualifies(order.Spend(), named.LeastOrder) {
		return nil, err
	}
	record(tx, "reversed", named, audit.Details{"order_id": order.ID, "friend": amountsOf(named.FriendReward), "referrer": amountsOf(named.ReferrerReward)})
	loss, err := takeBack(tx, named, named.CustomerID, &named.FriendReward)
	if err == nil {
		_, err = takeBack(tx, named, named.ReferrerCustomerID, &named.ReferrerReward)
	}
	if err != nil {
		return nil, err
	}
	if named.OrderID, named.RewardedAt = nil, nil; amount.Total(slices.Collect(maps.Values(named.ReferrerReward.Kept))).IsZero() {
		named.CountedAt = nil
	}
	return &loss, tx.DB.Save(named).Error
}

func takeBack(tx *tenant.Tx, named *models.Referral, customerID string, reward *models.ReferralReward) (Loss, error) {
	had := *reward
	if *reward = (models.ReferralReward{Kept: models.Amounts{}}); had.Kept != nil {
		reward.Kept = had.Kept
	}
	if had.Amount.IsZero() {
		return Loss{}, nil
	}
	account, err := ledger.Lock(tx, customerID, had.Asset)
	if err != nil {
		return Loss{}, err
	}
	leg := account.TakeBack(ledger.Recall{Amount: had.Amount, Lot: had.Lot, Earned: true})
	if _, err := ledger.Post(memo(named, models.TypeTakeBack), leg); err != nil {
		return Loss{}, err
	}
	loss := Loss{Asset: had.Asset, Taken: leg.Amount().Neg(), Debt: leg.Debt(), Balance: account.Balance()}
	if reward.Kept[had.Asset] = reward.Kept[had.Asset].Add(had.Amount).Sub(loss.Taken); loss.Taken.IsPositive() {
		notification.Moved(tx, notification.ReferralReversed, account, loss.Taken, "")
	}
	return loss, nil
}
