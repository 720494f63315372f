package importer

import (
	"fmt"
	"slices"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// standing reads a value of a column that holds the field active or closed.
func standing(field, value string) (open, known bool) {
	switch all := wordsOf(value); {
	case value == "":
		return true, field == fieldClosed
	case all.only(said.Yes), all.only(said.No):
		return all.only(said.Yes) == (field == fieldActive), true
	case all.has(said.Closed):
		return false, true
	case all.only(said.Open, said.InGoodStanding):
		return true, true
	case field == fieldClosed && dateShape.MatchString(value): // When it was closed, unless that is a database's zero.
		return value[:4] == "0000", true
	}
	return false, false
}

// statusField is the field that a column would hold if it says whether accounts are open.
func (p *parser) statusField(c *column) string {
	telling := c.values.some(func(value words) bool { return value.only(said.Closed, said.Fillers) && value.has(said.Closed) })
	switch {
	case c.words.has(said.OtherStatuses) || p.aboutAmounts(c) && !c.words.has(said.Statuses) && !c.values.every(isFlag):
		return ""
	case c.words.has(said.Closed):
		if c.values.dates && slices.Contains(c.words, "expired") {
			return ""
		}
		return fieldClosed
	case telling && c.values.filled < p.rows: // Only those that are closed are marked.
		return fieldClosed
	case telling:
		return fieldActive
	case c.words.only(phrases{"state": true, "province": true, "region": true, "code": true}), c.values.dates: // Of an address.
		return ""
	case c.words.has(said.Statuses), c.words.has(said.Open) && (c.values.every(isFlag) || c.words.only(said.Open, said.Fillers, said.Things, said.People)):
		return fieldActive
	}
	return ""
}

func isFlag(value string) bool { return wordsOf(value).only(said.Yes, said.No) }

// doubtStatuses reads a status by which every account is open, and asks about any other.
func (p *parser) doubtStatuses() {
	for _, c := range p.leftOut() {
		field := p.statusField(c)
		if field == "" || c.values.filled == 0 {
			continue
		}
		var closed, unknown []string
		for _, value := range c.values.distinct {
			if open, known := standing(field, value); !known {
				unknown = append(unknown, value)
			} else if !open {
				closed = append(closed, value)
			}
		}
		gaps := field == fieldActive && c.values.filled < p.rows
		switch {
		case len(closed) > 0 && c.words.has(phrases{"frozen": true}):
			p.askOf(c, []string{fieldFrozen, field}, "marks frozen accounts, which can be imported frozen or left out")
		case len(closed) > 0 && !c.words.has(said.Open, said.Closed) && c.values.every(isFlag):
			p.askOf(c, []string{fieldActive, fieldClosed}, "may say which accounts are open, or which are closed")
		case len(closed) > 0:
			p.askOf(c, []string{field}, "marks closed accounts with %s. To leave their rows out", quoted(closed[:min(len(closed), 3)]))
		case len(unknown) > 0:
			p.askOf(c, []string{fieldIgnore}, "may say which accounts are closed, but has %s. If all are open", quoted(unknown[:min(len(unknown), 3)]))
		case gaps || c.values.many:
			p.askOf(c, []string{field, fieldIgnore}, "may say which accounts are closed, but does not say it of every row")
		default:
			p.give(c, field)
		}
	}
}

// isOpen is false for a row that a status says to leave out.
func (p *parser) isOpen(l *line) bool {
	for _, c := range p.statuses {
		value := p.cellOf(l.Row, c).Text
		if open, known := standing(c.field, value); !known {
			l.fail(c.field, fmt.Errorf("%s in the column %s must say whether the account is open, such as with active or closed", sheet.Quote(value), c))
		} else if !open {
			l.problems = nil
			return false
		}
	}
	return true
}
