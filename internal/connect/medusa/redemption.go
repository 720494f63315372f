package medusa

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Read copies the cart from Medusa, and ends a redemption that no longer fits it.
func (v *visit) Read(ctx context.Context) (operation.Work, error) {
	theirs, err := v.client.Cart(ctx, v.Cart.ID)
	if err != nil {
		return nil, err
	} else if theirs.Customer.ID != v.Op.CustomerID {
		return nil, refusal.NotOwner.New("kind", "cart")
	}
	if err := v.requireOpen(ctx, theirs.CompletedAt != ""); err != nil {
		return nil, err
	}
	return v.OnCart(func(run *operation.Run, c *cart.State) error {
		if err := inCurrency(run.Program, theirs); err != nil {
			return err
		}
		if err := c.Reopen(run.Tx, v.Cart.CheckoutID); err != nil {
			return err
		}
		_, earlier, err := standing(run.Reader, c)
		if err != nil {
			return err
		}
		if err := c.Drop(run.Tx, cart.Changed, earlier != nil && !earlier.fits(theirs)); err != nil {
			return err
		}
		offers, err := offersOn(run.Reader, theirs)
		if err != nil {
			return err
		}
		return copyFrom(run.Tx, c, theirs, codesOf(offers)...)
	}), nil
}

// NotePromotion notes a promotion that is about to be asked of Medusa, and has the janitor look for it later.
func (Storefront) NotePromotion(run *operation.Run, redemption models.Redemption, code string) error {
	c, err := cart.Open(run.Tx, redemption.CartID)
	if err != nil {
		return err
	}
	prices, err := cart.Prices(run.Reader, redemption.VariantIDs...)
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
	cart.SyncBy(run.Tx, c.ID, run.Now.Add(lateCalls))
	return run.DB.Create(&o).Error
}

func (v *visit) ownOffer(ctx context.Context) (*offer, error) {
	return store.Get[offer](v.Scope.Read(ctx).Own(), "promotion", v.Op.ID)
}

// CreatePromotion makes the redemption's promotion in Medusa.
func (v *visit) CreatePromotion(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil || o.face().IsZero() {
		return nothingToRecord, err
	}
	promotion := Promotion{
		RedemptionID: o.ID, Code: o.Code, CustomerID: o.CustomerID, CurrencyCode: strings.ToLower(v.Cart.Currency),
		Value: amount.Ceil(o.face(), v.Scope.Program.Places()),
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
func (v *visit) ApplyPromotion(ctx context.Context) (operation.Work, error) {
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
		if left := amount.Nearest(Figure(line.Total), v.Scope.Program.Places()); paid && (left.IsPositive() || !o.usedBy(theirs)) {
			return nil, refusal.DiscountNotApplied.New("variant_id", line.VariantID, "asset", v.Scope.Program.Carts.PricedIn)
		}
	}
	return v.OnCart(func(run *operation.Run, c *cart.State) error { return useOffer(run.Tx, c, theirs, o) }), nil
}

func (v *visit) swapCodes(ctx context.Context, o *offer) (*Cart, error) {
	theirs, err := v.client.Cart(ctx, o.CartID)
	if err != nil {
		return nil, err
	}
	others, err := offersOn(v.Scope.Read(ctx), theirs)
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
func useOffer(tx *tenant.Tx, c *cart.State, theirs *Cart, o *offer) error {
	c.Revalue(tx, o.ID, takenOff(tx.Program, theirs, o.Code))
	return copyFrom(tx, c, theirs, o.Code)
}

// WriteMetadata names the promotion and its cost in the metadata of Medusa's cart.
func (v *visit) WriteMetadata(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil {
		return nil, err
	}
	return nothingToRecord, v.describe(ctx, v.Cart.Find(o.ID), o)
}

// describe writes a redemption, or none, into the metadata of Medusa's cart.
func (v *visit) describe(ctx context.Context, redemption *models.Redemption, o *offer) error {
	metadata := map[string]any{cart.MetadataPromotion: "", cart.MetadataCost: ""}
	if redemption != nil {
		metadata[cart.MetadataPromotion], metadata[cart.MetadataCost] = o.MedusaID, json.Number(redemption.Amount.String())
	}
	return v.client.SetMetadata(ctx, v.Cart.ID, metadata)
}
