package sheet

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// The orders in which a date's day, month and year are written.
const (
	DMY = "dmy"
	MDY = "mdy"
	YMD = "ymd"
)

// Dates reads the dates of one file. Show it every one with Study before reading any.
type Dates struct {
	habit
	zone     *time.Location
	from1904 bool
}

// NewDates takes the order of a date's parts, or "" to work it out, and the zone of a time that names none.
func NewDates(book *Book, order string, zone *time.Location) *Dates {
	return &Dates{habit: habit{option: "dates", stated: order}, zone: zone, from1904: book.From1904}
}

// Study learns from a cell how the file writes dates.
func (d *Dates) Study(cell Cell) {
	if len(cell.Text) > 4 && cell.Text[4] == '-' && isDigits(cell.Text[:4]) { // It shows its own order.
		return
	}
	date, _ := splitClock(cell.Text)
	if readings, certain := d.readings(date); !certain {
		d.study(readings)
	}
}

// Read writes a cell's date as 2027-03-01, or its time in RFC 3339 and UTC. A day's first or last
// minute with no zone stands for the whole day, as that is how databases and spreadsheets write one.
func (d *Dates) Read(cell Cell) (string, error) {
	date, clock, err := d.read(cell)
	if err != nil || clock == nil {
		return date, err
	}
	when, err := d.at(cell, date, clock)
	if err != nil {
		return "", err
	} else if clock[4] == "" && (when.Equal(d.midnight(date)) || when.In(d.zone).Format("15:04") == "23:59") {
		return date, nil
	}
	return when.Format(time.RFC3339), nil
}

// Moment reads a cell as an instant. A date alone is its midnight, and ten digits are seconds since 1970.
func (d *Dates) Moment(cell Cell) (time.Time, error) {
	if when, err := time.ParseInLocation(time.DateTime, cell.Text, d.zone); err == nil {
		return when.UTC().Truncate(time.Second), nil
	} else if len(cell.Text) == 10 && isDigits(cell.Text) {
		return time.Unix(int64(number(cell.Text)), 0).UTC(), nil
	}
	date, clock, err := d.read(cell)
	if err != nil {
		return time.Time{}, err
	} else if clock != nil {
		return d.at(cell, date, clock)
	}
	// Where clocks skip midnight, it is read as an hour of the day before.
	if when := d.midnight(date); when.In(d.zone).Hour() == 23 {
		return when.Add(time.Hour), nil
	}
	return d.midnight(date), nil
}

func (d *Dates) midnight(date string) time.Time {
	when, _ := time.ParseInLocation(time.DateOnly, date, d.zone) // It has been read as a date.
	return when.UTC()
}

// Clock reads a time of day that has a cell of its own, as the time since midnight.
func Clock(cell Cell) (time.Duration, error) {
	const day = "2000-01-01"
	text := cell.Text
	if fraction, err := strconv.ParseFloat(text, 64); err == nil && cell.Number && fraction >= 0 && fraction < 1 {
		return time.Duration(math.Round(fraction*86400)) * time.Second, nil
	} else if _, clock := splitClock(text); clock == nil {
		text = day + " " + text
	}
	utc := Dates{zone: time.UTC}
	_, clock := splitClock(text)
	if clock == nil {
		return 0, fmt.Errorf("%s is not a time of day: write it as 14:30", Quote(cell.Text))
	}
	clock[4] = ""
	when, err := utc.at(cell, day, clock)
	return when.Sub(utc.midnight(day)), err
}

// read finds a cell's date, and splits off any time of day.
func (d *Dates) read(cell Cell) (date string, clock []string, err error) {
	text := cell.Text
	// A date whose format was lost is a count of days. No count of five digits is also a year or a date.
	if whole, _, _ := strings.Cut(text, "."); len(whole) == 5 && isDigits(whole) {
		days, _ := strconv.ParseFloat(text, 64)
		if when, ok := fromSerial(days, d.from1904); ok {
			text = when.Format(time.DateTime)
		}
	}
	written, clock := splitClock(text)
	switch readings, certain := d.readings(written); {
	case len(readings) == 0:
		return "", nil, fmt.Errorf("%s is not a date: write it as 2027-03-31", Quote(cell.Text))
	case certain:
		date = readings[0].value
	default:
		date, err = d.choose(cell.Text, readings)
	}
	return date, clock, err
}

var clockSpelling = regexp.MustCompile(
	`(?i)(?:T|,?\s+(?:at\s+)?)([0-9]{1,2})[:.]([0-9]{2})(?:[:.]([0-9]{2})(?:[.,][0-9]+)?)?\s*([ap]m)?\s*(Z|UTC|GMT|WIB|WITA|WIT|[+-][0-9]{2}(?::?[0-9]{2})?)?$`)

// splitClock takes a time of day off the end of a date: its hour, minute, second, am or pm, and zone.
func splitClock(text string) (date string, clock []string) {
	if len(text) > len(time.DateOnly) {
		text = strings.ReplaceAll(text, "\u202f", " ")
		if parts := clockSpelling.FindStringSubmatch(text); parts != nil {
			return strings.TrimSuffix(text, parts[0]), parts[1:]
		}
	}
	return text, nil
}

