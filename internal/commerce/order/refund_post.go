package order

import (
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/models"
)

// PostRefund returns redemptions, issues credit and takes back earnings, in one transaction. It gives
// before it takes, so that a refund never leaves a debt which it could have paid itself.
func PostRefund(run *operation.Run) error {
	request, err := operation.RequestOf[refund](run)
	if err != nil {
		return err
	}
	order, err := lock(run.Tx, request.OrderID)
	if err != nil {
		return err
	}
	p := refundPosting{tx: run.Tx, Refunded: Refunded{Order: order, Balances: models.Amounts{}}}
	if err := run.DB.Take(&p.Refund, "id = ?", run.Op.ID).Error; err != nil {
		return err
	}
	apportion(run.Reader, order, &p.Refund)
	for _, step := range []func() error{p.lock, p.returnRedemptions, p.issueCredit, p.takeBackEarnings} {
		if err := step(); err != nil {
			return err
		}
	}

	order.Refunded, order.MoneyRefunded = order.Refunded.Add(p.Amount), order.MoneyRefunded.Add(p.Money).Add(p.StoreCredit)
	switch {
	case order.Refunded.LessThan(order.Total):
		order.Status = models.OrderPartiallyRefunded
	case request.Void:
		order.Status = models.OrderVoided
	default:
		order.Status = models.OrderRefunded
	}
	save(run.Tx, order)
	p.Status = models.RefundCompleted
	audit.Record(run.Tx, "order."+order.Status, order.ID, audit.Details{
		"refund_id": p.ID, "customer_id": order.CustomerID, "amount": p.Amount, "money": p.Money, "store_credit": p.StoreCredit,
		"returned": p.Returned, "reversed": p.Reversed, "reason": p.Reason,
	})
	run.Queue(`UPDATE refunds SET status = $2, money = $3, store_credit = $4, returned = $5, expired = $6, reversed = $7 WHERE id = $1`,
		p.ID, p.Status, p.Money, p.StoreCredit, p.Returned, p.Expired, p.Reversed)
	return run.Finish(p.Refunded)
}

type refundPosting struct {
	Refunded
	tx     *tenant.Tx
	credit string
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
		return p.post(models.TypeReturn, notification.Refunded, account, leg)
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
	return p.post(models.TypeIssue, notification.Refunded, account, account.Credit(p.StoreCredit, nil))
}

func (p *refundPosting) takeBackEarnings() error {
	for i := range p.Order.Earnings {
		earning := &p.Order.Earnings[i]
		account, err := ledger.Lock(p.tx, p.Order.CustomerID, earning.Asset)
		if err != nil {
			return err
		}
		cancelled := p.Reversed[earning.Asset]
		leg := account.TakeBack(ledger.Recall{Amount: cancelled, Lot: earning.LotID, Excused: earning.Excused, Earned: true})
		if err := p.post(models.TypeTakeBack, notification.TakenBack, account, leg); err != nil {
			return err
		}
		p.Reversed[earning.Asset] = leg.Amount().Neg()
		earning.Reversed, earning.Excused = earning.Reversed.Add(cancelled), earning.Excused.Add(leg.Excused)
		p.tx.Queue(`UPDATE earnings SET reversed = $4, excused = $5 WHERE business_id = $1 AND order_id = $2 AND asset = $3`,
			p.tx.BusinessID, p.Order.ID, earning.Asset, earning.Reversed, earning.Excused)
	}
	return nil
}

func (p *refundPosting) post(transactionType, news string, account *ledger.Account, leg ledger.Leg) error {
	note := memo(p.Order, transactionType)
	note.Reason = p.Reason
	posting, err := ledger.Post(note, leg)
	if p.Balances[account.Asset.Code] = account.Balance(); posting != nil && posting.Amount.Abs().GreaterThan(leg.Lapsed) {
		notification.Moved(p.tx, news, account, posting.Amount.Abs().Sub(leg.Lapsed), p.Order.ID)
	}
	return err
}
