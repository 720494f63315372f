package order

import (
	"cmp"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/approval"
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
	To      string `json:"to,omitempty" enum:"original,store_credit" doc:"Where the money goes. The default is original: the shop pays it back."`
	Reason  string `json:"reason,omitempty" doc:"A note for staff. The customer never sees it."`
	Message string `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
}

// RefundRequest gives back some of a paid order: a share of its total, or some of its lines.
type RefundRequest struct {
	Amount amount.Input `json:"amount,omitempty" doc:"A share of the order's total. With no amount, items or surcharges: all that is left."`
	VoidRequest
	Items      Returns    `json:"items,omitzero" maxItems:"2000" doc:"The lines that come back."`
	Surcharges Surcharges `json:"surcharges,omitempty" doc:"How much of the surcharges to refund, or true for all that is left of them."`
}

// Refunded is a refund, and its order afterwards.
type Refunded struct {
	models.Refund
	Order      *models.Order  `json:"order"`
	Balances   models.Amounts `json:"balances" doc:"The customer's balances afterwards, in the assets of the refund."`
	ApprovalID *uuid.UUID     `json:"approval_id,omitempty" doc:"Set if a manager approved it."`
}

// refund is the request of a Refund operation.
type refund struct {
	RefundRequest
	OrderID string `json:"order_id"`
	Void    bool   `json:"void,omitempty"`
	// ByCustomer confines a void to an unsettled order, within the program's window.
	ByCustomer bool `json:"by_customer,omitempty"`
	// Follow is set if the refund brings an order level with its storefront's.
	Follow *following `json:"follow,omitempty"`
}

// onPosting reports whether the refund is worked out only when it is posted, and so reserves nothing.
func (f refund) onPosting() bool { return f.byLine() || f.Follow != nil }

// PlanRefund checks what can be checked of a refund before its workflow starts.
func PlanRefund(r tenant.Reader, orderID string, request RefundRequest) (operation.Plan[Refunded], error) {
	return refund{RefundRequest: request, OrderID: orderID}.plan(r)
}

// PlanVoid checks a void. An actor who cannot sell has only a customer's right to cancel.
func PlanVoid(r tenant.Reader, orderID string, request VoidRequest) (operation.Plan[Refunded], error) {
	byCustomer := !r.Actor.Can(tenant.Sell)
	plan, err := refund{RefundRequest: RefundRequest{VoidRequest: request}, OrderID: orderID, Void: true, ByCustomer: byCustomer}.plan(r)
	plan.Natural = voidKey(orderID)
	return plan, err
}

func voidKey(orderID string) string { return once.Name("void of order", orderID) }

func (f refund) plan(r tenant.Reader) (plan operation.Plan[Refunded], err error) {
	if f, err = f.check(r); err != nil {
		return plan, err
	}
	order, err := store.Get[models.Order](visible(r).Select("customer_id"), "order", f.OrderID)
	if err != nil {
		return plan, err
	}
	plan = operation.Plan[Refunded]{
		Kind: operation.Refund, CustomerID: order.CustomerID, Reference: f.OrderID, Request: f,
		Newer: f.onPosting() || f.Message != "" || order.CustomerID == "",
	}
	return plan, r.Actor.Owns("order", order.CustomerID)
}

func (f refund) check(r tenant.Reader) (refund, error) {
	var p check.Problems
	f.To = cmp.Or(f.To, models.ToOriginal)
	p.Add(check.OneOf("to", f.To, models.ToOriginal, models.ToStoreCredit), check.Text("reason", f.Reason), check.Text("message", f.Message))
	if f.byLine() {
		p.Add(f.checkLines(r.Program))
	} else if f.Amount.Given() {
		p.Amount(f.Amount.Positive("amount", r.Program.Places()))
	}
	if f.To == models.ToStoreCredit {
		_, err := r.Program.StoreCredit()
		p.Add(err)
	}
	return f, p.Err()
}

func (f refund) allowed(r tenant.Reader, order *models.Order) error {
	wrong := func(needed string) error {
		return refusal.OrderState.New("order_id", order.ID, "status", order.Status, "needed", needed)
	}
	switch unpaid := order.Status == models.OrderUnpaid; {
	case f.ByCustomer && order.Storefront != "": // Its goods would still be sent.
		return refusal.PaidInStorefront.New("order_id", order.ID, "storefront", order.Storefront)
	case f.ByCustomer && !unpaid:
		return wrong(models.OrderUnpaid)
	case f.ByCustomer && r.Program.Orders.CancelWithin == 0:
		return refusal.NotOffered.New("setting", "orders.cancel_within")
	case f.ByCustomer:
		if deadline := r.Program.Orders.CancelWithin.After(order.SoldAt()); r.Now.After(deadline) {
			return refusal.CancelWindowClosed.New("deadline", localTime(r.Program, deadline))
		}
		return nil
	case unpaid && (f.Void || f.Follow != nil), order.Status == models.OrderPaid, order.Status == models.OrderPartiallyRefunded:
		return nil
	case order.Status == models.OrderRefunded && (f.Amount.Given() || f.byLine()):
		return nil // Refused next, with the figures, unless it is for a line that cost nothing.
	default:
		return wrong(models.OrderPaid)
	}
}

// share is how much of the order's total a request refunds, given what has been refunded and what
// other refunds have reserved.
func (f refund) share(r tenant.Reader, order *models.Order, id uuid.UUID) (decimal.Decimal, error) {
	if err := f.allowed(r, order); err != nil {
		return decimal.Zero, err
	} else if f.To == models.ToStoreCredit && order.CustomerID == "" {
		return decimal.Zero, refusal.GuestOrder.New("order_id", order.ID)
	} else if f.onPosting() {
		return decimal.Zero, nil
	}
	others, busy, err := reserved(r, order, id)
	if err != nil {
		return decimal.Zero, err
	}
	left := decimal.Max(order.Total.Sub(order.Refunded).Sub(others), decimal.Zero)
	share, err := cmp.Or(f.Amount, amount.Of(left)).NonNegative("amount", r.Program.Places())
	if err == nil && (share.GreaterThan(left) || (busy && left.IsZero())) {
		err = refusal.RefundTooLarge.New("refundable", r.Program.Money(left), "requested", r.Program.Money(share))
	}
	return share, err
}

// reserved is the share of an order that running refunds, but for one, have reserved, and whether there are any.
func reserved(r tenant.Reader, order *models.Order, except uuid.UUID) (share decimal.Decimal, busy bool, err error) {
	err = r.Own().Table("refunds").Select("coalesce(sum(amount), 0), count(*) > 0").
		Where("order_id = ? AND status = 'reserved' AND id <> ?", order.ID, except).Row().Scan(&share, &busy)
	return share, busy, err
}

// Reserve sets the refund's share of the order aside, so that refunds at the same moment cannot exceed it.
func Reserve(run *operation.Run) error {
	request, err := operation.RequestOf[refund](run)
	if err != nil {
		return err
	}
	heading := run.Own().Select("id, customer_id, storefront, status, paid_at, total, refunded, created_at, occurred_at").Clauses(store.ForUpdate)
	order, err := store.Get[models.Order](heading, "order", run.Op.Reference)
	if err != nil {
		return err
	}
	share, err := request.share(run.Reader, order, run.Op.ID)
	if err != nil {
		return err
	}
	run.Queue(`INSERT INTO refunds (id, business_id, order_id, status, amount, destination, money, store_credit,
			returned, expired, reversed, reason, message, actor, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, 0, 0, '{}', '{}', '{}', $7, $8, $9, $10)`,
		run.Op.ID, run.BusinessID, order.ID, models.RefundReserved, share, request.To, request.Reason, request.Message, run.Actor.ID, run.Now)
	return request.askIfOverLimit(run, order, share)
}

// Unreserve undoes Reserve.
func Unreserve(run *operation.Run) error {
	if run.Op.Promised { // A manager was asked.
		run.FreeKey(voidKey(run.Op.Reference))
		if _, err := approval.Outcome(run); err != nil {
			return err
		}
	}
	return run.DB.Delete(&models.Refund{ID: run.Op.ID}).Error
}

// Refunds lists an order's refunds, oldest first.
func Refunds(r tenant.Reader, orderID string, paging store.Paging) (store.Page[models.Refund], error) {
	if _, err := Get(r, orderID); err != nil {
		return store.Page[models.Refund]{}, err
	}
	query := r.Own().Where("order_id = ? AND status = 'completed'", orderID)
	if r.Actor.Role == tenant.Customer {
		query = query.Omit("reason")
	}
	return store.InOrder(query, paging, "id", func(f models.Refund) uuid.UUID { return f.ID })
}

// GetRefund reads one of an order's refunds, and says which of them it was, from 1.
func GetRefund(r tenant.Reader, orderID string, id uuid.UUID) (done *models.Refund, number int64, err error) {
	const ofOrder = "order_id = ? AND status = 'completed'"
	if done, err = store.Get[models.Refund](r.Own().Where(ofOrder, orderID), "refund", id); err != nil {
		return nil, 0, err
	}
	err = r.Own().Table("refunds").Where(ofOrder+" AND (created_at, id) <= (?, ?)", orderID, done.CreatedAt, id).Count(&number).Error
	return done, number, err
}