var zoneOffsets = map[string]string{"Z": "+00", "UTC": "+00", "GMT": "+00", "WIB": "+07", "WITA": "+08", "WIT": "+09"}

func (d *Dates) at(cell Cell, date string, clock []string) (time.Time, error) {
	hour, minute, second, half, offset := number(clock[0]), number(clock[1]), number(clock[2]), strings.ToLower(clock[3]), strings.ToUpper(clock[4])
	if half != "" && hour > 12 {
		hour = 24 // No day has it.
	} else if half != "" {
		hour = hour%12 + map[string]int{"pm": 12}[half]
	}
	text := fmt.Sprintf("%s %02d:%02d:%02d", date, hour, minute, second)
	when, err := time.ParseInLocation(time.DateTime, text, d.zone)
	if known, ok := zoneOffsets[offset]; ok {
		offset = known
	}
	if offset != "" {
		when, err = time.Parse(time.DateTime+"-0700", text+(strings.ReplaceAll(offset, ":", "") + "00")[:5])
	}
	if err != nil {
		return when, fmt.Errorf("%s has a time of day that does not exist", Quote(cell.Text))
	}
	return when.UTC(), nil
}

var (
	// monthNames are in English and Indonesian. Any three letters or more from the start of one will do.
	monthNames = [12][]string{
		{"january", "januari"}, {"february", "februari", "pebruari"}, {"march", "maret"}, {"april"}, {"may", "mei"}, {"june", "juni"},
		{"july", "juli"}, {"august", "agustus", "agt", "ags"}, {"september"}, {"october", "oktober"}, {"november", "nopember"}, {"december", "desember"},
	}
	weekdayNames = strings.Fields("monday tuesday wednesday thursday friday saturday sunday senin selasa rabu kamis jumat sabtu minggu")
	fillers      = []string{"st", "nd", "rd", "th", "of", "年", "月", "日"}
	dateWords    = regexp.MustCompile(`[0-9]+|\pL+`)
)

// parts splits a date into numbers. A month's name becomes its number, and named says which part it was.
func parts(text string) (numbers []string, named int) {
	named = -1
	if len(text) == 8 && isDigits(text) {
		return []string{text[:4], text[4:6], text[6:]}, named
	}
	for _, word := range dateWords.FindAllString(strings.ToLower(text), 12) {
		begins := func(name string) bool { return len(word) >= 3 && strings.HasPrefix(name, word) }
		if unicode.IsDigit(rune(word[0])) {
			numbers = append(numbers, word)
		} else if month := slices.IndexFunc(monthNames[:], func(names []string) bool { return slices.ContainsFunc(names, begins) }); month >= 0 && named < 0 {
			numbers, named = append(numbers, strconv.Itoa(month+1)), len(numbers)
		} else if !slices.Contains(fillers, word) && !slices.ContainsFunc(weekdayNames, begins) {
			return nil, -1
		}
	}
	return numbers, named
}

// readings lists the dates that text could be. It is certain if the text shows its own order, by
// naming its month or beginning with a whole year.
func (d *Dates) readings(text string) (readings []reading, certain bool) {
	if _, err := time.Parse(time.DateOnly, text); err == nil {
		return []reading{{YMD, text}}, true
	}
	numbers, named := parts(text)
	if len(numbers) != 3 {
		return nil, true
	}
	orders, certain := []string{DMY, MDY}, true
	switch {
	case len(numbers[0]) == 4 && named != 2:
		orders = []string{YMD}
	case named == 0:
		orders = []string{MDY}
	case named == 1 && d.stated == YMD && len(numbers[2]) <= 2:
		orders = []string{YMD}
	case named == 1:
		orders = []string{DMY}
	case named == 2:
		orders = nil
	default:
		// A short year comes first only in a clipped ISO date, unless the option says otherwise.
		if certain = false; d.stated == YMD || strings.Contains(text, "-") {
			orders = append(orders, YMD)
		}
	}
	for _, order := range orders {
		part := func(letter string) string { return numbers[strings.Index(order, letter)] }
		year := part("y")
		if len(year) == 2 {
			year = "20" + year
		}
		date := fmt.Sprintf("%s-%02d-%02d", year, number(part("m")), number(part("d")))
		if _, err := time.Parse(time.DateOnly, date); err == nil {
			readings = append(readings, reading{order, date})
		}
	}
	return readings, certain
}

// fromSerial reads a spreadsheet's count of days. Counts below 61 are off by the 29 February 1900
// that spreadsheets believe in, and are no use as an expiry date.
func fromSerial(days float64, from1904 bool) (time.Time, bool) {
	const lastDay = 2958466 // The day after 9999-12-31.
	if from1904 {
		days += 1462
	}
	if days < 61 || days >= lastDay {
		return time.Time{}, false
	}
	whole, fraction := math.Modf(days)
	return time.Date(1899, 12, 30+int(whole), 0, 0, min(int(math.Round(fraction*86400)), 86399), 0, time.UTC), true
}

func number(digits string) int {
	value, _ := strconv.Atoi(digits)
	return value
}
