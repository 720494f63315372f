package importer

import (
	"context"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// quiet is how long an import is left to its own command or workflow. A batch takes a fraction of a second.
const quiet = 30 * time.Second

// Stalled lists confirmed imports, of any business, that have stopped short of their end.
func Stalled(ctx context.Context, db *store.DB, most int) (stalled []models.Import, err error) {
	err = db.Query(ctx).Where("status = 'importing' AND updated_at < ?", db.Now().Add(-quiet)).Order("updated_at").Limit(most).Find(&stalled).Error
	return stalled, err
}

// ExpirePreviews deletes the rows of files that nobody confirmed in time, or whose reader crashed. Each
// may have millions, so each has a transaction of its own, and a round that runs out of time keeps what it did.
func ExpirePreviews(ctx context.Context, db *store.DB, most int) (err error) {
	for found := true; found && err == nil && most > 0; most-- {
		err = db.Transact(ctx, func(tx *store.Tx) error {
			var job models.Import
			stale := tx.ORM().Raw(`SELECT id, status FROM imports WHERE status IN ('reading', 'previewed') AND created_at < ?
				LIMIT 1 FOR UPDATE SKIP LOCKED`, db.Now().Add(-previewLife)).Scan(&job)
			switch found = stale.RowsAffected > 0; job.Status {
			case models.ImportReading:
				queueForget(tx, job.ID)
			case models.ImportPreviewed:
				dropRows(tx, job.ID)
				tx.Queue(`UPDATE imports SET status = 'expired', updated_at = $2 WHERE id = $1`, job.ID, db.Now())
			}
			return stale.Error
		})
	}
	return err
}

// BadRowsLife is how long bad rows are kept. They quote the file, and so hold personal data.
const BadRowsLife = 7 * 24 * time.Hour

// ForgetFiles deletes the uploads and the bad rows that have been kept long enough, each file's in a transaction of its own.
func ForgetFiles(ctx context.Context, db *store.DB, most int) error {
	for _, chore := range []struct {
		statement string
		life      time.Duration
	}{
		{`DELETE FROM uploads WHERE id = (SELECT id FROM uploads WHERE created_at < @before LIMIT 1 FOR UPDATE SKIP LOCKED)`, previewLife},
		{`WITH old AS (
			SELECT id FROM imports WHERE bad_rows > 0 AND bad_rows_deleted_at IS NULL AND updated_at < @before LIMIT 1 FOR UPDATE SKIP LOCKED),
		gone AS (DELETE FROM import_bad_rows WHERE import_id = (SELECT id FROM old))
		UPDATE imports SET bad_rows_deleted_at = @now WHERE id = (SELECT id FROM old)`, BadRowsLife},
	} {
		for range most {
			done := db.Query(ctx).Exec(chore.statement, map[string]any{"before": db.Now().Add(-chore.life), "now": db.Now()})
			if done.Error != nil {
				return done.Error
			} else if done.RowsAffected == 0 {
				break
			}
		}
	}
	return nil
}
