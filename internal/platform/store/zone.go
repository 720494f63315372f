package store

import (
	"slices"
	"time"

	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// ZoneName is the name under which PostgreSQL has one of Go's time zones. It may lack an old name such as Asia/Calcutta,
// or a new one. It takes a name with no slash, such as CET, for a fixed offset.
func ZoneName(db *gorm.DB, name string) (string, error) {
	if name == "UTC" {
		return name, nil
	}
	var known []string
	if err := db.Raw(`SELECT name FROM pg_timezone_names WHERE name ~ '^[A-Z].*/' ORDER BY name COLLATE "C"`).Scan(&known).Error; err != nil {
		return "", err
	}
	return sameZone(name, known, time.Now())
}

// sameZone picks a known zone whose clocks have agreed with the named one's since 1970, as those of two names for one place do.
// Failing that, it is enough that they agree from last year on.
func sameZone(name string, known []string, now time.Time) (string, error) {
	if slices.Contains(known, name) {
		return name, nil
	}
	wanted, err := time.LoadLocation(name)
	if err != nil {
		return "", err
	}
	for _, since := range []time.Time{time.Unix(0, 0), now.AddDate(-1, 0, 0)} {
		for _, candidate := range known {
			if zone, err := time.LoadLocation(candidate); err == nil && agree(wanted, zone, since, now.AddDate(10, 0, 0)) {
				return candidate, nil
			}
		}
	}
	return "", refusal.Invalid("time_zone", "must be a time zone that the database knows")
}

// agree compares two zones at the start of a period, and whenever either changes its clocks within it.
func agree(a, b *time.Location, from, until time.Time) bool {
	for _, zone := range []*time.Location{a, b} {
		for at := from; !at.IsZero() && at.Before(until); {
			_, offsetA := at.In(a).Zone()
			if _, offsetB := at.In(b).Zone(); offsetA != offsetB {
				return false
			}
			if _, end := at.In(zone).ZoneBounds(); end.IsZero() || end.After(at) {
				at = end
			} else { // Late in a leap year, Go may answer with an end that has passed.
				at = at.Add(24 * time.Hour)
			}
		}
	}
	return true
}
