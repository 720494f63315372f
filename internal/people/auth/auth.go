// Package auth turns a request's credentials into a scope, and mints customers' tokens.
package auth

import (
	"cmp"
	"context"
	"net/http"
	"strings"
	"sync"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Credentials are what a request presented. Any of them may be empty.
type Credentials struct {
	Bearer         string
	PublishableKey string
	// CustomerID is the customer that a key acts for.
	CustomerID string
}

// Authenticator checks credentials. It reads the database every time, so a revoked key stops at once.
type Authenticator struct {
	Directory *tenant.Directory
	// Client fetches businesses' key sets.
	Client *http.Client

	keySets sync.Map // URL → *keySet
	warned  sync.Map // The businesses whose settings this process has logged any warnings about.
}

// Authenticate finds who is calling, and for which business.
func (a *Authenticator) Authenticate(ctx context.Context, credentials Credentials) (*tenant.Scope, *models.Business, error) {
	owner, actor, err := a.identify(ctx, credentials)
	if err != nil {
		return nil, nil, err
	}
	if credentials.PublishableKey != "" && credentials.PublishableKey != owner.PublishableKey {
		return nil, nil, refusal.Unauthenticated.New()
	}
	if id := credentials.CustomerID; id != "" && actor.Role != tenant.Public {
		if err := tenant.OtherCustomer("X-Customer-Id", id); err != nil {
			return nil, nil, err
		}
		actor.CustomerID = cmp.Or(actor.CustomerID, id)
	}
	scope, err := a.Directory.EnterAt(a.Directory.Store.Query(ctx), owner.ID, owner.ProgramVersion, actor)
	if err == nil && actor.CustomerID != "" {
		err = confine(scope.Read(ctx), credentials.CustomerID)
	}
	return scope, owner, err
}

// confine gives a customer's actor all of their IDs, and lets it be named by any of them.
func confine(r tenant.Reader, named string) error {
	if err := r.ActFor(r.Actor.CustomerID); err != nil || named == "" {
		return err
	}
	return r.Actor.Owns("account", named)
}

func (a *Authenticator) identify(ctx context.Context, credentials Credentials) (*models.Business, tenant.Actor, error) {
	switch bearer := credentials.Bearer; {
	case strings.HasPrefix(bearer, business.KeyPrefix):
		return a.byKey(ctx, bearer)
	case strings.HasPrefix(bearer, device.TokenPrefix):
		return a.byDevice(ctx, bearer)
	case bearer != "":
		owner, customerID, err := a.byToken(ctx, bearer, credentials.PublishableKey)
		return owner, tenant.ActingAs(customerID), err
	default:
		owner, err := a.findBusiness(ctx, "publishable_key = ?", credentials.PublishableKey)
		return owner, tenant.Stranger, err
	}
}

func (a *Authenticator) byDevice(ctx context.Context, token string) (*models.Business, tenant.Actor, error) {
	signedIn, err := device.Resume(ctx, a.Directory.Store, token)
	if err != nil || signedIn == nil {
		return nil, tenant.Actor{}, cmp.Or(err, error(refusal.Unauthenticated.New()))
	}
	owner, err := a.findBusiness(ctx, "id = ?", signedIn.BusinessID)
	return owner, tenant.ActingAs(signedIn.CustomerID), err
}

func (a *Authenticator) findBusiness(ctx context.Context, condition string, value any) (*models.Business, error) {
	owner, err := store.Find[models.Business](a.Directory.Store.Query(ctx).Where(condition, value))
	if err == nil && owner == nil {
		return nil, refusal.Unauthenticated.New()
	}
	return owner, err
}
