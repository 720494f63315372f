package giftcard

import (
	"context"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// CardMove is what went from a card to a customer's store credit.
type CardMove struct {
	GiftCardID    uuid.UUID       `json:"gift_card_id"`
	CustomerID    string          `json:"customer_id"`
	TransactionID uuid.UUID       `json:"transaction_id"`
	Asset         string          `json:"asset"`
	Amount        decimal.Decimal `json:"amount"`
	Balance       decimal.Decimal `json:"balance" doc:"Of the store credit, afterwards."`
}

// MoveRequest names the card to move.
type MoveRequest struct {
	Code     string `json:"code" doc:"In any case, and with any spaces or hyphens."`
	BranchID string `json:"branch_id,omitempty"`
}

// Move makes all that a card has available a customer's store credit. It keeps its dates.
func Move(ctx context.Context, scope *tenant.Scope, customerID string, request MoveRequest) (*CardMove, error) {
	credit, err := scope.Program.StoreCredit()
	if err := check.All(err, check.OptionalID("branch_id", request.BranchID)); err != nil {
		return nil, err
	}
	codeID, err := Identify(scope.Read(ctx), "code", request.Code)
	if err != nil {
		return nil, err
	}
	body := []any{customerID, codeID}
	if request.BranchID != "" {
		body = append(body, request.BranchID)
	}
	return once.Do(ctx, scope, once.Request{Kind: "gift card move", Body: body}, func(tx *tenant.Tx) (*CardMove, error) {
		if owner, err := customer.Find(tx.Reader, customerID); err != nil {
			return nil, err // A mistyped ID must not swallow the value.
		} else if owner.ErasedAt != nil {
			return nil, refusal.CustomerErased.New()
		}
		code, err := readCode(tx.Reader, codeID)
		if err != nil {
			return nil, err
		}
		from, to, err := ledger.LockPair(tx, Account(code.GiftCardID), ledger.Ref{Customer: customerID, Asset: credit.Code})
		if err != nil {
			return nil, err
		}
		card, err := byCode(tx.Reader, codeID)
		if err != nil {
			return nil, err
		}
		return (&locked{card, tx, from}).moveTo(to, request.BranchID)
	})
}

func (c *locked) moveTo(credit *ledger.Account, branchID string) (*CardMove, error) {
	if err := c.usable(); err != nil {
		return nil, err
	} else if c.Available.IsZero() {
		return nil, refusal.GiftCardEmpty.New("hint", c.Hint)
	}
	debit := c.account.Debit(c.Available)
	memo := ledger.Memo{Type: models.TypeConvert, ReferenceType: referenceType, ReferenceID: c.ID.String(), BranchID: branchID}
	posting, err := ledger.Post(memo, credit.Receive(debit), debit)
	if err != nil {
		return nil, err
	}
	c.record("moved", audit.Details{
		"customer_id": credit.CustomerID(), "asset": credit.Asset.Code, "amount": c.Available, "transaction_id": posting.ID, "branch_id": branchID,
	})
	return &CardMove{
		GiftCardID: c.ID, CustomerID: credit.CustomerID(), TransactionID: posting.ID, Asset: credit.Asset.Code, Amount: c.Available, Balance: credit.Balance(),
	}, nil
}
