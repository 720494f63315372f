package letter

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// attendance is how long a business's mail is left to the workflow that was woken for it, or that last
// did a round. It only saves calls to Temporal: the workflow's ID is what keeps two from running.
const attendance = 30 * time.Second

// nextWork is when the business whose settings are s next has mail to send, or NULL if it has none.
const nextWork = `(
	SELECT greatest(min(due), s.resting_until) FROM unnest(ARRAY[true, false]) lane, LATERAL (
		SELECT min(next_attempt_at) AS due FROM mails WHERE business_id = s.business_id AND status = 'pending' AND urgent = lane) first
	HAVING min(due) IS NOT NULL)`

// Unattended claims the businesses that have mail to send, and nobody sending it.
func Unattended(ctx context.Context, db *store.DB, limit int) (businesses []uuid.UUID, err error) {
	now := db.Now()
	err = db.Query(ctx).Raw(`
		UPDATE mail_settings SET attended_until = ? WHERE business_id = ANY (ARRAY(
			SELECT business_id FROM mail_settings s WHERE (attended_until IS NULL OR attended_until <= ?) AND `+nextWork+` <= ?
			LIMIT ? FOR NO KEY UPDATE SKIP LOCKED))
		RETURNING business_id`, now.Add(attendance), now, now, limit).Scan(&businesses).Error
	return businesses, err
}

// Leave ends a workflow's attendance, and says how soon it should come back. Zero means that it need not.
func Leave(ctx context.Context, db *store.DB, businessID uuid.UUID) (time.Duration, error) {
	var next []struct{ At *time.Time }
	err := db.Query(ctx).Raw(`UPDATE mail_settings s SET attended_until = NULL WHERE business_id = ? RETURNING `+nextWork+` AS at`, businessID).Scan(&next).Error
	if len(next) == 0 || next[0].At == nil {
		return 0, err
	}
	return max(next[0].At.Sub(db.Now()), time.Millisecond), err
}
