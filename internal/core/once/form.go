package once

import (
	"bytes"
	"context"
	"encoding/hex"
	"log/slog"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const (
	// lease is how long a form stays with a request that has fallen silent, as one does whose process has died.
	lease = 10 * time.Second
	// patience is how long a repeat waits for the first request. It outlasts the lease, so a crash refuses nobody.
	patience = 30 * time.Second
	// formLife outlasts the session without which a form cannot be sent.
	formLife = 24 * time.Hour
)

// Form is what a page sent. Do needs a request that is one transaction, and keeps its answer in the clear.
// A form's work may be anything: several transactions, a workflow, or a call to someone else.
type Form struct {
	// BusinessID is nil for a form that is sent before any business is known.
	BusinessID *uuid.UUID
	// Key is the same each time that the form is sent, and Content is if nothing on it was changed. Neither is stored.
	Key, Content string
}

// Sending is one request's turn at a form. Unless it is a repeat, it must be ended.
type Sending struct {
	// Repeat means that the form has already gone through. Answer is then what it ended with, if that is known.
	Repeat bool
	Answer []byte

	directory *tenant.Directory
	row       sentForm
	ended     chan struct{}
}

type sentForm struct {
	Key, Content, Answer []byte
	BusinessID           *uuid.UUID
	Attempt              uuid.UUID
	Acted                bool
}

// Send waits until no other request, in any process, has the form, and then takes it or finds it done.
// It refuses one that has acted and is sent again with other content.
func Send(ctx context.Context, directory *tenant.Directory, form Form) (*Sending, error) {
	digest := func(parts ...string) []byte { return directory.Secrets.First.Derive(Name("sent form", parts...)) }
	s := &Sending{directory: directory, ended: make(chan struct{}), row: sentForm{
		Key: digest(form.Key), Content: digest(form.Key, form.Content), BusinessID: form.BusinessID, Attempt: uuid.New(),
	}}
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if taken, err := s.take(ctx); err != nil {
			return nil, err
		} else if taken {
			go s.keep(context.WithoutCancel(ctx))
			return s, nil
		}
		first, err := store.Find[sentForm](directory.Store.Query(ctx).
			Where("key = ? AND busy_until <= now() AND (acted OR (answer IS NOT NULL AND content = ?))", s.row.Key, s.row.Content))
		if err != nil {
			return nil, err
		} else if first != nil {
			return s, s.repeat(first)
		}
	}
	return nil, refusal.InProgress.New()
}

const (
	insertForm = `INSERT INTO sent_forms AS f (key, content, business_id, attempt, busy_until, acted, created_at)
		VALUES ($1, $2, $3, $4, now() + make_interval(secs => $5), $6, $7) ON CONFLICT (key) DO UPDATE `
	takeForm = insertForm + `SET (content, attempt, busy_until, answer) = (excluded.content, excluded.attempt, excluded.busy_until, NULL)
		WHERE f.busy_until <= now() AND NOT f.acted AND (f.answer IS NULL OR f.content <> excluded.content)`
	// The column takes no null. So a request that stalled, and lost the form to another, cannot commit.
	markForm = insertForm + `SET acted = CASE WHEN f.attempt = excluded.attempt THEN true END`
)

func (s *Sending) values(acted bool) []any {
	return []any{s.row.Key, s.row.Content, s.row.BusinessID, s.row.Attempt, lease.Seconds(), acted, s.directory.Store.Now()}
}

func (s *Sending) take(ctx context.Context) (taken bool, err error) {
	err = s.directory.Store.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(takeForm, s.values(false)...).Exec(func(tag pgconn.CommandTag) error {
			taken = tag.RowsAffected() == 1
			return nil
		})
		return nil
	})
	return taken, err
}

// keep renews the lease until the sending ends.
func (s *Sending) keep(ctx context.Context) {
	for {
		select {
		case <-s.ended:
			return
		case <-time.After(lease / 4):
			// If this fails the lease may run out, which Witness makes safe.
			s.directory.Store.Query(ctx).Exec(`UPDATE sent_forms SET busy_until = clock_timestamp() + make_interval(secs => ?) WHERE key = ? AND attempt = ?`,
				lease.Seconds(), s.row.Key, s.row.Attempt)
		}
	}
}

func (s *Sending) label() string { return "sent form/" + hex.EncodeToString(s.row.Key) }

func (s *Sending) repeat(first *sentForm) (err error) {
	if !bytes.Equal(first.Content, s.row.Content) {
		return refusal.IdempotencyConflict.New("key", "This form")
	}
	if s.Repeat = true; len(first.Answer) > 0 {
		s.Answer, err = s.directory.Secrets.Open(s.label(), first.Answer)
	}
	return err
}

// Witness marks the form as having acted if, and only if, a transaction commits. So after a crash the
// form is carried out again if its work was lost, and is a repeat if only its answer was.
func (s *Sending) Witness(tx *tenant.Tx) { tx.QueueLatest(s, markForm, s.values(true)...) }

// End gives the form up. With no answer, one that has not acted is forgotten, and so may be sent again.
func (s *Sending) End(ctx context.Context, answer []byte) {
	close(s.ended)
	if answer != nil {
		answer = s.directory.Secrets.Seal(s.label(), answer)
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), lease)
	defer cancel()
	err := s.directory.Store.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(`DELETE FROM sent_forms WHERE key = $1 AND attempt = $2 AND NOT acted AND $3`, s.row.Key, s.row.Attempt, answer == nil)
		// It becomes nobody's, so that a renewal which is still on its way finds nothing.
		tx.Queue(`UPDATE sent_forms SET (attempt, busy_until, answer) = ($3, now(), $4) WHERE key = $1 AND attempt = $2`, s.row.Key, s.row.Attempt, uuid.Nil, answer)
		return nil
	})
	if err != nil {
		slog.WarnContext(ctx, "cannot record how a form ended", "error", err) // That is as if the process had died here.
	}
}

// Submit does a form's work unless it is done already, for a form whose repeat is answered as its first sending is.
// A form with no key, as an earlier release drew them, is never a repeat.
func Submit(ctx context.Context, directory *tenant.Directory, form Form, work func() error) error {
	if form.Key == "" {
		return work()
	}
	sending, err := Send(ctx, directory, form)
	if err != nil || sending.Repeat {
		return err
	}
	var answer []byte
	defer func() { sending.End(ctx, answer) }()
	if err = work(); err == nil {
		answer = []byte{}
	}
	return err
}

// PruneForms forgets the forms that can no longer be sent.
func PruneForms(ctx context.Context, db *store.DB) error {
	return db.Query(ctx).Exec(`DELETE FROM sent_forms WHERE created_at < ?`, db.Now().Add(-formLife)).Error
}
