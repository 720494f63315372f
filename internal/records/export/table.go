package export

import (
	"encoding/csv"
	"fmt"
	"strconv"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// output is a CSV file that is being written.
type output struct {
	csv   *csv.Writer
	bom   bool
	zone  *time.Location
	begun bool
}

// column is a heading, and how to get its value from a record.
type column[T any] struct {
	heading string
	value   func(T) any
}

// writeTable writes every page that read gives. Nothing is written until the first has been read, so a
// bad filter is still answered with a refusal.
func writeTable[T any](o *output, columns []column[T], read func(store.Paging) (store.Page[T], error)) error {
	cells := make([]string, len(columns))
	for paging := (store.Paging{Limit: pageSize}); ; {
		page, err := read(paging)
		if err != nil {
			return err
		}
		if !o.begun {
			for i, c := range columns {
				cells[i] = c.heading
			}
			if o.begun = true; o.bom {
				cells[0] = "\ufeff" + cells[0]
			}
			_ = o.csv.Write(cells) // The writer keeps its first error.
		}
		for _, record := range page.Data {
			for i, c := range columns {
				cells[i] = o.format(c.value(record))
			}
			_ = o.csv.Write(cells)
		}
		if o.csv.Flush(); o.csv.Error() != nil || page.NextCursor == nil {
			return o.csv.Error()
		}
		paging.Cursor = *page.NextCursor
	}
}

// format guards every value that it does not know to be a number or a time, so no column can forget to.
func (o *output) format(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case string:
		return sheet.Guard(value)
	case int:
		return strconv.Itoa(value)
	case decimal.Decimal:
		return value.String()
	case time.Time:
		return value.In(o.zone).Format(time.RFC3339)
	default:
		return sheet.Guard(fmt.Sprint(value))
	}
}

// optional is the value that a pointer has, or an empty cell.
func optional[T any](value *T) any {
	if value == nil {
		return nil
	}
	return *value
}
