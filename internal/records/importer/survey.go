package importer

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// maxRows bounds the rows of a file.
const maxRows = 5_000_000

// profile is what a column's values are like.
type profile struct {
	filled int
	// distinct has its first few short values, and many says that it has others.
	distinct []string
	many     bool
	// These say that some value is of the kind. Past the sample, they are kept up only if the heading is about amounts.
	amounts, negatives, money, dates bool
	numbers                          bool // Some cell is a number in a workbook.
	watched                          bool
}

var (
	dateShape   = regexp.MustCompile(`^\d{4}[-/.]\d\d?[-/.]\d\d?\b|^\d\d?[-/.]\d\d?[-/.](\d\d|\d{4})\b|^\d\d?[ -]\pL{3,9}[ -]\d\d|^\pL{3,9} \d\d?(\pL\pL)?, \d{4}`)
	amountShape = regexp.MustCompile(`^\D{0,8}[\d.,'’\s\p{Zs}]*[1-9][\d.,'’\s\p{Zs}]*([eE][+-]?\d+)?\D{0,12}$`)
)

func (v *profile) observe(cell sheet.Cell, sampled bool) {
	const mostDistinct, longest = 32, 40
	if cell.Text == "" {
		return
	}
	v.numbers = v.numbers || cell.Number
	switch v.filled++; {
	case len(v.distinct) == mostDistinct && v.many, slices.Contains(v.distinct, cell.Text):
	case len(v.distinct) < mostDistinct && len(cell.Text) <= longest:
		v.distinct = append(v.distinct, cell.Text)
	default:
		v.many = true
	}
	switch {
	case len(cell.Text) > longest || !sampled && (!v.watched || v.amounts):
	case dateShape.MatchString(cell.Text):
		v.dates = true
	case cell.Text == sheet.Uncalculated || amountShape.MatchString(cell.Text):
		v.amounts = true
		v.negatives = v.negatives || strings.ContainsAny(cell.Text[:1], "-(") || strings.HasPrefix(cell.Text, "−")
		v.money = v.money || currencyOf(cell) != ""
	}
}

// some reports whether a value that was kept passes a test.
func (v *profile) some(test func(words) bool) bool {
	return slices.ContainsFunc(v.distinct, func(value string) bool { return test(wordsOf(value)) })
}

// every reports whether the column has values, and all pass a test.
func (v *profile) every(test func(string) bool) bool {
	return v.filled > 0 && !v.many && !slices.ContainsFunc(v.distinct, func(value string) bool { return !test(value) })
}

// survey reads the file once before any row is judged, because its last row may show how its first
// writes numbers and dates, or what a column is. It calls seen for each row.
func (p *parser) survey(seen func() error) error {
	for _, c := range p.columns {
		c.values.watched = p.aboutAmounts(c) || c.words.has(said.Debits)
	}
	var last sheet.Row
	for row, err := range p.data {
		if err == nil {
			err = seen()
		}
		if err != nil {
			return err
		}
		if p.rows > 0 {
			p.observe(last) // The very last may be a total.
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
		p.studyPast(row)
	}
	if alone := texts(last); len(alone) == 1 && strings.Contains(alone[0], " ") {
		p.footer = alone[0]
	}
	if p.isTotalRow(last) {
		p.total, p.rows = last.Line, p.rows-1
		p.note("Line %d was left out as a total.", last.Line)
	} else if p.rows > 0 {
		p.observe(last)
	}
	if p.rows == 0 && !p.header.keyed {
		return sheet.Unreadable(p.header.Line, "%s", p.noColumn(p.words.key)+addHeader(p.words.key))
	} else if p.rows == 0 {
		return sheet.Unreadable(p.header.Line, "is a header with no rows below it")
	}
	return nil
}

func (p *parser) observe(row sheet.Row) {
	const mostRows, mostBytes, cellBytes = 1000, 2 << 20, 48
	sampled := len(p.sample) < mostRows && p.sampleBytes < mostBytes
	if sampled {
		p.sample = append(p.sample, row)
		for _, cell := range row.Cells {
			p.sampleBytes += cellBytes + len(cell.Text)
		}
	}
	for _, c := range p.columns {
		c.values.observe(p.cellOf(row, c), sampled)
	}
}

var totalSpelling = regexp.MustCompile(`^(?i)((grand|sub)[ -]?)?(totals?|sum|jumlah):?$`)

func isTotal(text string) bool { return totalSpelling.MatchString(text) }

// isTotalRow is true of a row that begins with such a word, and names nobody.
func (p *parser) isTotalRow(row sheet.Row) bool {
	label := slices.IndexFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Text != "" })
	if label < 0 || !isTotal(row.Cells[label].Text) || p.asWritten(row) {
		return false
	}
	keys := []string{p.words.key}
	if !p.has(p.words.key) {
		keys = []string{fieldPhone, fieldEmail, fieldPhoneKey, fieldEmailKey}
	}
	return !slices.ContainsFunc(keys, func(key string) bool {
		return p.has(key) && p.fields[key].index != label && row.At(p.fields[key].index).Text != ""
	})
}

// printable reports whether text can be stored and typed as it is.
func printable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsGraphic(r) || r == unicode.ReplacementChar })
}

// clip is the start of a value, fit to store and to show.
func clip(text string) string {
	const most = 60
	shown := make([]rune, 0, most+1)
	for _, r := range text {
		if len(shown) == most {
			return string(shown) + "…"
		} else if !unicode.IsGraphic(r) {
			r = ' '
		}
		shown = append(shown, r)
	}
	return string(shown)
}
