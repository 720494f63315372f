package ledger

import (
	"database/sql"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// Mismatch is an account whose cached figures disagree with its entries and holds.
type Mismatch struct {
	AccountID  uuid.UUID       `json:"account_id"`
	CustomerID string          `json:"customer_id"`
	Asset      string          `json:"asset"`
	Net        decimal.Decimal `json:"cached_net"`
	TrueNet    decimal.Decimal `json:"true_net"`
	Debt       decimal.Decimal `json:"cached_debt"`
	TrueDebt   decimal.Decimal `json:"true_debt"`
	Held       decimal.Decimal `json:"cached_held"`
	TrueHeld   decimal.Decimal `json:"true_held"`
	InLots     decimal.Decimal `json:"cached_in_lots"`
}

// mismatchQuery is one statement, so it sees whole transactions and needs no lock.
const mismatchQuery = `
	SELECT a.business_id, a.id AS account_id, a.customer_id, a.asset, a.net, a.debt, a.held,
		e.net AS true_net, e.debt AS true_debt, h.held AS true_held, l.remaining AS in_lots
	FROM accounts a,
	LATERAL (SELECT coalesce(sum(amount), 0) AS net, coalesce(sum(debt_change), 0) AS debt FROM entries WHERE account_id = a.id) e,
	LATERAL (SELECT coalesce(sum(amount), 0) AS held FROM holds WHERE account_id = a.id AND status = 'held') h,
	LATERAL (SELECT coalesce(sum(remaining), 0) AS remaining, coalesce(sum(held), 0) AS held FROM lots WHERE account_id = a.id AND open) l
	WHERE (a.net, a.debt, a.held, l.remaining, l.held) <> (e.net, e.debt, h.held, e.net + e.debt, h.held)`

// Mismatches checks some accounts against their entries.
func Mismatches(r tenant.Reader, accountIDs []uuid.UUID) (found []Mismatch, err error) {
	err = r.DB.Raw(mismatchQuery+` AND a.id IN ?`, accountIDs).Scan(&found).Error
	return found, err
}

// trueLotsQuery works out each lot's figures from the entries and open holds of the accounts in scope.
const trueLotsQuery = `
	SELECT lot, sum(remaining) AS remaining, sum(held) AS held, sum(expired) AS expired FROM (
		SELECT s.lot, s.amount AS remaining, 0 AS held, CASE WHEN e.type = 'expire' THEN -s.amount ELSE 0 END AS expired
		FROM entries e, jsonb_to_recordset(e.lots) AS s(lot uuid, amount numeric) WHERE e.account_id IN (SELECT id FROM scope)
		UNION ALL
		SELECT s.lot, 0, s.amount, 0
		FROM holds h, jsonb_to_recordset(h.lots) AS s(lot uuid, amount numeric)
		WHERE h.status = 'held' AND h.account_id IN (SELECT id FROM scope)
	) changes GROUP BY lot`

// Repair rebuilds an account's cached figures, and its lots', from its entries and holds.
func Repair(tx *tenant.Tx, accountID uuid.UUID) error {
	account := sql.Named("account", accountID)
	for _, statement := range []string{
		`SELECT FROM accounts WHERE id = @account FOR NO KEY UPDATE`,
		`WITH scope AS (
			SELECT merged.id FROM accounts a JOIN customers c ON (c.business_id, c.id) = (a.business_id, a.customer_id)
			JOIN accounts merged ON (merged.business_id, merged.asset) = (a.business_id, a.asset)
				AND merged.customer_id = ANY (c.id || ARRAY(SELECT jsonb_array_elements_text(c.merged_ids))) WHERE a.id = @account),
		truth AS (` + trueLotsQuery + `)
		UPDATE lots SET remaining = t.remaining, held = t.held, expired = t.expired FROM truth t
		WHERE id = t.lot AND account_id = @account AND (lots.remaining, lots.held, lots.expired) <> (t.remaining, t.held, t.expired)`,
		`UPDATE accounts a SET
			(net, debt) = (SELECT coalesce(sum(amount), 0), coalesce(sum(debt_change), 0) FROM entries WHERE account_id = a.id),
			held = (SELECT coalesce(sum(amount), 0) FROM holds WHERE account_id = a.id AND status = 'held')
		WHERE id = @account`,
	} {
		if err := tx.DB.Exec(statement, account).Error; err != nil {
			return err
		}
	}
	return nil
}
