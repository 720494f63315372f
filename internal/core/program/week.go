package program

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Weekday is a day's English name or its first three letters, in any case.
type Weekday string

// Day is the day that it names. It reports false if it names none.
func (w Weekday) Day() (time.Weekday, bool) {
	for d := range time.Weekday(7) {
		if name := d.String(); strings.EqualFold(string(w), name) || strings.EqualFold(string(w), name[:3]) {
			return d, true
		}
	}
	return 0, false
}

// Hours are a part of a day, such as 14:00-17:00, which ends as 17:00 begins. Empty is the whole day.
type Hours string

const minutesInDay = 24 * 60

var (
	hoursSpelling = regexp.MustCompile(`^([01]?[0-9]|2[0-3]):([0-5][0-9]) ?[-–] ?([01]?[0-9]|2[0-4]):([0-5][0-9])$`)
	errHours      = errors.New("must be two different times of day, such as 14:00-17:00")
)

// stretch runs from one minute up to another.
type stretch struct{ from, to int }

// minutes counts from midnight. Hours that pass the next midnight end beyond minutesInDay.
func (h Hours) minutes() (stretch, error) {
	if h == "" {
		return stretch{0, minutesInDay}, nil
	}
	parts := hoursSpelling.FindStringSubmatch(string(h))
	if parts == nil {
		return stretch{}, errHours
	}
	number := func(i int) int {
		n, _ := strconv.Atoi(parts[i]) // The spelling allows only digits.
		return n
	}
	s := stretch{60*number(1) + number(2), 60*number(3) + number(4)}
	switch {
	case s.from == s.to || s.to > minutesInDay:
		return stretch{}, errHours
	case s.to < s.from:
		s.to += minutesInDay
	}
	return s, nil
}

// week is the parts of a week in which an event runs, in minutes on the clock since Sunday began.
type week []stretch

func (e Event) week() (w week) {
	const minutesInWeek = 7 * minutesInDay
	hours, _ := e.Hours.minutes() // The program has been checked.
	for d := range time.Weekday(7) {
		listed := slices.ContainsFunc(e.Days, func(name Weekday) bool {
			named, _ := name.Day()
			return named == d
		})
		if len(e.Days) > 0 && !listed {
			continue
		}
		s := stretch{int(d)*minutesInDay + hours.from, int(d)*minutesInDay + hours.to}
		if w = append(w, s); s.to > minutesInWeek {
			w = append(w, stretch{0, s.to - minutesInWeek})
		}
	}
	return w
}

func (w week) contains(local time.Time) bool {
	minute := int(local.Weekday())*minutesInDay + 60*local.Hour() + local.Minute()
	return w.meets(week{{minute, minute + 1}})
}

func (w week) meets(other week) bool {
	return slices.ContainsFunc(w, func(a stretch) bool {
		return slices.ContainsFunc(other, func(b stretch) bool { return a.from < b.to && b.from < a.to })
	})
}
