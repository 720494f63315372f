// Package importer brings in customers with their opening balances, variants' coin prices, past
// orders and gift cards, from a file that another system wrote.
//
// Preview checks a whole file and sets its rows aside in the database. Confirm begins to import them,
// and Advance takes the next batch, so any process can carry on after a crash. An account gets its
// opening balance once, whichever file brings it.
package importer

import (
	"cmp"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Options say what a file holds, and settle what it leaves open.
type Options struct {
	Kind     string   `query:"kind" enum:"customers,prices,orders,gift_cards" default:"customers"`
	FileName string   `query:"file_name" doc:"What to call the file in the list of imports."`
	Asset    string   `query:"asset" doc:"The asset of a balance column, if the file does not name it."`
	Decimal  string   `query:"decimal" enum:"point,comma" doc:"The decimal mark: 1.500 is 1.5 with point, and 1500 with comma."`
	Dates    string   `query:"dates" enum:"dmy,mdy,ymd" doc:"The order of a date's parts: 03/04/2027 is in April with dmy, and in March with mdy."`
	Encoding string   `query:"encoding" doc:"Of a CSV file that is neither Unicode nor Windows-1252, such as windows-1251."`
	Sheet    string   `query:"sheet" doc:"The name of the workbook's sheet, if more than one could be meant."`
	Columns  []string `query:"column,explode" maxItems:"100" doc:"What a column holds, such as Card No=customer_id, Notes=ignore or, for the third column, #3=phone. Repeat it for each."`
	// ByCommand lifts the bound that keeps a file of orders from filling a service's memory.
	ByCommand bool `json:"-"`
	// The rest are for customers and, but for Sum, for gift cards.
	Open        []string `query:"open,explode" maxItems:"50" doc:"A value of a status that means an open account, such as Dormant. Repeat it for each."`
	Closed      []string `query:"closed,explode" maxItems:"50" doc:"A value of a status whose rows are left out, such as I. Repeat it for each."`
	Sum         bool     `query:"sum" doc:"Add up a customer's rows that have the same asset and expiry. Otherwise they are bad rows."`
	SkipExpired bool     `query:"skip_expired" doc:"Leave out balances whose expiry has passed. Otherwise they are bad rows."`
}

func (o Options) check(rules *program.Program) error {
	var assetErr error
	if o.Asset != "" {
		_, assetErr = rules.Asset(o.Asset)
	}
	return check.All(assetErr, check.OneOf("kind", o.Kind, models.ImportCustomers, models.ImportPrices, models.ImportOrders, models.ImportGiftCards),
		check.Text("file_name", o.FileName),
		check.OneOf("decimal", cmp.Or(o.Decimal, sheet.Point), sheet.Point, sheet.Comma),
		check.OneOf("dates", cmp.Or(o.Dates, sheet.DMY), sheet.DMY, sheet.MDY, sheet.YMD))
}

// Get reads an import.
func Get(r tenant.Reader, id uuid.UUID) (*models.Import, error) {
	return store.Get[models.Import](r.Own().Where("status <> ?", models.ImportReading), "import", id)
}

// List reads imports, newest first.
func List(r tenant.Reader, paging store.Paging) (store.Page[models.Import], error) {
	return store.Newest(r.Own().Where("status <> ?", models.ImportReading), paging, "id", func(i models.Import) uuid.UUID { return i.ID })
}

// BadRows reads an import's bad rows, in order of line.
func BadRows(r tenant.Reader, id uuid.UUID, paging store.Paging) (store.Page[models.ImportBadRow], error) {
	if _, err := Get(r, id); err != nil {
		return store.Page[models.ImportBadRow]{}, err
	}
	if after, _ := store.After[int64](paging); after != nil && int64(int32(*after)) != *after { //nolint:gosec // This is the check for overflow.
		return store.Page[models.ImportBadRow]{}, refusal.Invalid("cursor", "must be a next_cursor from this list")
	}
	return store.InOrder(r.DB.Where("import_id = ?", id), paging, "line", func(row models.ImportBadRow) int64 { return row.Line })
}

// Causes lists a bad row's problems, each with the line.
func Causes(row models.ImportBadRow) []refusal.Field {
	fields := make([]refusal.Field, len(row.Problems))
	for i, problem := range row.Problems {
		fields[i] = refusal.Field{Line: int(row.Line), Field: problem.Field, Message: problem.Message, Options: answers(problem.Option)}
	}
	return fields
}

// answers are the settings of an option that could settle a bad row.
func answers(option string) []string {
	switch option {
	case "":
		return nil
	case "decimal":
		return []string{"decimal=" + sheet.Point, "decimal=" + sheet.Comma}
	case "dates":
		return []string{"dates=" + sheet.DMY, "dates=" + sheet.MDY, "dates=" + sheet.YMD}
	case "sum", "skip_expired":
		return []string{option + "=true"}
	}
	return []string{option}
}

// refuseBadRows is the answer to confirming a file that has some. It lists the first of them.
func refuseBadRows(r tenant.Reader, rejected *models.Import) error {
	first, err := BadRows(r, rejected.ID, store.Paging{Limit: 100})
	if err != nil {
		return err
	}
	refused := refusal.BadRows.New("count", rejected.BadRows, "import_id", rejected.ID)
	for _, row := range first.Data {
		refused.Fields = append(refused.Fields, Causes(row)...)
	}
	return refused
}
