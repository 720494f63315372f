package webhook

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"time"

	"github.com/google/uuid"
	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/event"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// perRound is how many new events a round sends, and also how many retries. Each kind has its own
	// share, so events that a receiver always refuses cannot crowd out those that it takes.
	perRound = 16
	// longestRest is the longest that a failing address is left alone between rounds.
	longestRest  = time.Minute
	attemptsKept = 20
)

// pauses come between a delivery's attempts. When they run out, after about three days, it has failed.
var pauses = []time.Duration{
	5 * time.Second, 30 * time.Second, 2 * time.Minute, 10 * time.Minute, 30 * time.Minute,
	2 * time.Hour, 6 * time.Hour, 12 * time.Hour, 24 * time.Hour, 24 * time.Hour,
}

// Outcome says what should follow a round.
type Outcome int

// The outcomes of a round.
const (
	// Idle means that there was nothing to do.
	Idle Outcome = iota
	// Busy means that there may be more.
	Busy
	// Halted means that the webhook is resting, disabled or deleted.
	Halted
)

// Round sends a webhook its next new events and the retries that are due, all at once, and logs the
// attempts. A delivery is recorded as pending before it is sent, so a crash can only repeat it.
func Round(ctx context.Context, scope *tenant.Scope, client *http.Client, id uuid.UUID) (Outcome, error) {
	if _, err := event.Place(ctx, scope.Store, scope.BusinessID); err != nil {
		return Idle, err
	}
	r, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (round, error) { return gather(tx, id) })
	if err == nil && len(r.deliveries) > 0 {
		if err = r.send(ctx, scope, client); err == nil {
			_, err = edit(ctx, scope, id, r.log)
		}
	}
	if refusal.Is(err, refusal.NotFound) {
		return Halted, nil
	}
	return r.outcome, err
}

type round struct {
	hook       *models.Webhook
	outcome    Outcome
	deliveries []models.Delivery
	// attempts are by the event's position.
	attempts map[int64]models.Attempt
}

func gather(tx *tenant.Tx, id uuid.UUID) (round, error) {
	hook, err := lock(tx, id)
	if err != nil || !hook.Enabled || (hook.RestingUntil != nil && hook.RestingUntil.After(tx.Now)) {
		return round{outcome: Halted}, err
	}
	r := round{hook: hook}
	r.deliveries, err = store.All[models.Delivery](
		tx.DB.Where("webhook_id = ? AND status = 'pending' AND next_attempt_at <= ?", id, tx.Now).Order("next_attempt_at").Limit(perRound))
	if err != nil {
		return r, err
	}
	wanted, err := event.OfTypes(tx.Reader, "types", hook.Types)
	if err != nil {
		return r, err
	}
	events, last, _, err := event.Scan(tx.Reader, wanted, hook.Position, perRound)
	if err != nil {
		return r, err
	}
	for _, e := range events {
		delivery := models.Delivery{ID: models.NewID(), Position: e.Position}
		tx.Queue(`INSERT INTO deliveries (id, business_id, webhook_id, position, event_id, event_type, status, tries, attempts,
			next_attempt_at, created_at, updated_at) VALUES ($1, $2, $3, $4, $5, $6, 'pending', 0, '[]', $7, $7, $7)`,
			delivery.ID, tx.BusinessID, id, e.Position, e.ID, e.Type, tx.Now)
		r.deliveries = append(r.deliveries, delivery)
	}
	if last != nil {
		hook.Position = last.Position
	}
	if last != nil || len(r.deliveries) > 0 {
		r.outcome = Busy
		tx.Queue(`UPDATE webhooks SET position = $2, attended_until = $3 WHERE id = $1`, id, hook.Position, tx.Now.Add(attendance))
	}
	return r, nil
}

func (r *round) positions() (positions []int64) {
	for _, delivery := range r.deliveries {
		positions = append(positions, delivery.Position)
	}
	return positions
}

func (r *round) send(ctx context.Context, scope *tenant.Scope, client *http.Client) error {
	events, err := event.At(scope.Read(ctx), r.positions())
	if err != nil {
		return err
	} else if len(events) != len(r.deliveries) {
		return fmt.Errorf("webhook %s has deliveries of events that do not exist", r.hook.ID)
	}
	attempts := make([]models.Attempt, len(events))
	var calls errgroup.Group
	for i, e := range events {
		calls.Go(func() (err error) {
			attempts[i], err = call(ctx, scope, client, r.hook, e)
			return err
		})
	}
	err = calls.Wait()
	r.attempts = map[int64]models.Attempt{}
	for i, e := range events {
		r.attempts[e.Position] = attempts[i]
	}
	return err
}

// log reads the deliveries again, because somebody may have asked for one anew during its call.
func (r *round) log(tx *tenant.Tx, hook *models.Webhook) error {
	deliveries, err := store.All[models.Delivery](tx.DB.Where("webhook_id = ? AND position IN ?", hook.ID, r.positions()))
	if err != nil {
		return err
	}
	var succeeded, gone bool
	for _, d := range deliveries {
		attempt := r.attempts[d.Position]
		succeeded, gone = succeeded || attempt.Succeeded(), gone || attempt.Status == http.StatusGone
		advance(&d, attempt, tx.Now)
		tx.Queue(`UPDATE deliveries SET status = $2, tries = $3, attempts = $4, next_attempt_at = $5, updated_at = $6 WHERE id = $1`,
			d.ID, d.Status, d.Tries, d.Attempts, d.NextAttemptAt, tx.Now)
	}
	switch {
	case hook.URL != r.hook.URL: // What the old address did says nothing of the new one.
	case succeeded:
		hook.Failures, hook.RestingUntil = 0, nil
	case gone && hook.Enabled: // Standard Webhooks: the receiver wants no more.
		hook.Enabled = false
		record(tx, "webhook.gone", hook)
	default:
		hook.RestingUntil = new(tx.Now.Add(min(time.Second<<min(hook.Failures, 10), longestRest)))
		hook.Failures++
	}
	return nil
}

// advance gives a delivery the result of an attempt.
func advance(d *models.Delivery, attempt models.Attempt, now time.Time) {
	d.Attempts = append(slices.Clone(d.Attempts[max(0, len(d.Attempts)-attemptsKept+1):]), attempt)
	d.Tries, d.NextAttemptAt = d.Tries+1, nil
	switch {
	case attempt.Succeeded():
		d.Status = models.DeliveryDelivered
	case d.Tries > len(pauses):
		d.Status = models.DeliveryFailed
	default:
		pause := pauses[d.Tries-1]
		d.Status, d.NextAttemptAt = models.DeliveryPending, new(now.Add(pause+rand.N(pause/10))) //nolint:gosec // It only spreads retries.
	}
}
