package giftcard

import (
	"cmp"
	"context"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// LoadRequest puts value on a card for which nobody pays. A card that is paid for is a line of an order.
type LoadRequest struct {
	Amount    amount.Input   `json:"amount"`
	Reason    string         `json:"reason"`
	ExpiresAt program.Moment `json:"expires_at,omitempty" doc:"A time, or the last date of use. The default follows gift_cards.lifetime_months."`
	BranchID  string         `json:"branch_id,omitempty"`
	models.CardMail
}

// Issue makes a card, and answers with its code.
func Issue(ctx context.Context, scope *tenant.Scope, request LoadRequest) (*Card, error) {
	card, err := once.Do(ctx, scope, once.Request{Kind: "gift card", Body: request}, func(tx *tenant.Tx) (*Card, error) {
		id, _, err := create(tx, models.CardIssued, "")
		if err != nil {
			return nil, err
		}
		return request.grant(tx, id, false)
	})
	return withCode(scope.Read(ctx), card, err)
}

// Reload adds to a card.
func Reload(ctx context.Context, scope *tenant.Scope, id uuid.UUID, request LoadRequest) (*Card, error) {
	return once.Do(ctx, scope, once.Request{Kind: "gift card reload", Body: []any{id, request}}, func(tx *tenant.Tx) (*Card, error) {
		return request.grant(tx, id, true)
	})
}

func withCode(r tenant.Reader, card *Card, err error) (*Card, error) {
	if err == nil {
		card.Code, err = reveal(r, card.ID, card.Replacements)
	}
	return card, err
}

// create makes a card that has no value, and is not yet active.
func create(tx *tenant.Tx, source, reference string) (id uuid.UUID, hint string, err error) {
	secret := Protect(tx.Scope, randomCode())
	card := models.GiftCard{ID: models.NewID(), BusinessID: tx.BusinessID, Source: source, Reference: reference, Hint: secret.Hint, CreatedAt: tx.Now}
	if err = tx.DB.Create(&card).Error; err == nil {
		err = tx.DB.Create(new(secret.row(card))).Error
	}
	return card.ID, card.Hint, err
}

func (l LoadRequest) grant(tx *tenant.Tx, id uuid.UUID, reload bool) (*Card, error) {
	card, err := lock(tx, id)
	if err != nil {
		return nil, err
	}
	var p check.Problems
	money := p.Amount(l.Amount.Positive("amount", tx.Program.Places()))
	expiresAt, expiryErr := movement.Expiry(tx.Reader, "expires_at", l.ExpiresAt)
	mail, mailErr := item.CheckMail("", l.CardMail)
	if p.Add(check.Reason("reason", l.Reason), check.OptionalID("branch_id", l.BranchID), expiryErr, mailErr); p.Err() != nil {
		return nil, p.Err()
	}
	if err := cmp.Or(canMail(tx.Reader, mail), card.checkGiver(money)); err != nil {
		return nil, err
	}
	memo := ledger.Memo{Type: models.TypeGrant, ReferenceType: referenceType, ReferenceID: id.String(), BranchID: l.BranchID, Reason: l.Reason}
	if _, err := card.load(load{memo: memo, money: money, expiresAt: expiresAt, reload: reload, mail: mail, codeNumber: card.Replacements}); err != nil {
		return nil, err
	}
	return Get(tx.Reader, id)
}

// checkGiver leaves to an owner what would need a second manager if it were store credit.
func (c *locked) checkGiver(money decimal.Decimal) error {
	if c.tx.Actor.Can(tenant.Administer) {
		return nil
	}
	return movement.RefuseOverLimit(c.tx.Scope, c.account.Asset, money, "owner", true)
}

// referenceType is that of a card's transactions which no order made.
const referenceType = "gift_card"

// load is value on its way to a card.
type load struct {
	memo  ledger.Memo
	money decimal.Decimal
	// expiresAt is nil for the cards' lifetime.
	expiresAt *time.Time
	reload    bool
	mail      models.CardMail
	// codeNumber is that of the code to mail. For an order, it is the one that the buyer had, which may have been replaced since.
	codeNumber int
}

// load makes a lot of its own, so what the card already has keeps its dates. The first makes the card active.
func (c *locked) load(l load) (*ledger.Posting, error) {
	action := "issued"
	if l.reload {
		if action = "reloaded"; c.usable() != nil {
			return nil, c.usable()
		}
	}
	if err := item.CheckCardBalance(c.tx.Program, c.Balance.Add(l.money)); err != nil {
		return nil, err
	}
	posting, err := ledger.Post(l.memo, c.account.Credit(l.money, l.expiresAt))
	if err != nil {
		return nil, err
	}
	c.tx.Queue(`UPDATE gift_cards SET activated_at = $2 WHERE id = $1 AND activated_at IS NULL`, c.ID, c.tx.Now)
	details := audit.Details{"amount": l.money, "balance": c.account.Balance(), "transaction_id": posting.ID, "reason": l.memo.Reason}
	if l.memo.Type == models.TypeTopup {
		details["order_id"] = l.memo.ReferenceID
	}
	c.record(action, details)
	return posting, c.send(l.mail, l.codeNumber, l.money, posting.ExpiresAt)
}
