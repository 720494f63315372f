package importer

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// consent is a models.Consent as a file has it: perhaps with no time.
type consent struct {
	Given  bool       `json:"given"`
	At     *time.Time `json:"at,omitempty"`
	Source string     `json:"source"`
}

var (
	// A year of 0000 is how some systems write none.
	noYear      = regexp.MustCompile(`^(?:--|0000-)(\d\d-\d\d)$`)
	dayAndMonth = regexp.MustCompile(`^(\d\d?[-/. ]+(\d\d?|\pL+)|\pL+[-/. ]+\d\d?)\.?$`)
	isoTime     = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)[T ]`)
	wholeYear   = regexp.MustCompile(`\d{4}`)
)

// birthdayCell is a row's birthday as a whole date. One with no year is given a leap year.
func (p *parser) birthdayCell(row sheet.Row) (cell sheet.Cell, yearless bool) {
	cell = p.cell(row, fieldBirthday)
	if parts := noYear.FindStringSubmatch(cell.Text); parts != nil {
		return sheet.Cell{Text: "2000-" + parts[1]}, true
	} else if parts := isoTime.FindStringSubmatch(cell.Text); parts != nil { // A birthday is the same in every zone.
		return sheet.Cell{Text: parts[1]}, false
	} else if dayAndMonth.MatchString(cell.Text) {
		return sheet.Cell{Text: cell.Text + "/2000"}, true
	}
	return cell, false
}

func (p *parser) studyPast(row sheet.Row) {
	if p.has(fieldBirthday) {
		birthday, _ := p.birthdayCell(row)
		p.pastDates.Study(birthday)
	}
	if p.has(fieldConsentAt) {
		p.pastDates.Study(p.cell(row, fieldConsentAt))
	}
}

func (p *parser) birthday(l *line) *string {
	typed := p.text(l, fieldBirthday)
	if strings.Trim(typed, "0-/: ") == "" { // Databases write none as 0000-00-00.
		return nil
	}
	cell, yearless := p.birthdayCell(l.Row)
	date, err := p.pastDates.Read(cell)
	if _, open := errors.AsType[sheet.OpenError](err); open {
		l.fail(fieldBirthday, err)
		return nil
	} else if err != nil {
		p.failContact(l, fieldBirthday, fmt.Errorf("%s is not a birthday: write it as 1990-03-14, or as --03-14 with no year", sheet.Quote(typed)))
		return nil
	}
	if at, err := time.Parse(time.RFC3339, date); err == nil {
		date = at.In(p.rules.Zone()).Format(time.DateOnly)
	}
	today := p.now.In(p.rules.Zone())
	if yearless {
		date = date[len("2000-"):]
	} else if date > today.Format(time.DateOnly) && !wholeYear.MatchString(typed) { // 90 is 1990.
		date = "19" + date[2:]
	}
	birthday, err := customer.Birthday(date, today)
	p.failContact(l, fieldBirthday, err)
	return &birthday
}

var languageNames = map[string]string{
	"english": "en", "inggris": "en", "bahasa inggris": "en", "indonesian": "id", "indonesia": "id", "bahasa indonesia": "id",
}

// language leaves out one that Scrip does not speak: that is no mistake in the file, and the customer gets the business's own.
func (p *parser) language(l *line) *string {
	typed := strings.ToLower(p.text(l, fieldLanguage))
	if typed == "" {
		return nil
	}
	code, err := customer.Language(cmp.Or(languageNames[typed], typed))
	if err != nil {
		p.otherLanguages++
		return nil
	}
	return &code
}

func (p *parser) consent(l *line) *consent {
	agreed := p.flag(l, fieldConsent)
	if agreed == nil {
		return nil
	}
	c := &consent{Given: *agreed, Source: cmp.Or(p.text(l, fieldConsentSource), "import")}
	l.fail(fieldConsentSource, check.Short(fieldConsentSource, c.Source, customer.LongestSource))
	if typed := p.text(l, fieldConsentAt); typed != "" {
		var err error
		if _, inexact := time.Parse(time.RFC3339, typed); inexact != nil {
			typed, err = p.pastDates.Read(p.cell(l.Row, fieldConsentAt))
		}
		if err == nil {
			c.At = new(time.Time)
			*c.At, err = customer.ConsentTime(p.rules, program.Moment(typed), p.now)
		}
		l.fail(fieldConsentAt, err)
	}
	return c
}
