package main

import (
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// The rewards of the trial's program, in an asset that nothing else moves.
const welcomeGems, birthdayGems, friendGems, referrerGems, leastReferredOrder = 2, 3, 5, 7, 20

const (
	cardPaid       = "payment by gift card"
	cardTakenBack  = "refund of a gift card's sale"
	referralUndone = "referral that was taken back"
)

func (s *shopper) expectOfCard(kind, name string, card models.IssuedGiftCard, money int) {
	s.promise(fact{Kind: kind, Name: name, Customer: models.CardHolder(card.ID), Asset: program.GiftCardAsset, Amount: money})
}

// giveCard buys a gift card. Two sales then race for it, and whatever is left is refunded, or moved to store credit.
func (s *shopper) giveCard(ctx context.Context) {
	id, value := s.name(), 10+s.IntN(60)
	sold := s.do(ctx, tenant.Cashier, "POST /v1/orders", `{"id": %q, "customer_id": %q, "items": [{"quantity": 1, "unit_price": %d, "gift_card": {}}],
		"payments": [{"method": "cash", "amount": %[3]d}]}`, id, s.customer, value)
	if len(sold.Issued) != 1 {
		s.complain("order %s sold %d gift cards", id, len(sold.Issued))
		return
	}
	card := sold.Issued[0]
	s.expect("order", id, "", value)
	s.expect("line", id+"/1", "gift_card", 1)
	s.expectOfCard("topup", id, card, value)

	spent := make(chan int)
	for range 2 {
		rival := &shopper{trial: s.trial, Rand: seeded(s.Int()), customer: s.anyCustomer()}
		go func() { spent <- rival.payByCard(ctx, card, 1+value*2/3) }()
	}
	left := value - <-spent - <-spent
	if left < 0 {
		s.complain("gift card %s paid %d more than it had", card.ID, -left)
	}
	switch name := s.name(); {
	case left <= 0:
	case s.IntN(2) == 0:
		if !s.do(ctx, tenant.Cashier, "POST /v1/orders/"+id+"/refunds", `{"amount": %d, "reason": %q}`, left, name).ok {
			s.complain("the %d left on gift card %s was not refunded", left, card.ID)
		}
		s.expect("refund", name, "", left)
		s.expectOfCard("take_back", name, card, -left)
		s.saw(cardTakenBack)
	case s.do(ctx, tenant.Server, "POST /v1/customers/"+s.customer+"/gift-cards", `{"code": %q}`, card.Code).ok:
		s.expectOfCard("convert", card.ID.String(), card, -left)
		s.expect("convert", card.ID.String(), "credit", left)
	}
}

// winCard has a manager issue a card and add to it, and then pays with it.
func (s *shopper) winCard(ctx context.Context) {
	name, value := s.name(), 10+s.IntN(30)
	issued := s.do(ctx, tenant.Manager, "POST /v1/gift-cards", `{"amount": %d, "reason": %q}`, value, name)
	id, _ := uuid.Parse(issued.ID) // If it was refused, the books will lack what is expected.
	card := models.IssuedGiftCard{ID: id, Code: issued.Code}
	s.do(ctx, tenant.Manager, "POST /v1/gift-cards/"+issued.ID+"/reload", `{"amount": 5, "reason": %q}`, name)
	s.expectOfCard("grant", name, card, value)
	s.expectOfCard("grant", name, card, 5)
	s.payByCard(ctx, card, value)
}

// payByCard buys something with a card alone, may return some of it, and says how much the card is left short by.
func (s *shopper) payByCard(ctx context.Context, card models.IssuedGiftCard, most int) int {
	id, total := s.name(), 1+s.IntN(most)
	if !s.do(ctx, tenant.Cashier, "POST /v1/orders", `{"id": %q, "customer_id": %q, "total": %d, "gift_cards": [{"code": %q}]}`, id, s.customer, total, card.Code).ok {
		return 0
	}
	s.saw(cardPaid)
	s.expect("order", id, "", total)
	s.expect("earn", id, "points", total/10)
	s.expectOfCard("redeem", id, card, -total)
	if s.IntN(2) == 0 {
		return total
	}
	refund := s.giveBack(ctx, id, fmt.Sprintf(`"amount": %d`, 1+s.IntN(total)))
	for _, back := range refund.GiftCards {
		s.expectOfCard("return", refund.Reason, card, int(back.Amount.IntPart()))
		total -= int(back.Amount.IntPart())
	}
	return total
}

// welcome is what the program gives a new member now.
func (s *shopper) welcome() int {
	if s.stage < current {
		return 0
	}
	return welcomeGems
}

// enrol makes someone new a member, who is welcomed.
func (s *shopper) enrol(ctx context.Context, id, details string) answer {
	s.promise(fact{Kind: "bonus", Customer: id, Asset: "gems", Amount: s.welcome()})
	return s.do(ctx, tenant.Cashier, "PUT /v1/customers/"+id, "%s", details)
}

// bringFriend has a regular send someone whose birthday it is. They buy, and may return too much of it.
func (s *shopper) bringFriend(ctx context.Context) {
	referrer, today := s.customer, time.Now().UTC()
	code := s.do(ctx, tenant.Cashier, "PUT /v1/customers/"+referrer, `{}`).ReferralCode
	s.customer = "friend-" + s.name()
	if s.IntN(3) > 0 || today.Hour() == 23 { // They must be enrolled on the day itself.
		s.enrol(ctx, s.customer, `{}`)
	} else {
		s.enrol(ctx, s.customer, fmt.Sprintf(`{"birthday": %q}`, today.Format("--01-02")))
		s.expect("bonus", fmt.Sprint(today.Year()), "gems", birthdayGems)
	}
	named := s.do(ctx, tenant.Cashier, "POST /v1/customers/"+s.customer+"/referral", `{"code": %q}`, code)
	reward := func(kind string, sign int) {
		s.expect(kind, named.ID, "gems", sign*friendGems)
		s.promise(fact{Kind: kind, Name: named.ID, Customer: referrer, Asset: "gems", Amount: sign * referrerGems})
	}
	o := &sale{id: s.name(), customer: s.customer, total: leastReferredOrder + s.IntN(30)}
	s.do(ctx, tenant.Cashier, "POST /v1/orders", "%s", o.body())
	s.expect("order", o.id, "", o.total)
	s.expect("earn", o.id, "points", o.earnings())
	reward("bonus", 1)
	back := s.giveBack(ctx, o.id, fmt.Sprintf(`"amount": %d`, 1+s.IntN(o.total))).Amount
	if decimal.NewFromInt(int64(o.total - leastReferredOrder)).LessThan(back) {
		reward("take_back", -1)
		s.saw(referralUndone)
	}
}
