package importer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// standing reads a value of a column as the field active or closed.
func (p *parser) standing(c *column, field, value string) (open, known bool) {
	if open, told := p.told(value); told {
		return open, true
	}
	all := wordsOf(value)
	negated, rest := all.has(said.Negations), all.without(said.Negations)
	switch {
	case value == "":
		return true, field == fieldClosed
	case isFlag(value):
		return all.only(said.Yes) == (field == fieldActive), true
	case rest.has(said.Closed), rest.only(said.UsedUp):
		return negated, true
	case rest.only(said.Open), all.only(said.Open, said.InGoodStanding):
		return !negated, true
	case field == fieldClosed && dateShape.MatchString(value): // When it was closed, unless that is a database's zero.
		return value[:4] == "0000", true
	}
	// Notes say many things, and mark only the accounts that are closed.
	return true, field == fieldClosed && !c.words.has(said.Statuses, said.Open, said.Closed, said.UsedUp)
}

// told reads a value that the option open or closed names.
func (p *parser) told(value string) (open, told bool) {
	is := func(other string) bool { return strings.EqualFold(other, value) }
	open = slices.ContainsFunc(p.options.Open, is)
	closed := slices.ContainsFunc(p.options.Closed, is)
	return open && !closed, open || closed
}

func isFlag(value string) bool { return wordsOf(value).only(said.Yes, said.No) }

// statusField is the field that a column would hold if it says whether accounts are open. It is sure if its heading, or
// else each of its values, can be about nothing else.
func (p *parser) statusField(c *column) (field string, sure bool) {
	is := func(list phrases) bool {
		return c.words.has(list) && c.words.only(list, said.Statuses, said.Fillers, said.Things, said.People, said.Dates)
	}
	flags := c.values.every(isFlag)
	telling := c.values.some(func(value words) bool {
		return value.only(said.Closed, said.Open, said.Negations, said.Fillers) && value.has(said.Closed) != value.has(said.Negations) && value.has(said.Closed, said.Open)
	})
	switch {
	case c.words.has(said.OtherStatuses), c.values.amounts && !flags && !c.words.has(said.Statuses),
		p.aboutAmounts(c) && c.values.amounts && !c.words.has(said.Statuses, said.Open),
		c.values.dates && expiryLike.MatchString(plain(c.heading)):
		return "", false
	case c.words.has(said.Closed):
		return fieldClosed, is(said.Closed)
	case c.words.has(said.UsedUp) && c.words.only(said.UsedUp, said.Dates, phrases{"is": true}):
		return fieldClosed, !c.values.amounts
	case c.values.dates:
		return "", false
	case telling && c.values.filled < p.rows: // Only those that are closed are marked.
		return fieldClosed, true
	case c.words.has(said.Statuses), c.words.has(said.Open) && (flags || is(said.Open)):
		return fieldActive, !flags || is(said.Open)
	case telling && c.values.every(func(value string) bool { _, known := p.standing(c, fieldActive, value); return known }):
		return fieldActive, true
	case telling:
		return fieldClosed, false
	}
	return "", false
}

// doubtStatuses reads a status by which every account is open, and asks about any other.
func (p *parser) doubtStatuses() {
	isTier := func(value string) bool { return p.rules.TierNamed(strings.ToLower(value)) != nil }
	for _, c := range p.leftOut() {
		if field, sure := p.statusField(c); field != "" && c.values.filled > 0 && !c.values.every(isTier) {
			p.doubtStatus(c, field, sure)
		}
	}
}

func (p *parser) doubtStatus(c *column, field string, sure bool) {
	const mostUnknown = 6
	var closed, unknown []string
	answered := false
	for _, value := range c.values.distinct {
		_, told := p.told(value)
		answered = answered || told
		if open, known := p.standing(c, field, value); !known {
			unknown = append(unknown, value)
		} else if !open {
			closed = append(closed, value)
		}
	}
	var ignore []string // It is no answer for a column that does close accounts.
	if len(closed) == 0 {
		ignore = []string{c.as(fieldIgnore)}
	}
	switch {
	case len(unknown) > mostUnknown || slices.ContainsFunc(unknown, func(value string) bool { return !printable(value) }):
		p.ask([]*column{c}, ignore, "the column %s may say which accounts are closed, but has %s. Name each with the option open or closed, unless all are open",
			c, quoted(unknown[:min(len(unknown), mostUnknown)]))
	case len(unknown) > 0:
		for _, value := range unknown {
			p.ask([]*column{c}, append([]string{"open=" + value, "closed=" + value}, ignore...),
				"the column %s has %s, which may be an account that is open, or one to leave out", c, sheet.Quote(value))
		}
	case answered:
		p.give(c, field)
	case len(closed) > 0 && c.words.has(phrases{"frozen": true}):
		p.askOf(c, []string{fieldFrozen, field}, "marks frozen accounts, which can be imported frozen or left out")
	case len(closed) > 0 && sure:
		p.askOf(c, []string{field}, "marks closed accounts with %s. To leave their rows out", quoted(closed[:min(len(closed), 3)]))
	case len(closed) > 0 && c.values.every(isFlag) && !c.words.has(said.Open, said.Closed, said.UsedUp):
		p.askOf(c, []string{fieldActive, fieldClosed, fieldIgnore}, "may say which accounts are open, or which are closed, or neither")
	case len(closed) > 0:
		p.askOf(c, []string{field, fieldIgnore}, "may mark closed accounts with %s", quoted(closed[:min(len(closed), 3)]))
	case field == fieldActive && c.values.filled < p.rows || c.values.many:
		p.askOf(c, []string{field, fieldIgnore}, "may say which accounts are closed, but does not say it of every row")
	default:
		p.give(c, field)
	}
}

// isOpen is false for a row that a status says to leave out.
func (p *parser) isOpen(l *line) bool {
	for _, c := range p.statuses {
		value := p.cellOf(l.Row, c).Text
		if open, known := p.standing(c, c.field, value); !known {
			l.fail(c.field, fmt.Errorf("%s in the column %s must say whether the account is open: correct it, or name it with the option open or closed",
				sheet.Quote(value), c))
		} else if !open {
			l.problems = nil
			return false
		}
	}
	return true
}
