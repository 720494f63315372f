// Package throttle bounds how often strangers may try something. It counts in the database, so that every process sees every try.
package throttle

import (
	"context"
	"math"
	"time"

	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const window = 15 * time.Minute

// Limit is how many tries one subject has in a quarter of an hour.
type Limit struct {
	// Subject is stored only as a keyed hash.
	Subject string
	Tries   int
}

// Count records a try against each limit in turn, before it is judged, so that tries at the same moment
// cannot slip past. List the narrowest first: a try that is refused counts no further.
func Count(ctx context.Context, directory *tenant.Directory, limits ...Limit) error {
	return count(directory.Store.Query(ctx), directory, refusal.TooManyTries, 1, limits)
}

// Judged counts a guess at a gift card's code if it was wrong, and refuses any guess, right or wrong, once the wrong ones
// have used up a limit. Both kinds queue on the same row, so a right one in a burst cannot overtake the wrong ones before it.
func Judged(r tenant.Reader, right bool, limits ...Limit) error {
	cost := 1
	if right {
		cost = 0
	}
	return count(r.DB, r.Directory, refusal.TooManyGuesses, cost, limits)
}

func count(db *gorm.DB, directory *tenant.Directory, code refusal.Code, cost int, limits []Limit) error {
	now := directory.Store.Now()
	if err := db.Exec(`DELETE FROM password_tries WHERE resets_at <= ?`, now).Error; err != nil {
		return err
	}
	for _, allowed := range limits {
		var tries int
		var resetsAt time.Time
		err := db.Raw(`INSERT INTO password_tries AS t (subject, tries, resets_at) SELECT ?, CAST(? AS integer), ?
			ON CONFLICT (subject) DO UPDATE SET tries = t.tries + excluded.tries RETURNING tries, resets_at`,
			directory.Secrets.First.Derive(allowed.Subject), cost, now.Add(window)).Row().Scan(&tries, &resetsAt)
		if err != nil {
			return err
		} else if tries-cost >= allowed.Tries {
			return code.New("minutes", math.Ceil(resetsAt.Sub(now).Minutes()))
		}
	}
	return nil
}

// Forgive takes back a try that was right, and all that the narrowest limit had counted before it.
func Forgive(tx *tenant.Tx, limits ...Limit) {
	tx.Queue(`DELETE FROM password_tries WHERE subject = $1`, tx.Secrets.First.Derive(limits[0].Subject))
	for _, shared := range limits[1:] {
		tx.Queue(`UPDATE password_tries SET tries = tries - 1 WHERE subject = $1`, tx.Secrets.First.Derive(shared.Subject))
	}
}

// Mailings are the limits on asking, from a network address, for a link by mail. They are the same whether or not anyone has the e-mail.
func Mailings(purpose, email, address string) []Limit {
	subject := func(email, address string) string { return purpose + " links/" + address + "/" + email }
	return []Limit{{subject(email, address), 3}, {subject("", address), 30}, {subject(email, ""), 10}}
}

// Pace returns a function that waits until a fixed time has passed, so that how long an answer took does not tell what was found.
func Pace() (wait func()) {
	done := time.After(100 * time.Millisecond)
	return func() { <-done }
}
