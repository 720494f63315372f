package importer

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// entry is a row of import_rows: a line's customer with one of its balances, a variant with its price, a sale, or a gift card.
type entry struct {
	Subject string `json:"subject"`
	Line    int    `json:"line"`
	Asset   string `json:"asset"`
	// Amount is negative for a debt, and zero only for an empty account that is frozen.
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
	additions
}

// additions are the columns of import_rows that a v0.1.0 worker would pass over.
type additions struct {
	Email        *string          `json:"email,omitempty"`
	MemberCode   *string          `json:"member_code,omitempty"`
	LotID        *string          `json:"lot_id,omitempty"`
	PendingUntil *time.Time       `json:"pending_until,omitempty"`
	Frozen       bool             `json:"frozen,omitempty"`
	Birthday     *string          `json:"birthday,omitempty"`
	Language     *string          `json:"language,omitempty"`
	MailConsent  *consent         `json:"mail_consent,omitempty"`
	CustomerID   *string          `json:"customer_id,omitempty"`
	SoldAt       *time.Time       `json:"sold_at,omitempty"`
	Sale         *past.Sale       `json:"sale,omitempty"`
	Card         *giftcard.Secret `json:"card,omitempty"`
}

// line is a row of the file once it is read. It has entries or problems, unless it is left out.
type line struct {
	sheet.Row
	entries  []entry
	problems []models.ImportProblem
}

// fail notes a problem, unless err is nil. A refusal's own message is kept without its preamble.
func (l *line) fail(field string, err error) {
	add := func(problem models.ImportProblem) {
		if !slices.Contains(l.problems, problem) { // Two balances may share a bad date.
			l.problems = append(l.problems, problem)
		}
	}
	if refused := refusal.From(err); refused != nil && len(refused.Fields) > 0 {
		for _, cause := range refused.Fields {
			add(models.ImportProblem{Field: field, Message: cause.Message})
		}
	} else if open, ok := errors.AsType[sheet.OpenError](err); ok {
		add(models.ImportProblem{Field: field, Message: open.Message, Option: open.Option})
	} else if err != nil {
		add(models.ImportProblem{Field: field, Message: err.Error()})
	}
}

// parser turns a file into lines. It knows the program, and nothing of the database.
type parser struct {
	rules   *program.Program
	symbol  string
	now     time.Time
	options Options
	words   *vocabulary
	// scope is only for the secret key, under which the codes of gift cards are set aside.
	scope *tenant.Scope

	header header
	// footer is a remark on the last row.
	footer string
	layout layout
	// columns are all of the file's, and fields has the one that holds each field.
	columns []*column
	fields  map[string]*column
	// keyedBy is phone or email, if customers are told apart by one.
	keyedBy              string
	balances             []balanceColumn
	statuses, currencies []*column
	questions            questions

	numbers *sheet.Numbers
	// Birthdays and dates of consent are studied apart, so that they do not change how an expiry is read.
	dates, pastDates *sheet.Dates
	// numeric and dated are the fields that hold amounts and dates.
	numeric, dated []string
	// sample is the first rows, and people has the name and the contact of each.
	people      [][2]string
	sample      []sheet.Row
	sampleBytes int

	read func(*line)
	// rows counts the rows of data, and total is the line of a total below them.
	rows, total int
	// These count the rows of closed accounts, the balances that have expired, and the rows with value on hold.
	closed, expired, held int
	// otherLanguages counts the rows in a language that Scrip does not speak.
	otherLanguages int
	shortCodes     int
	// unwaited has the assets that have pending value in the file, but no waiting period.
	unwaited map[string]bool
	notes    []string
	orderFile
}

