package importer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// asWritten is true of a row that Scrip wrote, in which no value stands for something else.
func (p *parser) asWritten(row sheet.Row) bool {
	return p.layout.Ours && p.has(fieldMemberCode) && row.At(p.fields[fieldMemberCode].index).Text != ""
}

// cell is a field's cell. It is empty if the file has no such column.
func (p *parser) cell(row sheet.Row, field string) sheet.Cell {
	if c := p.fields[field]; c != nil {
		return p.cellOf(row, c)
	}
	return sheet.Cell{}
}

// cellOf is a column's cell, with the words that databases write for nothing made empty.
func (p *parser) cellOf(row sheet.Row, c *column) sheet.Cell {
	cell := row.At(c.index)
	switch cell.Text {
	case "-", "–", "—", "NULL", "null", `\N`, "N/A", "n/a":
		// An amount that is not known is not zero.
		if unknown := strings.EqualFold(cell.Text, "n/a") && slices.Contains(p.numeric, c.field); !unknown && !p.asWritten(row) {
			return sheet.Cell{}
		}
	}
	return cell
}

var (
	spreadsheetError = regexp.MustCompile(`^#(N/A|NAME\?|[A-Z/0]+!|#+)$`)
	// A data-frame library writes a column of whole numbers like this if it has a gap.
	wholeFloat = regexp.MustCompile(`^[1-9][0-9]*\.0$`)
)

// text is a field's text. It is empty, with a problem noted, if the value did not survive its journey.
func (p *parser) text(l *line, field string) string {
	text := p.cell(l.Row, field).Text
	switch {
	case text == sheet.Uncalculated:
		l.fail(field, refusal.Invalid(field, "is a formula with no saved result: open the workbook and save it again"))
	case p.asWritten(l.Row) && (field == fieldName || field == fieldCustomer) && text != "#NAME?":
		return text
	case strings.HasPrefix(text, "#") && spreadsheetError.MatchString(text):
		l.fail(field, fmt.Errorf("is the spreadsheet error %s", sheet.Quote(text)))
	case strings.ContainsRune(text, '\uFFFD'):
		l.fail(field, fmt.Errorf("%s has a damaged character: export it again as UTF-8, or set the option encoding", sheet.Quote(text)))
	default:
		return text
	}
	return ""
}

// digits reads an ID or a phone number, which a spreadsheet may have treated as a quantity.
func (p *parser) digits(l *line, field string) string {
	const keptDigits = 15
	text := p.text(l, field)
	number, exact := p.cell(l.Row, field).Number, p.asWritten(l.Row)
	if sheet.Shortened(text) && (!exact || p.header.table.Sheet == "") || number && len(strings.TrimLeft(text, "0")) > keptDigits {
		l.fail(field, fmt.Errorf("%s has lost digits in a spreadsheet: format the column as text, and fill it again", sheet.Quote(text)))
		return ""
	}
	if !exact && strings.HasSuffix(text, ".0") && wholeFloat.MatchString(text) {
		return strings.TrimSuffix(text, ".0")
	}
	return text
}

// subject reads the ID of a line's customer or variant.
func (p *parser) subject(l *line) string {
	key := p.words.key
	id := p.digits(l, key)
	alone := len(p.fields) > 1 && p.keyedBy == "" && !slices.ContainsFunc(l.Cells, func(cell sheet.Cell) bool { return cell.Text != "" && cell.Text != id })
	switch {
	case len(l.problems) > 0:
	case isTotal(id) && !p.asWritten(l.Row) || alone && (strings.Contains(id, " ") || strings.HasPrefix(id, "#")):
		l.fail(key, fmt.Errorf("%s looks like a total or a remark, not an ID: remove the row", sheet.Quote(id)))
	case key == fieldCustomer:
		l.fail(key, tenant.OtherCustomer(key, id))
	default:
		l.fail(key, check.ID(key, id))
	}
	return id
}

// amount reads a number of an asset as the API would be sent it. It is not given if the cell is empty or bad.
func (p *parser) amount(l *line, field string, asset *program.Asset) amount.Input {
	if p.text(l, field) == "" {
		return ""
	}
	cell := p.cell(l.Row, field)
	if err := p.checkSign(cell, asset); err != nil {
		l.fail(field, err)
		return ""
	}
	number, err := p.numbers.Read(cell)
	l.fail(field, err)
	return amount.Input(number)
}

// flag reads yes or no. It is nil for an empty cell.
func (p *parser) flag(l *line, field string) *bool {
	switch typed := p.text(l, field); {
	case typed == "":
	case said.Yes[strings.ToLower(typed)]:
		return new(true)
	case said.No[strings.ToLower(typed)]:
		return new(false)
	default:
		l.fail(field, fmt.Errorf("%s must be yes or no", sheet.Quote(typed)))
	}
	return nil
}

// given is nil for an empty cell, which leaves what Scrip has as it is.
func given(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
