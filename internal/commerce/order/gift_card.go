package order

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// A gift card pays as money does, and so the goods that it buys earn. Unlike money, it cannot buy a gift card.

func byCard(payment models.Payment) bool { return payment.GiftCardID != nil }

func inMoney(payment models.Payment) bool { return !isRedemption(payment) && !byCard(payment) }

// cardValue is the money that gift cards pay.
func cardValue(payments []models.Payment) (money decimal.Decimal) {
	for _, payment := range payments {
		if byCard(payment) {
			money = money.Add(payment.Value)
		}
	}
	return money
}

// conceal takes the codes of gift cards out of a sale, before anything stores it.
func (t *Terms) conceal(r tenant.Reader) (err error) {
	t.GiftCards, t.Items, err = giftcard.Conceal(r, t.GiftCards, t.Items)
	return err
}

// offeredCards finds the cards that a request offers, with whatever a cart holds of them. If it offers none, they are the cart's.
func offeredCards(r tenant.Reader, offered []giftcard.Use, held []models.CardUse) ([]models.CardUse, error) {
	if len(offered) == 0 {
		return held, nil
	}
	uses, err := giftcard.Resolve(r, offered)
	for i, use := range uses {
		if j := slices.IndexFunc(held, func(kept models.CardUse) bool { return kept.ID == use.ID }); j >= 0 {
			uses[i].HoldID, uses[i].Held, uses[i].HeldUntil = held[j].HoldID, held[j].Held, held[j].HeldUntil
		}
	}
	return uses, err
}

// payByCards sets cards against what an order's redemptions leave of all but the gift cards that it sells.
func payByCards(r tenant.Reader, order *models.Order, redemptions []models.Payment, uses []models.CardUse) (payments []models.Payment, shown []models.CardAmount, err error) {
	sold := item.CardsSold(order.Items)
	due := order.Total.Sub(sold).Sub(redeemedValue(redemptions))
	if sold.IsPositive() && due.IsNegative() {
		return nil, nil, refusal.GiftCardNeedsMoney.New("sold", r.Program.Money(sold))
	}
	shown, err = giftcard.Apportion(r, uses, due)
	for i, card := range shown {
		if card.Amount.IsPositive() {
			payments = append(payments, models.Payment{
				Method: models.MethodGiftCard, Amount: card.Amount, Value: card.Amount, HoldID: uses[i].HoldID,
				GiftCardID: &card.ID, GiftCardHint: card.Hint, GiftCardCodeID: &uses[i].CodeID,
			})
		}
	}
	return payments, shown, err
}

// explainShortfall names the cause if gift cards were offered for gift cards, and too little money.
func explainShortfall(rules *program.Program, order *models.Order, uses []models.CardUse, money []models.Payment, err error) error {
	sold := item.CardsSold(order.Items)
	paid := amount.Sum(money, func(payment models.Payment) decimal.Decimal { return payment.Amount })
	if refusal.Is(err, refusal.Underpaid) && len(uses) > 0 && paid.LessThan(sold) {
		return refusal.GiftCardNeedsMoney.New("sold", rules.Money(sold))
	}
	return err
}

// cardAccounts are those of the cards that pay for an order, and of those that it sells.
func cardAccounts(order *models.Order) (refs []ledger.Ref) {
	for _, payment := range order.Payments {
		if byCard(payment) {
			refs = append(refs, giftcard.Account(*payment.GiftCardID))
		}
	}
	for _, sold := range order.IssuedGiftCards {
		if sold.LotID != nil || sold.Reload { // Nobody else can want a card that is not yet active.
			refs = append(refs, giftcard.Account(sold.ID))
		}
	}
	return refs
}

func eachCard(order *models.Order, visit func(*models.Payment) error) error {
	for i, payment := range order.Payments {
		if !byCard(payment) {
			continue
		}
		if err := visit(&order.Payments[i]); err != nil {
			return err
		}
	}
	return nil
}

func holdCards(tx *tenant.Tx, order *models.Order) error {
	return eachCard(order, func(payment *models.Payment) error {
		if err := giftcard.Hold(tx, *payment.GiftCardID, payment.ID, payment.Amount, nil); err != nil {
			return err
		}
		payment.HoldID = &payment.ID
		tx.Queue(`UPDATE payments SET hold_id = id WHERE id = $1`, payment.ID)
		return nil
	})
}

func releaseCards(tx *tenant.Tx, order *models.Order) error {
	return eachCard(order, func(payment *models.Payment) error { return giftcard.Release(tx, *payment.GiftCardID, payment.ID) })
}

// spendCards takes an order's payments off their cards, and notes that for its receipt.
func spendCards(tx *tenant.Tx, order *models.Order) error {
	var spent []models.CardAmount
	err := eachCard(order, func(payment *models.Payment) error {
		card, err := giftcard.Spend(tx, memo(order, models.TypeRedeem), payment)
		spent = append(spent, card)
		return err
	})
	if spent != nil {
		order.Receipt = &models.Receipt{GiftCards: spent}
	}
	if err != nil || order.CartID == "" || order.Storefront != "" {
		return err
	}
	return cart.FinishCards(tx, order.CartID, spent)
}
