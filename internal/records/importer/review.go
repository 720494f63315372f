package importer

import (
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// mostRowsEach bounds a customer's balances in one file, since they all go into one batch.
const mostRowsEach = 1000

// The statements here run on tables that have just grown a thousandfold, of which the planner knows
// nothing yet. So they have no joins, whose order it could get wrong: only sorts, and lookups by a key.

// prelude gives a statement the import's rows as r, and its opening balances as opening.
const prelude = `
	WITH r AS NOT MATERIALIZED (SELECT * FROM import_rows WHERE import_id = @import),
	opening AS (
		SELECT *, (SELECT lots FROM openings WHERE (business_id, customer_id, asset) = (@business, subject, a.asset)) AS earlier FROM (
			SELECT subject, asset, ` + lotsText + ` AS lots, sum(amount) AS amount, sum(value) AS value,
				array_agg(line) AS lines, array_agg(line) FILTER (WHERE expires_at <= @now) AS overdue
			FROM r WHERE amount IS NOT NULL GROUP BY subject, asset) a OFFSET 0)`

// lotsText spells out an account's opening balance, for comparing with another file's and for showing.
const lotsText = `string_agg(amount || CASE expiry WHEN '' THEN '' WHEN 'never' THEN ' for ever' ELSE ' until ' || expiry END, ', ' ORDER BY expiry COLLATE "C")`

const (
	phoneTaken     = `belongs to the customer %s`
	openedBefore   = `this customer already has the opening balance %s: an import adds one only once, so correct it with an adjustment`
	phoneOwnerOfR  = `(SELECT nullif(id, r.subject) FROM customers WHERE business_id = @business AND phone = r.phone)`
	customerExists = `(SELECT true FROM customers WHERE (business_id, id) = (@business, subject))`
)

// checks find what no row shows by itself. Each gives a line, a field and a message.
var checks = map[string][]string{
	models.ImportPrices: {`
		SELECT line, 'variant_id', 'repeats line ' || first FROM (
			SELECT line, min(line) OVER (PARTITION BY subject) AS first FROM r) s WHERE line > first`,
	},
	models.ImportCustomers: {`
		SELECT line, problem.* FROM (
			SELECT *, lag(line) OVER lot AS twin, row_number() OVER (PARTITION BY subject) AS place
			FROM r WHERE amount IS NOT NULL WINDOW lot AS (PARTITION BY subject, asset, expiry ORDER BY line)) s,
		LATERAL (VALUES
			('customer_id', CASE WHEN twin IS NOT NULL THEN
				format('has the same customer, asset (%s) and expiry as line %s: remove one, or add them up', asset, twin) END),
			('customer_id', CASE WHEN place = @most + 1 THEN format('has more than %s balances in this file', @most) END)) problem(field, message)
		WHERE (twin IS NOT NULL OR place > @most) AND message IS NOT NULL`, `
		SELECT line, detail.field, format('differs from line %s, which has the same customer', first) FROM (
			SELECT *, first_value(line) OVER w AS first, first_value(value) OVER w AS first_value FROM (
				SELECT subject, line, d.* FROM (SELECT *, count(*) OVER (PARTITION BY subject) AS copies FROM r) r, LATERAL (VALUES
					('name', name), ('phone', phone), ('role', role), ('tier', tier), ('verified', verified::text)) d(field, value)
				WHERE copies > 1 AND d.value IS NOT NULL) s
			WINDOW w AS (PARTITION BY subject, field ORDER BY line)) detail
		WHERE value <> first_value`, `
		SELECT line, 'phone', coalesce('` + fmt.Sprintf(phoneTaken, `' || to_json(owner)`) + `, format('is also on line %s, for another customer', first)) FROM (
			SELECT line, subject, ` + phoneOwnerOfR + ` AS owner, first_value(line) OVER w AS first, first_value(subject) OVER w AS first_subject
			FROM r WHERE phone IS NOT NULL WINDOW w AS (PARTITION BY phone ORDER BY line) OFFSET 0) s
		WHERE owner IS NOT NULL OR subject <> first_subject`, `
		SELECT line, 'customer_id', format('is unknown, but the customer %s exists: a spreadsheet may have dropped the leading zeros', to_json(padded)) FROM (
			SELECT line, subject, (SELECT id FROM customers WHERE ltrim(id, '0') = subject AND business_id = @business AND id LIKE '0%' LIMIT 1) AS padded
			FROM r WHERE subject ~ '^[1-9][0-9]*$' OFFSET 0) s
		WHERE CASE WHEN padded IS NOT NULL THEN ` + customerExists + ` IS NULL END`, `
		SELECT unnest(CASE WHEN earlier IS NULL THEN overdue ELSE lines END), CASE WHEN earlier IS NULL THEN 'expires_at' ELSE asset END,
			CASE WHEN earlier IS NULL THEN 'has passed: remove the balance, or give it a later date' ELSE format('` + openedBefore + `', earlier) END
		FROM opening WHERE coalesce(earlier <> lots, overdue IS NOT NULL)`,
	},
}

// countRecords counts the customers or variants, and those that are new.
var countRecords = map[string]string{
	models.ImportCustomers: customerExists,
	models.ImportPrices:    `(SELECT true FROM variant_prices WHERE (business_id, variant_id) = (@business, subject))`,
}

const sumAssets = `
	SELECT asset, count(*) FILTER (WHERE earlier IS NULL),
		coalesce(sum(amount) FILTER (WHERE earlier IS NULL), 0), coalesce(sum(value) FILTER (WHERE earlier IS NULL), 0),
		count(*) FILTER (WHERE earlier IS NULL AND
			(SELECT net <> 0 FROM accounts WHERE (business_id, customer_id, asset) = (@business, subject, opening.asset))),
		coalesce(sum(amount) FILTER (WHERE earlier IS NOT NULL), 0)
	FROM opening GROUP BY asset ORDER BY asset`

// byKeyOnly keeps the planner from reading a whole table for each row, which it would if it last saw the table small.
func byKeyOnly(tx *tenant.Tx) {
	tx.Queue(`SET LOCAL enable_seqscan = off`)
	tx.Queue(`SET LOCAL work_mem = '32MB'`)
}

// review checks an import's rows against each other and against what the business has now. It saves
// the import with its totals, as previewed or as rejected.
func review(tx *tenant.Tx, job *models.Import) error {
	args := pgx.NamedArgs{"import": job.ID, "business": tx.BusinessID, "now": tx.Now, "most": mostRowsEach}
	byKeyOnly(tx)
	for _, query := range checks[job.Kind] {
		tx.Queue(prelude+`INSERT INTO import_bad_rows
			SELECT @import, line, jsonb_agg(DISTINCT jsonb_build_object('field', field, 'message', message))
			FROM (`+query+`) found(line, field, message) GROUP BY line`+addProblems, args)
	}
	countBadRows(tx, job)
	if err := tx.Flush(); err != nil {
		return err
	}
	if job.BadRows > 0 {
		tx.Queue(`DELETE FROM import_rows r WHERE import_id = $1 AND (SELECT true FROM import_bad_rows WHERE (import_id, line) = ($1, r.line))`, job.ID)
	}
	job.Totals = models.ImportTotals{Assets: []models.ImportAsset{}}
	tx.Queue(prelude+`SELECT count(*), count(*) - count(`+countRecords[job.Kind]+`) FROM (SELECT DISTINCT subject FROM r) s`, args).
		QueryRow(func(row pgx.Row) error { return row.Scan(&job.Totals.Records, &job.Totals.New) })
	if job.Kind == models.ImportCustomers {
		tx.Queue(prelude+sumAssets, args).Query(func(rows pgx.Rows) (err error) {
			job.Totals.Assets, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (a models.ImportAsset, err error) {
				err = row.Scan(&a.Asset, &a.Accounts, &a.Amount, &a.Value, &a.InUse, &a.AlreadyImported)
				return a, err
			})
			return err
		})
	}
	if job.Status = models.ImportPreviewed; job.BadRows > 0 {
		job.Status = models.ImportRejected
		dropRows(tx.Tx, job.ID)
	}
	return save(tx, job)
}

func countBadRows(tx *tenant.Tx, job *models.Import) {
	tx.Queue(`SELECT count(*) FROM import_bad_rows WHERE import_id = $1`, job.ID).QueryRow(func(row pgx.Row) error { return row.Scan(&job.BadRows) })
}

// save first sends what is queued, which may fill in parts of the import.
func save(tx *tenant.Tx, job *models.Import) error {
	if err := tx.Flush(); err != nil {
		return err
	}
	return tx.DB.Save(job).Error
}
