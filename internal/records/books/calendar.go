package books

import (
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// Calendar says when a business's days begin, and which program was in force at each moment. A day is
// written as its midnight in UTC.
//
// A change of time zone moves no day that has begun: the day of the change is longer or shorter instead.
type Calendar struct {
	// programs has every version, and zones those that changed the time zone. The first of each has always been in force.
	programs, zones []era
}

type era struct {
	since time.Time
	rules *program.Program
}

func readCalendar(r tenant.Reader) (*Calendar, error) {
	var versions []struct {
		Version int
		Since   time.Time
	}
	if err := r.Own().Table("book_programs").Select("version, since").Order("version").Scan(&versions).Error; err != nil {
		return nil, err
	}
	c := &Calendar{}
	for _, version := range versions {
		rules, err := r.Rules(version.Version)
		if err != nil {
			return nil, err
		}
		c.add(version.Since, rules)
	}
	return c, nil
}

func (c *Calendar) add(since time.Time, rules *program.Program) {
	if c.programs == nil || c.programs[len(c.programs)-1].rules.TimeZone != rules.TimeZone {
		c.zones = append(c.zones, era{since, rules})
	}
	c.programs = append(c.programs, era{since, rules})
}

// Before is the program that was in force until a moment.
func (c *Calendar) Before(moment time.Time) *program.Program {
	next, _ := slices.BinarySearchFunc(c.programs, moment, func(e era, moment time.Time) int { return e.since.Compare(moment) })
	return c.programs[max(next-1, 0)].rules
}

// Start is the first moment at which the business's date was a day, or a later one.
func (c *Calendar) Start(day time.Time) time.Time {
	start := c.zones[0].rules.StartOfDate(day)
	for _, zone := range c.zones[1:] {
		if !start.After(zone.since) {
			break
		}
		if start = zone.rules.StartOfDate(day); start.Before(zone.since) {
			start = zone.since.In(zone.rules.Zone())
		}
	}
	return start
}

// Day is the one that a moment is in.
func (c *Calendar) Day(moment time.Time) time.Time {
	year, month, date := moment.UTC().Date()
	day := time.Date(year, month, date+1, 0, 0, 0, 0, time.UTC) // No zone is a whole day ahead.
	for c.Start(day).After(moment) {
		day = day.AddDate(0, 0, -1)
	}
	return day
}

// Period is a stretch of time that includes From and not To.
type Period struct {
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
}

// Days are the first and the last that a period reaches into.
func (c *Calendar) Days(p Period) (first, last time.Time) {
	return c.Day(p.From), c.Day(p.To.Add(-time.Nanosecond))
}

// Span gives a date's first instant and the first instant after it. For a time they are the same.
func (c *Calendar) Span(moment program.Moment) (start, end time.Time, err error) {
	if start, end, err = moment.Span(time.UTC); err == nil && !start.Equal(end) {
		return c.Start(start), c.Start(end), nil
	}
	return start.Truncate(time.Microsecond), end.Truncate(time.Microsecond), err
}

func next(day time.Time) time.Time { return day.AddDate(0, 0, 1) }

func date(day time.Time) string { return day.Format(time.DateOnly) }
