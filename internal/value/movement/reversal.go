package movement

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// ReversalRequest undoes a grant, top-up or spend.
type ReversalRequest struct {
	Reason string `json:"reason"`
}

// Reverse posts the opposite of a grant, top-up or spend, once.
func Reverse(ctx context.Context, scope *tenant.Scope, id uuid.UUID, r ReversalRequest) (*Result, error) {
	if err := check.Reason("reason", r.Reason); err != nil {
		return nil, err
	}
	original, err := ledger.Find(scope.Read(ctx), id)
	if err != nil {
		return nil, err
	}
	reverse := reverseGrant
	switch {
	case original.Type == models.TypeSpend && original.ReferenceType == "cart":
		return nil, refusal.NotReversible.New("type", "spend at checkout (refund its order)")
	case original.Type == models.TypeSpend:
		reverse = reverseSpend
	case original.Type != models.TypeGrant && original.Type != models.TypeTopup:
		return nil, refusal.NotReversible.New("type", original.Type)
	}
	request := once.Request{Kind: "reversal", Body: []any{id, r}, Natural: once.Name("reversal of transaction", id.String())}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*Result, error) {
		result, err := reverse(tx, original, ledger.Memo{
			Type: models.TypeReversal, ReferenceType: "transaction", ReferenceID: id.String(), BranchID: original.BranchID, Reason: r.Reason,
		})
		if err != nil {
			return nil, err
		}
		audit.Record(tx, "transaction.reversed", id.String(), audit.Details{"customer_id": original.CustomerID, "reason": r.Reason})
		return result, tx.DB.Create(&models.Reversal{TransactionID: id, ReversalID: result.ID}).Error
	})
}

// reverseGrant is refused if the customer no longer has the value: only earnings can leave a debt.
func reverseGrant(tx *tenant.Tx, grant *ledger.Posting, memo ledger.Memo) (*Result, error) {
	account, err := ledger.Lock(tx, grant.CustomerID, grant.Asset)
	if err != nil {
		return nil, err
	}
	leg := account.TakeBack(ledger.Recall{Amount: grant.Amount, Lot: grant.Lots[0].Lot})
	if leg.Excused.Equal(grant.Amount) {
		return nil, refusal.NotReversible.New("type", grant.Type+" that has wholly expired")
	}
	return post(tx, account, memo, leg)
}

func reverseSpend(tx *tenant.Tx, spend *ledger.Posting, memo ledger.Memo) (*Result, error) {
	sale, err := store.Find[models.Sale](tx.DB.Where("transaction_id = ?", spend.ID))
	if err != nil {
		return nil, err
	}
	if sale == nil {
		buyer, err := ledger.Lock(tx, spend.CustomerID, spend.Asset)
		if err != nil {
			return nil, err
		}
		return post(tx, buyer, memo, buyer.Restore(spend.Taken()))
	}
	buyer, seller, err := ledger.LockPair(tx,
		ledger.Ref{Customer: spend.CustomerID, Asset: spend.Asset}, ledger.Ref{Customer: sale.SellerID, Asset: sale.Asset})
	if err != nil {
		return nil, err
	}
	earned, err := addShare(tx, seller, sale.Share.Neg())
	if err != nil {
		return nil, err
	}
	recall := ledger.Recall{Amount: earned.Neg(), Earned: true}
	if len(spend.Related) > 0 {
		recall.Lot = spend.Related[0].Lots[0].Lot
	}
	return post(tx, buyer, memo, buyer.Restore(spend.Taken()), seller.TakeBack(recall))
}
