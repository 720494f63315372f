package auth

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/MicahParks/keyfunc/v3"
	"github.com/golang-jwt/jwt/v5"

	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// A key set is fetched again when it is old, or when a token names a key that it lacks. Anyone can
// send such a token, so fetches are spaced.
const (
	keySetLifetime = 10 * time.Minute
	fetchSpacing   = 10 * time.Second
	// refreshPatience is how long a token whose key is known waits for a newer copy.
	refreshPatience = time.Second
)

// keySet is the last good copy of a JWKS. It goes on serving while its URL is down, or hangs.
type keySet struct {
	mutex            sync.Mutex
	keys             keyfunc.Keyfunc
	fetched, lastTry time.Time
	// fetching is closed when the fetch in progress ends. It is nil if there is none.
	fetching chan struct{}
}

func (a *Authenticator) keysAt(ctx context.Context, url string) jwt.Keyfunc {
	return func(token *jwt.Token) (any, error) {
		entry, _ := a.keySets.LoadOrStore(url, &keySet{})
		set, _ := entry.(*keySet)
		key, fetched, err := set.find(ctx, token)
		if err == nil && a.Directory.Store.Now().Sub(fetched) < keySetLifetime {
			return key, nil
		}
		if fetching := a.refresh(context.WithoutCancel(ctx), url, set); fetching != nil {
			var impatient <-chan time.Time
			if err == nil {
				impatient = time.After(refreshPatience)
			}
			select {
			case <-fetching:
			case <-impatient:
			case <-ctx.Done():
			}
		}
		key, _, err = set.find(ctx, token)
		return key, err
	}
}

// refresh starts a fetch, unless one is running or has only just ended, and returns set.fetching.
func (a *Authenticator) refresh(ctx context.Context, url string, set *keySet) <-chan struct{} {
	set.mutex.Lock()
	defer set.mutex.Unlock()
	if set.fetching != nil || a.Directory.Store.Now().Sub(set.lastTry) < fetchSpacing {
		return set.fetching
	}
	set.fetching = make(chan struct{})
	go func() {
		keys, err := a.fetch(ctx, url)
		set.mutex.Lock()
		defer set.mutex.Unlock()
		if set.lastTry = a.Directory.Store.Now(); err != nil {
			slog.WarnContext(ctx, "cannot fetch a business's JWKS", "error", err)
		} else {
			set.keys, set.fetched = keys, set.lastTry
		}
		close(set.fetching)
		set.fetching = nil
	}()
	return set.fetching
}

func (s *keySet) find(ctx context.Context, token *jwt.Token) (key any, fetched time.Time, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.keys == nil {
		return nil, s.fetched, refusal.Unavailable.New("service", "the business's JWKS")
	}
	key, err = s.keys.KeyfuncCtx(ctx)(token)
	return key, s.fetched, err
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
	return usableKeys(body)
}

// usableKeys reads a key set, and leaves out any key that is of an unknown kind or malformed.
func usableKeys(body []byte) (keyfunc.Keyfunc, error) {
	var set struct {
		Keys []json.RawMessage `json:"keys"`
	}
	if err := json.Unmarshal(body, &set); err != nil {
		return nil, err
	}
	set.Keys = slices.DeleteFunc(set.Keys, func(key json.RawMessage) bool {
		_, err := keyfunc.NewJWKJSON(key)
		return err != nil
	})
	usable, err := json.Marshal(set)
	if err != nil {
		return nil, err
	}
	return keyfunc.NewJWKSetJSON(usable)
}
