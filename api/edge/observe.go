package edge

import (
	"crypto/rand"
	"log/slog"
	"net/http"
	"regexp"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/logging"
)

// RequestIDHeader carries a request's ID, both ways.
const RequestIDHeader = "X-Request-Id"

// Keys of what a handler leaves for the request's log line.
const (
	businessKey = "business"
	actorKey    = "actor"
	codeKey     = "code"
)

var requestIDSpelling = regexp.MustCompile(`^[A-Za-z0-9._:-]{1,64}$`)

// Observe gives a request an ID and logs it. The line has the route's pattern, never the URL, whose
// query may hold a phone number.
func (b *Backend) Observe(g *gin.Context) {
	id, began := g.GetHeader(RequestIDHeader), time.Now()
	if !requestIDSpelling.MatchString(id) {
		id = rand.Text()
	}
	g.Header(RequestIDHeader, id)
	g.Header("X-Content-Type-Options", "nosniff")
	g.Header("Cache-Control", "no-store")
	g.Request = g.Request.WithContext(logging.WithRequestID(g.Request.Context(), id))

	g.Next()

	took := time.Since(began)
	b.Metrics.Request(g.Request.Method, g.FullPath(), g.Writer.Status(), took)
	attrs := []slog.Attr{
		slog.String("method", g.Request.Method), slog.String("route", g.FullPath()), slog.Int("status", g.Writer.Status()),
		slog.Float64("ms", float64(took.Microseconds())/1000),
	}
	for _, key := range []string{businessKey, actorKey, codeKey} {
		if value := g.GetString(key); value != "" {
			attrs = append(attrs, slog.String(key, value))
		}
	}
	level := slog.LevelInfo
	if isProbe(g.FullPath()) && g.Writer.Status() == http.StatusOK {
		level = slog.LevelDebug
	}
	slog.LogAttrs(g.Request.Context(), level, "request", attrs...)
}

func isProbe(route string) bool { return route == "/healthz" || route == "/readyz" }

// Identify notes who made the request, for its log line.
func Identify(g *gin.Context, scope *tenant.Scope) {
	g.Set(businessKey, scope.BusinessID.String())
	g.Set(actorKey, scope.Actor.ID)
}
