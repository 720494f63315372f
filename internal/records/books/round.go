package books

import (
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// roundSize bounds the events, and the sales, that one transaction counts.
const roundSize = 5000

// progress is a place in the event feed, and one in the queue of sales.
type progress struct{ event, sale int64 }

// round is one transaction that writes a business's books. Rounds take turns.
type round struct {
	*tenant.Tx
	calendar *Calendar
	position int64
	// args has the business, the time, today, and closed, before which nothing is booked.
	args pgx.NamedArgs
}

// beginRound opens the books if they are new, and enters the versions of the program that they lack.
func beginRound(tx *tenant.Tx) (r *round, err error) {
	r = &round{Tx: tx, args: pgx.NamedArgs{"business": tx.BusinessID, "now": tx.Now, "active_days": ActiveDays}}
	var fresh bool
	var closed time.Time
	tx.Queue(`SELECT pg_advisory_xact_lock(hashtextextended($1, 0))`, "books/"+tx.BusinessID.String())
	tx.Queue(`WITH opened AS (
			INSERT INTO books SELECT @business, coalesce(max(position), 0), @never, @never FROM events WHERE business_id = @business
			ON CONFLICT DO NOTHING RETURNING position, closed_until)
		SELECT true, * FROM opened UNION ALL SELECT false, position, closed_until FROM books WHERE business_id = @business`,
		pgx.NamedArgs{"business": tx.BusinessID, "never": time.Time{}}).
		QueryRow(func(row pgx.Row) error { return row.Scan(&fresh, &r.position, &closed) })
	// A version comes into force after all that is booked, so that its time zone moves none of that to another day.
	tx.Queue(`INSERT INTO book_programs
		SELECT business_id, version, greatest(max(created_at) OVER (ORDER BY version), last.since, closed_until, latest + interval '1 microsecond')
		FROM program_versions JOIN books USING (business_id),
			(SELECT coalesce(max(version), 0) AS known, max(since) AS since FROM book_programs WHERE business_id = @business) last
		WHERE business_id = @business AND version > last.known`, r.args)
	if r.calendar, err = readCalendar(tx.Reader); err != nil {
		return nil, err
	}
	if r.args["closed"], r.args["today"] = closed, max(date(r.calendar.Day(r.Now)), date(r.calendar.Day(closed))); fresh {
		err = r.openWithHistory()
	}
	return r, err
}

// openWithHistory counts all that was posted before the business had books.
func (r *round) openWithHistory() error {
	if err := r.sumEverything(); err != nil {
		return err
	}
	r.Queue(`WITH `+daysOf("@business")+`, booked AS (`+counted("@business")+`) `+noteActivity(activityInEntries), r.args)
	r.Queue(noteDepartures, r.args)
	return nil
}

func (r *round) sumEverything() error {
	err := r.cover(`SELECT booked_at AS at FROM (` + counted("@business") + `) e`)
	r.Queue(`WITH `+daysOf("@business")+`, booked AS (`+counted("@business")+`) `+addTotals, r.args)
	return err
}

// count takes the next events and sales on the way to a goal, and reports whether it has got there.
func (r *round) count(goal progress) (done bool, err error) {
	// Each statement looks a few thousand rows up by key, in tables that the planner may last have seen empty.
	r.Queue(`SELECT set_config(name, 'off', true) FROM unnest('{enable_seqscan,enable_hashjoin,enable_mergejoin}'::text[]) name`)
	last := min(goal.event, r.position+roundSize)
	if last > r.position {
		if err := r.countEvents(last); err != nil {
			return false, err
		}
	}
	if goal.sale == 0 {
		return last == goal.event, nil
	}
	more, err := r.countSales(goal.sale)
	return last == goal.event && !more, err
}

// cover enters the days of some moments, which a query gives as at.
func (r *round) cover(moments string) error {
	var first, last *time.Time
	r.Queue(`SELECT min(at), max(at) FROM (`+moments+`) moments`, r.args).QueryRow(func(row pgx.Row) error { return row.Scan(&first, &last) })
	if err := r.Flush(); err != nil || first == nil {
		return err
	}
	var days []string
	var starts []time.Time
	for day, end := r.calendar.Day(*first), r.calendar.Day(*last); !day.After(end); day = next(day) {
		days, starts = append(days, date(day)), append(starts, r.calendar.Start(day))
	}
	r.Queue(`INSERT INTO book_days SELECT $1, * FROM unnest($2::text[]::date[], $3::timestamptz[]) ON CONFLICT DO NOTHING`, r.BusinessID, days, starts)
	r.Queue(`UPDATE books SET latest = $2 WHERE business_id = $1 AND latest < $2`, r.BusinessID, last)
	return nil
}

// daysOf is a clause of WITH, which dayOf needs.
func daysOf(business string) string {
	return `calendar AS MATERIALIZED (
		SELECT array_agg(day ORDER BY day) AS days, array_agg(starts_at ORDER BY day) AS starts FROM book_days WHERE business_id = ` + business + `)`
}

// dayOf is SQL for the day of a moment that has been covered.
func dayOf(moment string) string {
	return `(SELECT days FROM calendar)[width_bucket(` + moment + `, (SELECT starts FROM calendar))]`
}
