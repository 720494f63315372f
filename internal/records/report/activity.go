package report

import (
	"cmp"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const (
	mostBuckets  = 1000
	mostBranches = 1000
)

// Activity is a period's movements, bucket by bucket.
type Activity struct {
	Period
	Interval string   `json:"interval" enum:"day,week,month"`
	Buckets  []Bucket `json:"buckets" doc:"One for each asset and interval, empty ones too, oldest first."`
}

// Bucket is one asset's movements in a day, a week from Monday, or a month, in the business's time zone.
type Bucket struct {
	Start string `json:"start" format:"date"`
	Asset string `json:"asset"`
	Movements
}

// Chart reads a period's movements by day, week or month.
func Chart(r tenant.Reader, q Query, interval string) (*Activity, error) {
	interval = cmp.Or(interval, "day")
	period, err := q.period(r)
	if err := check.All(err, check.OneOf("interval", interval, "day", "week", "month")); err != nil {
		return nil, err
	}
	starts := bucketStarts(period, interval, r.Program.Zone())
	if len(starts) > mostBuckets {
		return nil, refusal.Invalid("interval", "gives more than %d buckets: choose a longer one, or a shorter period", mostBuckets)
	}
	var rows []Bucket
	days := q.entries(r, period.To, false).Where("created_at >= ?", period.From).Group("1, 2, 3").
		Select("(created_at AT TIME ZONE ?)::date AS day, asset, type, sum(amount) AS amount", r.Program.TimeZone)
	err = r.DB.Table("(?) AS days", days).Group("1, 2").
		Select("to_char(date_trunc(?, day::timestamp), 'YYYY-MM-DD') AS start, asset,"+sums, interval).Scan(&rows).Error
	moved := map[[2]string]Movements{}
	for _, row := range rows {
		moved[[2]string{row.Start, row.Asset}] = row.Movements
	}
	activity := &Activity{Period: period, Interval: interval}
	for _, start := range starts {
		for _, asset := range q.assets(r) {
			activity.Buckets = append(activity.Buckets, Bucket{start, asset, moved[[2]string{start, asset}]})
		}
	}
	return activity, err
}

// bucketStarts stops at one more than mostBuckets.
func bucketStarts(period Period, interval string, zone *time.Location) (starts []string) {
	date := func(t time.Time) time.Time {
		year, month, day := t.In(zone).Date()
		return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	}
	start, last, months, days := date(period.From), date(period.To.Add(-time.Microsecond)), 0, 1
	switch interval {
	case "week":
		start, days = start.AddDate(0, 0, -(int(start.Weekday())+6)%7), 7
	case "month":
		start, months, days = start.AddDate(0, 0, 1-start.Day()), 1, 0
	}
	for ; !start.After(last) && len(starts) <= mostBuckets; start = start.AddDate(0, months, days) {
		starts = append(starts, start.Format(time.DateOnly))
	}
	return starts
}

// Branches is a period's movements, branch by branch.
type Branches struct {
	Period
	Branches []Branch `json:"branches"`
}

// Branch is one asset's movements at one branch.
type Branch struct {
	BranchID string `json:"branch_id" doc:"Empty for what happened at no branch."`
	Asset    string `json:"asset"`
	Movements
}

// ByBranch reads a period's movements at each branch.
func ByBranch(r tenant.Reader, q Query) (*Branches, error) {
	period, err := q.period(r)
	if err != nil {
		return nil, err
	}
	report := &Branches{Period: period, Branches: []Branch{}}
	err = q.entries(r, period.To, true).Select("branch_id, asset,"+sums).Where("created_at >= ?", period.From).
		Group("1, 2").Order("1, 2").Limit(mostBranches * len(r.Program.Assets)).Scan(&report.Branches).Error
	return report, err
}

// Expiring is the value that falls due soon.
type Expiring struct {
	Until  time.Time       `json:"until"`
	Assets []AssetExpiring `json:"assets"`
}

// AssetExpiring is one asset's part of Expiring.
type AssetExpiring struct {
	Asset     string          `json:"asset"`
	Amount    decimal.Decimal `json:"amount"`
	Value     decimal.Decimal `json:"value"`
	Customers int64           `json:"customers"`
	Overdue   decimal.Decimal `json:"overdue" doc:"Already due, and still in the liability until the daily job removes it."`
}

// ExpiringWithin reads what will expire in the next days, unless it is spent first.
func ExpiringWithin(r tenant.Reader, days int) (*Expiring, error) {
	report := &Expiring{Until: r.Program.EndOfDayAfter(r.Now, days), Assets: []AssetExpiring{}}
	err := r.DB.Raw(`
		SELECT asset, sum(by_until - by_now) AS amount, count(*) FILTER (WHERE by_until > by_now) AS customers, sum(by_now) AS overdue FROM (
			SELECT a.asset, a.business_id, a.active_at, a.dormant, sum(remaining) AS everything,
				coalesce(sum(remaining) FILTER (WHERE due_at <= @now), 0) AS past, coalesce(sum(remaining) FILTER (WHERE due_at <= @until), 0) AS soon
			FROM accounts a JOIN lots l ON l.account_id = a.id
			WHERE a.business_id = @business AND open AND (due_at <= @until OR EXISTS (SELECT FROM inactivity_rules WHERE business_id = @business))
			GROUP BY a.id) a,
		LATERAL (SELECT CASE WHEN at <= @now THEN everything ELSE past END AS by_now, CASE WHEN at <= @until THEN everything ELSE soon END AS by_until
			FROM (SELECT `+ledger.LapsesAt+` AS at OFFSET 0) lapse) due
		WHERE by_until > 0
		GROUP BY asset ORDER BY asset`,
		map[string]any{"now": r.Now, "business": r.BusinessID, "until": report.Until}).Scan(&report.Assets).Error
	for i, row := range report.Assets {
		report.Assets[i].Value = r.Program.ValueOf(r.Program.Assets[row.Asset], row.Amount)
	}
	return report, err
}
