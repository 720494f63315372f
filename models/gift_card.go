package models

import (
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// How a gift card came to be.
const (
	CardIssued   = "issued"
	CardSold     = "sold"
	CardImported = "imported"
)

// GiftCard is money that belongs to whoever has its code. Its value is in the account of its CardHolder.
type GiftCard struct {
	ID           uuid.UUID  `json:"id"`
	BusinessID   uuid.UUID  `json:"-"`
	Source       string     `json:"source" enum:"issued,sold,imported"`
	Reference    string     `json:"reference,omitempty" doc:"The order that sold it, or the import that brought it."`
	Hint         string     `json:"hint" doc:"The last characters of its code."`
	Replacements int        `json:"replacements" doc:"How often it has been given a new code."`
	CreatedAt    time.Time  `json:"created_at"`
	ActivatedAt  *time.Time `json:"activated_at" doc:"Null until the order that sells it is paid."`
}

// GiftCardCode is a code that a card has, or once had. Its ID stands for it wherever a request is stored.
type GiftCardCode struct {
	ID         uuid.UUID
	BusinessID uuid.UUID
	GiftCardID uuid.UUID
	// Number is the card's count of replacements while this is its code.
	Number         int
	Digest, Sealed []byte
}

// CardHolderPrefix begins the ID under which the ledger keeps a card's value. No request can name a customer so.
const CardHolderPrefix = "scrip:gift-card:"

// IsPerson is SQL for the rows of customers that are not a card's.
const IsPerson = `id NOT LIKE '` + CardHolderPrefix + `%'`

// CardHolder is what the ledger takes for a customer, in a card's account.
func CardHolder(cardID uuid.UUID) string { return CardHolderPrefix + cardID.String() }

// CardOf is the card whose holder has an ID. It is nil for a customer's.
func CardOf(holder string) *uuid.UUID {
	if text, ok := strings.CutPrefix(holder, CardHolderPrefix); ok {
		id, _ := uuid.Parse(text)
		return &id
	}
	return nil
}

// CardMail says to whom a card's code is to be sent.
type CardMail struct {
	Email    string `json:"email,omitempty" maxLength:"254" doc:"Send the code to this address, once the card has its value."`
	Message  string `json:"message,omitempty" maxLength:"1000" doc:"A few words to go with it."`
	Language string `json:"language,omitempty" maxLength:"40" doc:"Of the mail: en or id. The default is that of the program's locale."`
}

// CardLine marks a line that sells gift cards, one for each unit, or that reloads one.
type CardLine struct {
	CodeID *uuid.UUID `json:"code_id,omitempty" doc:"Stands for the code of the card that is reloaded."`
	CardMail
}

// IssuedGiftCard is a card that an order sells or reloads.
type IssuedGiftCard struct {
	ID        uuid.UUID       `json:"id"`
	Code      string          `json:"code,omitempty" doc:"Only in the answer to the request that sells a new card."`
	Hint      string          `json:"hint" doc:"The last characters of the code that it was sold with."`
	LineID    string          `json:"line_id"`
	Amount    decimal.Decimal `json:"amount"`
	Reload    bool            `json:"reload,omitempty"`
	ExpiresAt *time.Time      `json:"expires_at,omitempty"`
	LotID     *uuid.UUID      `json:"lot_id,omitempty" doc:"The lot that holds the amount, once the order is paid."`
	TakenBack decimal.Decimal `json:"taken_back" doc:"How much of the amount refunds have taken off the card."`
}

// Left is what refunds have left of the card's price.
func (c *IssuedGiftCard) Left() decimal.Decimal { return c.Amount.Sub(c.TakenBack) }

// CardAmount is money that went on or off a gift card, or that would.
type CardAmount struct {
	ID      uuid.UUID       `json:"id"`
	Hint    string          `json:"hint" doc:"The last characters of its code."`
	Amount  decimal.Decimal `json:"amount"`
	Expired decimal.Decimal `json:"expired,omitzero" doc:"In a refund: the part of the amount that expired at once, because its lot had."`
	Balance decimal.Decimal `json:"balance" doc:"What the card has afterwards."`
}

// CardUse is a gift card that is to pay.
type CardUse struct {
	ID     uuid.UUID `json:"id"`
	CodeID uuid.UUID `json:"code_id"`
	// Most is nil if it is to pay as much as it can.
	Most *decimal.Decimal `json:"most,omitempty"`
	// These are set while a cart keeps the card's value for itself.
	Hint      string          `json:"hint,omitempty"`
	HoldID    *uuid.UUID      `json:"hold_id,omitempty"`
	Held      decimal.Decimal `json:"held,omitzero"`
	HeldUntil time.Time       `json:"held_until,omitzero"`
}
