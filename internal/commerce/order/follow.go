package order

import (
	"context"
	"errors"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Any number of syncs may follow one order at once, and one may have read the storefront before
// another. So each notes the order's revision before it reads, and each change needs that revision
// and raises it. What Scrip acts on is then never older than what it last acted on.

// ErrOvertaken means that an order has changed since its storefront was read, which must be read again.
var ErrOvertaken = errors.New("the order changed while its storefront was being read")

// NoRevision is that of an order which Scrip had not yet recorded.
const NoRevision = -1

// RevisionOf reads the revision of a cart's order.
func RevisionOf(r tenant.Reader, cartID string) (revision int, err error) {
	err = r.DB.Raw(`SELECT coalesce(max(o.revision), ?) FROM carts c JOIN orders o ON (o.business_id, o.id) = (c.business_id, c.order_id)
		WHERE c.business_id = ? AND c.id = ?`, NoRevision, r.BusinessID, cartID).Scan(&revision).Error
	return revision, err
}

// revise counts a change to a locked order, and refuses it if another has come first.
func revise(order *models.Order, revision int) error {
	if order.Revision != revision || order.Status == models.OrderVoided {
		return refusal.CartBusy.New()
	}
	order.Revision++
	return nil
}

// Follower brings an order level with its storefront's.
type Follower struct {
	Scope  *tenant.Scope
	Placed *cart.Placement
	// Revision is the order's, from before the storefront was read.
	Revision int
	// Refund carries out a plan by its workflow.
	Refund func(operation.Plan[Refunded]) error
}

// Follow makes each change that is due, and returns the order as they leave it.
func (f Follower) Follow(ctx context.Context) (*models.Order, error) {
	order, err := Get(f.Scope.Read(ctx), f.Placed.OrderID)
	if err != nil {
		return nil, err
	}
	stages := []stage{f.void, f.share, f.addLines, f.returnLines, f.pay, f.claim, f.returnMoney}
	if order.Storefront == "" {
		stages = []stage{f.void, f.refundByAmount}
	} else if order.Status == models.OrderRefunded && !f.Placed.Cancelled { // Staff may remove every line, and then add others.
		order, err = f.carryOut(ctx, f.addLines, order)
	}
	for i := 0; i < len(stages) && err == nil && open(order); i++ {
		order, err = f.carryOut(ctx, stages[i], order)
	}
	return order, err
}

// carryOut makes a stage's change, if one is due.
func (f *Follower) carryOut(ctx context.Context, find stage, order *models.Order) (*models.Order, error) {
	due, err := find(f.Scope.Read(ctx), order)
	if err != nil || due == nil {
		return order, err
	} else if f.Revision != order.Revision {
		return nil, ErrOvertaken
	}
	if err = due(ctx); refusal.Is(err, refusal.CartBusy) || refusal.Is(err, refusal.IdempotencyConflict) {
		return nil, ErrOvertaken
	} else if err != nil {
		return nil, err
	}
	f.Revision++
	return Get(f.Scope.Read(ctx), order.ID)
}

// stage finds one kind of difference between an order and its storefront's. The change is nil if there is none.
type stage func(tenant.Reader, *models.Order) (change, error)

type change func(context.Context) error

// direct is a change in one transaction.
func (f Follower) direct(seen *models.Order, work func(*tenant.Tx, *models.Order) error) change {
	return func(ctx context.Context) error {
		return f.Scope.Transact(ctx, func(tx *tenant.Tx) error {
			order, err := lock(tx, seen.ID)
			if err != nil {
				return err
			} else if err := revise(order, seen.Revision); err != nil {
				return err
			}
			return work(tx, order)
		})
	}
}

// refunding is a change by the Refund workflow. Syncs that start from the same place make one refund.
func (f Follower) refunding(r tenant.Reader, order *models.Order, request refund, verb string) (change, error) {
	request.OrderID, request.Reason = order.ID, verb+" in "+f.Placed.Storefront
	plan, err := request.plan(r)
	plan.Natural = once.Name(f.Placed.Storefront+"'s refund of order, from", order.ID, order.Refunded.String())
	if order.Storefront != "" {
		plan.Natural = once.Name(f.Placed.Storefront+"'s refund of order, at revision", order.ID, strconv.Itoa(order.Revision))
	}
	return func(context.Context) error { return f.Refund(plan) }, err
}

func (f Follower) void(r tenant.Reader, order *models.Order) (change, error) {
	if !f.Placed.Cancelled {
		return nil, nil
	}
	return f.refunding(r, order, refund{Void: true}, "Cancelled")
}

// share gives its shares to an order whose checkout a worker of v0.1.0 finished.
func (f Follower) share(_ tenant.Reader, order *models.Order) (change, error) {
	if order.Shares != nil {
		return nil, nil
	}
	return f.direct(order, ensureShares), nil
}

// addLines records the units that staff have added. On a paid order they wait until they are paid for too.
func (f Follower) addLines(r tenant.Reader, order *models.Order) (change, error) {
	edit, err := compare(r, order, f.Placed)
	if err != nil || edit.added == nil {
		return nil, err
	}
	return f.direct(order, func(tx *tenant.Tx, order *models.Order) error { return addLines(tx, order, edit.added) }), nil
}

// returnLines refunds the units that were returned or removed, and the redemptions that no longer pay for anything.
func (f Follower) returnLines(r tenant.Reader, order *models.Order) (change, error) {
	edit, err := compare(r, order, f.Placed)
	if err != nil {
		return nil, err
	}
	verb := "Refunded"
	if edit.returned {
		verb = "Returned"
	} else if edit.gone != nil {
		verb = "Edited"
	}
	request := refund{RefundRequest: RefundRequest{Items: edit.gone}, Follow: &following{Revision: order.Revision, Applied: f.Placed.Applied}}
	return f.levelling(r, order, request, verb)
}

// returnMoney refunds the money that the storefront has paid back beyond what returns account for.
func (f Follower) returnMoney(r tenant.Reader, order *models.Order) (change, error) {
	if order.PaidAt == nil {
		return nil, nil
	}
	places := r.Program.Places()
	kept := amount.Nearest(f.Placed.Money, places)
	// With nothing paid back, less money than Scrip expects may be yet to be captured, or be a provider's rounding.
	short := remainsOf(r.Program, order, runsOf(order)).money().Sub(kept)
	if f.Placed.Refunded.IsZero() && (!f.Placed.Paid || short.LessThanOrEqual(decimal.New(1, -places))) {
		return nil, nil
	}
	return f.levelling(r, order, refund{Follow: &following{Revision: order.Revision, Applied: f.Placed.Applied, Money: &kept}}, "Refunded")
}

// levelling is refunding, unless the refund would move nothing.
func (f Follower) levelling(r tenant.Reader, order *models.Order, request refund, verb string) (change, error) {
	var trial models.Refund
	_, left, err := request.level(r, order, &trial)
	if err != nil {
		return nil, err
	}
	if split(order, left, &trial); request.Items == nil && trial.Amount.IsZero() && nothingIn(trial.Returned) && nothingIn(trial.Reversed) {
		return nil, nil
	}
	return f.refunding(r, order, request, verb)
}

func nothingIn(amounts models.Amounts) bool {
	for _, units := range amounts {
		if !units.IsZero() {
			return false
		}
	}
	return true
}

// pay settles an unpaid order for what is left of it, which then earns.
func (f Follower) pay(r tenant.Reader, order *models.Order) (change, error) {
	// One with no lines left is between two edits, or about to be cancelled.
	if order.Status != models.OrderUnpaid || !f.Placed.Paid || (order.Returns != nil && remainsOf(r.Program, order, order.Returns).nothingFrom(0)) {
		return nil, nil
	}
	return f.direct(order, func(tx *tenant.Tx, order *models.Order) error {
		if err := checkUnpaid(tx.Reader, order); err != nil {
			return err
		}
		due := remainsAfter(tx.Program, order, runsOf(order)).money()
		order.Waived = order.Total.Sub(redeemedValue(order.Payments)).Sub(due)
		payElsewhere(tx, order, due)
		if err := lockAccounts(tx, order, earningAssets(tx.Program)...); err != nil {
			return err
		}
		by, err := earnOnRemains(tx, order)
		if order.Status, order.PaidAt = models.OrderPaid, &tx.Now; order.Refunded.IsPositive() {
			order.Status = models.OrderPartiallyRefunded
		}
		if err == nil {
			err = reward(tx, order)
		}
		if err != nil {
			return err
		}
		return writeReceipt(tx, order, by)
	}), nil
}

func payElsewhere(tx *tenant.Tx, order *models.Order, money decimal.Decimal) {
	if money.IsPositive() {
		addPayments(tx, order, []models.Payment{{Method: models.MethodOther, Amount: money, Value: money}})
	}
}

// claim gives a guest's order to the customer that the storefront has given it to.
func (f Follower) claim(r tenant.Reader, order *models.Order) (change, error) {
	if claimable := checkClaimable(r, order) == nil; !claimable || f.Placed.CustomerID == "" {
		return nil, nil
	}
	return f.direct(order, func(tx *tenant.Tx, order *models.Order) error {
		if err := checkClaimable(tx.Reader, order); err != nil {
			return err
		}
		return attach(tx, order, f.Placed.CustomerID)
	}), nil
}

// refundByAmount follows an order that v0.1.0 recorded. With no lines, one that used coins can follow
// only their return, and any other only the money.
func (f Follower) refundByAmount(r tenant.Reader, order *models.Order) (change, error) {
	placed, places := f.Placed, r.Program.Places()
	running, verb := decimal.Min(amount.Nearest(placed.Refunded, places), order.Total), "Refunded"
	switch {
	case placed.Coins.IsPositive() && placed.CoinsBack.Equal(placed.Coins):
		return f.refunding(r, order, refund{}, "Returned")
	case placed.Coins.IsPositive():
		running, verb = amount.CeilDiv(order.Total.Mul(placed.CoinsBack), placed.Coins, places), "Returned"
	}
	if !running.GreaterThan(order.Refunded) {
		return nil, nil
	}
	return f.refunding(r, order, refund{RefundRequest: RefundRequest{Amount: amount.Of(running.Sub(order.Refunded))}}, verb)
}
