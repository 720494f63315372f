package order

import (
	"cmp"
	"errors"
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Request is a sale with the caller's own ID for it.
type Request struct {
	ID string `json:"id" doc:"Your ID for the order. Sending it again returns the first answer."`
	Terms
}

// Completion turns a cart into an order.
type Completion struct {
	OrderID  string   `json:"order_id,omitempty" doc:"Your ID for the order. By default Scrip makes one."`
	Payments []Tender `json:"payments,omitempty" maxItems:"20" doc:"The money that pays what is due."`
}

// checkout is the request of a Checkout operation. With a cart, the bill and redemptions are the cart's.
type checkout struct {
	Request
	CartID string `json:"cart_id,omitempty"`
}

// PlanSale checks what can be checked of a till's sale before its workflow starts.
func PlanSale(scope *tenant.Scope, request Request) (plan operation.Plan[models.Order], err error) {
	s, err := request.check(scope)
	if err := check.All(check.ID("id", request.ID), err); err != nil {
		return plan, err
	}
	request.CustomerID = s.customerID
	return operation.Plan[models.Order]{
		Kind: operation.Checkout, CustomerID: s.customerID, Reference: request.ID,
		Request: checkout{Request: request}, Natural: once.Name("order", request.ID),
	}, nil
}

// PlanCompletion checks what can be checked of a cart's checkout before its workflow starts.
func PlanCompletion(r tenant.Reader, cartID string, completion Completion) (plan operation.Plan[models.Order], err error) {
	_, err = checkTenders(r.Program, completion.Payments)
	if err := check.All(check.OptionalID("order_id", completion.OrderID), err); err != nil {
		return plan, err
	}
	owner, err := cart.OwnerOf(r, cartID)
	id := cmp.Or(completion.OrderID, "order_"+strings.ReplaceAll(models.DeriveID(r.BusinessID, "cart "+cartID).String(), "-", ""))
	return operation.Plan[models.Order]{
		Kind: operation.Checkout, CustomerID: owner, Reference: cartID, Natural: once.Name("cart", cartID),
		Request: checkout{CartID: cartID, Request: Request{ID: id, Terms: Terms{Payments: completion.Payments}}},
	}, err
}

// Validate checks the sale against the program, and records it as a pending order.
func Validate(run *operation.Run, storefronts cart.Storefronts) error {
	request, err := operation.RequestOf[checkout](run)
	if err != nil {
		return err
	}
	var s sale
	var lost *models.Redemption
	if request.CartID == "" {
		s, err = describeSale(run, request)
	} else {
		s, lost, err = describeCart(run, storefronts, request)
	}
	if err != nil {
		return err
	}
	order := &models.Order{
		BusinessID: run.BusinessID, ID: request.ID, OperationID: run.Op.ID, CustomerID: run.Op.CustomerID, CartID: request.CartID,
		BranchID: request.BranchID, Status: models.OrderPending, Currency: run.Program.Currency, Total: s.Total, Tax: s.Tax,
		Surcharges: s.Surcharges, PayLater: request.PayLater, Actor: run.Actor.ID, ProgramVersion: run.ProgramVersion,
		CreatedAt: run.Op.CreatedAt,
	}
	if !order.PayLater {
		order.Change, err = tender(run.Program, s.Total.Sub(redeemedValue(s.redemptions)), s.money)
		if short := refusal.From(err); short != nil && short.Code == refusal.Underpaid && lost != nil {
			short.Code, short.Figures["asset"], short.Figures["reason"] = refusal.RedemptionReleased, lost.Asset, lost.Reason
		}
		if err != nil {
			return err
		}
	}
	ledger.Enrol(run.Tx, order.CustomerID)
	if err := run.DB.Create(order).Error; store.Violates(err, "orders_pkey") {
		return refusal.IdempotencyConflict.New("key", once.Name("order", order.ID))
	} else if err != nil {
		return err
	}
	addPayments(run.Tx, order, append(s.redemptions, s.money...))
	return nil
}

// describeSale values a till's redemptions and checks them against their limits, but for the one
// limit that a manager can waive.
func describeSale(run *operation.Run, request checkout) (sale, error) {
	s, err := request.check(run.Scope)
	if err != nil || len(s.redemptions) == 0 {
		return s, err
	}
	for i := range s.redemptions {
		payment, asset := &s.redemptions[i], run.Program.Assets[s.redemptions[i].Asset]
		limits, err := run.Program.Limits(asset, s.Total, s.Total.Sub(redeemedValue(s.redemptions)))
		if err != nil {
			return s, err
		}
		balance, err := ledger.BalanceIn(run.Reader, s.customerID, asset.Code)
		if err != nil {
			return s, err
		}
		err = limits.Check(payment.Amount, balance.Available)
		waivable := asset.Redeem.OverLimit == program.OverLimitApproval && run.Actor.Can(tenant.Sell)
		if err != nil && (!waivable || !refusal.Is(err, refusal.OverLimit)) {
			return s, err
		}
		payment.Amount, payment.Value = limits.Trim(payment.Amount), run.Program.ValueOf(asset, payment.Amount)
	}
	return s, nil
}

// describeCart also returns the redemption that the shopper lost, if they lost one.
func describeCart(run *operation.Run, storefronts cart.Storefronts, request checkout) (s sale, lost *models.Redemption, err error) {
	sold, err := cart.BeginCheckout(run, storefronts, request.CartID)
	if err != nil {
		return s, nil, err
	}
	s.Bill = sold.Bill
	for _, r := range sold.Redemptions {
		s.redemptions = append(s.redemptions, models.Payment{
			Method: run.Program.Assets[r.Asset].Kind, Asset: r.Asset, Amount: r.Amount, Value: r.Value, HoldID: r.HoldID,
		})
	}
	s.money, err = checkTenders(run.Program, request.Payments)
	return s, sold.Lost, err
}

// Withdraw undoes Validate. An order that a manager was asked about stays, as rejected.
func Withdraw(run *operation.Run) error {
	order, err := ofOperation(run)
	if err != nil {
		return err
	}
	if order.ApprovalID != nil {
		order.Status = models.OrderRejected
		save(run.Tx, order)
		return nil
	}
	if order.CartID != "" {
		if err := cart.Free(run, order.CartID); err != nil {
			return err
		}
	}
	return run.DB.Delete(order).Error
}

// Hold reserves a till's redemptions, and asks a manager if one is over its limit. A cart's are held already.
func Hold(run *operation.Run) error {
	order, err := ofOperation(run)
	if err != nil || order.CartID != "" {
		return err
	}
	if err := lockAccounts(run.Tx, order); err != nil {
		return err
	}
	var over []error
	var first models.Payment
	err = eachRedemption(run.Tx, order, func(payment *models.Payment, account *ledger.Account) error {
		limits, err := run.Program.Limits(account.Asset, order.Total, order.Total)
		if err != nil {
			return err
		}
		if payment.Amount.GreaterThan(limits.ByShare) {
			if over = append(over, limits.Check(payment.Amount, payment.Amount)); len(over) == 1 {
				first = *payment
			}
		}
		payment.HoldID = &payment.ID
		if err := account.Hold(payment.ID, payment.Amount, nil); err != nil {
			return err
		}
		run.Queue(`UPDATE payments SET hold_id = id WHERE id = $1`, payment.ID)
		return nil
	})
	if err != nil || over == nil {
		return err
	}
	asked, err := approval.Ask(run, models.Approval{
		Type: models.ApproveRedemption, Asset: first.Asset, Amount: first.Amount, Reference: order.ID, Reason: errors.Join(over...).Error(),
	}, run.Program.Approvals.Deadline)
	if err != nil {
		return err
	}
	order.Status, order.ApprovalID = models.OrderAwaitingApproval, &asked.ID
	save(run.Tx, order)
	return run.Reply(order)
}

// ReleaseHolds undoes Hold.
func ReleaseHolds(run *operation.Run) error {
	order, err := ofOperation(run)
	if err != nil || order.CartID != "" {
		return err
	}
	if order.ApprovalID != nil {
		if _, err := approval.Outcome(run); err != nil {
			return err
		}
	}
	if err := lockAccounts(run.Tx, order); err != nil {
		return err
	}
	return eachRedemption(run.Tx, order, func(payment *models.Payment, account *ledger.Account) error {
		return account.Release(payment.ID)
	})
}

// Complete captures the redemptions, credits the earnings and makes the order real, in one transaction.
func Complete(run *operation.Run) error {
	order, err := ofOperation(run)
	if err != nil {
		return err
	}
	if order.ApprovalID != nil {
		if _, err := approval.Require(run); err != nil {
			return err
		}
	}
	redeemed := memo(order, models.TypeRedeem)
	if order.CartID != "" {
		cart.FinishCheckout(run, order)
		redeemed.Type, redeemed.ReferenceType, redeemed.ReferenceID = models.TypeSpend, "cart", order.CartID
	}
	if err := lockAccounts(run.Tx, order, earningAssets(run.Program)...); err != nil {
		return err
	}
	err = eachRedemption(run.Tx, order, func(payment *models.Payment, account *ledger.Account) error {
		if redeemed.Rate = nil; account.Asset.Value.IsPositive() {
			redeemed.Rate = &account.Asset.Value
		}
		audit.Record(run.Tx, "redemption.captured", order.ID, audit.Details{
			"customer_id": order.CustomerID, "asset": payment.Asset, "amount": payment.Amount, "value": payment.Value,
		})
		_, err := ledger.Post(redeemed, account.Capture(*payment.HoldID))
		return err
	})
	if err != nil {
		return err
	}
	if order.Status = models.OrderUnpaid; !order.PayLater {
		if err := markPaid(run.Tx, order, run.Program); err != nil {
			return err
		}
	}
	if err := writeReceipt(run.Tx, order); err != nil {
		return err
	}
	return run.Finish(order)
}

// ofOperation reads the order that a Checkout is making. Nothing else changes it until that is done.
func ofOperation(run *operation.Run) (*models.Order, error) {
	var order models.Order
	if err := run.DB.Take(&order, "operation_id = ?", run.Op.ID).Error; err != nil {
		return nil, err
	}
	return &order, fill(run.Reader, &order)
}

func eachRedemption(tx *tenant.Tx, order *models.Order, visit func(*models.Payment, *ledger.Account) error) error {
	for i, payment := range order.Payments {
		if !isRedemption(payment) {
			continue
		}
		account, err := ledger.Lock(tx, order.CustomerID, payment.Asset)
		if err == nil {
			err = visit(&order.Payments[i], account)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
