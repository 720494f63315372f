package webhook

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// attendance is how long a webhook is left to the workflow that was woken for it, or that last did a
// round. It only saves calls to Temporal: the workflow's ID is what keeps two from running.
const attendance = 30 * time.Second

// Ref names a webhook to its workflow.
type Ref struct {
	BusinessID uuid.UUID `json:"business_id"`
	WebhookID  uuid.UUID `json:"webhook_id"`
}

// nextWork is when the webhook w next has something to send, or NULL if it has nothing.
const nextWork = `(
	SELECT greatest(due, w.resting_until) FROM (SELECT CASE
		WHEN (SELECT min(queued) FROM queued_events WHERE business_id = w.business_id) IS NOT NULL
			OR (SELECT max(position) FROM events WHERE business_id = w.business_id) > w.position THEN CAST(@now AS timestamptz)
		ELSE (SELECT min(next_attempt_at) FROM deliveries WHERE webhook_id = w.id AND status = 'pending')
	END AS due OFFSET 0) work WHERE w.enabled AND due IS NOT NULL)`

// Unattended claims, across all businesses, webhooks that have something to send and nobody sending it.
func Unattended(ctx context.Context, db *store.DB, limit int) (refs []Ref, err error) {
	now := db.Now()
	err = db.Query(ctx).Raw(`
		UPDATE webhooks SET attended_until = @until WHERE id = ANY (ARRAY(
			SELECT id FROM webhooks w WHERE enabled AND (attended_until IS NULL OR attended_until <= @now) AND `+nextWork+` <= @now
			LIMIT @limit FOR NO KEY UPDATE SKIP LOCKED))
		RETURNING business_id, id AS webhook_id`,
		sql.Named("now", now), sql.Named("until", now.Add(attendance)), sql.Named("limit", limit)).Scan(&refs).Error
	return refs, err
}

// Leave ends a workflow's attendance, and says how soon it should come back. Zero means that it need not.
func Leave(ctx context.Context, db *store.DB, id uuid.UUID) (time.Duration, error) {
	now := db.Now()
	var next *time.Time
	err := db.Query(ctx).Raw(`UPDATE webhooks w SET attended_until = NULL WHERE id = @id RETURNING `+nextWork,
		sql.Named("id", id), sql.Named("now", now)).Row().Scan(&next)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return 0, nil
	case err != nil || next == nil:
		return 0, err
	}
	return max(next.Sub(now), time.Millisecond), nil
}
