package order

import (
	"cmp"
	"context"
	"errors"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/models"
)

// PostRefund returns what paid, issues credit, and takes back gift cards, earnings and rewards, in one transaction.
func PostRefund(run *operation.Run) error {
	request, err := operation.RequestOf[refund](run)
	if err != nil {
		return err
	}
	request.ByCustomer = false // A customer who asked in time is not now too late.
	approved, err := requireApproval(run)
	if err != nil {
		return err
	}
	done, err := request.post(run.Tx, run.Op.ID)
	if err != nil {
		return err
	}
	if err := done.checkAllowed(run.Reader, approved); err != nil {
		return err
	}
	run.Queue(`UPDATE refunds SET status = $2, amount = $3, money = $4, store_credit = $5, returned = $6, expired = $7, reversed = $8,
			items = $9, surcharges = $10, money_by_method = $11, debt = $12, badges_lost = $13, created_at = $14,
			gift_cards = $15, gift_cards_taken_back = $16, referral_reversed = $17 WHERE id = $1`,
		done.ID, done.Status, done.Amount, done.Money, done.StoreCredit, done.Returned, done.Expired, done.Reversed,
		done.Items, done.Surcharges, done.MoneyByMethod, done.Debt, done.BadgesLost, done.CreatedAt, done.GiftCards, done.GiftCardsTakenBack, done.ReferralReversed)
	return run.Finish(done)
}

var errOnlyAPreview = errors.New("a preview is rolled back")

// PreviewRefund makes a refund and rolls it back, so that it cannot differ from the real one. Nothing moves.
func PreviewRefund(ctx context.Context, scope *tenant.Scope, orderID string, request RefundRequest) (preview *Refunded, err error) {
	f, err := refund{RefundRequest: request, OrderID: orderID}.check(scope.Read(ctx))
	if err != nil {
		return nil, err
	}
	err = scope.Transact(ctx, func(tx *tenant.Tx) (err error) {
		preview, err = f.post(tx, uuid.Nil)
		return cmp.Or(err, errOnlyAPreview)
	})
	if !errors.Is(err, errOnlyAPreview) {
		return nil, err
	}
	return preview, nil
}

