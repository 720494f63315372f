package e2e

import (
	"context"
	"sync"
	"testing"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// kiosk is a second remote storefront, which nothing in Scrip knows of. It has one cart, with a mug at 20 and 5 for shipping.
type kiosk struct {
	mutex sync.Mutex
	// promotion is the ID of the redemption whose discount is on the cart.
	promotion         uuid.UUID
	placed, cancelled bool
}

const kioskCart = "kiosk-cart"

func (k *kiosk) assemble(_ *app.Settings, options *app.Options) {
	options.Storefronts = append(options.Storefronts, k)
}

func (k *kiosk) with(use func()) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	use()
}

func (k *kiosk) discounted() (yes bool) {
	k.with(func() { yes = k.promotion != uuid.Nil })
	return yes
}

// place is the kiosk's checkout: it has Scrip keep the hold, and then makes the order.
func (k *kiosk) place(s scene) {
	require.NoError(s.t, s.Scope.Transact(s.t.Context(), func(tx *tenant.Tx) error {
		c, err := cart.Open(tx, kioskCart)
		if err != nil {
			return err
		}
		return c.AwaitOrder(tx, c.LatestDiscount())
	}))
	k.with(func() { k.placed = true })
}

func (*kiosk) Name() string         { return "Kiosk" }
func (*kiosk) CoversShipping() bool { return false }
func (*kiosk) CheckChange() error   { return refusal.Invalid("id", "names a cart in the kiosk") }

func (*kiosk) NotePromotion(*operation.Run, models.Redemption, string) error { return nil }

func (*kiosk) PricesChanged(context.Context, *tenant.Scope)    {}
func (*kiosk) Survey(context.Context, *tenant.Directory) error { return nil }

func (*kiosk) CheckRedemption(_ tenant.Reader, id string, _ cart.RedemptionRequest) error {
	if id != kioskCart {
		return refusal.Missing("cart", id)
	}
	return nil
}

func (k *kiosk) CheckSale(r tenant.Reader, _ *cart.State) (*models.Redemption, error) {
	if r.Actor.ID != tenant.System.ID {
		return nil, k.CheckChange()
	}
	return nil, nil
}

func (k *kiosk) Prepare(_ tenant.Reader, visit cart.Visit) (cart.Calls, error) {
	return kioskVisit{k, visit}, nil
}

type kioskVisit struct {
	*kiosk
	cart.Visit
}

func nothingLearned(*operation.Run) error { return nil }

func (v kioskVisit) Read(context.Context) (operation.Work, error) {
	return v.OnCart(func(run *operation.Run, c *cart.State) error {
		c.Currency, c.Shipping = "USD", decimal.NewFromInt(5)
		c.Items = []models.CartItem{{VariantID: "mug", Quantity: 1, UnitPrice: decimal.NewFromInt(20)}}
		return run.DB.Save(&c.Cart).Error
	}), nil
}

func (kioskVisit) CreatePromotion(context.Context) (operation.Work, error) {
	return nothingLearned, nil
}
func (kioskVisit) WriteMetadata(context.Context) (operation.Work, error) { return nothingLearned, nil }

func (v kioskVisit) ApplyPromotion(context.Context) (operation.Work, error) {
	v.with(func() { v.promotion = v.Op.ID })
	return nothingLearned, nil
}

func (v kioskVisit) CancelKept(context.Context) (_ operation.Work, err error) {
	v.with(func() {
		if v.placed {
			err = refusal.CartCompleted.New("order_id", "kiosk-order")
		}
	})
	return v.Cancel(), err
}

func (v kioskVisit) Tidy(context.Context) error {
	if v.Cart.LatestDiscount() == nil {
		v.with(func() { v.promotion = uuid.Nil })
	}
	return nil
}

func (v kioskVisit) Settle(context.Context) (placement *cart.Placement, _ error) {
	v.with(func() {
		if v.placed {
			placement = &cart.Placement{
				Storefront: v.Name(), OrderID: "kiosk-order", Recorded: v.Cart.OrderID != nil, Due: v.Cart.Due(), Cancelled: v.cancelled,
				Paid: true, Money: v.Cart.Due(), Lines: []cart.KeptLine{{Covered: 1, OrderItem: models.OrderItem{ReceiptItem: models.ReceiptItem{ID: "1", Quantity: 1}}}},
			}
		}
	})
	return placement, nil
}

func (v kioskVisit) Rest(ctx context.Context, follow bool) error {
	return v.Scope.Transact(ctx, func(tx *tenant.Tx) error {
		_, err := v.SetNextSync(tx, follow)
		return err
	})
}

func TestASecondStorefrontNeedsOnlyToBeAssembled(t *testing.T) {
	k := &kiosk{}
	s := shop(t, 1000, k.assemble)
	ana, redemption := s.Customer("ana"), "/v1/carts/"+kioskCart+"/redemption"
	ana.Post("/v1/carts/unknown/redemption", `{"asset": "coins"}`).Refused(404, "not_found")

	s.Faults.Next("WriteStorefrontMetadata", world.FailAfter)
	ana.Post(redemption, `{"asset": "coins"}`).Refused(503, "abandoned")
	assert.False(t, k.discounted())
	s.nothingLeft()

	ana.Post(redemption, `{"asset": "coins"}`).Is(200)
	ana.Do("DELETE", redemption, ``).Is(200)
	assert.False(t, k.discounted())

	redeemed := ana.Post(redemption, `{"asset": "coins"}`).Has(`{"due": "5"}`).Says("$5.00 is still due")
	assert.NotContains(t, redeemed.Body, "medusa")
	assert.True(t, k.discounted())
	s.cart(kioskCart, "ana", "pen").Is(422).Says("in the kiosk")
	s.Server.Post("/v1/carts/"+kioskCart+"/complete", `{}`).Is(422).Says("in the kiosk")

	k.place(s)
	ana.Do("DELETE", redemption, ``).Refused(409, "cart_completed")
	s.Clock.Advance(day) // The hold would have timed out, were it not kept.
	s.Sweep()
	s.Eventually("the order is recorded", func() bool { return s.Rows("orders WHERE status = 'paid'") == 1 })
	s.Holds("ana", "coins", 500, 500)

	k.with(func() { k.cancelled = true })
	s.Eventually("the order is voided", func() bool {
		s.Clock.Advance(day)
		s.Sweep()
		return s.Rows("refunds WHERE status = 'completed' AND reason = 'Cancelled in Kiosk'") == 1
	})
	s.Holds("ana", "coins", 1000, 1000)
}
