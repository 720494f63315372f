package importer

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// mostTitleRows is how far down a table its header is looked for.
const mostTitleRows = 50

// header is the row that names a table's columns.
type header struct {
	sheet.Row
	table sheet.Table
	// known counts its headings that mean something, and keyed says whether the ID's is among them.
	known int
	keyed bool
}

// better prefers a row with the ID's heading, then one with more that are known, then a wider one.
func (h header) better(than header) bool {
	switch {
	case h.keyed != than.keyed:
		return h.keyed
	case h.known != than.known:
		return h.known > than.known
	}
	return !h.keyed && len(h.Cells) > len(than.Cells)
}

// headerOf finds the likeliest header among a table's first rows. The error says why it could not read them all.
func (v *vocabulary) headerOf(table sheet.Table) (best header, _ error) {
	seen := 0
	for row, err := range table.Rows {
		if seen++; err != nil || seen > mostTitleRows {
			return best, err
		}
		candidate := header{Row: row, table: table}
		for _, cell := range row.Cells {
			if field := v.meaningOf(cell.Text).field; field != "" {
				candidate.known, candidate.keyed = candidate.known+1, candidate.keyed || field == v.key
			}
		}
		if candidate.better(best) {
			best = candidate
		}
	}
	return best, nil
}

// findHeader chooses the separator, or the sheet, under which a file has a header.
func (v *vocabulary) findHeader(book *sheet.Book, wanted string) (header, error) {
	var best header
	var failure error
	var all, keyed []string
	for _, table := range book.Tables {
		if all = append(all, sheet.Quote(table.Sheet)); table.Sheet != "" &&
			(wanted == "" && table.Hidden || wanted != "" && !strings.EqualFold(strings.TrimSpace(table.Sheet), wanted)) {
			continue
		}
		found, err := v.headerOf(table)
		if err != nil && table.Sheet != "" {
			return best, err // The sheet that cannot be read may be the one that was meant.
		}
		if failure = cmp.Or(failure, err); found.keyed && table.Sheet != "" {
			keyed = append(keyed, sheet.Quote(table.Sheet))
		}
		if found.better(best) {
			best = found
		}
	}
	switch {
	case len(keyed) > 1:
		return best, sheet.Unreadable(0, "more than one sheet could be meant: set the option sheet to %s", listed(keyed, " or "))
	case best.keyed:
		return best, nil
	case failure != nil:
		return best, failure
	case best.Cells == nil && wanted != "":
		return best, refusal.Invalid("sheet", "must name a sheet that has rows; the workbook has %s", listed(all, ", "))
	case best.Cells == nil:
		return best, sheet.Unreadable(0, "the file has no rows")
	}
	var headings []string
	for _, cell := range best.Cells {
		headings = append(headings, sheet.Quote(cell.Text))
	}
	return best, sheet.Unreadable(best.Line, "no column is headed %s, only %s: add a header, or set the option column, such as to \"Card No=%[1]s\"",
		v.key, listed(headings, ", "))
}

func listed(items []string, between string) string {
	const most = 20
	if len(items) > most {
		items = append(slices.Clone(items[:most]), "…")
	}
	return strings.Join(items, between)
}

// layout is the column of each field that a file has.
type layout map[string]int

func (l layout) has(field string) bool {
	_, ok := l[field]
	return ok
}

// cell is a field's cell in a row. It is empty if the file has no such column.
func (l layout) cell(row sheet.Row, field string) sheet.Cell {
	if column, ok := l[field]; ok {
		return row.At(column)
	}
	return sheet.Cell{}
}

// arrange gives each field its column, and lists the headings that mean nothing.
func (v *vocabulary) arrange(h header) (columns layout, unknown []string, _ error) {
	columns, surest := layout{}, map[string]int{}
	meanings := make([]meaning, len(h.Cells))
	for i, cell := range h.Cells {
		meanings[i] = v.meaningOf(cell.Text)
		surest[meanings[i].field] = max(surest[meanings[i].field], meanings[i].sureness)
	}
	for i, m := range meanings {
		heading := h.Cells[i].Text
		switch {
		case heading == "" || m.field == fieldIgnore:
		case m.field == "" || m.sureness < surest[m.field]:
			unknown = append(unknown, heading)
		case columns.has(m.field):
			return nil, nil, sheet.Unreadable(h.Line, "both %s and %s could be the %s: remove one, or set the option column to %s",
				sheet.Quote(h.Cells[columns[m.field]].Text), sheet.Quote(heading), m.field, sheet.Quote(heading+"="+fieldIgnore))
		default:
			columns[m.field] = i
		}
	}
	return columns, unknown, nil
}

// lookalikes match the headings that are too like a field's to be left out in silence.
var lookalikes = map[string]*regexp.Regexp{
	fieldBalance: regexp.MustCompile(`balance|saldo|poin|[ck]oin|[ck]redit|amount`),
	fieldExpiry:  regexp.MustCompile(`^exp(date)?$|expir|valid(to|thr|until|till|ity)|luw?arsa|berlaku|enddate`),
}

// refuseLookalike stops at a column that may hold a field which the file otherwise lacks.
func refuseLookalike(h header, unknown []string, field string) error {
	for _, heading := range unknown {
		if lookalikes[field].MatchString(plain(heading)) {
			return sheet.Unreadable(h.Line, "the column %s may be the %s: set the option column to %s or %s",
				sheet.Quote(heading), field, sheet.Quote(heading+"="+field), sheet.Quote(heading+"="+fieldIgnore))
		}
	}
	return nil
}

func noteUnknown(unknown []string) string {
	if len(unknown) == 0 {
		return ""
	}
	quoted := make([]string, len(unknown))
	for i, heading := range unknown {
		quoted[i] = sheet.Quote(heading)
	}
	return fmt.Sprintf("These columns were left out: %s.", listed(quoted, ", "))
}
