package order

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

func (p *refundPosting) takeBackEarnings() error {
	for i := range p.Order.Earnings {
		earning := &p.Order.Earnings[i]
		account, err := ledger.Lock(p.tx, p.Order.CustomerID, earning.Asset)
		if err != nil {
			return err
		}
		cancelled, change := p.Reversed[earning.Asset], p.takeBack
		if cancelled.IsNegative() {
			change = p.reinstate
		}
		if err := change(account, earning, cancelled.Abs()); err != nil {
			return err
		}
		earning.Reversed = earning.Reversed.Add(cancelled)
		p.tx.Queue(`UPDATE earnings SET reversed = $4, excused = $5, later_lots = $6 WHERE business_id = $1 AND order_id = $2 AND asset = $3`,
			p.tx.BusinessID, p.Order.ID, earning.Asset, earning.Reversed, earning.Excused, earning.LaterLots)
	}
	return nil
}

// takeBack recalls from the earning's newest lot first.
func (p *refundPosting) takeBack(account *ledger.Account, earning *models.Earning, units decimal.Decimal) error {
	p.Reversed[earning.Asset] = decimal.Zero
	recall := func(part decimal.Decimal, lot uuid.UUID, excused *decimal.Decimal) error {
		leg := account.TakeBack(ledger.Recall{Amount: part, Lot: lot, Excused: *excused, Earned: true})
		p.Reversed[earning.Asset], *excused = p.Reversed[earning.Asset].Sub(leg.Amount()), excused.Add(leg.Excused)
		return p.post(p.memo(models.TypeTakeBack), notification.TakenBack, account, leg)
	}
	for i := len(earning.LaterLots) - 1; i >= 0 && units.IsPositive(); i-- {
		later := &earning.LaterLots[i]
		part := decimal.Min(units, later.Left)
		units, later.Left = units.Sub(part), later.Left.Sub(part)
		if err := recall(part, later.Lot, &later.Excused); err != nil {
			return err
		}
	}
	return recall(units, earning.LotID, &earning.Excused)
}

// reinstate undoes some of the earlier refunds' cancelling of an earning. What they cancelled without
// taking it, because it had expired or was forgiven, goes first, and is not credited.
func (p *refundPosting) reinstate(account *ledger.Account, earning *models.Earning, units decimal.Decimal) error {
	var taken decimal.Decimal
	err := p.tx.Own().Table("refunds").Select("coalesce(sum((reversed ->> ?)::numeric), 0)", earning.Asset).
		Where("order_id = ?", p.Order.ID).Row().Scan(&taken)
	if err != nil {
		return err
	}
	untaken := amount.Clamp(earning.Reversed.Sub(taken), units)
	p.Reversed[earning.Asset], earning.Excused = untaken.Sub(units), decimal.Max(earning.Excused.Sub(untaken), decimal.Zero)
	leg := account.Earn(units.Sub(untaken))
	if units.GreaterThan(untaken) {
		earning.LaterLots = append(earning.LaterLots, models.EarnedLot{Lot: leg.Lot(), Left: units.Sub(untaken)})
	}
	return p.post(p.memo(models.TypeEarn), notification.Earned, account, leg)
}
