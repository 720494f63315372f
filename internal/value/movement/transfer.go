package movement

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// TransferRequest sends value from one customer to another.
type TransferRequest struct {
	Subject
	ToCustomerID string `json:"to_customer_id" doc:"A customer whom the business already knows."`
	Reason       string `json:"reason,omitempty" doc:"A note for staff, unless it is sent with a customer's token."`
	Message      string `json:"message,omitempty" doc:"Words that both customers see in their wallets."`
}

// Transfer moves value between customers. It keeps its expiry, so passing it around cannot prolong it.
func Transfer(ctx context.Context, scope *tenant.Scope, t TransferRequest) (*Result, error) {
	asset, units, err := t.Check(scope, tenant.OtherCustomer("to_customer_id", t.ToCustomerID), check.Text("reason", t.Reason), check.Text("message", t.Message))
	if err != nil {
		return nil, err
	} else if t.ToCustomerID == t.CustomerID {
		return nil, refusal.Invalid("to_customer_id", "must be another customer")
	}
	return once.Do(ctx, scope, once.Request{Kind: "transfer", Body: t}, func(tx *tenant.Tx) (*Result, error) {
		if asset.Transfer == nil {
			return nil, refusal.NotTransferable.New("asset", asset.Code)
		}
		if to, err := customer.Find(tx.Reader, t.ToCustomerID); err != nil {
			return nil, err // A mistyped ID must not swallow the value.
		} else if to.ErasedAt != nil {
			return nil, refusal.CustomerErased.New()
		}
		from := ledger.Ref{Customer: t.CustomerID, Asset: t.Asset}
		sender, receiver, err := ledger.LockPair(tx, from, ledger.Ref{Customer: t.ToCustomerID, Asset: t.Asset})
		if err != nil {
			return nil, err
		} else if sender == receiver { // They have been merged.
			return nil, refusal.Invalid("to_customer_id", "must be another customer")
		}
		_, out, err := ledger.Totals(tx.Reader, from, tx.Program.StartOfDay(tx.Now))
		if err != nil {
			return nil, err
		}
		if used, most := out[models.TypeTransfer], asset.Transfer.DailyCap; used.Add(units).GreaterThan(most) {
			return nil, refusal.DailyCapReached.New("asset", asset.Code, "cap", most, "used", used, "requested", units)
		}
		debit := sender.Debit(units)
		memo := ledger.Memo{
			Type: models.TypeTransfer, ReferenceType: "customers", ReferenceID: t.CustomerID + " → " + t.ToCustomerID, Reason: t.Reason, Message: t.Message,
		}
		return post(tx, sender, memo, debit, receiver.Receive(debit))
	})
}
