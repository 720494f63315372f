package report

import (
	"cmp"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/books"
)

const mostBuckets = 1000

// Activity is a period's movements, bucket by bucket.
type Activity struct {
	books.Period
	Interval string   `json:"interval" enum:"day,week,month"`
	Buckets  []Bucket `json:"buckets" doc:"One for each asset and interval, empty ones too, oldest first."`
}

// Bucket is one asset's movements in a day, a week from Monday, or a month, in the business's time zone.
type Bucket struct {
	Start string `json:"start" format:"date"`
	Asset string `json:"asset"`
	Valued
}

// Chart reads a period's movements by day, week or month.
func Chart(b books.Books, q Query, interval string) (*Activity, error) {
	period, starts, err := q.buckets(b, &interval)
	if err != nil {
		return nil, err
	}
	statements, err := b.Statements(period, q.filter())
	activity := &Activity{Period: period, Interval: interval}
	for _, start := range starts {
		for _, s := range statements {
			activity.Buckets = append(activity.Buckets, Bucket{Start: start.Format(time.DateOnly), Asset: s.Asset})
		}
	}
	for i, s := range statements {
		for _, move := range s.Moves {
			activity.Buckets[starts.of(move.Day)*len(statements)+i].add(move)
		}
	}
	return activity, err
}

// buckets are the first days of the intervals that a period reaches into.
type buckets []time.Time

// of is the place of a day's bucket.
func (b buckets) of(day time.Time) int {
	place, found := slices.BinarySearchFunc(b, day, time.Time.Compare)
	if found {
		return place
	}
	return place - 1
}

// buckets divides the query's period, and fills in the default interval.
func (q Query) buckets(b books.Books, interval *string) (period books.Period, starts buckets, err error) {
	*interval = cmp.Or(*interval, "day")
	period, err = q.period(b)
	if err := check.All(err, check.OneOf("interval", *interval, "day", "week", "month")); err != nil {
		return period, nil, err
	}
	start, last := b.Days(period)
	months, days := 0, 1
	switch *interval {
	case "week":
		start, days = start.AddDate(0, 0, -(int(start.Weekday())+6)%7), 7
	case "month":
		start, months, days = start.AddDate(0, 0, 1-start.Day()), 1, 0
	}
	for ; !start.After(last); start = start.AddDate(0, months, days) {
		if starts = append(starts, start); len(starts) > mostBuckets {
			return period, nil, refusal.Invalid("interval", "gives more than %d buckets: choose a longer one, or a shorter period", mostBuckets)
		}
	}
	return period, starts, nil
}
