package books

import (
	"time"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

// ActiveDays is how long a member counts as active after they last did something.
const ActiveDays = 90

// activityInEntries lists what members did themselves among the entries of a query named booked. A gift is not their doing.
var activityInEntries = `SELECT (SELECT customer_id FROM accounts WHERE id = account_id) AS customer_id, day, CAST(@active_days AS integer) AS days FROM (
	SELECT DISTINCT account_id, ` + dayOf("booked_at") + ` AS day FROM booked
	WHERE asset <> '` + program.GiftCardAsset + `' AND (type IN ('topup', 'spend', 'sale', 'action', 'earn', 'convert') OR type = 'withdraw' AND amount < 0)) seen`

const joinActivity = ` ON CONFLICT (business_id, customer_id) DO UPDATE SET since = least(had.since, excluded.since), active = had.active + excluded.active
	WHERE excluded.since < had.since OR NOT had.active @> excluded.active`

// noteActivity makes members active. The query gives a customer_id, and for how many days from which day.
func noteActivity(query string) string {
	return `INSERT INTO member_activity AS had (business_id, customer_id, since, active, gone_on)
		SELECT @business, kept, min(day), range_agg(daterange(day, day + greatest(days, 0))), CASE WHEN bool_or(erased) THEN CAST(@today AS date) END
		FROM (` + query + `) seen, LATERAL (
			SELECT coalesce(merged_into, id) AS kept, erased_at IS NOT NULL AS erased FROM customers WHERE (business_id, id) = (@business, customer_id) OFFSET 0) c
		GROUP BY kept` + joinActivity
}

// noteDepartures stops counting those who have been merged or erased. From today, whoever was kept has their activity.
const noteDepartures = `
	WITH gone AS (
		UPDATE member_activity m SET gone_on = CAST(@today AS date) FROM customers c
		WHERE c.business_id = @business AND (c.merged_into IS NOT NULL OR c.erased_at IS NOT NULL)
			AND (m.business_id, m.customer_id) = (c.business_id, c.id) AND m.gone_on IS NULL
		RETURNING c.merged_into, c.erased_at, m.active, m.gone_on)
	INSERT INTO member_activity AS had (business_id, customer_id, since, active)
	SELECT @business, merged_into, min(gone_on), coalesce(range_agg(days) FILTER (WHERE days IS NOT NULL), '{}')
	FROM gone LEFT JOIN unnest(active * datemultirange(daterange(gone_on, NULL))) days ON true
	WHERE merged_into IS NOT NULL AND erased_at IS NULL GROUP BY merged_into` + joinActivity

// MemberChange is how the counts of members moved on one day. Known members are those who are active or lapsed.
type MemberChange struct {
	Day           time.Time
	Known, Active int64
}

// MemberChanges reads each change up to a last day, oldest first. Those before a first day count as that day's.
func (b Books) MemberChanges(first, last time.Time) (changes []MemberChange, err error) {
	err = b.DB.Raw(`
		WITH alike AS MATERIALIZED (
			SELECT since, gone_on, active, count(*) AS members FROM member_activity WHERE business_id = @business GROUP BY 1, 2, 3),
		stretches AS (
			SELECT daterange(since, CASE WHEN gone_on < since THEN since ELSE gone_on END) AS days, members AS known, 0 AS active FROM alike
			UNION ALL SELECT unnest(active) * daterange(NULL, gone_on), 0, members FROM alike)
		SELECT greatest(day, CAST(@first AS date)) AS day, sum(sign * known) AS known, sum(sign * active) AS active
		FROM stretches, LATERAL (VALUES (lower(days), 1), (upper(days), -1)) edge (day, sign)
		WHERE day <= CAST(@last AS date) GROUP BY 1 ORDER BY 1`,
		map[string]any{"business": b.BusinessID, "first": date(first), "last": date(last)}).Scan(&changes).Error
	return changes, err
}
