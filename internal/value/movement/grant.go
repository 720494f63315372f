package movement

import (
	"cmp"
	"context"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// GrantRequest gives a customer value.
type GrantRequest struct {
	Subject
	Reason        string         `json:"reason" doc:"A note for staff. The customer never sees it."`
	Message       string         `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	Type          string         `json:"type,omitempty" enum:"grant,topup" doc:"A topup was paid for, and happens once for each reference."`
	Reference     string         `json:"reference,omitempty" doc:"For a topup, the payment's ID, which is required."`
	ReferenceType string         `json:"reference_type,omitempty" doc:"What the reference names, or why store credit is issued: return, manual, gift."`
	ExpiresAt     program.Moment `json:"expires_at,omitempty" doc:"A time, or the last date of use. The default is the asset's lifetime."`
	BranchID      string         `json:"branch_id,omitempty"`
	OnBehalfOf    string         `json:"on_behalf_of,omitempty" doc:"Your own name for whoever asked, recorded beside the key."`
}

// OverLimit reports whether the actor needs a manager's approval to give a customer so much of an asset.
func OverLimit(scope *tenant.Scope, asset *program.Asset, units decimal.Decimal) bool {
	bound := scope.Actor.IsStaff() || (scope.Actor.IsKey() && scope.Program.Approvals.GrantsByKeys)
	return bound && asset.ApproveAdjustmentsAbove != nil && units.GreaterThan(*asset.ApproveAdjustmentsAbove)
}

// RefuseOverLimit is for a request that covers many customers, which no approval can.
func RefuseOverLimit(scope *tenant.Scope, asset *program.Asset, units decimal.Decimal, figures ...any) error {
	if !OverLimit(scope, asset, units) {
		return nil
	}
	rules := scope.Program
	return refusal.OverStaffLimit.New(append(figures, "requested", rules.Figure(asset, units), "limit", rules.Figure(asset, *asset.ApproveAdjustmentsAbove))...)
}

// Prepare fills in the request's defaults, and checks it.
func (g *GrantRequest) Prepare(scope *tenant.Scope) (*program.Asset, decimal.Decimal, error) {
	g.Type = cmp.Or(g.Type, models.TypeGrant)
	checkReference := check.OptionalID
	if g.Type == models.TypeTopup {
		checkReference, g.ReferenceType = check.ID, cmp.Or(g.ReferenceType, "payment")
	}
	return g.Check(scope, check.Reason("reason", g.Reason), check.Text("message", g.Message), check.OneOf("type", g.Type, models.TypeGrant, models.TypeTopup),
		checkReference("reference", g.Reference), check.OptionalID("reference_type", g.ReferenceType),
		check.OptionalID("branch_id", g.BranchID), check.OptionalID("on_behalf_of", g.OnBehalfOf))
}

// Natural is a top-up's own name, and empty for any other grant.
func (g *GrantRequest) Natural() string {
	if g.Type != models.TypeTopup {
		return ""
	}
	return once.Name("top-up", g.Reference)
}

// Grant credits a customer with a new lot. It takes no notice of OverLimit: see adjustment.PlanGrant.
func Grant(ctx context.Context, scope *tenant.Scope, g GrantRequest) (*Result, error) {
	return g.once(ctx, scope, g.Post)
}

// Granted returns the answer that Grant gave to the same request or, if it gave none, a failure.
func Granted(ctx context.Context, scope *tenant.Scope, g GrantRequest, failure error) (*Result, error) {
	return g.once(ctx, scope, func(*tenant.Tx) (*Result, error) { return nil, failure })
}

func (g *GrantRequest) once(ctx context.Context, scope *tenant.Scope, work func(*tenant.Tx) (*Result, error)) (*Result, error) {
	if _, _, err := g.Prepare(scope); err != nil {
		return nil, err
	}
	return once.Do(ctx, scope, once.Request{Kind: "grant", Body: g, Natural: g.Natural(), Account: g.account()}, work)
}

// Post carries out a prepared grant. It is audited unless a server made it, whose ledger entry says as much.
func (g *GrantRequest) Post(tx *tenant.Tx) (*Result, error) {
	expiresAt, err := Expiry(tx.Reader, "expires_at", g.ExpiresAt)
	if err := cmp.Or(err, customer.RefuseErased(tx.Reader, g.CustomerID)); err != nil {
		return nil, err
	}
	account, err := ledger.Lock(tx, g.CustomerID, g.Asset)
	if err != nil {
		return nil, err
	}
	result, err := post(tx, account, ledger.Memo{
		Type: g.Type, ReferenceType: g.ReferenceType, ReferenceID: g.Reference, BranchID: g.BranchID,
		Reason: g.Reason, Message: g.Message, OnBehalfOf: g.OnBehalfOf,
	}, account.Credit(g.Amount.Checked(), expiresAt))
	if err != nil {
		return nil, err
	}
	notification.Granted(tx, account, result.Line)
	if tx.Actor.Role != tenant.Server {
		audit.Record(tx, "grant.posted", g.CustomerID, audit.Details{
			"transaction_id": result.ID, "asset": g.Asset, "amount": result.Amount, "reason": g.Reason, "branch_id": g.BranchID,
		})
	}
	return result, nil
}
