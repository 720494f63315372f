// Package edge is what every family of routes shares: who is calling, whether what they sent can be
// read at all, and what an error means to them.
package edge

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/gin-gonic/gin"
	"go.opentelemetry.io/otel/trace"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/people/auth"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/internal/records/metrics"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// Backend is everything behind the routes.
type Backend struct {
	Directory   *tenant.Directory
	Auth        *auth.Authenticator
	Launcher    *launch.Launcher
	Outbound    outbound.Policy
	Storefronts cart.Storefronts
	Payer       withdrawal.Payer
	Mail        letter.Office
	Limits      *Limits
	Metrics     *metrics.Metrics
	// Tracer is nil unless traces are sent.
	Tracer trace.Tracer
	// TemporalUp reports, within a second, whether Temporal serves this process.
	TemporalUp func(context.Context) bool
	// Stopping is set once the process has been told to stop.
	Stopping atomic.Bool
	// PublicURL is where browsers reach Scrip. If it is empty, each request's own host is used.
	PublicURL string
	// TrustedProxies are the networks whose X-Forwarded-For is believed.
	TrustedProxies []string
	// TemporalUI is the address of the namespace's pages in the Temporal UI, or empty.
	TemporalUI string
	Version    string
}

// Call is a request that has been let in. It is the request's context too.
type Call struct {
	context.Context //nolint:containedctx // A Call lives exactly as long as its request.
	Scope           *tenant.Scope
	Business        *models.Business
	Language        i18n.Language
	Gin             *gin.Context
	Backend         *Backend
}

// Read reads the caller's business.
func (c *Call) Read() tenant.Reader { return c.Scope.Read(c) }

// Customer resolves a customer's ID from a path, which may be "me".
func (c *Call) Customer(id string) (string, error) { return c.Scope.Actor.Customer("id", id) }

// Admit authenticates a request, checks that the caller has a permission, and screens what they sent.
func (b *Backend) Admit(g *gin.Context, permission tenant.Permission) (*Call, error) {
	if err := ScreenHead(g.Request); err != nil {
		return nil, err
	}
	credentials := auth.Credentials{PublishableKey: g.GetHeader("X-Publishable-Api-Key"), CustomerID: g.GetHeader("X-Customer-Id")}
	if header := g.GetHeader("Authorization"); header != "" {
		scheme, bearer, _ := strings.Cut(header, " ")
		if credentials.Bearer = strings.TrimSpace(bearer); !strings.EqualFold(scheme, "Bearer") || credentials.Bearer == "" {
			return nil, refusal.Unauthenticated.New()
		}
	} else if !slices.Contains(permission.Roles(), tenant.Public) {
		return nil, refusal.Unauthenticated.New()
	} else if credentials.PublishableKey == "" {
		return nil, refusal.BusinessRequired.New()
	}
	scope, owner, err := b.Auth.Authenticate(g.Request.Context(), credentials)
	if err != nil {
		return nil, err
	}
	keepOriginIfAllowed(g, owner)
	Identify(g, scope)
	if err := b.Limits.Allow(g, scope); err != nil {
		return nil, err
	}
	if err := scope.Actor.Require(permission); err != nil {
		return nil, err
	}
	scope.IdempotencyKey = g.GetHeader("Idempotency-Key")
	if scope.Actor.IsKey() && scope.Actor.Role != tenant.Cashier { // A till serves one person at a time.
		scope.Shopper = g.GetHeader("X-Shopper")
	} else if scope.Actor.Role == tenant.Public {
		scope.Shopper = g.ClientIP()
	}
	if err := check.All(check.Key("Idempotency-Key", scope.IdempotencyKey), check.Key("X-Shopper", scope.Shopper)); err != nil {
		return nil, err
	}
	return &Call{Context: g.Request.Context(), Scope: scope, Business: owner, Language: Language(g), Gin: g, Backend: b}, nil
}

// Language is the language that the caller asked for.
func Language(g *gin.Context) i18n.Language {
	if header := g.GetHeader("Accept-Language"); header != "" {
		return i18n.Negotiate(header)
	}
	return i18n.English
}

// BaseURL is where the caller's users can reach Scrip.
func (b *Backend) BaseURL(g *gin.Context) string {
	if b.PublicURL != "" {
		return strings.TrimSuffix(b.PublicURL, "/")
	}
	return "http://" + g.Request.Host
}

// Explain turns any error into the refusal that a caller is given, and sets the headers that go with
// it. A fault is logged, and its text goes no further.
func Explain(g *gin.Context, err error) *refusal.Error {
	refused := refusal.From(err)
	_, running := errors.AsType[*launch.StillRunningError](err)
	tooLarge, _ := errors.AsType[*http.MaxBytesError](err)
	switch {
	case tooLarge != nil:
		refused = refusal.BodyTooLarge.New("limit", tooLarge.Limit)
	case refused != nil:
	case running:
		refused = refusal.InProgress.New()
	case store.Unreachable(err), errors.Is(err, context.Canceled), errors.Is(err, context.DeadlineExceeded):
		slog.WarnContext(g.Request.Context(), "a request was cut short", "error", err)
		refused = refusal.Unavailable.New("service", "its database")
	default:
		slog.ErrorContext(g.Request.Context(), "a request failed", "error", err)
		refused = refusal.Internal.New()
	}
	switch refused.Code.Status() {
	case http.StatusServiceUnavailable, http.StatusTooManyRequests:
		minutes, _ := strconv.Atoi(refused.Figures["minutes"]) // Most have none.
		g.Header("Retry-After", strconv.Itoa(max(60*minutes, 1)))
	case http.StatusUnauthorized:
		g.Header("WWW-Authenticate", "Bearer")
	}
	g.Set(codeKey, string(refused.Code))
	return refused
}
