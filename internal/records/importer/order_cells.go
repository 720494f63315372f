package importer

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// These bound a file of orders, which is held in memory because a return may be of any earlier row. An order takes about 1 KB.
const (
	mostOrderRows = 1_000_000
	mostUploaded  = 100_000
)

// stored is a file's rows, column by column. Each distinct cell is kept, and later read, only once.
type stored struct {
	lines   []int32
	columns map[*column]*cells
	// misaligned are the problems of rows whose values are not under their headings.
	misaligned map[int][]models.ImportProblem
}

type cells struct {
	// codes has a place in cells for each row.
	codes []int32
	cells []sheet.Cell
	known map[string]int32
	// Most rows repeat much of the one before.
	last     string
	lastCode int32
}

func (v *cells) add(cell sheet.Cell) {
	key := cell.Text
	if cell.Number {
		key = "\x00" + cell.Unit + "\x00" + key
	}
	if key != v.last || v.codes == nil {
		code, ok := v.known[key]
		if !ok {
			code, cell.Text = int32(len(v.cells)), strings.Clone(cell.Text)    //nolint:gosec // A file has at most mostOrderRows.
			v.known[strings.Clone(key)], v.cells = code, append(v.cells, cell) // Without clones they would keep their whole rows.
		}
		v.last, v.lastCode = key, code
	}
	v.codes = append(v.codes, v.lastCode)
}

// store reads the file once. It calls seen now and then.
func (p *parser) store(seen func() error) error {
	const glimpsed, between = 5, 1000
	p.stored = stored{columns: map[*column]*cells{}, misaligned: map[int][]models.ImportProblem{}}
	read := p.where(func(c *column) bool { return c.read })
	columns := make([]*cells, len(read))
	for i, c := range read {
		columns[i] = &cells{known: map[string]int32{}}
		p.stored.columns[c] = columns[i]
	}
	keep := func(row sheet.Row) {
		if l := (line{Row: row}); !p.aligned(&l) {
			p.stored.misaligned[p.rows], row.Cells = l.problems, nil
		}
		for i, c := range read {
			columns[i].add(row.At(c.index))
		}
		if p.rows++; len(p.sample) < glimpsed {
			p.sample = append(p.sample, row)
		}
		p.stored.lines = append(p.stored.lines, int32(row.Line)) //nolint:gosec // A line's number is only shown.
	}
	var last sheet.Row
	orders := p.stored.columns[p.fields[fieldOrder]]
	for row, err := range sheet.Ahead(p.data) {
		if err == nil && p.rows%between == 0 {
			err = seen()
		}
		if err != nil || len(p.sample) == glimpsed && p.questions != nil {
			return err
		} else if last.Cells != nil {
			keep(last) // The very last may be a total.
		}
		if last = row; p.rows == mostOrderRows {
			return sheet.Unreadable(row.Line, "a file of orders may have at most %d rows: split it by customer", mostOrderRows)
		} else if orders != nil && len(orders.cells) > mostUploaded && !p.options.ByCommand {
			return sheet.Unreadable(row.Line, "an upload may have at most %d orders: split it by customer, or use scrip import orders", mostUploaded)
		}
	}
	if p.isTotalRow(last) {
		p.note("Line %d was left out as a total.", last.Line)
	} else if last.Cells != nil {
		keep(last)
	}
	for _, values := range columns {
		values.known = nil
	}
	if p.rows == 0 && p.questions == nil {
		return sheet.Unreadable(p.header.Line, "is a header with no rows below it")
	}
	return nil
}

// study shows each distinct cell of a field to whatever learns how the file writes them.
func (p *parser) study(field string, learn func(*sheet.Cell)) {
	if values := p.stored.columns[p.fields[field]]; values != nil {
		for i := range values.cells {
			learn(&values.cells[i])
		}
	}
}

// decoded is what each distinct cell of a column means. It is nil for a column that the file lacks.
type decoded[T any] struct {
	codes    []int32
	values   []T
	problems map[int32][]models.ImportProblem
}

// decode reads each distinct cell of a field, as if it stood alone in a row.
func decode[T any](p *parser, field string, read func(l *line, field string) T) *decoded[T] {
	c := p.fields[field]
	if c == nil {
		return nil
	}
	stored := p.stored.columns[c]
	d := &decoded[T]{codes: stored.codes, values: make([]T, len(stored.cells)), problems: map[int32][]models.ImportProblem{}}
	l := line{Row: sheet.Row{Cells: make([]sheet.Cell, len(p.columns))}}
	for code, cell := range stored.cells {
		l.Cells[c.index], l.problems = cell, nil
		if d.values[code] = read(&l, field); l.problems != nil {
			d.problems[int32(code)] = l.problems
		}
	}
	stored.cells = nil
	return d
}

// at is a row's value. Its problems are added to the line's.
func (d *decoded[T]) at(row int, l *line) (value T) {
	if d == nil {
		return value
	} else if len(d.problems) > 0 {
		l.problems = append(l.problems, d.problems[d.codes[row]]...)
	}
	return d.values[d.codes[row]]
}

// code is the same for rows that have the same cell.
func (d *decoded[T]) code(row int) int32 {
	if d == nil {
		return 0
	}
	return d.codes[row]
}
