package importer

import (
	"cmp"
	"context"
	"io"
	"log/slog"
	"math/bits"
	"slices"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// Begin previews a file and confirms it at once. If an import of the same data was interrupted, it returns that one.
func Begin(ctx context.Context, scope *tenant.Scope, file *io.SectionReader, options Options, progress Progress) (*models.Import, error) {
	job, err := Preview(ctx, scope, file, options, progress)
	if err != nil {
		return nil, err
	}
	return confirm(ctx, scope, job.ID, false)
}

// Confirm checks a previewed import again, since the business has not stood still, and imports its
// first batch. A small file is then completed, and a larger one needs Advance. Confirming twice is harmless.
func Confirm(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Import, error) {
	return confirm(ctx, scope, id, true)
}

func confirm(ctx context.Context, scope *tenant.Scope, id uuid.UUID, again bool) (*models.Import, error) {
	job, err := change(ctx, scope, id, func(tx *tenant.Tx, job *models.Import) error {
		if job.Status != models.ImportPreviewed {
			return nil
		}
		if job.ProgramVersion != tx.ProgramVersion || tx.Now.Sub(job.CreatedAt) > previewLife {
			job.Status = models.ImportExpired
			dropRows(tx.Tx, job.ID)
			return save(tx, job)
		}
		twin, err := store.Find[models.Import](tx.Own().Where("status = 'importing' AND kind = ? AND fingerprint = ? AND program_version = ?",
			job.Kind, job.Fingerprint, job.ProgramVersion))
		if err != nil {
			return err
		} else if twin != nil {
			dropUpload(tx.Tx, job)
			queueForget(tx.Tx, job.ID)
			*job = *twin
			return nil
		}
		if again {
			if err := review(tx, job, hints{twins: twinsUnknown}); err != nil || job.Status == models.ImportRejected {
				return err
			}
		}
		if err := checkLimits(tx, job); err != nil {
			return err
		}
		job.Status, job.Actor = models.ImportImporting, tx.Actor.ID
		dropUpload(tx.Tx, job)
		audit.Record(tx, "import.confirmed", job.ID.String(), audit.Details{"kind": job.Kind, "file_name": job.FileName, "rows": job.Rows})
		return advance(tx, job)
	})
	switch {
	case err != nil:
		return nil, err
	case job.Status == models.ImportRejected:
		return job, refuseBadRows(scope.Read(ctx), job)
	case job.Status == models.ImportExpired:
		return nil, refusal.PreviewExpired.New()
	}
	return job, nil
}

// checkLimits keeps a manager from importing a balance that they could not issue. An owner sets the limit, so it does not bind them.
func checkLimits(tx *tenant.Tx, job *models.Import) error {
	if tx.Actor.Can(tenant.Administer) {
		return nil
	}
	for _, total := range job.Totals.Assets {
		asset := tx.Program.Owed()[total.Asset]
		if !movement.OverLimit(tx.Scope, asset, decimal.Max(total.Amount, total.Debt)) {
			continue
		}
		var largest decimal.Decimal
		err := tx.DB.Raw(`SELECT max(amount) FROM (
			SELECT abs(sum(amount)) AS amount FROM import_rows WHERE import_id = ? AND asset = ? GROUP BY subject, amount < 0) opening`,
			job.ID, asset.Code).Row().Scan(&largest)
		if err := cmp.Or(err, movement.RefuseOverLimit(tx.Scope, asset, largest, "owner", true)); err != nil {
			return err
		}
	}
	return nil
}

// Advance imports the next batch of a confirmed import. Any number of processes may call it at once.
func Advance(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Import, error) {
	var before int
	job, err := change(ctx, scope, id, func(tx *tenant.Tx, job *models.Import) error {
		if before = job.Totals.Done; job.Status != models.ImportImporting {
			return nil
		}
		// The rows were checked under one version of the program, and are posted in the name of whoever confirmed them.
		confirmed, err := tx.EnterAt(tx.DB, tx.BusinessID, job.ProgramVersion, tenant.Actor{ID: job.Actor, Role: tenant.Manager})
		if err != nil {
			return err
		}
		return advance(confirmed.Bind(tx.Tx), job)
	})
	if err == nil && job.Kind != models.ImportPrices && bits.Len(uint(job.Totals.Done)) > bits.Len(uint(before)) {
		refreshStatistics(ctx, scope)
	}
	return job, err
}

// refreshStatistics is called each time that an import has doubled what it wrote. PostgreSQL would get to it a minute later, and
// until then may keep a plan that reads all of the business's customers to find one, even to check a foreign key.
func refreshStatistics(ctx context.Context, scope *tenant.Scope) {
	if err := scope.Store.Query(ctx).Exec(`ANALYZE (SKIP_LOCKED) customers, accounts, lots, orders`).Error; err != nil {
		slog.WarnContext(ctx, "cannot refresh the planner's statistics", "error", err)
	}
}

// change runs work with an import locked.
func change(ctx context.Context, scope *tenant.Scope, id uuid.UUID, work func(*tenant.Tx, *models.Import) error) (*models.Import, error) {
	const attempts = 3
	for attempt := 1; ; attempt++ {
		job, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Import, error) {
			job, err := store.Get[models.Import](tx.Own().Clauses(store.ForUpdate).Where("status <> ?", models.ImportReading), "import", id)
			if err != nil {
				return nil, err
			}
			return job, work(tx, job)
		})
		// Someone took a phone, an e-mail, a code or an order's ID while the batch was being written. The next attempt sees that.
		taken := slices.ContainsFunc([]string{
			"customers_phone", "customers_email", "customers_business_id_member_code_key", "customers_referral_code", "orders_pkey", "gift_card_codes_digest",
		},
			func(constraint string) bool { return store.Violates(err, constraint) })
		if !taken || attempt == attempts {
			return job, err
		}
	}
}

