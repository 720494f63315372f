package cart

import (
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Visit is what Scrip knew of a cart just before it called Medusa. No transaction is open during a
// call, so each of its steps returns the work that records what it learned.
type Visit struct {
	scope  *tenant.Scope
	client *medusa.Client
	cart   *contents
	// op is the operation that the visit is a step of, if any.
	op *models.Operation
}

// Call is a step that calls Medusa. It may run more than once, and after its compensation.
type Call func(*Visit, context.Context) (operation.Work, error)

// InMedusa reports whether an operation is on a cart that lives in Medusa.
func InMedusa(op *models.Operation) bool {
	var request struct {
		InMedusa bool `json:"in_medusa"`
	}
	return (op.Kind == operation.CartRedemption || op.Kind == operation.RedemptionRelease) &&
		json.Unmarshal(op.Request, &request) == nil && request.InMedusa
}

// NewVisit prepares to call Medusa about a cart. Base must come from package outbound.
func NewVisit(r tenant.Reader, base *http.Client, cartID string) (*Visit, error) {
	client, err := medusa.ClientOf(r, base)
	if err != nil {
		return nil, err
	}
	c, err := read(r, cartID)
	return &Visit{scope: r.Scope, client: client, cart: c}, err
}

// VisitFor is NewVisit for the cart of an operation.
func VisitFor(run *operation.Run, base *http.Client) (*Visit, error) {
	visit, err := NewVisit(run.Reader, base, run.Op.Reference)
	if err == nil {
		visit.op = run.Op
	}
	return visit, err
}

// ownerInMedusa decides whose a cart is taken to be until Medusa has been asked. Known is Scrip's copy, if it has one.
func ownerInMedusa(r tenant.Reader, id string, known *models.Cart, request RedemptionRequest) (string, error) {
	_, err := medusa.Store(r)
	switch {
	case refusal.Is(err, refusal.NotFound), !medusa.IsID(id):
		return "", refusal.Missing("cart", id)
	case err != nil:
		return "", err
	case !request.atCoinPrices(r.Program):
		return "", refusal.Invalid("asset", "must be the asset of coin prices, with no amount, for a cart in Medusa")
	case r.Actor.CustomerID != "":
		return r.Actor.CustomerID, nil
	case known != nil:
		return known.CustomerID, nil
	}
	return "", refusal.CustomerRequired.New()
}

// Read copies the cart from Medusa, and ends a redemption that no longer fits it.
func (v *Visit) Read(ctx context.Context) (operation.Work, error) {
	theirs, err := v.client.Cart(ctx, v.cart.ID)
	if err != nil {
		return nil, err
	} else if theirs.Customer.ID != v.op.CustomerID {
		return nil, refusal.NotOwner.New("kind", "cart")
	}
	if err := v.requireOpen(ctx, theirs.CompletedAt != ""); err != nil {
		return nil, err
	}
	return v.onCart(func(run *operation.Run, c *contents) error {
		if err := inCurrency(run.Program, theirs); err != nil {
			return err
		}
		if err := c.reopen(run.Tx, v.cart.CheckoutID); err != nil {
			return err
		}
		_, earlier, err := c.standing(run.Reader)
		if err != nil {
			return err
		}
		if err := c.drop(run.Tx, Changed, earlier != nil && !earlier.fits(theirs)); err != nil {
			return err
		}
		offers, err := offersOn(run.Reader, theirs)
		if err != nil {
			return err
		}
		return c.copyFrom(run.Tx, theirs, codesOf(offers)...)
	}), nil
}

// onCart makes work that has the visit's cart locked and read afresh.
func (v *Visit) onCart(work func(*operation.Run, *contents) error) operation.Work {
	return func(run *operation.Run) error {
		c, err := open(run.Tx, v.cart.ID)
		if err != nil {
			return err
		}
		return work(run, c)
	}
}

// drop ends and clears away the redemption if it has timed out, or if chosen. The next Tidy tells Medusa.
func (c *contents) drop(tx *tenant.Tx, reason string, chosen bool) error {
	if _, err := c.end(tx, reason, func(models.Redemption) bool { return chosen }); err != nil {
		return err
	}
	return c.clearEnded(tx)
}

// recordOffer notes a promotion that is about to be asked of Medusa, and has the janitor look for it later.
func recordOffer(run *operation.Run, redemption models.Redemption, code string) error {
	c, err := open(run.Tx, redemption.CartID)
	if err != nil {
		return err
	}
	prices, err := Prices(run.Reader, redemption.VariantIDs...)
	if err != nil {
		return err
	}
	o := models.MedusaPromotion{
		ID: redemption.ID, BusinessID: run.BusinessID, CartID: c.ID, CustomerID: c.CustomerID, Code: code, Items: c.Items, PointPrices: models.Amounts{},
	}
	for id, price := range prices {
		if price.PointPrice == nil {
			return refusal.NoCoinPrice.New("variant_id", id, "asset", redemption.Asset)
		}
		o.PointPrices[id] = *price.PointPrice
	}
	syncBy(run.Tx, c.ID, run.Now.Add(lateCalls))
	return run.DB.Create(&o).Error
}

func (v *Visit) ownOffer(ctx context.Context) (*offer, error) {
	return store.Get[offer](v.scope.Read(ctx).Own(), "promotion", v.op.ID)
}

// CreatePromotion makes the redemption's promotion in Medusa.
func (v *Visit) CreatePromotion(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil || o.face().IsZero() {
		return nothingToRecord, err
	}
	promotion := medusa.Promotion{
		RedemptionID: o.ID, Code: o.Code, CustomerID: o.CustomerID, CurrencyCode: strings.ToLower(v.cart.Currency),
		Value: amount.Ceil(o.face(), v.scope.Program.Places()),
	}
	for _, line := range o.lines() {
		promotion.LineIDs = append(promotion.LineIDs, line.LineID)
	}
	id, err := v.client.CreatePromotion(ctx, promotion)
	return func(run *operation.Run) error { return run.DB.Model(o).Update("medusa_id", id).Error }, err
}

func nothingToRecord(*operation.Run) error { return nil }

// ApplyPromotion puts the promotion on the cart in place of any other of Scrip's, checks that its
// lines now cost nothing, and records what it took off.
func (v *Visit) ApplyPromotion(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil {
		return nil, err
	}
	theirs, err := v.swapCodes(ctx, o)
	if err != nil {
		return nil, err
	}
	if !o.fits(theirs) {
		return nil, refusal.CartBusy.New()
	}
	for _, line := range theirs.Items {
		_, paid := o.PointPrices[line.VariantID]
		if left := amount.Nearest(medusa.Figure(line.Total), v.scope.Program.Places()); paid && (left.IsPositive() || !o.usedBy(theirs)) {
			return nil, refusal.DiscountNotApplied.New("variant_id", line.VariantID, "asset", v.scope.Program.Carts.PricedIn)
		}
	}
	return v.onCart(func(run *operation.Run, c *contents) error { return c.useOffer(run.Tx, theirs, o) }), nil
}

func (v *Visit) swapCodes(ctx context.Context, o *offer) (*medusa.Cart, error) {
	theirs, err := v.client.Cart(ctx, o.CartID)
	if err != nil {
		return nil, err
	}
	others, err := offersOn(v.scope.Read(ctx), theirs)
	if err != nil {
		return nil, err
	}
	if err := v.client.RemoveCodes(ctx, o.CartID, slices.DeleteFunc(codesOf(others), func(code string) bool { return code == o.Code })); err != nil {
		return nil, err
	}
	if o.face().IsZero() {
		return v.client.Cart(ctx, o.CartID)
	}
	return v.client.AddCode(ctx, o.CartID, o.Code)
}

// useOffer copies a cart that an offer pays for, and values its redemption at what Medusa takes off.
func (c *contents) useOffer(tx *tenant.Tx, theirs *medusa.Cart, o *offer) error {
	value := takenOff(tx.Program, theirs, o.Code)
	c.find(o.ID).Value = value
	tx.Queue(`UPDATE redemptions SET value = $2 WHERE id = $1`, o.ID, value)
	tx.Queue(`UPDATE promotions SET value = $2 WHERE id = $1`, o.ID, value)
	return c.copyFrom(tx, theirs, o.Code)
}

// WriteMetadata names the promotion and its cost in the metadata of Medusa's cart.
func (v *Visit) WriteMetadata(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil {
		return nil, err
	}
	return nothingToRecord, v.describe(ctx, v.cart.find(o.ID), o)
}

// describe writes a redemption, or none, into the metadata of Medusa's cart.
func (v *Visit) describe(ctx context.Context, redemption *models.Redemption, o *offer) error {
	metadata := map[string]any{MetadataPromotion: "", MetadataCost: ""}
	if redemption != nil {
		metadata[MetadataPromotion], metadata[MetadataCost] = o.MedusaID, json.Number(redemption.Amount.String())
	}
	return v.client.SetMetadata(ctx, v.cart.ID, metadata)
}
