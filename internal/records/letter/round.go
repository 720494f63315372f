package letter

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// roundSize bounds the letters that go over one connection.
	roundSize = 50
	// lease is how long a mail is left to the round that has taken it up. After a crash it is sent again, so a reader may get it twice.
	lease = 2 * time.Minute
	// longestRest bounds the pause between tries at a server that is down, and longestDelay that at a letter which it has put off.
	longestRest, longestDelay = 5 * time.Minute, time.Hour
)

// Round sends some of a business's mail that is due, and reports whether there was any that could be.
// A server that cannot be used is left to rest, and all the mail waits for it, for however long.
func (o Office) Round(ctx context.Context, scope *tenant.Scope) (busy bool, err error) {
	r := scope.Read(ctx)
	settings, err := store.Find[models.MailSettings](r.Own().Where("resting_until IS NULL OR resting_until <= ?", r.Now))
	if settings == nil {
		return false, err
	}
	m, err := takeUp(r)
	if m == nil {
		return false, err
	}
	w, err := o.writer(r, settings)
	if err != nil {
		return false, err
	}
	server, err := o.connect(ctx, scope, settings)
	if err != nil {
		return false, rest(r, settings, m, err)
	}
	defer server.Close()
	for sent := 1; m != nil; sent++ {
		l, err := w.write(m)
		if err == nil {
			if err = server.Send(l); err != nil && !errors.As(err, &RejectedError{}) {
				return false, rest(scope.Read(ctx), settings, m, err)
			}
		}
		// What the server has taken is recorded even if the worker is stopping.
		if err := record(scope.Read(context.WithoutCancel(ctx)), m, err); err != nil {
			return false, err
		}
		if w.Reader = scope.Read(ctx); sent == roundSize {
			break
		} else if m, err = takeUp(w.Reader); err != nil {
			return false, err
		}
	}
	return true, r.DB.Exec(`UPDATE mail_settings SET failures = 0, problem = '', attended_until = ? WHERE business_id = ?`, w.Now.Add(attendance), r.BusinessID).Error
}

// takeUp leases the next mail that is due, or gives nil.
func takeUp(r tenant.Reader) (*models.Mail, error) {
	for _, urgent := range []bool{true, false} {
		var taken []models.Mail
		err := r.DB.Raw(`UPDATE mails SET next_attempt_at = ? WHERE id = (
			SELECT id FROM mails WHERE business_id = ? AND status = 'pending' AND urgent = ? AND next_attempt_at <= ?
			ORDER BY next_attempt_at LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED) RETURNING id, kind, customer_id, facts, urgent, tries`,
			r.Now.Add(lease), r.BusinessID, urgent, r.Now).Scan(&taken).Error
		if err != nil {
			return nil, err
		} else if len(taken) > 0 {
			return &taken[0], nil
		}
	}
	return nil, nil
}

// record saves what came of a mail. One that could not be written is put off like one that the server has, and holds up no other.
func record(r tenant.Reader, m *models.Mail, failure error) error {
	outcome := map[string]any{"status": models.MailSent, "tries": m.Tries + 1, "problem": "", "next_attempt_at": nil, "ended_at": r.Now}
	rejected, wasSent := errors.AsType[RejectedError](failure)
	_, dropped := errors.AsType[dropError](failure)
	switch {
	case failure == nil && m.Urgent:
		if err := link.Sent(r, m.ID); err != nil {
			return err
		}
	case failure == nil:
	case dropped:
		outcome["status"] = models.MailDropped
	case rejected.ForGood:
		outcome["status"] = models.MailFailed
	default:
		if !wasSent {
			slog.ErrorContext(r.DB.Statement.Context, "cannot write a mail", "mail", m.ID, "error", failure)
			failure = errors.New("it could not be written: see Scrip's log")
		}
		outcome["status"], outcome["next_attempt_at"], outcome["ended_at"] = models.MailPending, r.Now.Add(pause(time.Minute, m.Tries, longestDelay)), nil
	}
	if failure != nil {
		outcome["problem"] = problemOf(failure)
	}
	return r.DB.Model(m).Where("status = 'pending' OR ?", failure == nil).Updates(outcome).Error
}

// rest notes that the server cannot be used, and gives back the mail that was taken up for it.
func rest(r tenant.Reader, settings *models.MailSettings, m *models.Mail, failure error) error {
	problem := problemOf(failure)
	slog.WarnContext(r.DB.Statement.Context, "cannot send mail", "business", r.BusinessID, "error", problem)
	return errors.Join(
		r.DB.Exec(`UPDATE mail_settings SET failures = failures + 1, problem = ?, resting_until = ? WHERE business_id = ? AND updated_at = ?`,
			problem, r.Now.Add(pause(2*time.Second, settings.Failures, longestRest)), r.BusinessID, settings.UpdatedAt).Error,
		r.DB.Exec(`UPDATE mails SET next_attempt_at = ? WHERE id = ? AND status = 'pending'`, r.Now, m.ID).Error)
}

// pause doubles with each failure.
func pause(first time.Duration, failures int, longest time.Duration) time.Duration {
	return min(first<<min(failures, 10), longest)
}
