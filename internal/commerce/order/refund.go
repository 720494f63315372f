package order

import (
	"cmp"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// VoidRequest cancels whatever is left of an order.
type VoidRequest struct {
	To     string `json:"to,omitempty" enum:"original,store_credit" doc:"Where the money goes. The default is original: the shop pays it back."`
	Reason string `json:"reason,omitempty"`
}

// RefundRequest gives back a share of a paid order.
type RefundRequest struct {
	Amount amount.Input `json:"amount,omitempty" doc:"A share of the order's total. Absent: all that is left."`
	VoidRequest
}

// Refunded is a refund, and its order afterwards.
type Refunded struct {
	models.Refund
	Order    *models.Order  `json:"order"`
	Balances models.Amounts `json:"balances" doc:"The customer's balances afterwards, in the assets of the refund."`
}

// refund is the request of a Refund operation.
type refund struct {
	RefundRequest
	OrderID string `json:"order_id"`
	Void    bool   `json:"void,omitempty"`
	// ByCustomer confines a void to an unsettled order, within the program's window.
	ByCustomer bool `json:"by_customer,omitempty"`
}

// PlanRefund checks what can be checked of a refund before its workflow starts.
func PlanRefund(r tenant.Reader, orderID string, request RefundRequest) (operation.Plan[Refunded], error) {
	return refund{RefundRequest: request, OrderID: orderID}.plan(r)
}

// PlanVoid checks a void. An actor who cannot sell has only a customer's right to cancel.
func PlanVoid(r tenant.Reader, orderID string, request VoidRequest) (operation.Plan[Refunded], error) {
	byCustomer := !r.Actor.Can(tenant.Sell)
	plan, err := refund{RefundRequest: RefundRequest{VoidRequest: request}, OrderID: orderID, Void: true, ByCustomer: byCustomer}.plan(r)
	plan.Natural = once.Name("void of order", orderID)
	return plan, err
}

func (f refund) plan(r tenant.Reader) (plan operation.Plan[Refunded], err error) {
	if f, err = f.check(r); err != nil {
		return plan, err
	}
	order, err := store.Get[models.Order](visible(r).Select("customer_id"), "order", f.OrderID)
	if err != nil {
		return plan, err
	}
	plan = operation.Plan[Refunded]{Kind: operation.Refund, CustomerID: order.CustomerID, Reference: f.OrderID, Request: f}
	return plan, r.Actor.Owns("order", order.CustomerID)
}

func (f refund) check(r tenant.Reader) (refund, error) {
	var p check.Problems
	f.To = cmp.Or(f.To, models.ToOriginal)
	p.Add(check.OneOf("to", f.To, models.ToOriginal, models.ToStoreCredit), check.Text("reason", f.Reason))
	if f.Amount.Given() {
		p.Amount(f.Amount.Positive("amount", r.Program.Places()))
	}
	if f.To == models.ToStoreCredit {
		_, err := r.Program.StoreCredit()
		p.Add(err)
	}
	return f, p.Err()
}

// share is how much of the order's total the request refunds, given what other refunds have taken or reserved.
func (f refund) share(r tenant.Reader, order *models.Order) (decimal.Decimal, error) {
	if err := f.allowed(r, order); err != nil {
		return decimal.Zero, err
	}
	others, busy, err := reserved(r, order)
	if err != nil {
		return decimal.Zero, err
	}
	left := order.Total.Sub(order.Refunded).Sub(others)
	share, err := cmp.Or(f.Amount, amount.Of(left)).NonNegative("amount", r.Program.Places())
	if err == nil && (share.GreaterThan(left) || (busy && left.IsZero())) {
		err = refusal.RefundTooLarge.New("refundable", r.Program.Money(left), "requested", r.Program.Money(share))
	}
	return share, err
}

func (f refund) allowed(r tenant.Reader, order *models.Order) error {
	wrong := func(needed string) error {
		return refusal.OrderState.New("order_id", order.ID, "status", order.Status, "needed", needed)
	}
	switch unpaid := order.Status == models.OrderUnpaid; {
	case f.ByCustomer && !unpaid:
		return wrong(models.OrderUnpaid)
	case f.ByCustomer && r.Program.Orders.CancelWithin == 0:
		return refusal.NotOffered.New("setting", "orders.cancel_within")
	case f.ByCustomer:
		if deadline := r.Program.Orders.CancelWithin.After(order.CreatedAt); r.Now.After(deadline) {
			return refusal.CancelWindowClosed.New("deadline", deadline.In(r.Program.Zone()).Format(time.RFC3339))
		}
		return nil
	case unpaid && f.Void, order.Status == models.OrderPaid, order.Status == models.OrderPartiallyRefunded:
		return nil
	case order.Status == models.OrderRefunded && f.Amount.Given():
		return nil // Refused next, with the figures.
	default:
		return wrong(models.OrderPaid)
	}
}

// reserved is the share of an order that running refunds have reserved, and whether there are any.
func reserved(r tenant.Reader, order *models.Order) (share decimal.Decimal, busy bool, err error) {
	err = r.Own().Table("refunds").Select("coalesce(sum(amount), 0), count(*) > 0").
		Where("order_id = ? AND status = 'reserved'", order.ID).Row().Scan(&share, &busy)
	return share, busy, err
}

// Reserve sets the refund's share of the order aside, so that refunds at the same moment cannot exceed it.
func Reserve(run *operation.Run) error {
	request, err := operation.RequestOf[refund](run)
	if err != nil {
		return err
	}
	order, err := store.Get[models.Order](run.Own().Clauses(store.ForUpdate), "order", request.OrderID)
	if err != nil {
		return err
	}
	share, err := request.share(run.Reader, order)
	if err != nil {
		return err
	}
	run.Queue(`INSERT INTO refunds (id, business_id, order_id, status, amount, destination, money, store_credit,
			returned, expired, reversed, reason, actor, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, 0, 0, '{}', '{}', '{}', $7, $8, $9)`,
		run.Op.ID, run.BusinessID, order.ID, models.RefundReserved, share, request.To, request.Reason, run.Actor.ID, run.Now)
	return nil
}

// Unreserve undoes Reserve.
func Unreserve(run *operation.Run) error { return run.DB.Delete(&models.Refund{ID: run.Op.ID}).Error }

// PreviewRefund works out what a refund would give back. Nothing moves. It leaves out expiry:
// the refund takes less back if some earnings have expired or are forgiven, and says what it returned to expired lots.
func PreviewRefund(r tenant.Reader, orderID string, request RefundRequest) (*models.Refund, error) {
	f, err := refund{RefundRequest: request, OrderID: orderID}.check(r)
	if err != nil {
		return nil, err
	}
	order, err := Get(r, orderID)
	if err != nil {
		return nil, err
	}
	preview := &models.Refund{OrderID: orderID, Destination: f.To, Expired: models.Amounts{}, Reason: f.Reason, Actor: r.Actor.ID, CreatedAt: r.Now}
	if preview.Amount, err = f.share(r, order); err == nil {
		apportion(r, order, preview)
	}
	return preview, err
}

// apportion fills in what a refund of its amount gives back and takes back.
func apportion(r tenant.Reader, order *models.Order, f *models.Refund) {
	f.Money, f.Returned, f.Reversed = split(r.Program, order, f.Amount)
	if f.Destination == models.ToStoreCredit {
		f.Money, f.StoreCredit = decimal.Zero, f.Money
	}
}

// Refunds lists an order's refunds, oldest first.
func Refunds(r tenant.Reader, orderID string, paging store.Paging) (store.Page[models.Refund], error) {
	if _, err := Get(r, orderID); err != nil {
		return store.Page[models.Refund]{}, err
	}
	query := r.Own().Where("order_id = ? AND status = 'completed'", orderID)
	return store.InOrder(query, paging, "id", func(f models.Refund) uuid.UUID { return f.ID })
}
