package cart

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Storefront is a place where carts live. These methods may run in a transaction, so they call nobody.
type Storefront interface {
	// Name is stored with its carts and shown to people, so it never changes. Scrip's own is empty.
	Name() string
	// CheckRedemption refuses a request that the storefront cannot serve. The refusal is NotFound
	// if the cart cannot be one of its own, as when the business does not use the storefront.
	CheckRedemption(r tenant.Reader, cartID string, request RedemptionRequest) error
	// CheckChange refuses if Scrip's routes may not replace the contents of its carts.
	CheckChange() error
	// CheckSale refuses if the reader's actor may not sell the cart as it stands. It also returns
	// the cart's latest redemption, if the shopper lost that without asking to and should be told.
	CheckSale(r tenant.Reader, c *State) (lost *models.Redemption, err error)
	// CoversShipping reports whether a discount can pay for shipping, as coins for every line then do.
	CoversShipping() bool
	// NotePromotion runs in the transaction that makes a promotion, before any call about it.
	// For store credit, which needs no promotion, the code is empty.
	NotePromotion(run *operation.Run, redemption models.Redemption, code string) error
}

// Remote is a storefront that keeps its carts, and places their orders, by itself.
type Remote interface {
	Storefront
	// Prepare reads what the calls of a visit need, such as the business's credentials.
	Prepare(r tenant.Reader, visit Visit) (Calls, error)
	// PricesChanged passes a business's coin prices on, if the storefront keeps any. It logs a failure, which Survey makes good.
	PricesChanged(ctx context.Context, scope *tenant.Scope)
	// Survey is the janitor's round of every business's store. It makes due the carts whose orders nobody reported.
	Survey(ctx context.Context, directory *tenant.Directory) error
}

// Calls are what Scrip asks of a remote storefront about one cart. Each may run more than once, and
// after its compensation. No transaction is open during a call, so a step returns the work that
// records what it learned. An Unavailable refusal is tried again, as a fault is.
type Calls interface {
	// Read checks that the cart is the operation's customer's, and copies it.
	Read(context.Context) (operation.Work, error)
	// CreatePromotion makes the operation's promotion.
	CreatePromotion(context.Context) (operation.Work, error)
	// ApplyPromotion puts it on the cart, in place of any other of Scrip's.
	ApplyPromotion(context.Context) (operation.Work, error)
	// WriteMetadata names it and its cost on the cart.
	WriteMetadata(context.Context) (operation.Work, error)
	// CancelKept returns Visit.Cancel if the cart has no order, and refuses otherwise.
	CancelKept(context.Context) (operation.Work, error)
	// Tidy removes what the cart's ended and undone redemptions left. It compensates every call above.
	Tidy(context.Context) error
	// Settle asks what became of the cart. The placement is nil if there is no order to record.
	Settle(context.Context) (*Placement, error)
	// Rest ends a sync that did all it had to, by way of Visit.SetNextSync.
	Rest(ctx context.Context, follow bool) error
}

// Storefronts are the remote storefronts that a process was assembled with. Scrip's own is always there too.
type Storefronts []Remote

// Of finds the storefront that a home names.
func (s Storefronts) Of(home models.Home) (Storefront, error) {
	if !home.Remote() {
		return own{}, nil
	}
	return s.remote(home)
}

func (s Storefronts) remote(home models.Home) (Remote, error) {
	for _, remote := range s {
		if remote.Name() == home.Name() {
			return remote, nil
		}
	}
	return nil, fmt.Errorf("this Scrip has no storefront named %q", home.Name())
}

// PricesChanged tells every storefront, after the change has committed.
func (s Storefronts) PricesChanged(ctx context.Context, scope *tenant.Scope) {
	for _, remote := range s {
		remote.PricesChanged(ctx, scope)
	}
}

// accepting finds the storefront of a cart that is to be redeemed. Known is nil if Scrip has never seen the cart.
func (s Storefronts) accepting(r tenant.Reader, cartID string, known *models.Cart, request RedemptionRequest) (Storefront, error) {
	if known != nil {
		storefront, err := s.Of(known.Home())
		if err != nil {
			return nil, err
		}
		return storefront, storefront.CheckRedemption(r, cartID, request)
	}
	for _, remote := range s {
		if err := remote.CheckRedemption(r, cartID, request); !refusal.Is(err, refusal.NotFound) {
			return remote, err
		}
	}
	return nil, refusal.Missing("cart", cartID)
}

// HomeOf is where the cart of a redemption or a release lives. Any other operation has the zero Home.
func HomeOf(op *models.Operation) (home models.Home) {
	if op.Kind == operation.CartRedemption || op.Kind == operation.RedemptionRelease {
		_ = json.Unmarshal(op.Request, &home) // The step that reads the whole request reports a broken one.
	}
	return home
}
