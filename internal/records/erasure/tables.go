package erasure

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// table is one whose words may be about a person.
type table struct {
	name, columns string
	// theirs is the condition on the rows that are the person's own. Any other row is read only if it mentions them.
	theirs string
}

const (
	theirOrders = `(SELECT id FROM orders WHERE business_id = @business AND customer_id = ANY (@ids))`
	owned       = `customer_id = ANY (@ids)`
	// An operation for a guest's order became theirs when they claimed it.
	theirOperations = `finished AND (` + owned + ` OR (kind IN ('Checkout', 'Refund') AND reference IN ` + theirOrders + `))`
)

// tables are in an order in which no condition reads what has already been rewritten.
var tables = []table{
	{"idempotency_keys", "key, answer", `CAST(answer AS text) ~ @named OR jsonb_exists_any(answer -> 'skipped', @ids)
		OR operation_id IN (SELECT id FROM operations WHERE business_id = @business AND ` + theirOperations + `)`},
	{"operations", "customer_id, reference, actor, request, answer, refusal", theirOperations},
	{"audit_records", "action, actor, subject, details", `CAST(details AS text) ~ @named OR (subject = ANY (@ids) AND action ~ '` + audit.AboutCustomers + `')
		OR (action LIKE 'order.%' AND subject IN ` + theirOrders + `)`},
	{"transactions", "reference_type, reference_id, actor, on_behalf_of, reason, message", `id IN (
		SELECT transaction_id FROM entries WHERE account_id = ANY (ARRAY(SELECT id FROM accounts WHERE business_id = @business AND ` + owned + `)))`},
	{"refunds", "reason, message, actor, items", `order_id IN ` + theirOrders},
	{"orders", "customer_id, actor, metadata, items", owned},
	{"carts", "customer_id, metadata, items", owned},
	{"medusa_promotions", "customer_id, items", owned},
	{"approvals", "customer_id, reference, reason, note, requested_by, decided_by", owned},
	{"withdrawals", "customer_id, payout_reference, log", owned},
	{"action_rewards", "customer_id, subject", owned},
	{"notifications", "remark", "false"},
	{"mails", "facts", "false"},
	{"imports", "file_name, notes", "false"},
	{"deliveries", "attempts", "false"},
}

// inImport is true of an import that has rows which are still to be imported, and are about the person.
const inImport = `EXISTS (SELECT FROM import_rows WHERE import_id = imports.id AND
	(subject = ANY (@ids) OR customer_id = ANY (@ids) OR phone = ANY (@reached_at) OR email = ANY (@reached_at) OR name ~ @mentioned))`

// renaming is a column's new value, if it holds one of the person's IDs.
func renaming(column string) string {
	return column + ` = (CAST(@renamed AS text[]))[array_position(@ids, ` + column + `)]`
}

