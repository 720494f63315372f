package giftcard

import (
	"cmp"
	"context"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

// Send mails a card's code.
func Send(ctx context.Context, scope *tenant.Scope, id uuid.UUID, request models.CardMail) (*Card, error) {
	mail, err := item.CheckMail("", request)
	if err := cmp.Or(check.Reason("email", request.Email), err); err != nil {
		return nil, err
	}
	return once.Do(ctx, scope, once.Request{Kind: "gift card mail", Body: []any{id, mail}}, func(tx *tenant.Tx) (*Card, error) {
		card, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		if err := cmp.Or(card.usable(), canMail(tx.Reader, mail)); err != nil {
			return nil, err
		}
		var soonest *time.Time
		if card.NextExpiry != nil {
			soonest = &card.NextExpiry.ExpiresAt
		}
		return card.Card, card.send(mail, card.Replacements, card.Balance, soonest)
	})
}

// canMail refuses to take an address while the business sends no mail.
func canMail(r tenant.Reader, mail models.CardMail) (err error) {
	if mail.Email != "" {
		_, err = outbox.Required(r)
	}
	return err
}

// send puts the card in the outbox, if there is an address, mail is still on, and the code is still the card's.
func (c *locked) send(mail models.CardMail, codeNumber int, money decimal.Decimal, expiresAt *time.Time) error {
	if mail.Email == "" || codeNumber != c.Replacements {
		return nil
	} else if settings, err := outbox.Settings(c.tx.Reader); settings == nil {
		return err
	}
	code, err := codeOf(c.tx.Reader, c.ID, c.Replacements)
	outbox.PostGiftCard(c.tx, models.MailFacts{Amount: money, Reference: code.ID.String(), ExpiresAt: expiresAt, CardMail: mail})
	c.record("sent", audit.Details{})
	return err
}

// Mailed spells the code that a mail carries. It refuses one that has since been replaced.
func Mailed(r tenant.Reader, facts models.MailFacts) (string, error) {
	codeID, err := uuid.Parse(facts.Reference)
	if err != nil {
		return "", err
	}
	card, err := byCode(r, codeID)
	if err != nil {
		return "", err
	}
	return reveal(r, card.ID, card.Replacements)
}

// BalancePath is where anyone can check one of a business's cards, below Scrip's address.
func BalancePath(businessID uuid.UUID) string { return "/wallet/gift-card/" + businessID.String() }