// newParser finds a file's header, and what each column claims to hold.
func newParser(rules *program.Program, now time.Time, book *sheet.Book, options Options) (*parser, error) {
	words, err := newVocabulary(rules, options)
	if err != nil {
		return nil, err
	}
	p := &parser{rules: rules, now: now, options: options, words: words, unwaited: map[string]bool{}, dates: sheet.NewDates(book, options.Dates, rules.Zone())}
	p.pastDates = sheet.NewDates(book, options.Dates, rules.Zone())
	if p.header, err = words.findHeader(book, strings.TrimSpace(options.Sheet)); err != nil {
		return nil, err
	}
	if book.Assumed != "" {
		p.note("The file is not Unicode, and was read as %s. If that is wrong, set the option encoding.", book.Assumed)
	}
	p.layout = layoutOf(options.Kind, p.header.Row)
	mark := options.Decimal
	if p.layout.Ours && p.header.table.Separator == ',' {
		mark = cmp.Or(mark, sheet.Point)
	}
	p.symbol, _ = currency.GetSymbol(rules.Currency, currency.NewLocale(rules.Locale))
	p.numbers = sheet.NewNumbers(mark, rules.Currency, p.symbol, p.symbol+".")
	p.arrange()
	return p, nil
}

// settle surveys the file, and refuses it with every question that it leaves open. It calls seen for each row.
func (p *parser) settle(seen func() error) error {
	expect := p.expectCustomers
	switch p.options.Kind {
	case models.ImportPrices:
		expect = p.expectPrices
	case models.ImportOrders:
		expect = p.expectOrders
	case models.ImportGiftCards:
		expect = p.expectCards
	}
	if err := expect(seen); err != nil {
		return err
	}
	p.doubtHeader()
	p.noteColumns()
	return p.questions.refusal()
}

func (p *parser) note(format string, args ...any) {
	p.notes = append(p.notes, fmt.Sprintf(format, args...))
}

// data yields the rows below the header. A report that was printed in pages repeats its header.
func (p *parser) data(yield func(sheet.Row, error) bool) {
	for row, err := range p.header.table.Rows {
		if err == nil && (row.Line <= p.header.Line || row.Line == p.total || slices.Equal(row.Cells, p.header.Cells)) {
			continue
		}
		if !yield(row, err) {
			return
		}
	}
}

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
			if p.options.Kind == models.ImportGiftCards {
				hideCodes(&l)
			}
			if !yield(l, err) {
				return
			}
		}
	}
}

// finalNotes are complete once every line has been read.
func (p *parser) finalNotes() []string {
	if p.closed > 0 {
		p.note("Rows of closed accounts were left out: %d.", p.closed)
	}
	if p.expired > 0 {
		p.note("Balances that have expired were left out: %d.", p.expired)
	}
	if key := p.fields[fieldCustomer]; p.layout.Ours && key != nil && key.values.numbers {
		p.note("A spreadsheet has turned some IDs into numbers, so 0042 may now be 42. If yours have leading zeros, export again as xlsx.")
	}
	for _, asset := range slices.Sorted(maps.Keys(p.unwaited)) {
		p.note("The program gives %s no waiting period, so those that were pending can be spent at once.", asset)
	}
	if p.otherLanguages > 0 {
		p.note("Rows have a language other than English or Indonesian, which was left out: %d.", p.otherLanguages)
	}
	if p.shortCodes > 0 {
		p.note("Codes have fewer than %d characters, so only the limit on wrong guesses protects them: %d.", strongCode, p.shortCodes)
	}
	if p.held > 0 {
		p.note("Rows have value that was on hold, for a cart or a withdrawal: %d. It is imported free to spend, so settle those first.", p.held)
	}
	return slices.DeleteFunc(append(p.notes, p.layout.Note, p.numbers.Note(), cmp.Or(p.dates.Note(), p.pastDates.Note())), func(note string) bool { return note == "" })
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
		next := p.fields[field].index + 1
		if separator == ',' && (next == width || p.columns[next].field == "") {
			shifted = shifted || splitNumber.MatchString(l.At(next-1).Text+","+l.At(next).Text)
		}
	}
	if shifted {
		l.fail("", fmt.Errorf("has %d values, and the header has %d: put quotation marks around a value that contains %q", len(l.Cells), width, separator))
	}
	return !shifted
}
