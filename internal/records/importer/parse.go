package importer

import (
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// maxRows bounds the rows of a file.
const maxRows = 5_000_000

// entry is a row of import_rows: a line's customer with one of its balances, or a variant with its price.
type entry struct {
	Subject     string           `json:"subject"`
	Line        int              `json:"line"`
	Asset       string           `json:"asset"`
	Amount      *decimal.Decimal `json:"amount,omitempty"`
	Value       *decimal.Decimal `json:"value,omitempty"`
	Expiry      string           `json:"expiry"`
	ExpiresAt   *time.Time       `json:"expires_at,omitempty"`
	Name        *string          `json:"name,omitempty"`
	Phone       *string          `json:"phone,omitempty"`
	Role        *string          `json:"role,omitempty"`
	Tier        *string          `json:"tier,omitempty"`
	Verified    *bool            `json:"verified,omitempty"`
	PaymentType *string          `json:"payment_type,omitempty"`
}

// line is a row of the file once it is read. It has either entries or problems.
type line struct {
	sheet.Row
	entries  []entry
	problems []models.ImportProblem
}

// fail notes a problem, unless err is nil. A refusal's own message is kept without its preamble.
func (l *line) fail(field string, err error) {
	if refused := refusal.From(err); refused != nil && len(refused.Fields) > 0 {
		for _, cause := range refused.Fields {
			l.problems = append(l.problems, models.ImportProblem{Field: field, Message: cause.Message})
		}
	} else if err != nil {
		l.problems = append(l.problems, models.ImportProblem{Field: field, Message: err.Error()})
	}
}

// parser turns a file into lines. It knows the program, and nothing of the database.
type parser struct {
	rules   *program.Program
	options Options
	words   *vocabulary
	header  header
	columns layout
	numbers *sheet.Numbers
	dates   *sheet.Dates
	// numeric and dated are the fields that hold amounts and dates.
	numeric, dated []string
	read           func(*line)
	// rows counts the rows of data, and total is the line of a total below them.
	rows, total int
	notes       []string
}

func newParser(rules *program.Program, file *io.SectionReader, options Options) (*parser, error) {
	words, err := newVocabulary(rules, options)
	if err != nil {
		return nil, err
	}
	book, err := sheet.Open(file, options.Encoding)
	if err != nil {
		return nil, err
	}
	symbol, _ := currency.GetSymbol(rules.Currency, currency.NewLocale(rules.Locale))
	p := &parser{
		rules: rules, options: options, words: words, dates: sheet.NewDates(book, options.Dates, rules.Zone()),
		numbers: sheet.NewNumbers(options.Decimal, rules.Currency, symbol, symbol+"."),
	}
	if p.header, err = words.findHeader(book, strings.TrimSpace(options.Sheet)); err != nil {
		return nil, err
	}
	var unknown []string
	if p.columns, unknown, err = words.arrange(p.header); err != nil {
		return nil, err
	}
	if book.Assumed != "" {
		p.notes = append(p.notes, "The file is not Unicode, and was read as "+book.Assumed+". If that is wrong, set the option encoding.")
	}
	if p.notes = append(p.notes, noteUnknown(unknown)); options.Kind == models.ImportPrices {
		return p, p.expectPrices()
	}
	return p, p.expectCustomers(unknown)
}

// data yields the rows below the header. A report that was printed in pages repeats its header.
func (p *parser) data(yield func(sheet.Row, error) bool) {
	key := p.columns[p.words.key]
	for row, err := range p.header.table.Rows {
		if err == nil && (row.Line <= p.header.Line || row.Line == p.total || row.At(key) == p.header.At(key) && slices.Equal(row.Cells, p.header.Cells)) {
			continue
		}
		if !yield(row, err) {
			return
		}
	}
}

// survey reads the file once before any row is judged, because its last row may show how its first
// writes numbers and dates. It calls seen for each row.
func (p *parser) survey(seen func() error) error {
	var last sheet.Row
	for row, err := range p.data {
		if err == nil {
			err = seen()
		}
		if err != nil {
			return err
		}
		if last, p.rows = row, p.rows+1; p.rows > maxRows {
			return sheet.Unreadable(row.Line, "a file may have at most %d rows: split it", maxRows)
		}
		for _, field := range p.numeric {
			p.numbers.Study(p.cell(row, field))
		}
		for _, field := range p.dated {
			p.dates.Study(p.cell(row, field))
		}
	}
	if label := slices.IndexFunc(last.Cells, func(cell sheet.Cell) bool { return cell.Text != "" }); label >= 0 && isTotal(last.Cells[label].Text) {
		if key := p.columns[p.words.key]; label == key || last.At(key).Text == "" {
			p.total, p.rows = last.Line, p.rows-1
			p.notes = append(p.notes, fmt.Sprintf("Line %d was left out as a total.", last.Line))
		}
	}
	if p.rows == 0 {
		return sheet.Unreadable(p.header.Line, "is a header with no rows below it")
	}
	return nil
}

var totalSpelling = regexp.MustCompile(`^(?i)((grand|sub)[ -]?)?(totals?|sum|jumlah):?$`)

func isTotal(text string) bool { return totalSpelling.MatchString(text) }

// lines reads every row of a file that has been surveyed.
func (p *parser) lines() iter.Seq2[line, error] {
	return func(yield func(line, error) bool) {
		for row, err := range p.data {
			l := line{Row: row}
			if err == nil && p.aligned(&l) {
				p.read(&l)
			}
			if len(l.problems) > 0 {
				l.entries = nil
			}
			if !yield(l, err) {
				return
			}
		}
	}
}

// finalNotes are complete once every line has been read.
func (p *parser) finalNotes() []string {
	return slices.DeleteFunc(append(p.notes, p.numbers.Note(), p.dates.Note()), func(note string) bool { return note == "" })
}

var splitNumber = regexp.MustCompile(`^[^,]*[0-9],[0-9]+(\.[0-9]+)?$`)

// aligned catches a separator inside a value with no quotes, such as 1,500, which moves every later value along.
func (p *parser) aligned(l *line) bool {
	separator, width := p.header.table.Separator, len(p.header.Cells)
	if separator == 0 || len(l.Cells) <= width {
		return true
	}
	shifted := slices.ContainsFunc(l.Cells[width:], func(cell sheet.Cell) bool { return cell.Text != "" })
	for _, field := range p.numeric {
		// Only an empty value was pushed off the end. A column that is known to hold digits is no sign of it.
		next := p.columns[field] + 1
		if separator == ',' && p.words.meaningOf(p.header.At(next).Text).field == "" {
			shifted = shifted || splitNumber.MatchString(l.At(next-1).Text+","+l.At(next).Text)
		}
	}
	if shifted {
		l.fail("", fmt.Errorf("has %d values, and the header has %d: put quotation marks around a value that contains %q", len(l.Cells), width, separator))
	}
	return !shifted
}

// cell is a field's cell, with the words that databases write for nothing made empty.
func (p *parser) cell(row sheet.Row, field string) sheet.Cell {
	cell := p.columns.cell(row, field)
	switch cell.Text {
	case "-", "–", "—", "NULL", "null", `\N`:
		return sheet.Cell{}
	case "N/A", "n/a":
		if !slices.Contains(p.numeric, field) { // An amount that is not known is not zero.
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
	if sheet.Shortened(text) || p.cell(l.Row, field).Number && len(strings.TrimLeft(text, "0")) > keptDigits {
		l.fail(field, fmt.Errorf("%s has lost digits in a spreadsheet: format the column as text, and fill it again", sheet.Quote(text)))
		return ""
	}
	if strings.HasSuffix(text, ".0") && wholeFloat.MatchString(text) {
		return strings.TrimSuffix(text, ".0")
	}
	return text
}

// subject reads the ID of a line's customer or variant.
func (p *parser) subject(l *line) string {
	key := p.words.key
	id := p.digits(l, key)
	alone := len(p.columns) > 1 && !slices.ContainsFunc(l.Cells, func(cell sheet.Cell) bool { return cell.Text != "" && cell.Text != id })
	switch {
	case len(l.problems) > 0:
	case isTotal(id) || alone && (strings.Contains(id, " ") || strings.HasPrefix(id, "#")):
		l.fail(key, fmt.Errorf("%s looks like a total or a remark, not an ID: remove the row", sheet.Quote(id)))
	case key == fieldCustomer:
		l.fail(key, tenant.OtherCustomer(key, id))
	default:
		l.fail(key, check.ID(key, id))
	}
	return id
}

// amount reads a number as the API would be sent it. It is not given if the cell is empty or bad.
func (p *parser) amount(l *line, field string) amount.Input {
	if p.text(l, field) == "" {
		return ""
	}
	number, err := p.numbers.Read(p.cell(l.Row, field))
	l.fail(field, err)
	return amount.Input(number)
}

// given is nil for an empty cell, which leaves what Scrip has as it is.
func given(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
