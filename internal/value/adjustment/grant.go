package adjustment

import (
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/movement"
)

// stored is the request of an AdjustmentApproval. A grant that is over the limit is put to a
// manager as an adjustment is, and is then posted as the grant that it was.
type stored struct {
	Request
	Grant *movement.GrantRequest `json:"grant,omitempty"`
}

// PlanGrant returns the plan that asks a manager about a grant, and whether the actor needs it.
func PlanGrant(scope *tenant.Scope, g movement.GrantRequest) (plan operation.Plan[Adjusted], needed bool, err error) {
	asset, units, err := g.Prepare(scope)
	if err != nil {
		return plan, false, err
	}
	addition := Request{
		CustomerID: g.CustomerID, Asset: g.Asset, Amount: g.Amount, Reason: g.Reason, Reference: g.Reference, ReferenceType: g.ReferenceType,
		ExpiresAt: g.ExpiresAt, BranchID: g.BranchID, OnBehalfOf: g.OnBehalfOf,
	}
	return operation.Plan[Adjusted]{
		Kind: operation.AdjustmentApproval, CustomerID: g.CustomerID, Reference: g.Reference, Request: stored{addition, &g}, Natural: g.Natural(),
	}, movement.OverLimit(scope, asset, units), nil
}

func (s stored) post(tx *tenant.Tx) (*Adjusted, error) {
	if s.Grant == nil {
		return s.Request.post(tx)
	}
	granted, err := s.Grant.Post(tx)
	if err != nil {
		return nil, err
	}
	return &Adjusted{Status: Posted, Transaction: &granted.Line, Balance: granted.Balance}, nil
}
