package medusa

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/google/uuid"
	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// A plain cart completes without Scrip, and the report of its order can be lost. So the janitor also
// reads each store's list of orders, from where it last stopped.

const (
	// surveyTime bounds a round of every store, and storesAtOnce is how many it calls together.
	surveyTime   = 30 * time.Second
	storesAtOnce = 16
	// mostPages bounds one store's part of a round.
	mostPages = 10
)

// Survey finds the orders that each store has placed, and mends its list of coins-only variants.
// A store's failure is logged, and stops no other. They go in no fixed order, so that slow ones starve none.
func (s Storefront) Survey(ctx context.Context, directory *tenant.Directory) error {
	var businesses []uuid.UUID
	if err := directory.Store.Query(ctx).Model(&models.MedusaStore{}).Order("random()").Pluck("business_id", &businesses).Error; err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, surveyTime)
	defer cancel()
	var group errgroup.Group
	group.SetLimit(storesAtOnce)
	for _, id := range businesses {
		group.Go(func() error {
			scope, err := directory.Enter(ctx, id, tenant.System)
			if err == nil {
				err = s.survey(ctx, scope)
			}
			logFailure(ctx, "cannot survey a Medusa store", id, err)
			return nil
		})
	}
	return group.Wait()
}

// logFailure passes over a route that is missing: a store with the plugin of v0.1.0 has Scrip check every cart.
func logFailure(ctx context.Context, message string, businessID uuid.UUID, err error) {
	if err != nil && !answered(err, http.StatusNotFound) {
		slog.WarnContext(ctx, message, "business", businessID, "error", err)
	}
}

func (s Storefront) survey(ctx context.Context, scope *tenant.Scope) error {
	r := scope.Read(ctx)
	connected, err := Store(r)
	if err != nil {
		return err
	}
	client, err := ClientOf(r, s.HTTP)
	if err != nil {
		return err
	}
	return errors.Join(findOrders(ctx, r, client, *cmp.Or(connected.ListedTo, &connected.ConnectedAt)), mendCoinsOnly(ctx, r, client))
}

func findOrders(ctx context.Context, r tenant.Reader, client *Client, since time.Time) error {
	for range mostPages {
		page, err := client.PlacedSince(ctx, since)
		if err != nil {
			return err
		}
		if _, err := makeDue(r, page.CartIDs, r.Now, false); err != nil {
			return err
		}
		since = page.Next
		if err := r.Own().Model(&models.MedusaStore{}).UpdateColumn("listed_to", since).Error; err != nil || !page.More {
			return err
		}
	}
	return nil
}

// Placings is one page of the carts that have become orders.
type Placings struct {
	CartIDs []string `json:"cart_ids"`
	// Next is the time to ask from next. Pages overlap, so that none misses an order that was still being written.
	Next time.Time `json:"next"`
	More bool      `json:"more"`
}

// PlacedSince lists the carts that became orders at or after a time, oldest first.
func (c *Client) PlacedSince(ctx context.Context, since time.Time) (page Placings, err error) {
	err = c.do(ctx, http.MethodGet, "/admin/scrip/orders?since="+url.QueryEscape(since.UTC().Format(time.RFC3339Nano)), nil, &page)
	if err == nil && (page.Next.IsZero() || slices.ContainsFunc(page.CartIDs, func(id string) bool { return !IsID(id) })) {
		err = unavailable(ctx, "list orders", errUnreadable)
	}
	return page, err
}
