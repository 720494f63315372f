package console

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

func orderRoutes(r routes) {
	r.page("/orders", tenant.Sell, showOrders)
	r.page("/order", tenant.Sell, showOrder).
		action("preview", tenant.Sell, previewRefund).
		action("refund", tenant.Sell, refund).
		action("settle", tenant.Sell, settle).
		action("void", tenant.Sell, void)
}

// showOrders reads a search as a receipt's number, and failing that as a member.
func showOrders(v *visit) error {
	filter := order.Filter{CustomerID: v.query("customer"), Paging: v.paging()}
	if v.query("q") != "" {
		if sold, err := order.Get(v.Read(), v.query("q")); err == nil {
			return v.redirect(link("/order", "id", sold.ID))
		}
		found, err := v.search()
		if err != nil {
			return err
		} else if len(found.Data) != 1 {
			return v.render("Orders and returns", ordersPage(v, whichMember(found.Data)))
		}
		return v.redirect(link("/orders", "customer", found.Data[0].ID))
	}
	orders, err := order.List(v.Read(), filter)
	if err != nil {
		return err
	}
	return v.render("Orders and returns", ordersPage(v, orderTable(v, orders)))
}

// record is all that the console shows of one order.
type record struct {
	*models.Order
	member  *customer.Member
	refunds store.Page[models.Refund]
	// note is what the manager who decided the order said.
	note string
	// preview is a refund that waits to be confirmed.
	preview *models.Refund
}

func showOrder(v *visit) error { return showRecord(v, record{}) }

func showRecord(v *visit, r record) (err error) {
	if r.Order, err = order.Get(v.Read(), v.query("id")); err != nil {
		return err
	}
	if r.member, err = customer.Get(v.Read(), r.CustomerID); err != nil {
		return err
	}
	if r.refunds, err = order.Refunds(v.Read(), r.ID, v.paging()); err != nil {
		return err
	}
	if r.ApprovalID != nil {
		if asked, err := approval.Get(v.Read(), *r.ApprovalID); err == nil { // Another cashier's request is not theirs to read.
			r.note = asked.Note
		}
	}
	return v.render("Order "+r.ID, orderPage(v, r))
}

func (v *visit) refundRequest() order.RefundRequest {
	return order.RefundRequest{
		Amount: v.typed("amount", v.Rules.Places()), VoidRequest: order.VoidRequest{To: v.sent("to"), Reason: v.sent("reason")},
	}
}

func previewRefund(v *visit) error {
	preview, err := order.PreviewRefund(v, v.Scope, v.query("id"), v.refundRequest())
	if err != nil {
		return err
	}
	return showRecord(v, record{preview: &preview.Refund})
}

func refund(v *visit) error {
	plan, err := order.PlanRefund(v.Read(), v.query("id"), v.refundRequest())
	done, err := edge.Run(v.Call, plan, err)
	return v.done(err, v.refundNotice(done.Refund))
}

func void(v *visit) error {
	plan, err := order.PlanVoid(v.Read(), v.query("id"), order.VoidRequest{})
	done, err := edge.Run(v.Call, plan, err)
	return v.done(err, v.refundNotice(done.Refund))
}

func (v *visit) refundNotice(done models.Refund) string {
	switch {
	case done.Money.IsPositive():
		return "Refunded. Pay the customer back " + v.Money(done.Money) + "."
	case done.StoreCredit.IsPositive():
		return "Refunded. " + v.Money(done.StoreCredit) + " was issued as store credit, so there is no money to pay back."
	default:
		return "Refunded. There is no money to pay back."
	}
}

func settle(v *visit) error {
	unpaid, err := order.Get(v.Read(), v.query("id"))
	if err != nil {
		return err
	}
	tendered := cmp.Or(v.typed("amount", v.Rules.Places()), amount.Of(dueOn(unpaid)))
	_, err = order.Settle(v, v.Scope, unpaid.ID, order.Settlement{Payments: []order.Tender{{Method: v.sent("method"), Amount: tendered}}})
	return v.done(err, "The order is paid.")
}

// dueOn is the money that an order's redemptions leave to pay.
func dueOn(sold *models.Order) decimal.Decimal {
	due := sold.Total
	for _, payment := range sold.Payments {
		if payment.Asset != "" {
			due = due.Sub(payment.Value)
		}
	}
	return due
}

// redemptionLabel leaves out the amount of store credit, which is the same as its value.
func (v *visit) redemptionLabel(code string, units decimal.Decimal) string {
	if v.Asset(code).IsStoreCredit() {
		return ui.Capital(v.Name(code))
	}
	return v.Amount(code, units)
}

func methodLabel(method string) string {
	for _, option := range methods {
		if option.Value == method {
			return option.Label
		}
	}
	return ui.Words(method)
}

func (v *visit) refundMethods() []ui.Option {
	options := []ui.Option{{Value: models.ToOriginal, Label: "Original payment"}}
	if _, err := v.Rules.StoreCredit(); err == nil {
		options = append(options, ui.Options(models.ToStoreCredit)...)
	}
	return options
}
