package order

import (
	"cmp"
	"errors"
	"slices"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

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
	order := s.Order
	order.BusinessID, order.ID, order.OperationID, order.CustomerID = run.BusinessID, request.ID, run.Op.ID, run.Op.CustomerID
	order.Status, order.Currency, order.Actor = models.OrderPending, run.Program.Currency, run.Actor.ID
	order.GiftCardsLeft = item.CardsSold(order.Items)
	if s.cards, err = offeredCards(run.Reader, request.GiftCards, s.cards); err != nil {
		return err
	}
	byCards, _, err := payByCards(run.Reader, order, s.redemptions, s.cards)
	if err != nil {
		return err
	}
	if !order.PayLater {
		order.Change, err = tender(run.Program, s.Total.Sub(redeemedValue(s.redemptions)).Sub(cardValue(byCards)), s.money)
		if short := refusal.From(err); short != nil && short.Code == refusal.Underpaid && lost != nil {
			short.Code, short.Figures["asset"], short.Figures["reason"] = refusal.RedemptionReleased, lost.Asset, lost.Reason
		}
		if err != nil {
			return explainShortfall(run.Program, order, s.cards, s.money, err)
		}
	}
	if err := giftcard.Reserve(run.Tx, order); err != nil {
		return err
	}
	if order.CustomerID != "" {
		ledger.Enrol(run.Tx, order.CustomerID)
	}
	if err := run.DB.Create(order).Error; store.Violates(err, "orders_pkey") {
		return refusal.IdempotencyConflict.New("key", once.Name("order", order.ID))
	} else if err != nil {
		return err
	}
	addPayments(run.Tx, order, slices.Concat(s.redemptions, byCards, s.money))
	return nil
}

// describeSale values a till's redemptions and checks them against their limits, but for the one
// limit that a manager can waive.
func describeSale(run *operation.Run, request checkout) (sale, error) {
	s, err := request.check(run.Scope)
	if err == nil {
		err = s.prepare(run.Reader, run.Op.CreatedAt)
	}
	if err != nil {
		return s, err
	}
	for i := range s.redemptions {
		payment, asset := &s.redemptions[i], run.Program.Assets[s.redemptions[i].Asset]
		limits, err := run.Program.LimitsOn(asset, s.Items, s.Total, dueAfterCoins(s.Order).Sub(redeemedValue(s.redemptions)))
		if err != nil {
			return s, err
		}
		balance, err := ledger.BalanceIn(run.Reader, s.CustomerID, asset.Code)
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
	s.redemptions = withCoins(run.Program, s.Order, s.redemptions)
	return s, nil
}

// describeCart also returns the redemption that the shopper lost, if they lost one.
func describeCart(run *operation.Run, storefronts cart.Storefronts, request checkout) (s sale, lost *models.Redemption, err error) {
	sold, err := cart.BeginCheckout(run, storefronts, request.CartID)
	if err != nil {
		return s, nil, err
	}
	s.cards = sold.GiftCards
	s.Order = &models.Order{
		CartID: request.CartID, Total: sold.Total, Tax: sold.Tax, Surcharges: sold.Surcharges, Items: sold.Lines,
		Metadata: request.Metadata, ProgramVersion: run.ProgramVersion, CreatedAt: run.Op.CreatedAt,
	}
	for _, r := range sold.Redemptions {
		s.redemptions = append(s.redemptions, models.Payment{
			Method: run.Program.Assets[r.Asset].Kind, Asset: r.Asset, Amount: r.Amount, Value: r.Value, HoldID: r.HoldID,
		})
	}
	if s.money, err = checkTenders(run.Program, request.Payments); err != nil {
		return s, nil, err
	} else if request.Storefront != "" {
		return s, nil, s.asPlaced(run.Reader, request) // It is too late to refuse.
	}
	return s, sold.Lost, checkGoods(run.Program, s.Order, s.redemptions)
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
	giftcard.Discard(run.Tx, order)
	return run.DB.Delete(order).Error
}

// Hold reserves a till's redemptions and gift cards, and asks a manager if one is over its limit. A cart's are held already.
func Hold(run *operation.Run) error {
	order, err := ofOperation(run)
	if err != nil || order.CartID != "" {
		return err
	}
	if err := lockAccounts(run.Tx, order); err != nil {
		return err
	}
	if err := holdCards(run.Tx, order); err != nil {
		return err
	}
	var over []error
	var first models.Payment
	err = eachRedemption(run.Tx, order, func(payment *models.Payment, account *ledger.Account) error {
		if err := overShare(run.Program, order, *payment); err != nil {
			if over = append(over, err); len(over) == 1 {
				first = atValue(order, *payment)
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
		BranchID: order.BranchID,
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
	if err := releaseCards(run.Tx, order); err != nil {
		return err
	}
	return eachRedemption(run.Tx, order, func(payment *models.Payment, account *ledger.Account) error {
		return account.Release(payment.ID)
	})
}

// Complete captures the redemptions and gift cards, credits the earnings and makes the order real, in one transaction.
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
	if err == nil {
		err = spendCards(run.Tx, order)
	}
	if err != nil {
		return err
	}
	var by []models.EarnedBy
	if order.Status = models.OrderUnpaid; !order.PayLater {
		if by, err = markPaid(run.Tx, run.Program, order, *cmp.Or(order.OccurredAt, &run.Now)); err != nil {
			return err
		}
	} else if order.Storefront != "" || order.IssuedGiftCards != nil { // Its lines are told apart before it is paid.
		order.Shares = shareOut(run.Program, order, linesOf(order))
	}
	if err := writeReceipt(run.Tx, order, by); err != nil {
		return err
	}
	return run.Finish(order)
}

// ofOperation reads the order that a Checkout is making. Nothing else changes it until that is done.
func ofOperation(run *operation.Run) (*models.Order, error) {
	if held, ok := run.Subject.(*models.Order); ok {
		return held, nil
	}
	var order models.Order
	if err := run.DB.Take(&order, "operation_id = ?", run.Op.ID).Error; err != nil {
		return nil, err
	}
	run.Subject = &order
	return &order, fill(run.Reader, &order)
}
