// Package giftcard keeps gift cards: money that belongs to whoever has the code.
//
// A card is an account of the ledger, and each load is a lot with its own expiry. Value only ever leaves a lot
// to pay, or goes back to the lot that it came from, so nothing here can make it last longer.
//
// A code is given to Identify as soon as it arrives, and only the ID that stands for it goes any further.
package giftcard

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Statuses of a card.
const (
	Inactive = "inactive"
	Active   = "active"
	Frozen   = "frozen"
)

// Card is a gift card as it stands now.
type Card struct {
	models.GiftCard
	Code       string             `json:"code,omitempty" doc:"Only in the answer to the request that made it."`
	Status     string             `json:"status" enum:"inactive,active,frozen"`
	Currency   string             `json:"currency"`
	Balance    decimal.Decimal    `json:"balance"`
	Available  decimal.Decimal    `json:"available" doc:"The balance, less what a cart or a sale has set aside."`
	NextExpiry *ledger.NextExpiry `json:"next_expiry"`
}

// Get reads a card.
func Get(r tenant.Reader, id uuid.UUID) (*Card, error) {
	row, err := find(r, id)
	if err != nil {
		return nil, err
	}
	cards, err := describe(r, []models.GiftCard{*row})
	if err != nil {
		return nil, err
	}
	return &cards[0], nil
}

func find(r tenant.Reader, id uuid.UUID) (*models.GiftCard, error) {
	if _, err := r.Program.CardAsset(); err != nil {
		return nil, err
	}
	return store.Get[models.GiftCard](r.Own(), "gift card", id)
}

func describe(r tenant.Reader, rows []models.GiftCard) ([]Card, error) {
	cards, holders := make([]Card, len(rows)), make([]string, len(rows))
	for i, row := range rows {
		holders[i] = models.CardHolder(row.ID)
	}
	balances, err := ledger.BalancesIn(r, holders, program.GiftCardAsset)
	if err != nil {
		return nil, err
	}
	for i, row := range rows {
		b := balances[holders[i]][0]
		cards[i] = Card{GiftCard: row, Status: Active, Currency: r.Program.Currency, Balance: b.Balance, Available: b.Available, NextExpiry: b.NextExpiry}
		if row.ActivatedAt == nil {
			cards[i].Status = Inactive
		} else if b.Frozen {
			cards[i].Status = Frozen
		}
	}
	return cards, nil
}

// usable refuses a card that can neither pay nor be reloaded.
func (c *Card) usable() error {
	switch c.Status {
	case Inactive:
		return refusal.GiftCardInactive.New("hint", c.Hint)
	case Frozen:
		return refusal.GiftCardFrozen.New("hint", c.Hint)
	}
	return nil
}

// CodeRequest names a card as its owner does.
type CodeRequest struct {
	Code string `json:"code" doc:"In any case, and with any spaces or hyphens."`
}

// Lookup reads the card that has a code.
func Lookup(r tenant.Reader, request CodeRequest) (*Card, error) {
	codeID, err := Identify(r, "code", request.Code)
	if err != nil {
		return nil, err
	}
	card, err := byCode(r, codeID)
	if err == nil && !r.Actor.Can(tenant.Sell) { // It is about whoever bought the card.
		card.Reference = ""
	}
	return card, err
}

// Filter narrows the list of cards.
type Filter struct {
	store.Paging
	Hint      string `query:"hint" maxLength:"4" doc:"The last characters of the code."`
	Reference string `query:"reference" doc:"The order that sold them, or the import that brought them."`
}

// List reads cards, newest first.
func List(r tenant.Reader, filter Filter) (page store.Page[Card], err error) {
	if _, err := r.Program.CardAsset(); err != nil {
		return page, err
	}
	query := store.Filter(store.Filter(r.Own(), "hint", Normal(filter.Hint)), "reference", filter.Reference)
	rows, err := store.Newest(query, filter.Paging, "id", func(row models.GiftCard) uuid.UUID { return row.ID })
	if page.NextCursor = rows.NextCursor; err == nil {
		page.Data, err = describe(r, rows.Data)
	}
	return page, err
}

// History reads a card's transactions, newest first.
func History(r tenant.Reader, id uuid.UUID, paging store.Paging) (store.Page[ledger.Line], error) {
	if _, err := find(r, id); err != nil {
		return store.Page[ledger.Line]{}, err
	}
	return ledger.History(r, models.CardHolder(id), ledger.Filter{}, paging)
}

// Account names a card's account, for ledger.LockAll.
func Account(id uuid.UUID) ledger.Ref {
	return ledger.Ref{Customer: models.CardHolder(id), Asset: program.GiftCardAsset}
}

// locked is a card that a transaction has to itself. The lock on its account guards its row and its codes too.
type locked struct {
	*Card
	tx      *tenant.Tx
	account *ledger.Account
}

func lock(tx *tenant.Tx, id uuid.UUID) (*locked, error) {
	account, err := lockAccount(tx, id)
	if err != nil {
		return nil, err
	}
	card, err := Get(tx.Reader, id)
	return &locked{card, tx, account}, err
}

func lockAccount(tx *tenant.Tx, id uuid.UUID) (*ledger.Account, error) {
	return ledger.Lock(tx, models.CardHolder(id), program.GiftCardAsset)
}

// moved describes an amount that has just gone on or off the card.
func (c *locked) moved(money decimal.Decimal) models.CardAmount {
	return models.CardAmount{ID: c.ID, Hint: c.Hint, Amount: money, Balance: c.account.Balance()}
}

func (c *locked) record(action string, details audit.Details) {
	details["hint"] = c.Hint
	audit.Record(c.tx, "gift_card."+action, c.ID.String(), details)
}
