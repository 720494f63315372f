package cart

import (
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// CardPayment is what a gift card is to pay of a cart.
type CardPayment struct {
	ID        uuid.UUID       `json:"id"`
	Hint      string          `json:"hint" doc:"The last characters of its code."`
	Amount    decimal.Decimal `json:"amount"`
	HeldUntil time.Time       `json:"held_until,omitzero" doc:"After this it can be spent elsewhere, and pays here only if it has not been."`
}

// cardPayments sets the cart's gift cards against what its redemptions leave of the goods.
func (c *State) cardPayments() (payments []CardPayment) {
	due := c.Due().Sub(item.CardsAmong(c.Items))
	for _, use := range c.GiftCards {
		money := amount.Clamp(use.Held, due)
		due, payments = due.Sub(money), append(payments, CardPayment{ID: use.ID, Hint: use.Hint, Amount: money, HeldUntil: use.HeldUntil})
	}
	return payments
}

// holdCards sets aside what some cards can pay, in place of any earlier ones. It leaves redemptions out of
// account, since those come and go; the checkout frees whatever is not needed.
func (c *State) holdCards(tx *tenant.Tx, offered []giftcard.Use) error {
	if len(offered)+len(c.GiftCards) == 0 {
		return nil
	} else if err := c.Changeable(); err != nil {
		return err
	}
	uses, err := giftcard.Resolve(tx.Reader, offered)
	if err == nil {
		err = c.releaseCards(tx, uses)
	}
	if err != nil {
		return err
	}
	paying, err := giftcard.Apportion(tx.Reader, uses, c.gross().Sub(item.CardsAmong(c.Items)))
	if err != nil {
		return err
	}
	for i, use := range uses {
		use.Hint, use.Held, use.Most = paying[i].Hint, paying[i].Amount, &paying[i].Amount
		if use.Held.IsPositive() {
			use.HoldID, use.HeldUntil = new(models.NewID()), tx.Program.Carts.Hold.After(tx.Now)
			if err := giftcard.Hold(tx, use.ID, *use.HoldID, use.Held, &use.HeldUntil); err != nil {
				return err
			}
		}
		c.GiftCards = append(c.GiftCards, use)
	}
	return tx.DB.Select("gift_cards").Updates(&c.Cart).Error
}

// releaseCards takes the cards off the cart. It also locks those that come next, so that all are locked in order.
func (c *State) releaseCards(tx *tenant.Tx, next []models.CardUse) error {
	var accounts []ledger.Ref
	for _, use := range slices.Concat(c.GiftCards, next) {
		accounts = append(accounts, giftcard.Account(use.ID))
	}
	err := ledger.LockAll(tx, accounts...)
	for _, use := range c.GiftCards {
		if use.HoldID != nil && err == nil {
			err = giftcard.Release(tx, use.ID, *use.HoldID)
		}
	}
	c.GiftCards = nil
	return err
}

// FinishCards frees what a cart that has just been sold still holds, and leaves it with the cards that paid.
func FinishCards(tx *tenant.Tx, cartID string, paid []models.CardAmount) error {
	if tx.Program.GiftCards == nil {
		return nil
	}
	c, err := Open(tx, cartID)
	if err == nil {
		err = c.releaseCards(tx, nil)
	}
	if err != nil {
		return err
	}
	for _, card := range paid {
		c.GiftCards = append(c.GiftCards, models.CardUse{ID: card.ID, Hint: card.Hint, Held: card.Amount})
	}
	return tx.DB.Select("gift_cards").Updates(&c.Cart).Error
}
