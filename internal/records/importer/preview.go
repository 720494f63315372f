package importer

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// batchSize is how many rows share a transaction. None is long, so none keeps a customer waiting.
	batchSize = 1000
	// previewLife is how long a file's rows, with their names and phones, wait to be confirmed.
	previewLife = 24 * time.Hour
)

// readers bounds the files that a process reads at once, and so its memory. Others wait their turn.
var readers = make(chan struct{}, 2)

// Progress is told how many of a file's rows have been checked.
type Progress func(done, total int)

// Preview checks every row of a file, and changes nothing but the list of imports. The import that it
// returns is previewed or, if it has bad rows, rejected. Progress may be nil.
func Preview(ctx context.Context, scope *tenant.Scope, file *io.SectionReader, options Options, progress Progress) (*models.Import, error) {
	return preview(ctx, scope, file, options, progress, func(*parser) {})
}

// preview calls surveyed once the columns are known, even if they leave questions open.
func preview(ctx context.Context, scope *tenant.Scope, file *io.SectionReader, options Options, progress Progress, surveyed func(*parser)) (*models.Import, error) {
	if err := options.check(scope.Program); err != nil {
		return nil, err
	}
	select {
	case readers <- struct{}{}:
		defer func() { <-readers }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	p, release, err := open(scope.Program, scope.Store.Now(), file, options)
	if err != nil {
		return nil, err
	}
	defer release()
	p.scope = scope
	err = p.settle(ctx.Err)
	if surveyed(p); err != nil {
		return nil, err
	}
	job := &models.Import{
		ID: models.NewID(), BusinessID: scope.BusinessID, Kind: options.Kind, FileName: options.FileName, Status: models.ImportReading,
		Rows: p.rows, Notes: []string{}, Layout: p.reading(), Advice: [][]string{}, Actor: scope.Actor.ID, ProgramVersion: scope.ProgramVersion,
	}
	if err := scope.Store.Query(ctx).Create(job).Error; err != nil {
		return nil, err
	}
	write := setAside
	if job.Kind == models.ImportOrders {
		write = setAsideOrders
	}
	if err = write(ctx, scope, job, p, progress); err == nil {
		job.Notes, job.Totals.LeftOut = p.finalNotes(), p.closed+p.expired+p.unused
		err = scope.Transact(ctx, func(tx *tenant.Tx) error { return review(tx, job, p.hints()) })
	}
	if err != nil {
		return nil, errors.Join(err, forget(context.WithoutCancel(ctx), scope.Store, job.ID))
	}
	return job, nil
}

// setAside writes a file's entries and problems to the database, and works out its fingerprint.
func setAside(ctx context.Context, scope *tenant.Scope, job *models.Import, p *parser, progress Progress) error {
	var entries []entry
	var bad []models.ImportBadRow
	var sum fingerprint
	done := 0
	for l, err := range p.lines() {
		if err != nil {
			return err
		}
		if slices.ContainsFunc(l.entries, func(e entry) bool { return e.additions != additions{} }) || p.keyedBy != "" {
			job.Fence = new(job.Position)
		}
		if entries = append(entries, l.entries...); len(l.problems) > 0 {
			bad = append(bad, models.ImportBadRow{Line: int64(l.Line), Problems: l.problems})
		}
		if done++; done%batchSize != 0 && done != p.rows {
			continue
		}
		if err := errors.Join(stage(ctx, scope, job, entries, bad), sum.add(entries)); err != nil {
			return err
		}
		if entries, bad = entries[:0], bad[:0]; progress != nil {
			progress(done, p.rows)
		}
	}
	job.Fingerprint = sum.total.Bytes()
	return nil
}

func stage(ctx context.Context, scope *tenant.Scope, job *models.Import, entries []entry, bad []models.ImportBadRow) error {
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		tx.Queue(`SET LOCAL synchronous_commit = off`) // The review's commit waits for all of these.
		if len(entries) > 0 {
			tx.Queue(`INSERT INTO import_rows (import_id, `+entryColumns+`)
				SELECT $1, `+entryColumns+` FROM json_populate_recordset(NULL::import_rows, $2)`, job.ID, entries)
		}
		noteBadRows(tx, job.ID, bad)
		return nil
	})
}

const entryColumns = `subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type,
	email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card`

// addProblems ends a statement that inserts bad rows. A line that is already bad gains the new causes.
const addProblems = ` ON CONFLICT (import_id, line) DO UPDATE SET problems = import_bad_rows.problems || excluded.problems`

func noteBadRows(tx *tenant.Tx, id uuid.UUID, rows []models.ImportBadRow) {
	if len(rows) > 0 {
		tx.Queue(`INSERT INTO import_bad_rows SELECT $1, * FROM jsonb_to_recordset($2) AS r(line integer, problems jsonb)`+addProblems, id, rows)
	}
}

// fingerprint adds up the hashes of entries, so that it does not depend on their order or their lines.
type fingerprint struct{ total, part big.Int }

func (f *fingerprint) add(entries []entry) error {
	for _, e := range entries {
		e.Line, e.Card = 0, nil // A code is sealed anew each time, and its subject stands for it.
		text, err := json.Marshal(e)
		if err != nil {
			return err
		}
		hash := sha256.Sum256(text)
		f.total.Add(&f.total, f.part.SetBytes(hash[:]))
	}
	return nil
}

// forget removes every trace of an import that never began.
func forget(ctx context.Context, db *store.DB, id uuid.UUID) error {
	return db.Transact(ctx, func(tx *store.Tx) error {
		queueForget(tx, id)
		return nil
	})
}

func queueForget(tx *store.Tx, id uuid.UUID) {
	dropRows(tx, id)
	tx.Queue(`DELETE FROM import_bad_rows WHERE import_id = $1`, id)
	tx.Queue(`DELETE FROM imports WHERE id = $1`, id)
}

func dropRows(tx *store.Tx, id uuid.UUID) {
	tx.Queue(`DELETE FROM import_rows WHERE import_id = $1`, id)
}
