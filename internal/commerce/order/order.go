// Package order sells and refunds. Carts and tills go through the same checkout and make the same orders.
package order

import (
	"github.com/google/uuid"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// visible leaves out orders whose checkout is still running, and may yet be undone.
func visible(r tenant.Reader) *gorm.DB { return visibleOf(r, "") }

func visibleOf(r tenant.Reader, customerID string) *gorm.DB {
	return r.Of(customerID).Where("status <> 'pending'")
}

// Get reads an order with its payments and earnings.
func Get(r tenant.Reader, id string) (*models.Order, error) { return read(r, visible(r), id) }

// lock reads an order and locks its row for the rest of the transaction.
func lock(tx *tenant.Tx, id string) (*models.Order, error) {
	return read(tx.Reader, visible(tx.Reader).Clauses(store.ForUpdate), id)
}

func read(r tenant.Reader, query *gorm.DB, id string) (*models.Order, error) {
	order, err := store.Get[models.Order](query, "order", id)
	if err != nil {
		return nil, err
	}
	if err := r.Actor.Owns("order", order.CustomerID); err != nil {
		return nil, err
	}
	return order, fill(r, order)
}

// fill reads the payments and earnings of orders.
func fill(r tenant.Reader, orders ...*models.Order) error {
	byID, ids, paid := map[string]*models.Order{}, []string{}, false
	for _, order := range orders {
		order.Payments, order.Earnings = []models.Payment{}, []models.Earning{}
		describe(order)
		byID[order.ID], ids, paid = order, append(ids, order.ID), paid || order.PaidAt != nil
	}
	payments, err := store.All[models.Payment](r.Own().Where("order_id IN ?", ids).Order("id"))
	for _, payment := range payments {
		byID[payment.OrderID].Payments = append(byID[payment.OrderID].Payments, payment)
	}
	if err != nil || !paid {
		return err
	}
	earnings, err := store.All[models.Earning](r.Own().Where("order_id IN ?", ids).Order("asset"))
	for _, earning := range earnings {
		byID[earning.OrderID].Earnings = append(byID[earning.OrderID].Earnings, earning)
	}
	return err
}

// Among reads the orders that have any of some IDs, newest first.
func Among(r tenant.Reader, ids []string) ([]models.Order, error) {
	orders, err := store.All[models.Order](visible(r).Where("id IN ?", ids).Order("created_at DESC"))
	for i := range orders {
		describe(&orders[i])
	}
	return orders, err
}

// Filter narrows the list of orders.
type Filter struct {
	store.Paging
	CustomerID string `query:"customer_id"`
	BranchID   string `query:"branch_id"`
	Status     string `query:"status" enum:"awaiting_approval,rejected,unpaid,paid,partially_refunded,refunded,voided"`
	From       string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time."`
	To         string `query:"to" doc:"A date, which is included, or a time, which is not."`
}

// List reads orders, newest first.
func List(r tenant.Reader, filter Filter) (page store.Page[models.Order], err error) {
	customerID, err := r.Actor.CustomerFilter(filter.CustomerID)
	if err != nil {
		return page, err
	}
	query := visibleOf(r, customerID)
	query = store.Filter(store.Filter(query, "branch_id", filter.BranchID), "status", filter.Status)
	if query, err = ledger.During(r, query, "coalesce(occurred_at, created_at)", filter.From, filter.To); err != nil {
		return page, err
	}
	if page, err = store.Newest(query, filter.Paging, "operation_id", func(o models.Order) uuid.UUID { return o.OperationID }); err != nil {
		return page, err
	}
	orders := make([]*models.Order, len(page.Data))
	for i := range page.Data {
		orders[i] = &page.Data[i]
	}
	return page, fill(r, orders...)
}

func memo(order *models.Order, transactionType string) ledger.Memo {
	return ledger.Memo{Type: transactionType, ReferenceType: "order", ReferenceID: order.ID, BranchID: order.BranchID}
}

// lockAccounts locks every account that an order has touched or may touch, in the ledger's order.
func lockAccounts(tx *tenant.Tx, order *models.Order, more ...string) error {
	refs := cardAccounts(order)
	if order.CustomerID == "" {
		return ledger.LockAll(tx, refs...)
	}
	for _, payment := range order.Payments {
		if isRedemption(payment) {
			more = append(more, payment.Asset)
		}
	}
	for _, earning := range order.Earnings {
		more = append(more, earning.Asset)
	}
	for _, asset := range more {
		refs = append(refs, ledger.Ref{Customer: order.CustomerID, Asset: asset})
	}
	return ledger.LockAll(tx, refs...)
}

// save writes the parts of an order that change after it is made.
func save(tx *tenant.Tx, o *models.Order) { saveWith(tx, o, nil) }

// saveWith also writes new shares. They are written only when they are made, because they may be long.
func saveWith(tx *tenant.Tx, o *models.Order, shares *models.LineShares) {
	var receipt *models.Receipt
	if o.Receipt != nil {
		receipt = new(*o.Receipt)
		receipt.Items = nil // They are the order's.
	}
	tx.Queue(`UPDATE orders SET status = $3, total = $4, change = $5, refunded = $6, money_refunded = $7, approval_id = $8,
			receipt = $9, paid_at = $10, returns = $11, shares = coalesce($12, shares), waived = $13, revision = $14,
			issued_gift_cards = $15, gift_cards_left = $16
		WHERE business_id = $1 AND id = $2`,
		o.BusinessID, o.ID, o.Status, o.Total, o.Change, o.Refunded, o.MoneyRefunded, o.ApprovalID, receipt, o.PaidAt, o.Returns, shares,
		o.Waived, o.Revision, o.IssuedGiftCards, o.GiftCardsLeft)
}

// addPayments stores payments and adds them to the order.
func addPayments(tx *tenant.Tx, order *models.Order, payments []models.Payment) {
	for _, p := range payments {
		p.ID, p.BusinessID, p.OrderID = models.NewID(), order.BusinessID, order.ID
		tx.Queue(`INSERT INTO payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint, gift_card_code_id)
			VALUES ($1, $2, $3, $4, $5, $6, $7, 0, $8, $9, $10, $11)`,
			p.ID, p.BusinessID, p.OrderID, p.Method, p.Asset, p.Amount, p.Value, p.HoldID, p.GiftCardID, p.GiftCardHint, p.GiftCardCodeID)
		order.Payments = append(order.Payments, p)
	}
}
