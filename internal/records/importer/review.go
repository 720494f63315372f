package importer

import (
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// These bound a customer's balances in one file, since they all go into one batch. A file that names its lots may have more.
const (
	mostRowsEach = 1000
	mostLotsEach = 10_000
)

// countRecords counts the customers, variants, orders or cards, and those that are new.
var countRecords = map[string]string{
	models.ImportCustomers: customerExists,
	models.ImportGiftCards: knownCard,
	models.ImportPrices:    `(SELECT true FROM variant_prices WHERE (business_id, variant_id) = (@business, subject))`,
	models.ImportOrders:    `(SELECT true FROM orders WHERE (business_id, id) = (@business, subject))`,
}

const sumAssets = `
	SELECT asset, count(*) FILTER (WHERE earlier IS NULL AND credited),
		coalesce(sum(amount) FILTER (WHERE earlier IS NULL), 0), coalesce(sum(value) FILTER (WHERE earlier IS NULL), 0),
		count(*) FILTER (WHERE earlier IS NULL AND
			(SELECT net <> 0 FROM accounts WHERE (business_id, customer_id, asset) = (@business, subject, opening.asset))),
		coalesce(sum(amount) FILTER (WHERE earlier IS NOT NULL), 0),
		coalesce(sum(pending) FILTER (WHERE earlier IS NULL), 0), coalesce(sum(debt) FILTER (WHERE earlier IS NULL), 0)
	FROM opening GROUP BY asset ORDER BY asset`

// byKeyOnly keeps the planner from reading a whole table for each row, which it would if it last saw the table small.
func byKeyOnly(tx *tenant.Tx) {
	tx.Queue(`SET LOCAL enable_seqscan = off`)
	tx.Queue(`SET LOCAL work_mem = '32MB'`)
}

// review checks an import's rows against each other and against what the business has now. It saves
// the import with its totals, as previewed or as rejected.
func review(tx *tenant.Tx, job *models.Import, hint hints) error {
	args := pgx.NamedArgs{
		"import": job.ID, "business": tx.BusinessID, "now": tx.Now, "most": mostRowsEach,
		"twins": hint.twins, "without_phone": hint.withoutPhone, "without_email": hint.withoutEmail, "without_member_code": hint.withoutCode,
	}
	if reads(job, fieldLot) {
		args["most"] = mostLotsEach
	}
	byKeyOnly(tx)
	queries := checks[job.Kind]
	if job.Kind == models.ImportOrders {
		dropErased(tx, job, args)
	} else if field := keyContact(job); field != "" {
		gather(tx, nameByContact(field), args)
		queries = append(slices.Clone(queries), checkNamesake(field), checkSpelling(field))
	}
	if reads(job, fieldMemberCode) {
		queries = append(slices.Clone(queries), checkOwnExport)
	}
	if hint.twins == twinsSummed && job.Kind == models.ImportCustomers {
		gather(tx, sumTwins, args)
	}
	for _, query := range queries {
		tx.Queue(prelude+`INSERT INTO import_bad_rows
			SELECT @import, line, jsonb_agg(DISTINCT jsonb_strip_nulls(jsonb_build_object('field', field, 'message', message, 'option', option)))
			FROM (`+query+`) found(line, field, message, option) GROUP BY line`+addProblems, args)
	}
	countBadRows(tx, job)
	if err := tx.Flush(); err != nil {
		return err
	}
	if job.BadRows > 0 {
		tx.Queue(`DELETE FROM import_rows r WHERE import_id = $1 AND (SELECT true FROM import_bad_rows WHERE (import_id, line) = ($1, r.line))`, job.ID)
		advise(tx, job)
	}
	addUp(tx, job, args)
	if job.Status = models.ImportPreviewed; job.BadRows > 0 {
		job.Status = models.ImportRejected
		dropRows(tx.Tx, job.ID)
	}
	return save(tx, job)
}

// gather runs a statement that changes rows by their places in the table. Its one join must look each up.
func gather(tx *tenant.Tx, statement string, args pgx.NamedArgs) {
	tx.Queue(`SELECT set_config('enable_hashjoin', 'off', true), set_config('enable_mergejoin', 'off', true)`)
	tx.Queue(statement, args)
	tx.Queue(`SELECT set_config('enable_hashjoin', 'on', true), set_config('enable_mergejoin', 'on', true)`)
}

// reads reports whether an import's file had a column for a field.
func reads(job *models.Import, field string) bool {
	return slices.ContainsFunc(job.Layout.Columns, func(c models.ImportColumn) bool { return c.Field == field })
}

// keyContact is phone or email, if one of those tells an import's customers apart.
func keyContact(job *models.Import) string {
	if by := job.Layout.KeyedBy; by == fieldPhone || by == fieldEmail {
		return by
	}
	return ""
}

// advise lists the options that the bad rows name.
func advise(tx *tenant.Tx, job *models.Import) {
	tx.Queue(`SELECT DISTINCT problem->>'option' FROM import_bad_rows, jsonb_array_elements(problems) problem
		WHERE import_id = $1 AND problem->>'option' IS NOT NULL ORDER BY 1`, job.ID).Query(func(rows pgx.Rows) (err error) {
		job.Advice, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) ([]string, error) {
			var option string
			err := row.Scan(&option)
			return answers(option), err
		})
		return err
	})
}

func addUp(tx *tenant.Tx, job *models.Import, args pgx.NamedArgs) {
	job.Totals = models.ImportTotals{Assets: []models.ImportAsset{}, LeftOut: job.Totals.LeftOut}
	tx.Queue(prelude+`SELECT count(*), count(*) - count(`+countRecords[job.Kind]+`) FROM (SELECT DISTINCT subject FROM r) s`, args).
		QueryRow(func(row pgx.Row) error { return row.Scan(&job.Totals.Records, &job.Totals.New) })
	switch job.Kind {
	case models.ImportOrders:
		addUpOrders(tx, job, args)
	case models.ImportGiftCards:
		addUpCards(tx, job, args)
	}
	if job.Kind != models.ImportCustomers {
		return
	}
	tx.Queue(prelude+sumAssets, args).Query(func(rows pgx.Rows) (err error) {
		job.Totals.Assets, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (a models.ImportAsset, err error) {
			err = row.Scan(&a.Asset, &a.Accounts, &a.Amount, &a.Value, &a.InUse, &a.AlreadyImported, &a.Pending, &a.Debt)
			return a, err
		})
		return err
	})
	if reads(job, fieldMemberCode) && job.Status == models.ImportReading {
		tx.Queue(prelude+`SELECT count(DISTINCT subject) FROM r
			WHERE member_code <> (SELECT member_code FROM customers WHERE (business_id, id) = (@business, subject))`, args).QueryRow(func(row pgx.Row) error {
			var others int
			err := row.Scan(&others)
			if others > 0 {
				job.Notes = append(job.Notes, fmt.Sprintf("Customers who are already here keep their member codes, though the file has others: %d.", others))
			}
			return err
		})
	}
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