// advance writes a batch and the import's new position together, so a crash loses or repeats neither.
// A batch ends with all the rows of its last customer.
func advance(tx *tenant.Tx, job *models.Import) error {
	byKeyOnly(tx)
	b := batch{Tx: tx, job: job, args: pgx.NamedArgs{"import": job.ID, "business": tx.BusinessID, "now": tx.Now, "after": job.Position}}
	write, size := b.writeCustomers, batchSize
	switch job.Kind {
	case models.ImportPrices:
		write = b.writePrices
	case models.ImportOrders:
		write, size = b.writeOrders, ordersPerBatch
	case models.ImportGiftCards:
		write = b.writeCards
	}
	var last string
	tx.Queue(`SET LOCAL enable_sort = off`) // The index is in order. Sorting what is left of the file for each batch would take quadratic time.
	tx.Queue(`SELECT coalesce(max(subject), '') FROM (SELECT subject FROM import_rows WHERE import_id = $1 AND subject > $2 ORDER BY subject LIMIT $3) s`,
		job.ID, job.Position, size).QueryRow(func(row pgx.Row) error { return row.Scan(&last) })
	tx.Queue(`SET LOCAL enable_sort = on`)
	if err := tx.Flush(); err != nil {
		return err
	}
	if b.args["last"], job.Position = last, last; job.Fence != nil {
		job.Fence = &last
	}
	records, err := write()
	if err != nil {
		return err
	}
	tx.Queue(`DELETE FROM `+batchRows, b.args)
	if job.Totals.Done += records; job.Totals.Done == job.Totals.Records || records == 0 {
		job.Status, job.CompletedAt = models.ImportCompleted, &tx.Now
		countBadRows(tx, job)
		added := models.Amounts{}
		for _, asset := range job.Totals.Assets {
			added[asset.Asset] = asset.Added
		}
		audit.Record(tx, "import.completed", job.ID.String(), audit.Details{"kind": job.Kind, "rows": job.Rows, "records": job.Totals.Done, "added": added})
	}
	return save(tx, job)
}
