package cart

import (
	"cmp"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// RedemptionRequest sets one asset against a cart, in place of any earlier redemption of that asset.
type RedemptionRequest struct {
	Asset      string       `json:"asset"`
	Amount     amount.Input `json:"amount,omitempty" doc:"Absent: the items' coin prices, or else as much as fits. Zero: nothing."`
	VariantIDs []string     `json:"variant_ids,omitempty" minItems:"1" maxItems:"2000" doc:"Pay for only these lines, at their coin prices."`
}

// AtCoinPrices reports whether the request pays for lines at their coin prices, and not for an amount of money.
func (r RedemptionRequest) AtCoinPrices(rules *program.Program) bool {
	return r.Asset == rules.Carts.PricedIn && !r.Amount.Given()
}

// runningKey merges copies of the request while one is running, as a double click sends.
func (r RedemptionRequest) runningKey(cartID string) string {
	hash := models.DeriveID(uuid.Nil, once.Name(r.Asset, append([]string{string(r.Amount)}, r.VariantIDs...)...))
	return once.Name("running redemption", cartID, hash.String())
}

// PlanRedemption checks what can be checked of a redemption before its workflow starts, and finds the cart's storefront.
func PlanRedemption(r tenant.Reader, storefronts Storefronts, cartID string, request RedemptionRequest) (plan operation.Plan[Basket], storefront Storefront, err error) {
	if request, err = request.check(r.Program); err != nil {
		return plan, nil, err
	}
	known, err := heading(r, cartID)
	if err != nil && !refusal.Is(err, refusal.NotFound) {
		return plan, nil, err
	}
	if storefront, err = storefronts.accepting(r, cartID, known, request); err != nil {
		return plan, nil, err
	}
	home := models.HomeIn(storefront.Name())
	plan = operation.Plan[Basket]{
		Kind: operation.CartRedemption, Reference: cartID, Request: storedRedemption{request, home}, Identity: []any{cartID, request},
	}
	if r.IdempotencyKey == "" {
		plan.Natural = request.runningKey(cartID)
	}
	if !home.Remote() && known.CustomerID == "" {
		return plan, nil, cmp.Or(r.Actor.Owns("cart", ""), error(refusal.Invalid("asset", "cannot be redeemed on a guest's cart: send the cart with its customer first")))
	} else if !home.Remote() {
		plan.CustomerID = known.CustomerID
		return plan, storefront, r.Actor.Owns("cart", known.CustomerID)
	}
	plan.CustomerID, err = presumedOwner(r.Actor, known)
	// Nobody has checked the owner yet, so a stranger's request must not pass for a copy of theirs.
	plan.Identity = []any{cartID, request, plan.CustomerID}
	return plan, storefront, err
}

// storedRedemption is the request of a CartRedemption operation.
type storedRedemption struct {
	RedemptionRequest
	models.Home
}

func (r RedemptionRequest) check(rules *program.Program) (RedemptionRequest, error) {
	asset, err := rules.Asset(r.Asset)
	if err != nil {
		return r, err
	}
	units, err := r.Amount.OrZero("amount", asset.Places)
	if err != nil {
		return r, err
	} else if r.Amount.Given() {
		r.Amount = amount.Of(units)
	}
	if r.VariantIDs != nil && !r.AtCoinPrices(rules) {
		return r, refusal.Invalid("variant_ids", "needs the asset of coin prices, and no amount")
	}
	if r.VariantIDs != nil && len(r.VariantIDs) == 0 {
		return r, refusal.Invalid("variant_ids", "must name a variant, or be left out")
	}
	return r, nil
}

// presumedOwner is whose a remote cart is taken to be until its storefront has been asked. Known is Scrip's copy, if it has one.
func presumedOwner(actor tenant.Actor, known *models.Cart) (string, error) {
	switch {
	case actor.CustomerID != "":
		return actor.CustomerID, nil
	case known != nil && known.CustomerID != "":
		return known.CustomerID, nil
	}
	return "", refusal.CustomerRequired.New()
}
