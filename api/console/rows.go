package console

import (
	"strconv"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// This file is what the forms with a row for each line share: the till's, and a return's.

// quantity reads a whole number as a person types it. It gives 0 and false for anything else.
func (v *visit) quantity(typed string) (int64, bool) {
	n, err := strconv.ParseInt(string(v.Rules.ReadTyped(typed, 0)), 10, 64)
	if err != nil || n < 0 {
		return 0, false
	}
	return n, true
}

// onRows moves the mistakes in a request's items to the rows that those came from. They differ where a row was left blank.
func onRows(err error, rows []int) error {
	if refused := refusal.From(err); refused != nil {
		for i, wrong := range refused.Fields {
			if n, name, ok := ui.RowOf(wrong.Field); ok && n < len(rows) {
				refused.Fields[i].Field = ui.RowField(rows[n], name)
			}
		}
	}
	return err
}