// remove rewrites or deletes everything that is about the person.
func (p *person) remove(tx *tenant.Tx) error {
	args := p.args(tx)
	run := func(statements ...string) {
		for _, statement := range statements {
			tx.Queue(statement, args)
		}
	}
	const theirs = ` WHERE business_id = @business AND ` + owned
	if err := p.leaveRecord(tx); err != nil {
		return err
	}
	run(`UPDATE withdrawals SET sealed_destination = ''` + theirs)
	tx.Queue(`SET LOCAL scrip.erasing = on`)
	for _, t := range tables {
		if err := p.rewrite(tx, t, args); err != nil {
			return fmt.Errorf("erase from %s: %w", t.name, err)
		}
	}
	tx.Queue(`SET LOCAL scrip.erasing = off`)
	for _, name := range []string{"accounts", "badges", "redemptions", "conversions", "openings", "member_activity", "referrals"} {
		run(`UPDATE ` + name + ` SET ` + renaming("customer_id") + theirs)
	}
	run(`UPDATE sales SET `+renaming("seller_id")+` WHERE seller_id = ANY (@ids) AND (SELECT business_id FROM transactions WHERE id = transaction_id) = @business`,
		`UPDATE referrals SET `+renaming("referrer_customer_id")+` WHERE business_id = @business AND referrer_customer_id = ANY (@ids)`,
		`DELETE FROM notifications`+theirs, `DELETE FROM devices`+theirs,
		`DELETE FROM mails WHERE business_id = @business AND (`+owned+` OR facts ->> 'email' = ANY (@reached_at))`,
		`DELETE FROM links WHERE business_id = @business AND (`+owned+` OR (purpose = 'join' AND email = ANY (@reached_at)))`,
		// A receiver's answer may quote the event, and so the ID.
		`UPDATE deliveries SET attempts = (SELECT jsonb_agg(attempt || '{"detail": ""}' ORDER BY place) FROM jsonb_array_elements(attempts) WITH ORDINALITY a(attempt, place))
			WHERE business_id = @business AND EXISTS (SELECT FROM jsonb_array_elements(attempts) attempt, unnest(CAST(@ids AS text[])) named WHERE strpos(attempt ->> 'detail', named) > 0)`,
		// A kept file may be compressed, and a bad row may have their details misspelled, so neither can be searched.
		`DELETE FROM uploads WHERE business_id = @business`,
		// Nor can what a form answered, which is sealed. The form still counts as sent.
		`UPDATE sent_forms SET answer = '' WHERE business_id = @business AND answer <> ''`,
		`WITH cleared AS (UPDATE imports SET bad_rows_deleted_at = @now WHERE business_id = @business AND bad_rows > 0 AND bad_rows_deleted_at IS NULL
			AND status <> 'reading' RETURNING id) DELETE FROM import_bad_rows WHERE import_id IN (SELECT id FROM cleared)`,
		`WITH stale AS (UPDATE imports SET status = 'expired', updated_at = @now WHERE business_id = @business AND status = 'previewed' AND `+inImport+` RETURNING id)
			DELETE FROM import_rows WHERE import_id IN (SELECT id FROM stale)`,
		`UPDATE imports SET position = '', fence = NULL WHERE business_id = @business AND kind = 'customers' AND position = ANY (@ids)`,
		// A daily job that is still running starts again, which does no harm.
		`UPDATE expiry_runs SET position = '' WHERE business_id = @business AND position = ANY (@ids)`,
		`DELETE FROM customers WHERE business_id = @business AND id = ANY (@ids)`)
	return tx.Flush()
}

// leaveRecord makes the nameless customer whom the person's records move to.
func (p *person) leaveRecord(tx *tenant.Tx) error {
	var rows []models.Customer
	for _, id := range p.IDs() {
		row := models.Customer{BusinessID: p.BusinessID, ID: p.renamed[id], MemberCode: ledger.NewMemberCode(), Role: program.RoleReader, CreatedAt: p.CreatedAt, ErasedAt: &tx.Now}
		if id != p.ID {
			row.MergedInto, rows[0].MergedIDs = new(rows[0].ID), append(rows[0].MergedIDs, row.ID)
		}
		rows = append(rows, row)
	}
	return tx.DB.Create(&rows).Error
}

// rewrite goes through a table's rows that are about the person, a page at a time, and saves the columns that scrubbing changes.
func (p *person) rewrite(tx *tenant.Tx, t table, args pgx.NamedArgs) error {
	const pageSize = 500
	tx.Queue(`DECLARE scrubbed CURSOR FOR
		SELECT CAST(ctid AS text), coalesce(`+t.theirs+`, false), (SELECT to_jsonb(chosen) FROM (SELECT `+t.columns+`) chosen) FROM `+t.name+`
		WHERE business_id = @business AND (`+t.theirs+` OR concat_ws(' ', `+t.columns+`) ~ @mentioned) FOR NO KEY UPDATE`, args)
	if err := tx.Flush(); err != nil { // A FETCH cannot be prepared until its cursor exists.
		return err
	}
	type row struct {
		Place   string
		Theirs  bool
		Columns []byte
	}
	for page := make([]row, pageSize); len(page) == pageSize; {
		tx.Queue(`FETCH ` + strconv.Itoa(pageSize) + ` FROM scrubbed`).Query(func(rows pgx.Rows) (err error) {
			page, err = pgx.CollectRows(rows, pgx.RowToStructByPos[row])
			return err
		})
		if err := tx.Flush(); err != nil {
			return err
		}
		for _, found := range page {
			changed, err := p.scrubRow(found.Columns, found.Theirs)
			if err != nil {
				return err
			} else if len(changed) > 0 {
				columns := strings.Join(slices.Sorted(maps.Keys(changed)), ", ")
				tx.Queue(`UPDATE `+t.name+` SET (`+columns+`) = (SELECT `+columns+` FROM jsonb_populate_record(NULL::`+t.name+`, $1)) WHERE ctid = CAST(CAST($2 AS text) AS tid)`,
					changed, found.Place)
			}
		}
	}
	tx.Queue(`CLOSE scrubbed`)
	return nil
}
