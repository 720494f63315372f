package event

import (
	"context"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const (
	// placeBatch bounds one transaction of placing, and so how long another reader waits for its turn.
	placeBatch = 5000
	// mostBatches bounds one catching up.
	mostBatches = 2000
)

// Place gives positions to the oldest of a business's queued events, and reports whether it left some.
//
// Only those who place take the lock. The statement after it sees what the last holder placed, so
// positions become visible in order. Events of one account keep their order, because each was queued
// under that account's lock, after the one before it had committed.
func Place(ctx context.Context, db *store.DB, businessID uuid.UUID) (more bool, err error) {
	err = db.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(`SELECT pg_advisory_xact_lock(hashtextextended($1, 0))`, "events/"+businessID.String())
		tx.Queue(`
			WITH taken AS (
				DELETE FROM queued_events WHERE business_id = $1 AND queued = ANY (ARRAY(
					SELECT queued FROM queued_events WHERE business_id = $1 ORDER BY queued LIMIT $2))
				RETURNING *)
			INSERT INTO events (business_id, position, id, type, audit_record_id, created_at)
			SELECT business_id, (SELECT coalesce(max(position), 0) FROM events WHERE business_id = $1) + row_number() OVER (ORDER BY queued),
				id, type, audit_record_id, created_at
			FROM taken`, businessID, placeBatch).
			Exec(func(tag pgconn.CommandTag) error {
				more = tag.RowsAffected() == placeBatch
				return nil
			})
		return nil
	})
	return more, err
}

// CatchUp places all of a business's queued events.
func CatchUp(ctx context.Context, db *store.DB, businessID uuid.UUID) error {
	for range mostBatches {
		if more, err := Place(ctx, db, businessID); err != nil || !more {
			return err
		}
	}
	return nil
}

// CatchUpAll keeps the queue short for businesses whose feed nobody reads.
func CatchUpAll(ctx context.Context, db *store.DB) error {
	var behind []uuid.UUID
	err := db.Query(ctx).Raw(`SELECT id FROM businesses b
		WHERE (SELECT min(queued) FROM queued_events WHERE business_id = b.id) IS NOT NULL`).Scan(&behind).Error
	for _, id := range behind {
		if err := CatchUp(ctx, db, id); err != nil {
			return err
		}
	}
	return err
}
