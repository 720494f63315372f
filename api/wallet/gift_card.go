package wallet

import (
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func showGiftCard(v *visit) error { return v.render("gift-card", giftCardView(v, "")) }

func reviewGiftCard(v *visit) error {
	card, err := giftcard.Lookup(v.Read(), giftcard.CodeRequest{Code: v.sent("code")})
	if err != nil {
		return v.explainWait(err)
	}
	return v.render("gift-card", foundCard(v, card))
}

func moveGiftCard(v *visit) error {
	if v.sent("back") != "" {
		return showGiftCard(v)
	}
	moved, err := giftcard.Move(v, v.Scope, v.me, giftcard.MoveRequest{Code: v.sent("code")})
	if err != nil {
		return v.explainWait(err)
	}
	return v.done(v.say("gift_card.moved", "money", v.Money(moved.Amount), "asset", v.Name(moved.Asset)))
}

// explainWait answers too many guesses with a view. The script would take that refusal's status for a fault of the service.
func (v *visit) explainWait(err error) error {
	if refusal.Is(err, refusal.TooManyGuesses) {
		return v.render("gift-card", giftCardView(v, v.Refusal(refusal.From(err))))
	}
	return err
}

// movesTo names the store credit that a card can become. It is empty if the card cannot.
func (v *visit) movesTo(card *giftcard.Card) string {
	credit, err := v.Rules.StoreCredit()
	if err != nil || card.Status != giftcard.Active || card.Available.IsZero() {
		return ""
	}
	return v.Name(credit.Code)
}

// showCardDoor is where anyone who has a card can check it.
func showCardDoor(c *caller) error {
	if _, err := c.Scope.Program.CardAsset(); err != nil {
		return err
	}
	return c.render("gift_card", cardForm(c, nil))
}

func checkCard(c *caller) error {
	c.Scope.Shopper = c.Gin.ClientIP()
	card, err := giftcard.Lookup(c.Read(), giftcard.CodeRequest{Code: c.sent("code")})
	if refusal.Is(err, refusal.UnknownGiftCard) {
		return refusal.Invalid("code", "is not known")
	} else if err != nil {
		return err
	}
	return c.render("gift_card", cardForm(c, card))
}
