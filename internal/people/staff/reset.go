package staff

import (
	"cmp"
	"context"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/throttle"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// AskReset mails a link for a new password to whoever has an email, in each business that sends mail. It says nothing of who that is.
// The mail is in the person's own language or, if they have chosen none, the one given.
func AskReset(ctx context.Context, directory *tenant.Directory, email, address string, language i18n.Language) error {
	email = normalEmail(email)
	if err := checkEmail(email); err != nil {
		return err
	}
	if err := throttle.Count(ctx, directory, throttle.Mailings(models.LinkPassword, email, address)...); err != nil {
		return err
	}
	defer throttle.Pace()()
	people, err := store.All[models.Staff](directory.Store.Query(ctx).
		Where("email = ? AND NOT disabled AND business_id IN (SELECT business_id FROM mail_settings)", email).Order("id").Limit(mostBusinesses))
	for i := 0; i < len(people) && err == nil; i++ {
		var scope *tenant.Scope
		if scope, err = directory.Enter(ctx, people[i].BusinessID, tenant.Stranger); err == nil {
			err = scope.Transact(ctx, func(tx *tenant.Tx) error {
				link.Mail(tx, models.Link{
					Purpose: models.LinkPassword, StaffID: &people[i].ID, Generation: people[i].Generation, Email: email,
					Language: cmp.Or(people[i].Language, string(language)),
				})
				return nil
			})
		}
	}
	return err
}

// Reset uses a link to set a password, which ends the person's sessions and their other links.
func Reset(ctx context.Context, directory *tenant.Directory, token, password string) error {
	scope, opened, err := link.Open(ctx, directory, token, models.LinkPassword)
	if err != nil {
		return err
	}
	hash, err := hashPassword("new_password", password)
	if err != nil {
		return err
	}
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		if err := link.Use(tx, opened); err != nil {
			return err
		}
		changed := tx.DB.Exec(`UPDATE staff SET password_hash = ?, generation = generation + 1 WHERE id = ? AND generation = ? AND NOT disabled`,
			hash, opened.StaffID, opened.Generation)
		if changed.Error == nil && changed.RowsAffected == 0 {
			return refusal.LinkEnded.New()
		}
		audit.RecordAs(tx, "staff:"+opened.StaffID.String(), "staff.password_reset", opened.StaffID.String(), nil)
		return changed.Error
	})
}
