package giftcard

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// MostUses bounds the cards that pay for one order.
const MostUses = 20

// Use is a card that a caller offers in payment.
type Use struct {
	Code   string       `json:"code"`
	Amount amount.Input `json:"amount,omitempty" doc:"The most to take from it. By default, as much as it has and is due."`
}

// Conceal puts the IDs that stand for them in place of the codes of some cards that are to pay, and of those
// that some lines reload. It returns copies, which can be stored. R is in no transaction.
func Conceal(r tenant.Reader, uses []Use, lines []item.Request) ([]Use, []item.Request, error) {
	if len(uses) > MostUses {
		return nil, nil, refusal.Invalid("gift_cards", "must have at most %d cards", MostUses)
	} else if err := item.CheckCardCount(lines); err != nil {
		return nil, nil, err
	}
	uses, lines = slices.Clone(uses), slices.Clone(lines)
	for i, use := range uses {
		prefix := fmt.Sprintf("gift_cards[%d].", i)
		if use.Amount.Given() {
			if _, err := use.Amount.Positive(prefix+"amount", r.Program.Places()); err != nil {
				return nil, nil, err
			}
		}
		codeID, err := Identify(r, prefix+"code", use.Code)
		if err != nil {
			return nil, nil, err
		}
		if uses[i].Code = codeID.String(); slices.ContainsFunc(uses[:i], func(earlier Use) bool { return earlier.Code == uses[i].Code }) {
			return nil, nil, refusal.Invalid(prefix+"code", "is given twice")
		}
	}
	for i, line := range lines {
		if line.GiftCard == nil || line.GiftCard.Code == nil {
			continue
		}
		codeID, err := Identify(r, fmt.Sprintf("items[%d].gift_card.code", i), *line.GiftCard.Code)
		if err != nil {
			return nil, nil, err
		}
		lines[i].GiftCard = &item.CardRequest{Code: new(codeID.String()), CardMail: line.GiftCard.CardMail}
	}
	return uses, lines, nil
}

// Resolve finds the cards of uses that have been concealed.
func Resolve(r tenant.Reader, uses []Use) (resolved []models.CardUse, err error) {
	for _, use := range uses {
		codeID, _ := uuid.Parse(use.Code) // One that was not concealed is not found.
		code, err := readCode(r, codeID)
		if err != nil {
			return nil, err
		}
		card := models.CardUse{ID: code.GiftCardID, CodeID: codeID}
		if use.Amount.Given() {
			card.Most = new(use.Amount.Checked())
		}
		resolved = append(resolved, card)
	}
	return resolved, nil
}

// Apportion works out what each card pays of some money, in order. It has an amount for each, which may be zero.
func Apportion(r tenant.Reader, uses []models.CardUse, due decimal.Decimal) ([]models.CardAmount, error) {
	var paying []models.CardAmount
	for _, use := range uses {
		card, err := byCode(r, use.CodeID)
		if err == nil {
			err = card.usable()
		}
		if err != nil {
			return nil, err
		}
		available := card.Available
		if use.HeldUntil.After(r.Now) {
			available = available.Add(use.Held)
		}
		money := amount.Clamp(*cmp.Or(use.Most, &available), due)
		if money.GreaterThan(available) {
			return nil, card.short(r.Program, available, money)
		}
		due, paying = due.Sub(money), append(paying, models.CardAmount{ID: card.ID, Hint: card.Hint, Amount: money, Balance: card.Balance.Sub(money)})
	}
	return paying, nil
}

func (c *Card) short(rules *program.Program, available, requested decimal.Decimal) error {
	return refusal.GiftCardShort.New("hint", c.Hint, "available", rules.Money(available), "requested", rules.Money(requested))
}

// Hold sets some of a card's value aside, under a hold's ID. If until is not nil, the hold times out then.
func Hold(tx *tenant.Tx, id, holdID uuid.UUID, money decimal.Decimal, until *time.Time) error {
	card, err := lock(tx, id)
	if err != nil {
		return err
	} else if err := card.usable(); err != nil {
		return err
	} else if money.GreaterThan(card.Available) {
		return card.short(tx.Program, card.Available, money)
	}
	return card.account.Hold(holdID, money, until)
}

// Release frees what Hold set aside, unless that has ended.
func Release(tx *tenant.Tx, id, holdID uuid.UUID) error {
	account, err := lockAccount(tx, id)
	if err != nil {
		return err
	}
	return account.Release(holdID)
}

// Spend takes a payment off its card. If the payment's hold is not of just that much, it gets one that is.
func Spend(tx *tenant.Tx, memo ledger.Memo, payment *models.Payment) (spent models.CardAmount, err error) {
	card, err := lock(tx, *payment.GiftCardID)
	if err != nil {
		return spent, err
	} else if _, err := byCode(tx.Reader, *payment.GiftCardCodeID); err != nil {
		return spent, err
	} else if err := card.usable(); err != nil {
		return spent, err
	}
	earlier := *cmp.Or(payment.HoldID, &payment.ID)
	if held, err := card.account.Holding(earlier); err != nil {
		return spent, err
	} else if !held.Equal(payment.Amount) {
		if err := card.account.Release(earlier); err != nil {
			return spent, err
		}
		if err := Hold(tx, card.ID, payment.ID, payment.Amount, nil); err != nil {
			return spent, err
		}
		payment.HoldID = &payment.ID
		tx.Queue(`UPDATE payments SET hold_id = id WHERE id = $1`, payment.ID)
	}
	_, err = ledger.Post(memo, card.account.Capture(*payment.HoldID))
	return card.moved(payment.Amount), err
}

// Return puts some of a payment back in the lots that it came from.
func Return(tx *tenant.Tx, memo ledger.Memo, payment *models.Payment, money decimal.Decimal) (returned models.CardAmount, err error) {
	card, err := lock(tx, *payment.GiftCardID)
	if err != nil {
		return returned, err
	}
	taken, err := card.account.Captured(*payment.HoldID)
	if err != nil {
		return returned, err
	}
	leg := card.account.Restore(ledger.Portion(taken, payment.Returned, money))
	payment.Returned = payment.Returned.Add(money)
	tx.Queue(`UPDATE payments SET returned = $2 WHERE id = $1`, payment.ID, payment.Returned)
	_, err = ledger.Post(memo, leg)
	returned = card.moved(money)
	returned.Expired = leg.Lapsed
	return returned, err
}
