package withdrawal

import (
	"strings"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Background is what a manager should know before deciding a withdrawal.
type Background struct {
	// Barred is why the customer may not be paid, or nil.
	Barred         *refusal.Error `json:"-"`
	Debts          models.Amounts `json:"debts" doc:"What the customer owes, by asset."`
	Sources        []Source       `json:"sources" doc:"Where the withdrawal's value came from, the largest first. At most 20."`
	Earlier        []Masked       `json:"earlier" doc:"The customer's earlier withdrawals, newest first. At most 10."`
	NewDestination bool           `json:"new_destination" doc:"None of the customer's last 100 paid withdrawals went to this account."`
}

// Source is a part of a withdrawal's value that came in one way, from one party.
type Source struct {
	Type      string          `json:"type" doc:"The type of the transactions that credited it."`
	FromID    string          `json:"from_customer_id,omitempty" doc:"The buyer, or the sender."`
	FromAsset string          `json:"from_asset,omitempty" doc:"What was spent, sent or converted."`
	Actor     string          `json:"actor"`
	Amount    decimal.Decimal `json:"amount"`
	Credits   int             `json:"credits" doc:"How many."`
}

// sourcesQuery finds, for each lot in a hold, the entry that made it and whoever was on the other side.
const sourcesQuery = `
	WITH held AS (SELECT s.lot, s.amount FROM holds h, jsonb_to_recordset(h.lots) s(lot uuid, amount numeric) WHERE h.id = @hold),
	made AS (
		SELECT DISTINCT ON (held.lot) held.amount, e.type, e.transaction_id, e.account_id FROM entries e
		CROSS JOIN jsonb_to_recordset(CASE jsonb_typeof(e.lots) WHEN 'array' THEN e.lots END) s(lot uuid) JOIN held USING (lot)
		WHERE e.account_id = ANY (ARRAY(SELECT id FROM accounts WHERE business_id = @business AND customer_id IN @customers AND asset = @asset))
		ORDER BY held.lot, e.id)
	SELECT made.type, CASE WHEN other.customer_id NOT IN @customers THEN other.customer_id ELSE '' END AS from_id, coalesce(other.asset, '') AS from_asset, t.actor,
		sum(made.amount) AS amount, count(*) AS credits
	FROM made JOIN transactions t ON t.id = made.transaction_id LEFT JOIN LATERAL (
		SELECT a.customer_id, a.asset FROM entries e JOIN accounts a ON a.id = e.account_id
		WHERE e.transaction_id = t.id AND e.account_id <> made.account_id LIMIT 1) other ON true
	GROUP BY 1, 2, 3, 4 ORDER BY amount DESC, 1, 2 LIMIT 20`

// BackgroundOf reads it for one withdrawal.
func BackgroundOf(r tenant.Reader, id uuid.UUID) (*Background, error) {
	w, err := find(r, id)
	if err != nil {
		return nil, err
	}
	b := &Background{Debts: models.Amounts{}, Sources: []Source{}, Earlier: []Masked{}}
	if b.Barred, err = customer.Standing(r, w.CustomerID); err != nil {
		return nil, err
	}
	balances, err := ledger.Balances(r, w.CustomerID)
	if err != nil {
		return nil, err
	}
	for _, balance := range balances {
		if balance.Debt.IsPositive() {
			b.Debts[balance.Asset] = balance.Debt
		}
	}
	ids, err := r.IDsOf(w.CustomerID)
	if err != nil {
		return nil, err
	}
	err = r.DB.Raw(sourcesQuery, map[string]any{"hold": w.ID, "business": r.BusinessID, "customers": ids, "asset": w.Asset}).Scan(&b.Sources).Error
	if err != nil {
		return nil, err
	}
	earlier, err := store.All[models.Withdrawal](r.Of(w.CustomerID).Where("id < ?", w.ID).Order("id DESC").Limit(10))
	for i := 0; i < len(earlier) && err == nil; i++ {
		var masked *Masked
		masked, err = Mask(r, earlier[i])
		b.Earlier = append(b.Earlier, *masked)
	}
	if err == nil {
		b.NewDestination, err = goesSomewhereNew(r, w)
	}
	return b, err
}

func goesSomewhereNew(r tenant.Reader, w *models.Withdrawal) (bool, error) {
	paid, err := store.All[models.Withdrawal](r.Of(w.CustomerID).Where("id < ? AND status = 'paid'", w.ID).Order("id DESC").Limit(100))
	if err != nil {
		return false, err
	}
	now, err := unseal(r.Scope, w.CustomerID, w.SealedDestination)
	for i := 0; i < len(paid) && err == nil; i++ {
		var then Destination
		then, err = unseal(r.Scope, paid[i].CustomerID, paid[i].SealedDestination)
		if err == nil && strings.EqualFold(then.Bank, now.Bank) && spacing.Replace(then.AccountNumber) == spacing.Replace(now.AccountNumber) {
			return false, nil
		}
	}
	return true, err
}
