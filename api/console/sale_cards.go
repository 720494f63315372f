package console

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// This file is the gift cards in the till's form: those that pay, and the one that is sold or reloaded.

const (
	// byCard is the way of entering a sale that is only of gift cards.
	byCard = "card"
	// cardsAtTill is how many cards can pay for one sale.
	cardsAtTill = 4
	// unknownCodes names the hidden fields in which a summary keeps the codes that were wrong.
	unknownCodes = "unknown_code"
)

func cardField(place int, name string) string {
	return "gift_cards[" + strconv.Itoa(place) + "]." + name
}

func (s *sale) sellsCard() bool { return hasGiftCards(s.Rules) && s.query("by") == byCard }

// cardPlaces are the places in the form that have a code.
func (s *sale) cardPlaces() (places []int) {
	for place := range cardsAtTill {
		if s.sent(cardField(place, "code")) != "" {
			places = append(places, place)
		}
	}
	return places
}

// cards are those that are to pay. Each pays what the summary said, which the form carries.
func (s *sale) cards() (uses []giftcard.Use) {
	for _, place := range s.cardPlaces() {
		pays := amount.Input(s.typed.Get(cardField(place, "amount")))
		if !pays.Given() || !pays.Checked().IsZero() {
			uses = append(uses, giftcard.Use{Code: s.sent(cardField(place, "code")), Amount: pays})
		}
	}
	return uses
}

func (s *sale) paidByCards() decimal.Decimal {
	return amount.Sum(s.cards(), func(use giftcard.Use) decimal.Decimal { return use.Amount.Checked() })
}

// forgetCardAmounts lets the next quote work them out afresh.
func (s *sale) forgetCardAmounts() {
	for place := range cardsAtTill {
		s.typed.Del(cardField(place, "amount"))
	}
}

// noteCardAmounts puts the quote's in the form.
func (s *sale) noteCardAmounts() {
	for i, place := range s.cardPlaces()[:len(s.quote.GiftCards)] {
		s.typed.Set(cardField(place, "amount"), s.quote.GiftCards[i].Amount.String())
	}
}

// quoteWithCodes gets a quote, and remembers a wrong code. The form is quoted at every keystroke, and one slip must count as one guess.
func (s *sale) quoteWithCodes(terms order.Terms) (*order.Quote, error) {
	codes := map[string]string{}
	for i, use := range terms.GiftCards {
		codes[cardField(i, "code")] = use.Code
	}
	for i, line := range terms.Items {
		if line.GiftCard != nil && line.GiftCard.Code != nil {
			codes[ui.RowField(i, "gift_card.code")] = *line.GiftCard.Code
		}
	}
	for _, code := range codes {
		if slices.Contains(s.typed[unknownCodes], code) {
			return nil, refusal.UnknownGiftCard.New()
		}
	}
	quote, err := order.QuoteAsApproved(s.Read(), terms, s.In)
	if refusal.Is(err, refusal.UnknownGiftCard) {
		s.typed.Add(unknownCodes, codes[refusal.From(err).Figures["field"]])
	}
	return quote, err
}

// soldCardFields are the controls for the one line of a sale of gift cards.
func (s *sale) soldCardFields() []ui.Field {
	reload := codeField(ui.RowField(0, "gift_card.code"), s.say("Reload this card"))
	reload.Hint = s.say("Leave it empty for a new card.")
	fields := []ui.Field{
		{
			Name: ui.RowField(0, "unit_price"), Label: s.inMoney(s.say("Value")), Type: "amount", Required: true, More: map[string]any{"autofocus": s.lines.drawn == 0},
			Hint: s.say("A card holds at most %s.", s.Money(s.Rules.GiftCards.Most)),
		},
		{Name: ui.RowField(0, "quantity"), Label: s.say("How many"), More: map[string]any{"inputmode": "numeric", "placeholder": "1"}},
		reload,
	}
	if s.sendsMail() {
		fields = append(fields, ui.Field{Name: ui.RowField(0, "gift_card.email"), Label: s.say("Send it to"), Type: "email", Hint: s.say("Optional.")})
	}
	return fields
}
