package importer

import (
	"cmp"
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
	// known counts its headings that mean something. It is keyed if it has the ID's, or a balance's with a phone's or an e-mail's.
	known int
	keyed bool
}

// better prefers a row that is keyed, then one with more headings that are known, then a wider one.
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
		var fields []string
		for _, cell := range row.Cells {
			if field := v.meaningOf(cell.Text).field; field != "" {
				fields = append(fields, field)
			}
		}
		has := func(wanted ...string) bool {
			return slices.ContainsFunc(fields, func(field string) bool { return slices.Contains(wanted, field) })
		}
		keyed := has(v.key, fieldPhoneKey, fieldEmailKey) || has(fieldPhone, fieldEmail) && slices.ContainsFunc(fields, isBalance)
		if candidate := (header{row, table, len(fields), keyed}); candidate.better(best) {
			best = candidate
		}
	}
	return best, nil
}

// findHeader chooses the separator, or the sheet, under which a file has a header.
func (v *vocabulary) findHeader(book *sheet.Book, wanted string) (header, error) {
	var best header
	var failure error
	var all []string
	var found []header
	for _, table := range book.Tables {
		if all = append(all, sheet.Quote(table.Sheet)); table.Sheet != "" &&
			(wanted == "" && table.Hidden || wanted != "" && !strings.EqualFold(strings.TrimSpace(table.Sheet), wanted)) {
			continue
		}
		h, err := v.headerOf(table)
		if err != nil && table.Sheet != "" {
			return best, err // The sheet that cannot be read may be the one that was meant.
		}
		if failure = cmp.Or(failure, err); table.Sheet != "" && h.known > 0 {
			found = append(found, header{table: table, keyed: h.keyed})
		}
		if h.better(best) {
			best = h
		}
	}
	var rivals []string
	for _, h := range found {
		if h.keyed == best.keyed {
			rivals = append(rivals, "sheet="+clip(strings.TrimSpace(h.table.Sheet)))
		}
	}
	switch {
	case len(rivals) > 1:
		return best, questions{question(0, rivals[:min(len(rivals), mostOptions)], "more than one sheet could be meant")}.refusal()
	case !best.keyed && failure != nil:
		return best, failure
	case best.Cells == nil && wanted != "":
		return best, refusal.Invalid("sheet", "must name a sheet that has rows; the workbook has %s", listed(all, ", "))
	case best.Cells == nil:
		return best, sheet.Unreadable(0, "the file has no rows")
	}
	return best, nil
}
