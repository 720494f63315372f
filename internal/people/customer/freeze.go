package customer

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
)

// FreezeRequest stops or restarts spending from an account.
type FreezeRequest struct {
	Frozen bool   `json:"frozen"`
	Reason string `json:"reason,omitempty"`
}

// Freeze stops or restarts spending from an account. A frozen account still receives.
func Freeze(ctx context.Context, scope *tenant.Scope, ref ledger.Ref, request FreezeRequest) (ledger.Balance, error) {
	if err := check.Text("reason", request.Reason); err != nil {
		return ledger.Balance{}, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (ledger.Balance, error) {
		if _, err := Find(tx.Reader, ref.Customer); err != nil {
			return ledger.Balance{}, err
		}
		account, err := ledger.Lock(tx, ref.Customer, ref.Asset)
		if err != nil {
			return ledger.Balance{}, err
		}
		account.SetFrozen(request.Frozen)
		action := "account.unfrozen"
		if request.Frozen {
			action = "account.frozen"
		}
		audit.Record(tx, action, ref.Customer, audit.Details{"asset": ref.Asset, "reason": request.Reason})
		return ledger.BalanceIn(tx.Reader, ref.Customer, ref.Asset)
	})
}
