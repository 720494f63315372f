package order

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// cardLines are the positions of the lines that sell gift cards.
func cardLines(order *models.Order) (positions []int) {
	for i, line := range order.Items {
		if line.GiftCard != nil {
			positions = append(positions, i)
		}
	}
	return positions
}

// cardsLeft is what refunds have left of those lines.
func (l *remains) cardsLeft() decimal.Decimal {
	return amount.Sum(l.cards, func(i int) decimal.Decimal { return l.value[i] })
}

// takeAmount takes from the goods first. So goodwill on a purchase does not come off a gift card that was bought with it, and given away.
func (l *remains) takeAmount(money decimal.Decimal) {
	value := slices.Clone(l.value)
	for _, i := range l.cards {
		l.value[i] = decimal.Zero
	}
	ofGoods := money
	if l.cards != nil {
		ofGoods = decimal.Min(money, amount.Total(l.value))
	}
	l.takeFraction(ofGoods)
	money = money.Sub(ofGoods)
	for _, i := range slices.Backward(l.cards) {
		taken := decimal.Min(money, value[i])
		money, l.value[i], l.units[i] = money.Sub(taken), value[i].Sub(taken), value[i].Sub(taken)
	}
}

// splitAmongCards gives the gift cards that paid their part of some more that is to go back, and returns the rest.
// They have the share of the goods' refunds that they had of the goods' payment. Gift cards were paid for in money alone.
func splitAmongCards(order *models.Order, left *remains, back decimal.Decimal, f *models.Refund) (money decimal.Decimal) {
	var cards []models.Payment
	var paid []decimal.Decimal
	for _, payment := range order.Payments {
		if byCard(payment) {
			cards, paid = append(cards, payment), append(paid, payment.Value)
		}
	}
	if cards == nil {
		return back
	}
	places, sold, before := left.rules.Places(), item.CardsSold(order.Items), returnedToCards(order)
	forGoods := decimal.Max(order.MoneyRefunded.Add(before).Add(back).Sub(sold).Add(left.cardsLeft()), decimal.Zero)
	due := amount.Share(amount.Total(paid), forGoods, order.Total.Sub(redeemedValue(order.Payments)).Sub(sold), places)
	more := amount.Clamp(due.Sub(before), back)
	for i, after := range shareBack(paid, before.Add(more), places) {
		if part := after.Sub(cards[i].Returned); part.IsPositive() {
			f.GiftCards = append(f.GiftCards, models.CardAmount{ID: *cards[i].GiftCardID, Amount: part})
		}
	}
	return back.Sub(more)
}

func returnedToCards(order *models.Order) (money decimal.Decimal) {
	for _, payment := range order.Payments {
		if byCard(payment) {
			money = money.Add(payment.Returned)
		}
	}
	return money
}

func (p *refundPosting) returnToCards() error {
	return eachCard(p.Order, func(payment *models.Payment) (err error) {
		if i := slices.IndexFunc(p.GiftCards, func(card models.CardAmount) bool { return card.ID == *payment.GiftCardID }); i >= 0 {
			p.GiftCards[i], err = giftcard.Return(p.tx, p.memo(models.TypeReturn), payment, p.GiftCards[i].Amount)
		}
		return err
	})
}

// takeBackCards takes what the refund gives back for gift cards off those cards. An order that was never paid put nothing on them.
func (p *refundPosting) takeBackCards() error {
	if p.Order.PaidAt == nil || p.forCards.IsZero() {
		return nil
	}
	recalls, err := p.recalls()
	for i := 0; i < len(recalls) && err == nil; i++ {
		var taken []models.CardAmount
		taken, err = giftcard.TakeBack(p.tx, p.memo(models.TypeTakeBack), recalls[i])
		p.GiftCardsTakenBack = append(p.GiftCardsTakenBack, taken...)
	}
	save(p.tx, p.Order)
	return err
}

// recalls has one for each line of gift cards that comes back or, in a refund by amount, one for them all.
func (p *refundPosting) recalls() (recalls []giftcard.Recall, err error) {
	if p.returns == nil {
		cards := unrefunded(p.Order, func(models.IssuedGiftCard) bool { return true })
		if len(cards) > 1 && p.Order.GiftCardsLeft.IsPositive() { // They may have been given to different people.
			return nil, refusal.Invalid("amount", "would come off one of several gift cards: return that card by its line")
		}
		return []giftcard.Recall{{Cards: cards, Money: p.forCards}}, nil
	}
	for n, wanted := range p.returns {
		if slices.ContainsFunc(p.Order.IssuedGiftCards, func(card models.IssuedGiftCard) bool { return card.LineID == wanted.ID }) && err == nil {
			var recall giftcard.Recall
			recall, err = wanted.recall(p.tx.Program, p.Order, n)
			recalls = append(recalls, recall)
		}
	}
	return recalls, err
}

// unrefunded are the chosen cards of an order, but for those whose sale has been refunded in full.
func unrefunded(order *models.Order, chosen func(models.IssuedGiftCard) bool) (cards []*models.IssuedGiftCard) {
	for i, card := range order.IssuedGiftCards {
		if chosen(card) && card.Left().IsPositive() {
			cards = append(cards, &order.IssuedGiftCards[i])
		}
	}
	return cards
}

// recall says which cards the nth of a refund's returns is of, and for how much. A card goes for just what comes off it.
func (r Return) recall(rules *program.Program, order *models.Order, n int) (recall giftcard.Recall, err error) {
	prefix, count := fmt.Sprintf("items[%d].", n), int(r.Quantity)
	cards := unrefunded(order, func(card models.IssuedGiftCard) bool {
		return card.LineID == r.ID && (r.GiftCardIDs == nil || slices.Contains(r.GiftCardIDs, card.ID))
	})
	untouched := slices.DeleteFunc(slices.Clone(cards), func(card *models.IssuedGiftCard) bool { return card.TakenBack.IsPositive() })
	switch {
	case r.GiftCardIDs != nil && len(cards) != count:
		return recall, refusal.Invalid(prefix+"gift_card_ids", "must name one of the line's cards for each that comes back")
	case len(cards) < count:
		line := order.Items[slices.IndexFunc(order.Items, func(line models.OrderItem) bool { return line.ID == r.ID })]
		return recall, refusal.ReturnTooLarge.New("line", r.ID, "left", len(cards), "quantity", line.Quantity, "requested", count)
	case r.Amount.Given() && len(cards) > 1:
		return recall, refusal.Invalid(prefix+"amount", "must be for one card, named in gift_card_ids")
	case r.Amount.Given():
		recall = giftcard.Recall{Cards: cards}
		if recall.Money, err = r.Amount.Positive(prefix+"amount", rules.Places()); err == nil && recall.Money.GreaterThan(cards[0].Left()) {
			err = refusal.RefundTooLarge.New("refundable", rules.Money(cards[0].Left()), "requested", rules.Money(recall.Money))
		}
		return recall, err
	case len(untouched) >= count:
		return giftcard.Recall{Cards: untouched, Money: untouched[0].Amount.Mul(amount.Whole(r.Quantity)), Whole: true}, nil
	}
	cards = cards[len(cards)-count:]
	return giftcard.Recall{Cards: cards, Money: amount.Sum(cards, (*models.IssuedGiftCard).Left)}, nil
}
