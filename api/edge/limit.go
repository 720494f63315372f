package edge

import (
	"sync"
	"time"

	"github.com/gin-gonic/gin"
	"github.com/google/uuid"
	"golang.org/x/time/rate"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// burstSeconds is how many seconds' worth of requests a caller may send at once.
const burstSeconds = 10

// Limits bound the rate of each caller's requests to this process.
type Limits struct {
	// PerKey is in requests a second, and zero means no limit. It also applies to each address that
	// calls with only a publishable key, since that is often a storefront's server.
	PerKey int
	// PerCustomer applies to all of one customer's tokens together.
	PerCustomer int

	mutex sync.Mutex
	// A bucket that has been left alone for burstSeconds is full, and so the same as none. Keeping only
	// two such periods bounds memory by the callers of the last few seconds.
	recent, earlier map[caller]*rate.Limiter
	turned          time.Time
}

type caller struct {
	business    uuid.UUID
	id, address string
}

// Allow counts a request, and refuses one that is over its caller's limit.
func (l *Limits) Allow(g *gin.Context, scope *tenant.Scope) error {
	who, limit := caller{business: scope.BusinessID, id: scope.Actor.ID}, l.PerKey
	switch scope.Actor.Role {
	case tenant.Customer:
		limit = l.PerCustomer
	case tenant.Public:
		who.address = g.ClientIP()
	}
	if limit == 0 || l.take(who, limit, time.Now()) {
		return nil
	}
	return refusal.RateLimited.New("limit", limit)
}

func (l *Limits) take(who caller, limit int, now time.Time) bool {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if now.Sub(l.turned) >= burstSeconds*time.Second {
		l.recent, l.earlier, l.turned = map[caller]*rate.Limiter{}, l.recent, now
	}
	bucket := l.recent[who]
	if bucket == nil {
		if bucket = l.earlier[who]; bucket == nil {
			bucket = rate.NewLimiter(rate.Limit(limit), limit*burstSeconds)
		}
		l.recent[who] = bucket
	}
	return bucket.AllowN(now, 1)
}
