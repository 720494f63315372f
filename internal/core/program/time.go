package program

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"time"
	_ "time/tzdata" // A business's time zone must not depend on what the host has installed.
)

// Duration is a length of time written with one unit: 45s, 30m, 24h or 7d.
type Duration time.Duration

const day = 24 * time.Hour

var (
	durationSpelling = regexp.MustCompile(`^([1-9][0-9]{0,4})([smhd])$`)
	durationUnits    = map[string]time.Duration{"s": time.Second, "m": time.Minute, "h": time.Hour, "d": day}
)

// UnmarshalText reads a duration.
func (d *Duration) UnmarshalText(text []byte) error {
	parts := durationSpelling.FindStringSubmatch(string(text))
	if parts == nil {
		return errors.New("must be a length of time such as 30m, 24h or 7d")
	}
	count, err := strconv.Atoi(parts[1])
	if parts[2] == "d" && count > maxDays {
		return fmt.Errorf("must be at most %dd", maxDays)
	}
	*d = Duration(time.Duration(count) * durationUnits[parts[2]])
	return err
}

// MarshalText writes the duration in the largest unit that divides it.
func (d Duration) MarshalText() ([]byte, error) {
	for _, unit := range []string{"d", "h", "m"} {
		if size := durationUnits[unit]; time.Duration(d)%size == 0 {
			return fmt.Appendf(nil, "%d%s", time.Duration(d)/size, unit), nil
		}
	}
	return fmt.Appendf(nil, "%ds", time.Duration(d)/time.Second), nil
}

// After is the moment at which the duration ends if it starts at t.
func (d Duration) After(t time.Time) time.Time { return t.Add(time.Duration(d)) }

// Moment is a whole day in the business's time zone (2027-03-01), or an instant (RFC 3339).
type Moment string

var errMoment = errors.New("must be a date such as 2027-03-01, or a time such as 2027-03-01T09:00:00+07:00")

// Span gives the moment's first instant and the first instant after it. For an instant they are the same.
func (m Moment) Span(zone *time.Location) (start, end time.Time, err error) {
	if start, err = time.Parse(time.DateOnly, string(m)); err == nil {
		year, month, date := start.Date()
		start, end = startOfDay(year, month, date, zone), startOfDay(year, month, date+1, zone)
	} else if start, err = time.Parse(time.RFC3339, string(m)); err == nil {
		end = start
	}
	if err != nil {
		return time.Time{}, time.Time{}, errMoment
	}
	// Outside these years a time cannot be written as JSON in every zone.
	if start.Year() < 1 || end.Year() > 9000 {
		return time.Time{}, time.Time{}, errors.New("must be in a year from 1 to 9000")
	}
	return start, end, nil
}

// startOfDay is the first instant of a date. Where clocks skip midnight, time.Date may answer with
// the last hour of the day before.
func startOfDay(year int, month time.Month, date int, zone *time.Location) time.Time {
	start := time.Date(year, month, date, 0, 0, 0, 0, zone)
	if start.Hour() == 23 {
		return start.Add(time.Hour)
	}
	return start
}

// StartOfDay is when the business's day that contains t began.
func (p *Program) StartOfDay(t time.Time) time.Time {
	year, month, date := t.In(p.zone).Date()
	return startOfDay(year, month, date, p.zone)
}

// StartOfDate is when the business's day begins that has the same date as some time, in that time's own zone.
func (p *Program) StartOfDate(date time.Time) time.Time {
	year, month, day := date.Date()
	return startOfDay(year, month, day, p.zone)
}

// StartOfMonth is when the business's month that includes t began.
func (p *Program) StartOfMonth(t time.Time) time.Time {
	year, month, _ := t.In(p.zone).Date()
	return startOfDay(year, month, 1, p.zone)
}

// EndOfDayAfter is the end of the business's day that lies the given days after t.
func (p *Program) EndOfDayAfter(t time.Time, days int) time.Time {
	year, month, date := t.In(p.zone).Date()
	return startOfDay(year, month, date+days+1, p.zone)
}

// LastDay is the business's last date on which something that expires at t can be used.
func (p *Program) LastDay(t time.Time) string {
	return t.Add(-time.Microsecond).In(p.zone).Format(time.DateOnly)
}

// Expiry is when a lot of the asset that is credited at t falls due, or nil if it lasts forever.
func (p *Program) Expiry(asset *Asset, t time.Time) *time.Time {
	return p.MonthsAfter(t, asset.LifetimeMonths)
}

// MonthsAfter is the end of the same day of a later month, or of the last day of a shorter one. It is nil for no months.
func (p *Program) MonthsAfter(t time.Time, months int) *time.Time {
	if months == 0 {
		return nil
	}
	year, month, date := t.In(p.zone).Date()
	month += time.Month(months)
	lastDate := time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	return new(startOfDay(year, month, min(date, lastDate)+1, p.zone).UTC())
}

// SpendableAt is when earnings of the asset made at t stop being pending, or nil if they never are.
func (a *Asset) SpendableAt(t time.Time) *time.Time {
	if a.WaitingDays == 0 {
		return nil
	}
	return new(t.Add(time.Duration(a.WaitingDays) * day))
}
