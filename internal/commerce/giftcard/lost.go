package giftcard

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
)

// Freeze stops or restarts a card's use. Refunds still go back to it.
func Freeze(ctx context.Context, scope *tenant.Scope, id uuid.UUID, request customer.FreezeRequest) (*Card, error) {
	if err := check.Text("reason", request.Reason); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Card, error) {
		card, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		card.setFrozen(request.Frozen, request.Reason)
		return Get(tx.Reader, id)
	})
}

func (c *locked) setFrozen(frozen bool, reason string) {
	if was := c.account.CanSpend() != nil; was == frozen {
		return
	}
	c.account.SetFrozen(frozen)
	c.record(map[bool]string{true: "frozen", false: "unfrozen"}[frozen], audit.Details{"reason": reason})
}

// Replacement gives a card a new code.
type Replacement struct {
	Reason string `json:"reason"`
}

// Replace ends a card's code, and answers with a new one. The card is the same, so its value keeps its
// dates and refunds still reach it. It is unfrozen, and what is held of it is freed, since whoever has the old code can no longer use it.
func Replace(ctx context.Context, scope *tenant.Scope, id uuid.UUID, request Replacement) (*Card, error) {
	if err := check.Reason("reason", request.Reason); err != nil {
		return nil, err
	}
	card, err := once.Do(ctx, scope, once.Request{Kind: "gift card replacement", Body: []any{id, request}}, func(tx *tenant.Tx) (*Card, error) {
		card, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		secret, old := Protect(tx.Scope, randomCode()), card.Hint
		card.Hint, card.Replacements = secret.Hint, card.Replacements+1
		tx.Queue(`UPDATE gift_cards SET hint = $2, replacements = $3 WHERE id = $1`, id, card.Hint, card.Replacements)
		if err := tx.DB.Create(new(secret.row(card.GiftCard))).Error; err != nil {
			return nil, err
		}
		card.record("replaced", audit.Details{"old_hint": old, "reason": request.Reason})
		card.setFrozen(false, request.Reason)
		if err := card.account.ReleaseAll(); err != nil {
			return nil, err
		}
		return Get(tx.Reader, id)
	})
	return withCode(scope.Read(ctx), card, err)
}
