package importer

import (
	"context"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/models"
)

// ordersPerBatch is less than batchSize, because an order may have many lines.
const ordersPerBatch = 200

// setAsideOrders is setAside for a file of orders, which has an entry for each sale.
func setAsideOrders(ctx context.Context, scope *tenant.Scope, job *models.Import, p *parser, progress Progress) (err error) {
	job.Fence = new(job.Position)
	var bad []models.ImportBadRow
	orders := p.gatherOrders(func(line int, problems []models.ImportProblem) {
		if bad = append(bad, models.ImportBadRow{Line: int64(line), Problems: problems}); len(bad) == batchSize {
			if err == nil {
				err = stage(ctx, scope, job, nil, bad)
			}
			bad = nil
		}
	})
	if err == nil {
		err = stage(ctx, scope, job, nil, bad)
	}
	var sum fingerprint
	done := 0
	for sales := range slices.Chunk(orders.Sales, ordersPerBatch) {
		entries := make([]entry, len(sales))
		for i, sale := range sales {
			entries[i] = p.saleEntry(sale)
		}
		if err == nil {
			err = stage(ctx, scope, job, entries, nil)
		}
		if err == nil {
			err = sum.add(entries)
		}
		if err != nil {
			return err
		} else if done += len(sales); progress != nil {
			progress(done, len(orders.Sales))
		}
	}
	for _, left := range orders.LeftOut {
		p.note("Rows left out. %s", explain(left))
	}
	p.unused, p.notes, job.Fingerprint = orders.Unused(), append(p.notes, orders.Notes...), sum.total.Bytes()
	return err
}

func (p *parser) saleEntry(sale *past.Sale) entry {
	refunded := decimal.Zero
	if sale.Returns != nil {
		paper := order.Paper{Order: sale.Order(), Rules: p.rules}
		for _, back := range sale.Returns {
			paper.Refund(back)
		}
		refunded = paper.Refunded
	}
	e := entry{Subject: sale.ID, Line: sale.Row, Amount: &sale.Total, Value: &refunded}
	e.CustomerID, e.SoldAt, e.Sale = given(sale.CustomerID), &sale.At, sale
	// An ID that is a contact also finds the customer who has that contact, or had it.
	const shortestPhone = 9
	if id := sale.CustomerID; strings.Contains(id, "@") {
		email, _ := customer.Email(id)
		e.Email = given(email)
	} else if p.keyedBy == fieldPhone || len(id) >= shortestPhone && strings.ContainsAny(id[:1], "+0") {
		phone, _ := customer.Phone(p.rules, id)
		e.Phone = given(phone)
	}
	return e
}

// buyerOf is the customer whom a row r names, by an ID or else a contact, as they are known after any merge. It is NULL if they are new.
const buyerOf = `coalesce(
	(SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = (@business, r.customer_id)),
	(SELECT id FROM customers WHERE business_id = @business AND email = r.email),
	(SELECT id FROM customers WHERE business_id = @business AND phone = r.phone),
	(SELECT merged_into FROM customers WHERE business_id = @business AND former_email = r.email LIMIT 1),
	(SELECT merged_into FROM customers WHERE business_id = @business AND former_phone = r.phone LIMIT 1))`

// clashOf says how the order that has a row r's ID differs from it. It is empty for the same order, and NULL if there is none.
// A till may have sent Scrip the sale at another time than it wrote in its own records.
const clashOf = `(
	SELECT CASE WHEN o.total <> r.amount THEN format('with the total %s', o.total)
		WHEN abs(extract(epoch FROM coalesce(o.occurred_at, o.created_at) - r.sold_at)) > 86400 THEN 'from another day'
		WHEN r.customer_id IS NOT NULL AND (SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = (@business, o.customer_id) AND erased_at IS NULL)
			<> coalesce(` + buyerOf + `, '') THEN 'of another customer' ELSE '' END
	FROM orders o WHERE (o.business_id, o.id) = (@business, r.subject))`

const alreadyAnOrder = "is the ID of an order that is already here, "

