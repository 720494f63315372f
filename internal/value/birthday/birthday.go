// Package birthday rewards members once a year, in the daily job.
//
// A run covers the days since the last one that finished, so a missed day is made up, and a birthday that is
// entered after it has passed waits for next year. A reward also comes at least a year after the birthday
// that was last rewarded, so no change of date brings one sooner.
package birthday

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Days are the business's dates from First to Last, each as its midnight in UTC.
type Days struct{ First, Last time.Time }

// Due finds the days whose birthdays a run is to reward, or nil if the program has no such reward.
func Due(r tenant.Reader) (*Days, error) {
	if r.Program.Birthday == nil {
		return nil, nil
	}
	var since time.Time
	err := r.DB.Raw(`SELECT greatest(?, (SELECT max(started_at) FROM expiry_runs WHERE business_id = ? AND finished_at IS NOT NULL))`,
		r.Now.AddDate(-1, 0, 1), r.BusinessID).Row().Scan(&since)
	if err == nil {
		since, err = offeredSince(r, since)
	}
	return &Days{dateOf(r.Program, since), dateOf(r.Program, r.Now)}, err
}

// offeredSince moves a moment on to when the program got the reward, if that was later.
func offeredSince(r tenant.Reader, moment time.Time) (time.Time, error) {
	versions, err := store.All[models.ProgramVersion](r.Own().Select("version, created_at").Where("created_at > ?", moment).Order("version DESC"))
	for _, version := range versions {
		if version.Version == 1 {
			return version.CreatedAt, nil
		}
		if before, err := r.Rules(version.Version - 1); err != nil || before.Birthday == nil {
			return version.CreatedAt, err
		}
	}
	return moment, err
}

func dateOf(rules *program.Program, moment time.Time) time.Time {
	year, month, day := moment.In(rules.Zone()).Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Reward serves the customers whose IDs come after one, up to another.
func (d Days) Reward(ctx context.Context, scope *tenant.Scope, after, last string) error {
	var members []struct {
		ID, Birthday string
		CreatedAt    time.Time
	}
	err := scope.Read(ctx).Own().Table("customers").Select("id, birthday, created_at").
		Where("id > ? AND id <= ? AND birthday IS NOT NULL", after, last).Scan(&members).Error
	for i := 0; i < len(members) && err == nil; i++ {
		member := members[i]
		date := program.BirthdayIn(member.Birthday, d.Last.Year())
		if date.After(d.Last) {
			date = program.BirthdayIn(member.Birthday, d.Last.Year()-1)
		}
		if !date.Before(d.First) && !date.Before(dateOf(scope.Program, member.CreatedAt)) {
			err = scope.Transact(ctx, func(tx *tenant.Tx) error { return give(tx, member.ID, member.CreatedAt, date) })
		}
		if errors.Is(err, errNotDue) || refusal.Is(err, refusal.NotFound) {
			err = nil
		}
	}
	return err
}

// errNotDue rolls back, since locking an account makes it and its customer, who may just have been erased.
var errNotDue = errors.New("the birthday has been rewarded")

func give(tx *tenant.Tx, customerID string, joined, date time.Time) error {
	if date.Before(dateOf(tx.Program, joined).AddDate(1, 0, 0)) { // Someone who has come back may have had one just before they left.
		if known, err := customer.CameBefore(tx.Reader, customerID); err != nil || known {
			return cmp.Or(err, errNotDue)
		}
	}
	reward := tx.Program.Birthday
	account, err := ledger.Lock(tx, customerID, reward.Asset)
	if err != nil {
		return err
	}
	claimed := tx.DB.Exec(`UPDATE customers SET birthday_rewarded_on = @date WHERE business_id = @business AND id = @id AND birthday IS NOT NULL
		AND (birthday_rewarded_on IS NULL OR birthday_rewarded_on + interval '1 year' <= CAST(@date AS date))`,
		map[string]any{"business": tx.BusinessID, "id": account.CustomerID(), "date": date.Format(time.DateOnly)})
	if claimed.Error != nil || claimed.RowsAffected == 0 {
		return cmp.Or(claimed.Error, errNotDue)
	}
	memo := ledger.Memo{Type: models.TypeBonus, ReferenceType: models.ReferenceBirthday, ReferenceID: strconv.Itoa(date.Year())}
	if _, err := ledger.Post(memo, account.Credit(reward.Amount, nil).Unasked()); err != nil {
		return err
	}
	notification.Moved(tx, notification.Birthday, account, reward.Amount, memo.ReferenceID)
	audit.Record(tx, "birthday.rewarded", account.CustomerID(), audit.Details{"asset": reward.Asset, "amount": reward.Amount, "year": date.Year()})
	return nil
}
