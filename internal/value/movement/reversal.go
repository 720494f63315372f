package movement

import (
	"context"
	"database/sql"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// ReversalRequest undoes a grant, top-up or spend, or a part of one.
type ReversalRequest struct {
	Reason    string       `json:"reason" doc:"A note for staff. The customer never sees it."`
	Message   string       `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	Amount    amount.Input `json:"amount,omitempty" doc:"A part. Without it: all that is left. Send an Idempotency-Key to repeat a part safely."`
	AllowDebt bool         `json:"allow_debt,omitempty" doc:"For a chargeback: what the customer has spent of a grant or top-up becomes a debt."`
}

// Reverse posts the opposite of a grant, top-up or spend. Its parts never add up to more than the whole.
func Reverse(ctx context.Context, scope *tenant.Scope, id uuid.UUID, r ReversalRequest) (*Result, error) {
	if err := check.All(check.Reason("reason", r.Reason), check.Text("message", r.Message)); err != nil {
		return nil, err
	}
	original, err := ledger.Find(scope.Read(ctx), id)
	if err != nil {
		return nil, err
	}
	switch {
	case original.GiftCardID != nil:
		return nil, refusal.NotReversible.New("type", "gift card's "+original.Type+" (refund its order, or freeze the card)")
	case original.Type == models.TypeSpend && original.ReferenceType == "cart":
		return nil, refusal.NotReversible.New("type", "spend at checkout (refund its order)")
	case original.Type != models.TypeSpend && original.Type != models.TypeGrant && original.Type != models.TypeTopup:
		return nil, refusal.NotReversible.New("type", original.Type)
	}
	request := once.Request{Kind: "reversal", Body: []any{id, r}}
	if !r.Amount.Given() {
		request.Natural = once.Name("reversal of transaction", id.String())
	}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*Result, error) {
		return (&reversal{ReversalRequest: r, tx: tx, original: original}).post()
	})
}

// reversal is one part, which may be the whole.
type reversal struct {
	ReversalRequest
	tx       *tenant.Tx
	original *ledger.Posting
	// sale is set if the original paid a seller.
	sale *models.Sale
	// earlier sums the parts that came before.
	earlier, part models.ReversalPart
}

func (r *reversal) post() (*Result, error) {
	tx, original := r.tx, r.original
	account, seller, err := r.lock()
	if err == nil {
		err = r.measure(account.Asset)
	}
	if err != nil {
		return nil, err
	}
	memo := ledger.Memo{
		Type: models.TypeReversal, ReferenceType: "transaction", ReferenceID: original.ID.String(), BranchID: original.BranchID,
		Reason: r.Reason, Message: r.Message,
	}
	if seller == account { // The buyer and the seller have been merged, and a transaction has one leg on an account.
		leg, err := r.sellersLeg(seller)
		if err == nil {
			_, err = ledger.Post(memo, leg)
		}
		if err != nil {
			return nil, err
		}
		seller = nil
	}
	legs, err := r.legs(account, seller)
	if err != nil {
		return nil, err
	}
	result, err := post(tx, account, memo, legs...)
	if err != nil {
		return nil, err
	}
	details := audit.Details{"customer_id": original.CustomerID, "reason": r.Reason, "asset": original.Asset, "amount": r.part.Amount}
	if debt := legs[0].Debt(); debt.IsPositive() {
		details["debt"], result.Debt = debt, &debt
	}
	audit.Record(tx, "transaction.reversed", original.ID.String(), details)
	// A process of v0.1.0 knows only this row, which stops it from reversing the whole after a part.
	tx.Queue(`INSERT INTO reversals (transaction_id, reversal_id) VALUES ($1, $2) ON CONFLICT DO NOTHING`, original.ID, result.ID)
	r.part.ID, r.part.TransactionID = result.ID, original.ID
	return result, tx.DB.Create(&r.part).Error
}

// lock takes the customer's account, which also makes the parts take turns, and any seller's.
func (r *reversal) lock() (account, seller *ledger.Account, err error) {
	own := ledger.Ref{Customer: r.original.CustomerID, Asset: r.original.Asset}
	if r.sale, err = store.Find[models.Sale](r.tx.DB.Where("transaction_id = ?", r.original.ID)); err != nil {
		return nil, nil, err
	} else if r.sale != nil {
		return ledger.LockPair(r.tx, own, ledger.Ref{Customer: r.sale.SellerID, Asset: r.sale.Asset})
	}
	account, err = ledger.Lock(r.tx, own.Customer, own.Asset)
	return account, nil, err
}

// measure finds the size of the part. A reversal that has no parts is v0.1.0's, and was of the whole.
func (r *reversal) measure(asset *program.Asset) error {
	whole := r.original.Amount.Abs()
	err := r.tx.DB.Raw(`SELECT coalesce(sum(amount), (SELECT CAST(@whole AS numeric) FROM reversals WHERE transaction_id = @id), 0), coalesce(sum(excused), 0)
		FROM reversal_parts WHERE transaction_id = @id`, sql.Named("whole", whole), sql.Named("id", r.original.ID)).
		Row().Scan(&r.earlier.Amount, &r.earlier.Excused)
	if err != nil {
		return err
	}
	left := whole.Sub(r.earlier.Amount)
	if r.part.Amount = left; r.Amount.Given() {
		if r.part.Amount, err = r.Amount.Positive("amount", asset.Places); err != nil {
			return err
		}
	}
	if rules := r.tx.Program; left.IsZero() || r.part.Amount.GreaterThan(left) {
		return refusal.ReversalTooLarge.New("asset", asset.Code, "left", rules.Figure(asset, left), "whole", rules.Figure(asset, whole))
	}
	return nil
}

// legs takes a grant back only if the customer still has it, unless a debt is allowed. A seller's share can always leave one.
func (r *reversal) legs(account, seller *ledger.Account) ([]ledger.Leg, error) {
	original, units := r.original, r.part.Amount
	if original.Type != models.TypeSpend {
		leg := account.TakeBack(ledger.Recall{Amount: units, Lot: original.Lots[0].Lot, Excused: r.earlier.Excused, Owed: r.AllowDebt})
		if r.part.Excused = leg.Excused; leg.Excused.Equal(units) {
			return nil, r.refuseExpired()
		}
		return []ledger.Leg{leg}, nil
	}
	legs := []ledger.Leg{account.Restore(ledger.Portion(original.Taken(), r.earlier.Amount, units))}
	if seller == nil {
		return legs, nil
	}
	leg, err := r.sellersLeg(seller)
	return append(legs, leg), err
}

func (r *reversal) sellersLeg(seller *ledger.Account) (ledger.Leg, error) {
	// The share is the amount times a rate, so each part's is exact.
	share := amount.Share(r.sale.Share, r.part.Amount, r.original.Amount.Abs(), 2*amount.MaxPlaces)
	earned, err := addShare(r.tx, seller, share.Neg())
	recall := ledger.Recall{Amount: earned.Neg(), Excused: r.earlier.Excused, Earned: true}
	if len(r.original.Related) > 0 {
		recall.Lot = r.original.Related[0].Lots[0].Lot
	}
	leg := seller.TakeBack(recall)
	r.part.Excused = leg.Excused
	return leg, err
}

func (r *reversal) refuseExpired() error {
	if r.Amount.Given() {
		return refusal.NotReversible.New("type", "part of a "+r.original.Type+" that is no more than has expired of it")
	}
	return refusal.NotReversible.New("type", r.original.Type+" that has wholly expired")
}
