package importer

import (
	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

const batchRows = `import_rows r WHERE import_id = @import AND subject > @after AND subject <= @last`

// batch is the part of an import that one transaction writes.
type batch struct {
	*tenant.Tx
	job  *models.Import
	args pgx.NamedArgs
}

// collect runs a query of the batch. Its columns are the fields of T, in order.
func collect[T any](b batch, query string) (found []T, err error) {
	b.Queue(query, b.args).Query(func(rows pgx.Rows) (err error) {
		found, err = pgx.CollectRows(rows, pgx.RowToStructByPos[T])
		return err
	})
	err = b.Flush()
	return found, err
}

// leaveOut records a value that was good when the import was confirmed, and that someone has since
// made impossible. The rest of its row is imported.
func (b batch) leaveOut(line int64, field, cause string) {
	noteBadRows(b.Tx, b.job.ID, []models.ImportBadRow{{Line: line, Problems: []models.ImportProblem{{Field: field, Message: "was left out: " + cause}}}})
}

// writePrices keeps a variant that is sold only for coins that way, unless the file says otherwise.
func (b batch) writePrices() (int, error) {
	prices, err := collect[struct {
		VariantID, PaymentType string
		PointPrice             *decimal.Decimal
	}](b, `SELECT subject, coalesce(payment_type,
		(SELECT nullif(payment_type, 'currency') FROM variant_prices WHERE (business_id, variant_id) = (@business, subject)), 'both'), amount
		FROM `+batchRows+` ORDER BY subject`)
	for _, price := range prices {
		cart.SavePrice(b.Tx, models.VariantPrice{VariantID: price.VariantID, PaymentType: price.PaymentType, PointPrice: price.PointPrice})
	}
	return len(prices), err
}