// post gives before it takes, so that a refund never leaves a debt which it could have paid itself.
func (f refund) post(tx *tenant.Tx, id uuid.UUID) (*Refunded, error) {
	order, err := lock(tx, f.OrderID)
	if err != nil {
		return nil, err
	}
	p := refundPosting{tx: tx, returns: f.Items, untold: f.Message, forCards: order.GiftCardsLeft, Refunded: Refunded{Order: order, Balances: models.Amounts{}, Refund: models.Refund{
		ID: id, OrderID: order.ID, Status: models.RefundCompleted, Destination: f.To, Expired: models.Amounts{}, Debt: models.Amounts{},
		Reason: f.Reason, Message: f.Message, Actor: tx.Actor.ID, CreatedAt: tx.Now,
	}}}
	if err := f.apportion(tx, order, &p.Refund); err != nil {
		return nil, err
	}
	p.forCards = p.forCards.Sub(order.GiftCardsLeft)
	for _, step := range []func() error{
		p.lock, p.returnRedemptions, p.returnToCards, p.issueCredit, p.takeBackCards, p.takeBackEarnings, p.takeBackBadges, p.takeBackReferral,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	details := audit.Details{
		"refund_id": p.ID, "customer_id": order.CustomerID, "amount": p.Amount, "money": p.Money, "store_credit": p.StoreCredit,
		"returned": p.Returned, "reversed": p.Reversed, "reason": p.Reason, "money_by_method": p.MoneyByMethod,
	}
	if f.byLine() {
		details["items"], details["surcharges"] = p.Items, p.Surcharges
	}
	if p.GiftCards != nil {
		details["gift_cards"] = p.GiftCards
	}
	action := "order." + order.Status
	if order.Status == models.OrderUnpaid {
		action = "order." + models.OrderPartiallyRefunded
	}
	audit.Record(tx, action, order.ID, details)
	describe(order)
	return &p.Refunded, nil
}

// apportion works out a refund from its order as that now stands, and saves the order as the refund leaves it.
func (f refund) apportion(tx *tenant.Tx, order *models.Order, done *models.Refund) error {
	share, err := f.share(tx.Reader, order, done.ID)
	if err != nil {
		return err
	}
	var runs []models.ReturnRun
	var left *remains
	switch {
	case f.Follow != nil:
		if err = revise(order, f.Follow.Revision); err == nil {
			runs, left, err = f.level(tx.Reader, order, done)
		}
	case f.byLine():
		if err = ensureShares(tx, order); err == nil {
			runs, left, err = f.returnLines(tx.Program, order, runsOf(order), done)
		}
	default:
		runs, left = returnAmount(tx.Program, order, share)
	}
	if err != nil {
		return err
	}
	if len(runs) > max(len(order.Returns), mostReplayed/(len(order.Items)+1)) && !left.nothingFrom(0) {
		return refusal.TooManyForms.New("order_id", order.ID)
	}
	f.apply(order, runs, left, done)
	save(tx, order)
	return nil
}

// apply fills in a refund that leaves some runs and remains, and changes its order to match.
func (f refund) apply(order *models.Order, runs []models.ReturnRun, left *remains, done *models.Refund) {
	split(order, left, done)
	order.Refunded, order.MoneyRefunded = order.Refunded.Add(done.Amount), order.MoneyRefunded.Add(done.Money).Add(done.StoreCredit)
	if order.GiftCardsLeft = left.cardsLeft(); needShares(runs) {
		order.Returns = runs
	}
	switch unpaid := order.Status == models.OrderUnpaid; {
	case unpaid && f.Follow != nil: // Its storefront may yet add lines.
	case !left.nothingFrom(0):
		order.Status = models.OrderPartiallyRefunded
	case f.Void:
		order.Status = models.OrderVoided
	default:
		order.Status = models.OrderRefunded
	}
}

type refundPosting struct {
	Refunded
	tx     *tenant.Tx
	credit string
	// returns are the lines that were asked for, and forCards is the part of the amount that is for gift cards.
	returns  Returns
	forCards decimal.Decimal
	// untold is the message, until a notification has carried it.
	untold string
}

func (p *refundPosting) lock() error {
	if !p.StoreCredit.IsPositive() {
		return lockAccounts(p.tx, p.Order)
	}
	asset, err := p.tx.Program.StoreCredit()
	if err != nil {
		return err
	}
	p.credit = asset.Code
	return lockAccounts(p.tx, p.Order, p.credit)
}

func (p *refundPosting) returnRedemptions() error {
	return eachRedemption(p.tx, p.Order, func(payment *models.Payment, account *ledger.Account) error {
		taken, err := account.Captured(*payment.HoldID)
		if err != nil {
			return err
		}
		units := p.Returned[payment.Asset]
		leg := account.Restore(ledger.Portion(taken, payment.Returned, units))
		if leg.Lapsed.IsPositive() {
			p.Expired[payment.Asset] = leg.Lapsed
		}
		payment.Returned = payment.Returned.Add(units)
		p.tx.Queue(`UPDATE payments SET returned = $2 WHERE id = $1`, payment.ID, payment.Returned)
		return p.post(p.memo(models.TypeReturn), notification.Refunded, account, leg)
	})
}

func (p *refundPosting) issueCredit() error {
	if p.credit == "" {
		return nil
	}
	account, err := ledger.Lock(p.tx, p.Order.CustomerID, p.credit)
	if err != nil {
		return err
	}
	if holder, err := customer.Find(p.tx.Reader, account.CustomerID()); err != nil {
		return err
	} else if holder.ErasedAt != nil { // Nobody could spend it.
		return refusal.CustomerErased.New()
	}
	outbox.Post(p.tx, outbox.Credit, account.CustomerID(), models.MailFacts{
		Asset: p.credit, Amount: p.StoreCredit, ExpiresAt: p.tx.Program.Expiry(account.Asset, p.tx.Now), Remark: p.Message,
	})
	return p.post(p.memo(models.TypeIssue), notification.Refunded, account, account.Credit(p.StoreCredit, nil))
}

func (p *refundPosting) takeBackBadges() error {
	losses, err := milestone.AfterRefund(p.tx, p.Order, p.Amount.Sub(p.forCards))
	if err != nil {
		return err
	}
	for _, loss := range losses {
		lost := models.LostBadge{Name: loss.Badge, Reversed: models.Amounts{}}
		p.BadgesLost = append(p.BadgesLost, lost)
		if loss.Asset == "" {
			continue
		}
		account, err := ledger.Lock(p.tx, p.Order.CustomerID, loss.Asset)
		if err != nil {
			return err
		}
		leg := account.TakeBack(loss.Recall)
		if err := p.post(loss.Memo, notification.TakenBack, account, leg); err != nil {
			return err
		}
		lost.Reversed[loss.Asset] = leg.Amount().Neg()
	}
	return nil
}

func (p *refundPosting) takeBackReferral() error {
	loss, err := referral.AfterRefund(p.tx, p.Order)
	if loss == nil {
		return err
	}
	if p.ReferralReversed = (models.Amounts{}); loss.Asset != "" {
		p.ReferralReversed[loss.Asset], p.Balances[loss.Asset] = loss.Taken, loss.Balance
		if loss.Debt.IsPositive() {
			p.Debt[loss.Asset] = p.Debt[loss.Asset].Add(loss.Debt)
		}
	}
	return nil
}

func (p *refundPosting) memo(transactionType string) ledger.Memo {
	note := memo(p.Order, transactionType)
	note.Reason, note.Message = p.Reason, p.Message
	return note
}

func (p *refundPosting) post(note ledger.Memo, news string, account *ledger.Account, leg ledger.Leg) error {
	posting, err := ledger.Post(note, leg)
	if leg.Debt().IsPositive() {
		p.Debt[account.Asset.Code] = p.Debt[account.Asset.Code].Add(leg.Debt())
	}
	if p.Balances[account.Asset.Code] = account.Balance(); posting != nil && posting.Amount.Abs().GreaterThan(leg.Lapsed) {
		notification.Tell(p.tx, account, models.Notification{Type: news, Amount: posting.Amount.Abs().Sub(leg.Lapsed), Reference: p.Order.ID, Remark: p.untold})
		p.untold = ""
	}
	return err
}
