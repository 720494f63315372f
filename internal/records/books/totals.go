package books

import (
	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

// movementOf is SQL for the movement that an entry e of a transaction t is, as program.Movements names them.
// A reversal belongs with what it reverses. Transfers and repayments of debt change nothing that is owed, and are none.
const movementOf = `CASE
	WHEN e.type IN ('grant', 'adjust') AND t.reference_type = 'import' THEN 'opening'
	WHEN e.type IN ('expire', 'adjust') AND t.reference_type = 'erasure' THEN 'written_off'
	WHEN e.type IN ('grant', 'sale', 'action', 'bonus', 'earn') THEN 'issued'
	WHEN e.type = 'adjust' THEN CASE WHEN e.amount > 0 THEN 'issued' ELSE 'written_off' END
	WHEN e.type = 'topup' OR e.type = 'take_back' AND e.asset = '` + program.GiftCardAsset + `' THEN 'sold'
	WHEN e.type = 'issue' THEN 'refunded'
	WHEN e.type IN ('spend', 'redeem', 'return') OR e.type = 'reversal' AND e.amount > 0 THEN 'redeemed'
	WHEN e.type = 'expire' THEN 'expired'
	WHEN e.type = 'take_back' THEN 'taken_back'
	WHEN e.type = 'reversal' THEN coalesce((
		SELECT CASE WHEN o.type = 'topup' THEN 'sold' WHEN o.type = 'grant' AND o.reference_type = 'import' THEN 'opening' END
		FROM transactions o WHERE o.id = CAST(substring(t.reference_id, '^([0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$') AS uuid)), 'taken_back')
	WHEN e.type = 'convert' THEN 'converted'
	WHEN e.type = 'withdraw' THEN 'paid_out'
	ELSE '' END`

const entryColumns = `e.id, e.account_id, e.asset, t.branch_id, e.type, ` + movementOf + ` AS movement, t.program_version, e.amount, e.value`

// counted is SQL for the customers' entries that a business's totals have, each with the moment at which it is booked.
func counted(business string) string {
	return `SELECT ` + entryColumns + `, coalesce(late.booked_at, t.created_at) AS booked_at
		FROM entries e JOIN transactions t ON t.id = e.transaction_id
		LEFT JOIN late_postings late ON late.business_id = ` + business + ` AND late.transaction_id = t.id
		WHERE e.business_id = ` + business + ` AND e.account_id IS NOT NULL AND NOT EXISTS (
			SELECT FROM (
				SELECT id FROM queued_events WHERE business_id = ` + business + ` UNION ALL
				SELECT id FROM events WHERE business_id = ` + business + ` AND position > (SELECT position FROM books WHERE business_id = ` + business + `)
			) uncounted WHERE uncounted.id = e.transaction_id)`
}

const totalsKey = `asset, branch_id, type, movement, program_version`

// totalsOfBooked sums the entries of a query named booked, as daily_totals has them.
var totalsOfBooked = `SELECT ` + dayOf("booked_at") + ` AS day, ` + totalsKey + `, sum(amount) AS amount, sum(value) AS value,
	min(id) AS first_entry, max(id) AS last_entry FROM booked GROUP BY 1, ` + totalsKey

var addTotals = `INSERT INTO daily_totals AS had SELECT @business, * FROM (` + totalsOfBooked + `) totals
	ON CONFLICT (business_id, day, ` + totalsKey + `) DO UPDATE SET amount = had.amount + excluded.amount, value = had.value + excluded.value,
		first_entry = least(had.first_entry, excluded.first_entry), last_entry = greatest(had.last_entry, excluded.last_entry)`

// countEvents adds the transactions of the events up to a position.
func (r *round) countEvents(last int64) error {
	const events = `events WHERE business_id = @business AND position > @after AND position <= @last`
	const postings = events + ` AND audit_record_id IS NULL`
	r.args["after"], r.args["last"] = r.position, last
	if err := r.cover(`SELECT greatest(created_at, @closed) AS at FROM ` + postings); err != nil {
		return err
	}
	r.Queue(`INSERT INTO late_postings SELECT business_id, id, @closed FROM `+postings+` AND created_at < @closed`, r.args)
	r.Queue(`WITH `+daysOf("@business")+`, booked AS MATERIALIZED (
			SELECT e.* FROM (SELECT id FROM `+postings+`) posted, LATERAL (
				SELECT `+entryColumns+`, greatest(t.created_at, @closed) AS booked_at FROM transactions t, entries e
				WHERE t.id = posted.id AND e.transaction_id = posted.id AND e.account_id IS NOT NULL OFFSET 0) e),
		totals AS (`+addTotals+`) `+noteActivity(activityInEntries), r.args)
	r.Queue(`UPDATE books SET position = @last WHERE business_id = @business`, r.args)
	var departures bool
	r.Queue(`SELECT EXISTS (SELECT FROM `+events+` AND type IN ('customer.merged', 'customer.erased'))`, r.args).
		QueryRow(func(row pgx.Row) error { return row.Scan(&departures) })
	err := r.Flush()
	if departures {
		r.Queue(noteDepartures, r.args)
	}
	return err
}
