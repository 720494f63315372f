package auth

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"github.com/MicahParks/keyfunc/v3"
	"github.com/golang-jwt/jwt/v5"

	"github.com/scrip-ledger/scrip/internal/outbound"
	"github.com/scrip-ledger/scrip/internal/refusal"
)

// A key set is fetched again when it is old, or when a token names a key that it lacks. Anyone can
// send such a token, so fetches are spaced.
const (
	keySetLifetime = 10 * time.Minute
	fetchSpacing   = 10 * time.Second
)

// keySet is the last good copy of a JWKS. It goes on serving while its URL is down.
type keySet struct {
	mutex            sync.Mutex
	keys             keyfunc.Keyfunc
	fetched, lastTry time.Time
}

func (a *Authenticator) keysAt(ctx context.Context, url string) jwt.Keyfunc {
	return func(token *jwt.Token) (any, error) {
		entry, _ := a.keySets.LoadOrStore(url, &keySet{})
		set, _ := entry.(*keySet)
		set.mutex.Lock()
		defer set.mutex.Unlock()

		now := a.Directory.Store.Now()
		key, err := set.find(ctx, token)
		if (err == nil && now.Sub(set.fetched) < keySetLifetime) || now.Sub(set.lastTry) < fetchSpacing {
			return key, err
		}
		set.lastTry = now
		if keys, err := a.fetch(context.WithoutCancel(ctx), url); err != nil {
			slog.WarnContext(ctx, "cannot fetch a business's JWKS", "error", err)
		} else {
			set.keys, set.fetched = keys, now
		}
		return set.find(ctx, token)
	}
}

func (s *keySet) find(ctx context.Context, token *jwt.Token) (any, error) {
	if s.keys == nil {
		return nil, refusal.Unavailable.New("service", "the business's JWKS")
	}
	return s.keys.KeyfuncCtx(ctx)(token)
}

func (a *Authenticator) fetch(ctx context.Context, url string) (keyfunc.Keyfunc, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	status, body, err := outbound.Do(a.Client, request)
	if err != nil {
		return nil, err
	} else if status != http.StatusOK {
		return nil, fmt.Errorf("it answered %d", status)
	}
	return keyfunc.NewJWKSetJSON(body)
}
