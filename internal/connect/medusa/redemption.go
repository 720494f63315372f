package medusa

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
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
	}
	if same, err := v.Scope.Read(ctx).SamePerson(v.Op.CustomerID, theirs.Customer.ID); !same {
		return nil, cmp.Or(err, error(refusal.NotOwner.New("kind", "cart")))
	}
	if err := v.requireOpen(ctx, theirs.CompletedAt != ""); err != nil {
		return nil, err
	}
	return v.OnCart(func(run *operation.Run, c *cart.State) error {
		if err := inCurrency(run.Program, theirs); err != nil {
			return err
		}
		if request, err := operation.RequestOf[cart.RedemptionRequest](run); err != nil {
			return err
		} else if theirs.brief && !request.AtCoinPrices(run.Program) {
			return refusal.PluginOutdated.New()
		}
		if err := c.Reopen(run.Tx, v.Cart.CheckoutID); err != nil {
			return err
		}
		earlier, err := standing(run.Reader, c)
		if err != nil {
			return err
		}
		if err := c.Drop(run.Tx, cart.Changed, slices.ContainsFunc(earlier, func(b backed) bool { return !b.fits(theirs) })); err != nil {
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
	switch {
	case redemption.IsPayment:
		o.Code, o.Value = creditPrefix+redemption.ID.String(), redemption.Value
	case len(prices) == 0:
		o.Value = redemption.Value
		for _, line := range c.Discountable(run.Program, redemption.Asset) {
			o.LineIDs = append(o.LineIDs, line.LineID)
		}
	}
	cart.SyncBy(run.Tx, c.ID, run.Now.Add(lateCalls))
	return run.DB.Create(&o).Error
}

// ownOffer is nil for a redemption of nothing.
func (v *visit) ownOffer(ctx context.Context) (*offer, error) {
	return store.Find[offer](v.Scope.Read(ctx).Own().Where("id = ?", v.Op.ID))
}

// CreatePromotion makes the redemption's promotion in Medusa.
func (v *visit) CreatePromotion(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil || o == nil || o.free() || isCredit(o.Code) {
		return nothingToRecord, err
	}
	promotion := Promotion{
		RedemptionID: o.ID, Code: o.Code, CustomerID: o.CustomerID, CurrencyCode: strings.ToLower(v.Cart.Currency),
		Value: o.face(v.Scope.Program.Places()), LineIDs: o.LineIDs,
	}
	for _, line := range o.lines() {
		promotion.LineIDs = append(promotion.LineIDs, line.LineID)
	}
	id, err := v.client.CreatePromotion(ctx, promotion)
	return func(run *operation.Run) error { return run.DB.Model(o).Update("medusa_id", id).Error }, err
}

func nothingToRecord(*operation.Run) error { return nil }

// ApplyPromotion puts the offer on the cart in place of those that it replaces, checks that it pays
// what it should, and records what it took off.
func (v *visit) ApplyPromotion(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil || o == nil {
		return nothingToRecord, err
	}
	own := backed{*o, v.Cart.Find(o.ID)}
	theirs, err := v.swapCodes(ctx, own)
	if err == nil {
		err = own.checkApplied(theirs, v.Scope.Program)
	}
	if err != nil {
		return nil, err
	}
	return v.OnCart(func(run *operation.Run, c *cart.State) error {
		others, err := inUse(run.Reader, c, theirs)
		if err != nil {
			return err
		}
		return useOffers(run.Tx, c, theirs, append(others, own)...)
	}), nil
}

func (b backed) checkApplied(theirs *Cart, rules *program.Program) error {
	if !b.fits(theirs) {
		return refusal.CartBusy.New()
	} else if !b.usedBy(theirs) && !b.atCoinPrices() || !b.paysItsValue(theirs, rules) {
		return refusal.AmountNotApplied.New("asset", b.redemption.Asset, "value", rules.Money(b.Value), "applied", rules.Money(takenOff(rules, theirs, b.Code)))
	}
	for _, line := range theirs.Items {
		_, paid := b.PointPrices[line.VariantID]
		if left := amount.Nearest(Figure(line.Total), rules.Places()); paid && (left.IsPositive() || !b.usedBy(theirs)) {
			return cart.AboutLine(refusal.DiscountNotApplied, line.named(), b.redemption.Asset)
		}
	}
	return nil
}

// swapCodes leaves on the cart, of Scrip's, only the offer and those that can stand beside it.
func (v *visit) swapCodes(ctx context.Context, own backed) (*Cart, error) {
	theirs, err := v.client.Cart(ctx, own.CartID)
	if err != nil {
		return nil, err
	}
	others, err := offersOn(v.Scope.Read(ctx), theirs)
	if err != nil {
		return nil, err
	}
	others = slices.DeleteFunc(others, func(o offer) bool {
		return o.ID == own.ID || slices.ContainsFunc(v.Cart.Live(), func(live models.Redemption) bool {
			return live.ID == o.ID && live.Asset != own.redemption.Asset && (live.IsPayment || !own.atCoinPrices())
		})
	})
	if err := v.client.RemoveCodes(ctx, own.CartID, codesOf(others)); err != nil {
		return nil, err
	}
	if err := v.putOn(ctx, own.offer); err != nil {
		return nil, err
	}
	return v.client.Cart(ctx, own.CartID)
}

// putOn puts an offer on its cart.
func (v *visit) putOn(ctx context.Context, o offer) error {
	switch {
	case isCredit(o.Code):
		return v.client.AddCredit(ctx, o.CartID, o.Code, o.Value, v.Scope.Program.Places())
	case o.free():
		return nil
	}
	return v.client.AddCode(ctx, o.CartID, o.Code)
}

// WriteMetadata names the promotion and its cost in the metadata of Medusa's cart.
func (v *visit) WriteMetadata(ctx context.Context) (operation.Work, error) {
	o, err := v.ownOffer(ctx)
	if err != nil || o == nil || isCredit(o.Code) {
		return nothingToRecord, err
	}
	return nothingToRecord, v.describe(ctx, backed{*o, v.Cart.Find(o.ID)})
}

// describe writes the last promotion among some offers, or none, into the metadata of Medusa's cart.
func (v *visit) describe(ctx context.Context, offers ...backed) error {
	metadata := map[string]any{cart.MetadataPromotion: "", cart.MetadataCost: ""}
	for _, b := range offers {
		if !isCredit(b.Code) {
			metadata[cart.MetadataPromotion], metadata[cart.MetadataCost] = b.MedusaID, json.Number(b.redemption.Amount.String())
		}
	}
	return v.client.SetMetadata(ctx, v.Cart.ID, metadata)
}
