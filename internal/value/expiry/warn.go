package expiry

import (
	"context"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// WarningDays is how long before a lot's last day its owner is told.
	WarningDays    = 30
	lotsPerWarning = 5000
)

// warn sends one notification for all of an account's lots that fall due together. A lot that a
// posting has locked is left for the next run, rather than risk a deadlock. One that inactivity would take first is left to warnInactive.
func (b *batch) warn(ctx context.Context) error {
	for more := true; more; {
		err := b.scope.Transact(ctx, func(tx *tenant.Tx) error {
			var warnings []warning
			err := tx.DB.Raw(`
				WITH warned AS (
					UPDATE lots SET warned = true WHERE id IN (
						SELECT id FROM lots WHERE account_id IN ? AND open AND due_at > ? AND due_at <= ? AND NOT warned
						AND (SELECT `+ledger.LapsesAt+` <= due_at FROM accounts a WHERE a.id = account_id) IS NOT TRUE
						LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
					RETURNING account_id, expires_at, remaining)
				SELECT a.customer_id, a.asset, w.expires_at, sum(w.remaining) AS amount, count(*) AS lots
				FROM warned w JOIN accounts a ON a.id = w.account_id GROUP BY a.id, w.expires_at ORDER BY w.expires_at DESC`,
				b.accounts, tx.Now, tx.Program.EndOfDayAfter(tx.Now, WarningDays), lotsPerWarning).Scan(&warnings).Error
			more = b.send(tx, warnings, "") == lotsPerWarning
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// warnInactive tells of each date on which inactivity would take a balance, once.
func (b *batch) warnInactive(ctx context.Context) error {
	return b.scope.Transact(ctx, func(tx *tenant.Tx) error {
		var warnings []warning
		err := tx.DB.Raw(`
			WITH near AS (
				SELECT a.id, lapse.at, lots.amount, lots.count FROM accounts a, LATERAL (SELECT `+ledger.LapsesAt+` AS at OFFSET 0) lapse,
					LATERAL (SELECT sum(remaining) AS amount, count(*) FROM lots WHERE account_id = a.id AND open AND due_at >= lapse.at OFFSET 0) lots
				WHERE a.id IN ? AND lapse.at > ? AND lapse.at <= ? AND a.warned_of IS DISTINCT FROM lapse.at AND lots.count > 0
				FOR NO KEY UPDATE OF a SKIP LOCKED)
			UPDATE accounts SET warned_of = near.at FROM near WHERE accounts.id = near.id
			RETURNING customer_id, asset, near.at AS expires_at, near.amount, near.count AS lots`,
			b.accounts, tx.Now, tx.Program.EndOfDayAfter(tx.Now, WarningDays)).Scan(&warnings).Error
		b.send(tx, warnings, notification.Inactivity)
		return err
	})
}

// warning is some of an account's lots that fall due together.
type warning struct {
	CustomerID, Asset string
	ExpiresAt         time.Time
	Amount            decimal.Decimal
	Lots              int
}

// send returns how many lots it has warned of.
func (b *batch) send(tx *tenant.Tx, warnings []warning, reference string) (lots int) {
	for _, w := range warnings {
		if lots += w.Lots; models.CardOf(w.CustomerID) != nil { // Nobody knows who has it.
			continue
		}
		notification.Send(tx, models.Notification{
			CustomerID: w.CustomerID, Type: notification.Expiring, Asset: w.Asset, Amount: w.Amount, Reference: reference, ExpiresAt: &w.ExpiresAt,
		})
	}
	tx.Queue(`UPDATE expiry_runs SET warned = warned + $2 WHERE id = $1`, b.run, lots)
	return lots
}
