package export

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// output is a file that is being written. Its table is nil until it has begun.
type output struct {
	out   io.Writer
	query Query
	zone  *time.Location
	table table
}

// table is a file's format. It keeps its first error for Flush and Close.
type table interface {
	Write([]sheet.Cell)
	Flush() error
	Close() error
}

func (o *output) begin(headings []sheet.Cell) {
	if o.query.Format == XLSX {
		o.table = sheet.NewWorkbookWriter(o.out, headings)
		return
	}
	if o.query.BOM {
		headings[0].Text = "\ufeff" + headings[0].Text
	}
	o.table = csvTable{csv.NewWriter(o.out)}
	o.table.Write(headings)
}

type csvTable struct{ writer *csv.Writer }

// Write guards every value that is no number, so no column can forget to.
func (t csvTable) Write(cells []sheet.Cell) {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		if texts[i] = cell.Text; !cell.Number {
			texts[i] = sheet.Guard(cell.Text)
		}
	}
	_ = t.writer.Write(texts)
}

func (t csvTable) Flush() error {
	t.writer.Flush()
	return t.writer.Error()
}

func (t csvTable) Close() error { return t.Flush() }

// column is a heading, and how to get its value from a record.
type column[T any] struct {
	heading string
	value   func(T) any
}

// writeTable writes every page that read gives. Nothing is written until the first has been read, so a
// bad filter is still answered with a refusal.
func writeTable[T any](o *output, columns []column[T], read func(store.Paging) (store.Page[T], error)) error {
	cells := make([]sheet.Cell, len(columns))
	for paging := (store.Paging{Limit: pageSize}); ; {
		page, err := read(paging)
		if err != nil {
			return err
		}
		if o.table == nil {
			headings := make([]sheet.Cell, len(columns))
			for i, c := range columns {
				headings[i].Text = c.heading
			}
			o.begin(headings)
		}
		for _, record := range page.Data {
			for i, c := range columns {
				cells[i] = o.cell(c.value(record))
			}
			o.table.Write(cells)
		}
		if err := o.table.Flush(); err != nil || page.NextCursor == nil {
			return err
		}
		paging.Cursor = *page.NextCursor
	}
}

func (o *output) cell(value any) sheet.Cell {
	switch value := value.(type) {
	case nil:
		return sheet.Cell{}
	case sheet.Cell:
		return value
	case string:
		return sheet.Cell{Text: value}
	case int:
		return sheet.Cell{Text: strconv.Itoa(value), Number: true}
	case decimal.Decimal:
		return sheet.Cell{Text: value.String(), Number: true}
	case time.Time:
		return sheet.Cell{Text: value.In(o.zone).Format(time.RFC3339)}
	default:
		return sheet.Cell{Text: fmt.Sprint(value)}
	}
}

// optional is the value that a pointer has, or an empty cell.
func optional[T any](value *T) any {
	if value == nil {
		return nil
	}
	return *value
}
