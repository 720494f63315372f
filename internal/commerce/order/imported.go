package order

import (
	"encoding/binary"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

// importedOrder and importedRefund have the columns that their models do not write as JSON.
type importedOrder struct {
	*models.Order
	OperationID uuid.UUID          `json:"operation_id"`
	PaymentID   uuid.UUID          `json:"payment_id"`
	Shares      *models.LineShares `json:"shares"`
	Returns     []models.ReturnRun `json:"returns"`
}

type importedRefund struct {
	*models.Refund
	CustomerID string `json:"customer_id"`
}

// Import records sales that were made elsewhere, with their returns, as paid in money. They redeem and
// earn nothing, and their badges come with no bonus. Their customers exist, and their IDs are free.
func Import(tx *tenant.Tx, sales []*past.Sale) error {
	orders, refunds := make([]importedOrder, len(sales)), []importedRefund{}
	var customers []string
	for i, sale := range sales {
		paper := Paper{sale.Itemised(), tx.Program}
		paper.Pay()
		for _, back := range sale.Returns {
			if done := paper.Refund(back); done != nil {
				done.ID = idAt(back.At)
				refunds = append(refunds, importedRefund{done, sale.CustomerID})
			}
		}
		orders[i] = importedOrder{paper.Order, idAt(sale.At), models.NewID(), paper.Shares, paper.Returns}
		customers = append(customers, sale.CustomerID)
	}
	args := pgx.NamedArgs{
		"business": tx.BusinessID, "now": tx.Now, "actor": tx.Actor, "by": tx.Actor.ID, "version": tx.ProgramVersion, "currency": tx.Program.Currency,
		"orders": orders, "refunds": refunds, "checkout": operation.Checkout, "refund": operation.Refund,
	}
	// Each has an operation, as every order and refund does, though no workflow ran.
	tx.Queue(`WITH sold AS MATERIALIZED (
			SELECT * FROM jsonb_to_recordset(@orders) AS o (id text, operation_id uuid, payment_id uuid, customer_id text, branch_id text, status text,
				total numeric, tax numeric, surcharges numeric, refunded numeric, paid_at timestamptz, items jsonb, shares jsonb, returns jsonb)),
		back AS MATERIALIZED (
			SELECT * FROM jsonb_to_recordset(@refunds) AS f (id uuid, order_id text, customer_id text, amount numeric, money_by_method jsonb,
				items jsonb, created_at timestamptz)),
		operations AS (
			INSERT INTO operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, created_at, updated_at)
			SELECT id, @business, kind, customer_id, reference, @actor, @version, '{}', 'done', '[]', false, @now, @now FROM (
				SELECT operation_id AS id, @checkout AS kind, customer_id, id AS reference FROM sold
				UNION ALL SELECT id, @refund, customer_id, order_id FROM back) done),
		orders AS (
			INSERT INTO orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded,
				money_refunded, pay_later, actor, program_version, created_at, paid_at, occurred_at, items, shares, returns, imported)
			SELECT @business, id, operation_id, nullif(customer_id, ''), '', coalesce(branch_id, ''), status, @currency, total, tax, surcharges, 0, refunded,
				refunded, false, @by, @version, @now, paid_at, paid_at, items, shares, returns, true FROM sold),
		payments AS (
			INSERT INTO payments (id, business_id, order_id, method, asset, amount, value, returned)
			SELECT payment_id, @business, id, 'other', '', total, total, 0 FROM sold WHERE total > 0)
		INSERT INTO refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor,
			created_at, items, money_by_method)
		SELECT id, @business, order_id, 'completed', amount, 'original', amount, 0, '{}', '{}', '{}', '', @by, created_at, items, money_by_method FROM back`, args)
	milestone.AfterImport(tx, customers)
	return tx.Flush()
}

// idAt makes an ID that sorts with those that were made at an earlier time, since lists go by ID.
func idAt(then time.Time) uuid.UUID {
	id := models.NewID()
	copy(id[:6], binary.BigEndian.AppendUint64(nil, uint64(max(then.UnixMilli(), 0)))[2:])
	return id
}