var orderChecks = []string{
	`SELECT line, 'order_id', '` + alreadyAnOrder + `' || clash, NULL FROM (SELECT line, ` + clashOf + ` AS clash FROM r OFFSET 0) s WHERE clash <> ''`,
	`WITH r AS (SELECT line, customer_id AS subject FROM r) ` + checkZeros,
}

// dropErased keeps an old file from bringing back what someone bought before they asked to be forgotten.
func dropErased(tx *tenant.Tx, job *models.Import, args pgx.NamedArgs) {
	tx.Queue(`WITH dropped AS (
			DELETE FROM import_rows r WHERE import_id = @import AND EXISTS (SELECT FROM erased_ids WHERE business_id = @business) AND sold_at <= (
				SELECT max(erased_at) FROM erased_ids WHERE business_id = @business AND digest = ANY (ARRAY(
					SELECT sha256(convert_to(CAST(@business AS uuid) || '/' || named, 'UTF8'))
					FROM unnest(ARRAY[customer_id, '`+tenant.ContactMark+`' || coalesce(phone, email)]) named))) RETURNING 1)
		SELECT 'Orders of customers who have been erased were left out: ' || count(*) || '.' FROM dropped HAVING count(*) > 0`, args).
		Query(func(rows pgx.Rows) (err error) {
			job.Notes, err = pgx.AppendRows(job.Notes, rows, pgx.RowTo[string])
			return err
		})
}

// addUpOrders sums those that are new.
func addUpOrders(tx *tenant.Tx, job *models.Import, args pgx.NamedArgs) {
	sums := &models.ImportOrderTotals{}
	job.Orders = sums
	tx.Queue(prelude+`SELECT coalesce(sum(amount), 0), coalesce(sum(value), 0), count(DISTINCT coalesce(known, customer_id)),
			count(DISTINCT customer_id) FILTER (WHERE known IS NULL), count(*) FILTER (WHERE customer_id IS NULL), min(sold_at), max(sold_at)
		FROM (SELECT amount, value, customer_id, sold_at, `+buyerOf+` AS known FROM r WHERE `+countRecords[models.ImportOrders]+` IS NULL OFFSET 0) s`, args).
		QueryRow(func(row pgx.Row) error {
			return row.Scan(&sums.Total, &sums.Refunded, &sums.Customers, &sums.NewCustomers, &sums.Guests, &sums.First, &sums.Last)
		})
}

// writeOrders passes over those that are already here.
func (b batch) writeOrders() (int, error) {
	rows, err := collect[struct {
		Line         int64
		Sale         *past.Sale
		Known, Clash *string
	}](b, `SELECT line, sale, `+buyerOf+`, `+clashOf+` FROM `+batchRows+` ORDER BY subject`)
	if err != nil {
		return 0, err
	}
	var sales []*past.Sale
	var newcomers, codes []string
	for _, row := range rows {
		switch {
		case row.Clash != nil && *row.Clash != "":
			b.leaveOut(row.Line, fieldOrder, "it now "+alreadyAnOrder+*row.Clash)
			continue
		case row.Clash != nil:
			continue
		case row.Known != nil:
			row.Sale.CustomerID = *row.Known
		case row.Sale.CustomerID != "":
			newcomers, codes = append(newcomers, row.Sale.CustomerID), append(codes, ledger.NewMemberCode())
		}
		sales = append(sales, row.Sale)
	}
	if sales == nil {
		return len(rows), nil
	}
	b.Queue(`INSERT INTO customers (business_id, id, member_code, created_at, email, phone)
		SELECT $1, id, code, $2, CASE $5 WHEN 'email' THEN id END, CASE $5 WHEN 'phone' THEN id END FROM unnest($3::text[], $4::text[]) AS c (id, code)
		ORDER BY id ON CONFLICT (business_id, id) DO NOTHING`, b.BusinessID, b.Now, newcomers, codes, keyContact(b.job))
	return len(rows), order.Import(b.Tx, sales)
}
