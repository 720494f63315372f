package console

import (
	"cmp"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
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
		action("claim", tenant.Sell, claim).
		action("settle", tenant.Sell, settle).
		action("void", tenant.Sell, void).
		action("cancel", tenant.Sell, callOff)
	r.page("/return", tenant.Sell, showReturn)
}

// showOrders reads a search as a receipt's number, and failing that as a member.
func showOrders(v *visit) error {
	filter := order.Filter{CustomerID: v.query("customer"), Paging: v.paging()}
	if typed := strings.TrimSpace(v.query("q")); typed != "" {
		switch numbered, err := v.withNumber(typed); {
		case err != nil:
			return err
		case len(numbered) == 1:
			return v.redirect(link("/order", "id", numbered[0].ID))
		case len(numbered) > 1:
			return v.render(v.say("Orders and returns"), ordersPage(v, orderTable(v, store.Page[models.Order]{Data: numbered})))
		}
		found, err := v.search()
		if err != nil {
			return err
		} else if len(found.Data) != 1 {
			return v.render(v.say("Orders and returns"), ordersPage(v, whichMember(found.Data)))
		}
		return v.redirect(link("/orders", "customer", found.Data[0].ID))
	}
	orders, err := order.List(v.Read(), filter)
	if err != nil {
		return err
	}
	return v.render(v.say("Orders and returns"), ordersPage(v, orderTable(v, orders)))
}

// record is all that the console shows of one order.
type record struct {
	*models.Order
	// claimants are the members that a search found for a guest's order.
	claimants store.Page[customer.Member]
	refunds   store.Page[models.Refund]
	// asked is the order's approval, and waitingRefunds are those of its refunds. Another cashier's are not theirs to read.
	asked          *models.Approval
	waitingRefunds []models.Approval
	// preview is a refund that waits to be confirmed, and previewed is the form that asked for it.
	preview   *models.Refund
	previewed returnForm
	// doubts are those about the money that was to settle it.
	doubts []string
}

func (r record) refundable() bool {
	return r.Status == models.OrderPaid || r.Status == models.OrderPartiallyRefunded
}

func (v *visit) buyer(r record) string {
	if r.Guest {
		return v.say("Guest")
	}
	return v.named(r.CustomerID)
}

// voidWithin is how long a sale counts as just made. After that the customer has left, and undoing it is a return.
const voidWithin = 30 * time.Minute

// justSold reports whether the order is a till's, paid a moment ago and untouched since.
func (v *visit) justSold(r record) bool {
	return r.Status == models.OrderPaid && r.CartID == "" && !r.Imported && len(r.waitingRefunds) == 0 &&
		r.PaidAt != nil && v.Read().Now.Sub(*r.PaidAt) < voidWithin
}

// codesShownFor is how long a seller has to print the codes of the gift cards that they sold.
const codesShownFor = 15 * time.Minute

func showOrder(v *visit) error { return showRecord(v, record{}) }

func showRecord(v *visit, r record) (err error) {
	if r.Order, err = order.Get(v.Read(), v.query("id")); err != nil {
		return err
	}
	if r.Actor == v.Scope.Actor.ID && r.PaidAt != nil && v.Read().Now.Sub(*r.PaidAt) < codesShownFor {
		if err := giftcard.Reveal(v.Read(), r.Order); err != nil {
			return err
		}
	}
	if r.Guest {
		if r.claimants, err = v.claimants(); err != nil {
			return err
		}
	}
	if r.refunds, err = order.Refunds(v.Read(), r.ID, v.paging()); err != nil {
		return err
	}
	if r.ApprovalID != nil {
		if asked, err := approval.Get(v.Read(), *r.ApprovalID); err == nil {
			r.asked = asked
		}
	}
	waiting, err := approval.List(v.Read(), approval.Filter{Status: models.ApprovalPending, Type: models.ApproveRefund, Reference: r.ID})
	if err != nil {
		return err
	}
	r.waitingRefunds = waiting.Data
	return v.render(v.say("Order %s", r.ID), orderPage(v, r))
}

func settle(v *visit) error {
	unpaid, err := order.Get(v.Read(), v.query("id"))
	if err != nil {
		return err
	}
	var settlement order.Settlement
	exact := amount.Of(dueOn(unpaid))
	if code := v.sent(cardField(0, "code")); code != "" {
		// Nobody has seen what the card leaves, so no money counts as taken unless it was typed. A refusal says how much is short.
		settlement.GiftCards, exact = []giftcard.Use{{Code: code}}, "0"
	}
	settlement.Payments = []order.Tender{{Method: v.sent("method"), Amount: cmp.Or(v.typed("amount", v.Rules.Places()), exact)}}
	if doubts := v.doubtChange(settlement.Payments[0].Amount.Checked().Sub(dueOn(unpaid))); !v.confirms(doubts) {
		return showRecord(v, record{doubts: doubts})
	}
	_, err = order.Settle(v, v.Scope, unpaid.ID, settlement)
	return v.done(err, v.say("The order is paid."))
}

// dueOn is the money that an order's redemptions and gift cards leave to pay.
func dueOn(sold *models.Order) decimal.Decimal {
	due := sold.Total.Sub(sold.Waived)
	for _, payment := range sold.Payments {
		if payment.Asset != "" || payment.GiftCardID != nil {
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

// aboutLine says how a line came to its price, and what has become of it. It is empty if there is nothing to add.
func (v *visit) aboutLine(line models.OrderItem) string {
	var parts []string
	if line.Quantity > 1 || line.Discount.IsPositive() {
		parts = append(parts, v.say(either[phrase](line.TaxIncluded, "%s each with tax", "%s each"), v.Money(line.UnitPrice)))
	}
	if line.Discount.IsPositive() {
		parts = append(parts, v.say("%s off", v.Money(line.Discount)))
	}
	if line.PayWith != "" {
		parts = append(parts, v.say("for %s", v.Amount(line.PayWith, line.Coins)))
	}
	if line.Returned > 0 {
		parts = append(parts, v.say("%s returned", v.Count(line.Returned)))
	}
	return ui.Capital(strings.Join(parts, " · "))
}
