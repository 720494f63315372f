package giftcard

import (
	"cmp"
	"slices"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// CheckLines refuses lines that reload a card which cannot take that, or that ask for mail when none is sent.
func CheckLines(r tenant.Reader, lines []models.OrderItem) error {
	added := map[uuid.UUID]decimal.Decimal{}
	for _, line := range lines {
		if line.GiftCard == nil {
			continue
		}
		if err := canMail(r, line.GiftCard.CardMail); err != nil {
			return err
		} else if line.GiftCard.CodeID == nil {
			continue
		}
		card, err := byCode(r, *line.GiftCard.CodeID)
		if err != nil {
			return err
		}
		added[card.ID] = added[card.ID].Add(line.Total)
		if err := cmp.Or(card.usable(), item.CheckCardBalance(r.Program, card.Balance.Add(added[card.ID]))); err != nil {
			return err
		}
	}
	return nil
}

// Reserve makes the cards that an order's lines sell, with nothing on them, and lists them with those that it reloads.
func Reserve(tx *tenant.Tx, order *models.Order) error {
	if err := CheckLines(tx.Reader, order.Items); err != nil {
		return err
	}
	for _, line := range order.Items {
		switch {
		case line.GiftCard == nil:
		case line.GiftCard.CodeID != nil:
			card, err := byCode(tx.Reader, *line.GiftCard.CodeID)
			if err != nil {
				return err
			}
			order.IssuedGiftCards = append(order.IssuedGiftCards, models.IssuedGiftCard{ID: card.ID, Hint: card.Hint, LineID: line.ID, Amount: line.Total, Reload: true})
		default:
			for range line.Quantity {
				id, hint, err := create(tx, models.CardSold, order.ID)
				if err != nil {
					return err
				}
				order.IssuedGiftCards = append(order.IssuedGiftCards, models.IssuedGiftCard{ID: id, Hint: hint, LineID: line.ID, Amount: line.UnitPrice})
			}
		}
	}
	return nil
}

// Discard undoes Reserve, for an order that nobody has seen.
func Discard(tx *tenant.Tx, order *models.Order) {
	for _, sold := range order.IssuedGiftCards {
		if !sold.Reload {
			tx.Queue(`DELETE FROM gift_cards WHERE id = $1`, sold.ID)
		}
	}
}

// Activate puts their value on the cards of an order that is being paid.
func Activate(tx *tenant.Tx, memo ledger.Memo, order *models.Order) error {
	for i := range order.IssuedGiftCards {
		sold := &order.IssuedGiftCards[i]
		line := order.Items[slices.IndexFunc(order.Items, func(line models.OrderItem) bool { return line.ID == sold.LineID })]
		card, err := lock(tx, sold.ID)
		if err != nil {
			return err
		}
		given := &models.GiftCardCode{}
		if sold.Reload {
			if given, err = readCode(tx.Reader, *line.GiftCard.CodeID); err != nil {
				return err
			}
		}
		posting, err := card.load(load{memo: memo, money: sold.Amount, reload: sold.Reload, mail: line.GiftCard.CardMail, codeNumber: given.Number})
		if err != nil {
			return err
		}
		sold.LotID, sold.ExpiresAt = &posting.Lots[0].Lot, posting.ExpiresAt
	}
	return nil
}

// Reveal gives the new cards of an order the codes that they were sold with. Anyone who can read an order could
// send it again, so only its seller gets them, or someone who could replace them anyway.
func Reveal(r tenant.Reader, order *models.Order) (err error) {
	if order.Actor != r.Actor.ID && !r.Actor.Can(tenant.ManageCards) {
		return nil
	}
	for i := 0; i < len(order.IssuedGiftCards) && err == nil; i++ {
		if sold := &order.IssuedGiftCards[i]; !sold.Reload {
			sold.Code, err = reveal(r, sold.ID, 0)
		}
	}
	return err
}

// Recall is money that a refund takes off some of the cards that its order sold.
type Recall struct {
	Cards []*models.IssuedGiftCard
	Money decimal.Decimal
	// Whole passes over any card of which something has been used, since the refund is for a number of cards.
	Whole bool
}

// TakeBack takes from the last card first. It takes only from the lot that the sale made, and only what is
// free there, so it pays out nothing that has been spent, has expired, or reached the card in another way.
func TakeBack(tx *tenant.Tx, memo ledger.Memo, recall Recall) (taken []models.CardAmount, err error) {
	wanted := recall.Money
	for _, sold := range slices.Backward(recall.Cards) {
		if wanted.IsZero() {
			break
		}
		card, err := lock(tx, sold.ID)
		if err != nil {
			return nil, err
		}
		lot, err := ledger.FindLot(tx.Reader, Account(sold.ID), *sold.LotID)
		if err != nil {
			return nil, err
		}
		free := lot.Remaining.Sub(lot.Held)
		if free.IsZero() || (recall.Whole && free.LessThan(sold.Amount)) {
			continue
		}
		money := decimal.Min(free, wanted)
		if _, err := ledger.Post(memo, card.account.TakeBack(ledger.Recall{Amount: money, Lot: lot.ID})); err != nil {
			return nil, err
		}
		card.record("taken_back", audit.Details{"amount": money, "balance": card.account.Balance(), "order_id": memo.ReferenceID})
		wanted, sold.TakenBack, taken = wanted.Sub(money), sold.TakenBack.Add(money), append(taken, card.moved(money))
	}
	if wanted.IsZero() {
		return taken, nil
	}
	refundable, err := recall.stillFree(tx)
	return nil, cmp.Or(err, error(refusal.GiftCardSpent.New(
		"refundable", tx.Program.Money(refundable.Add(recall.Money.Sub(wanted))), "requested", tx.Program.Money(recall.Money))))
}

// stillFree is what the cards that were passed over could give.
func (r Recall) stillFree(tx *tenant.Tx) (free decimal.Decimal, err error) {
	lots := make([]uuid.UUID, len(r.Cards))
	for i, sold := range r.Cards {
		lots[i] = *sold.LotID
	}
	err = tx.DB.Raw(`SELECT coalesce(sum(remaining - held), 0) FROM lots WHERE id IN ?`, lots).Row().Scan(&free)
	return free, err
}
