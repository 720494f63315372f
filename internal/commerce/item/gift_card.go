package item

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// MostCards bounds the gift cards that one order sells.
const MostCards = 100

// CardVariant is the variant of a line of gift cards that names none.
const CardVariant = "gift_card"

// CardRequest makes a line sell gift cards: one for each unit, worth its price.
type CardRequest struct {
	Code *string `json:"code,omitempty" doc:"Reload the card that has this code, in place of selling a new one."`
	models.CardMail
}

// CheckCardCount refuses lines that sell too many cards.
func CheckCardCount(requests []Request) error {
	var cards int64
	for _, r := range requests {
		if r.GiftCard != nil {
			cards += max(min(r.Quantity, MaxQuantity), 1)
		}
	}
	if cards > MostCards {
		return refusal.Invalid("items", "must sell at most %d gift cards", MostCards)
	}
	return nil
}

// checkCard reads a line of gift cards, whose code has been concealed. What is paid for it is exactly
// what goes on the cards, so that no refund can give back more or less than it takes.
func (c CardRequest) check(rules *program.Program, prefix string, item models.CartItem) (*models.CardLine, error) {
	if _, err := rules.CardAsset(); err != nil {
		return nil, err
	}
	mail, err := CheckMail(prefix+"gift_card.", c.CardMail)
	line := &models.CardLine{CardMail: mail}
	if c.Code != nil {
		id, _ := uuid.Parse(*c.Code) // One that was not concealed is not found.
		line.CodeID = &id
	}
	switch {
	case err != nil:
	case item.PayWith != "":
		err = refusal.GiftCardNeedsMoney.New("sold", rules.Money(Net(item)))
	case c.Code != nil && item.Quantity != 1:
		err = refusal.Invalid(prefix+"quantity", "must be 1, to reload a card")
	case item.Discount.IsPositive():
		err = refusal.Invalid(prefix+"discount", "must be left out: a gift card is sold for what it is worth")
	case item.Tax.IsPositive():
		err = refusal.Invalid(prefix+"tax", "must be left out: tax falls on the goods that a gift card later buys")
	case item.UnitPrice.IsZero():
		err = refusal.Invalid(prefix+"unit_price", "must be more than zero: it is what the gift card is worth")
	default:
		err = CheckCardBalance(rules, item.UnitPrice)
	}
	return line, err
}

// CheckCardBalance refuses to load a card beyond the program's limit.
func CheckCardBalance(rules *program.Program, balance decimal.Decimal) error {
	if most := rules.GiftCards.Most; balance.GreaterThan(most) {
		return refusal.GiftCardTooLarge.New("most", rules.Money(most), "balance", rules.Money(balance))
	}
	return nil
}

// CheckMail reads to whom a card is to be sent, if anyone.
func CheckMail(prefix string, mail models.CardMail) (models.CardMail, error) {
	if mail == (models.CardMail{}) {
		return mail, nil
	}
	var p check.Problems
	var err error
	if mail.Email, err = customer.Email(mail.Email); err != nil {
		p.Add(refusal.Invalid(prefix+"email", "must be the one e-mail address to send the card to"))
	}
	if mail.Language != "" {
		if mail.Language, err = customer.Language(mail.Language); err != nil {
			p.Add(refusal.Invalid(prefix+"language", "must be en or id"))
		}
	}
	p.Add(check.Text(prefix+"message", mail.Message))
	return mail, p.Err()
}

func sellsCards(item models.CartItem) bool { return item.GiftCard != nil }

// CardsAmong is what the items that sell gift cards come to.
func CardsAmong(items []models.CartItem) (money decimal.Decimal) {
	for _, item := range items {
		if sellsCards(item) {
			money = money.Add(Net(item))
		}
	}
	return money
}

// CardsSold is CardsAmong for an order's lines.
func CardsSold(lines []models.OrderItem) (money decimal.Decimal) {
	for _, line := range lines {
		if line.GiftCard != nil {
			money = money.Add(line.Total)
		}
	}
	return money
}
