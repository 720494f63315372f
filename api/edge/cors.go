package edge

import (
	"net/http"
	"slices"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/models"
)

const allowOrigin = "Access-Control-Allow-Origin"

// CORS lets browsers call from the origins that businesses allow. A preflight, or a request whose
// credential is bad, names no business, so it passes if any allows the origin. Admit then narrows
// that to the caller's own business.
func (b *Backend) CORS(g *gin.Context) {
	g.Header("Vary", "Origin")
	origin := g.GetHeader("Origin")
	if origin == "" || !isText(origin) {
		return
	}
	allowed, err := business.AnyAllows(g.Request.Context(), b.Directory.Store, origin)
	if allowed = allowed && err == nil; allowed {
		g.Header(allowOrigin, origin)
		g.Header("Access-Control-Expose-Headers", "Location, Retry-After, X-Request-Id")
	}
	if g.Request.Method != http.MethodOptions {
		return
	}
	if allowed {
		g.Header("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
		g.Header("Access-Control-Allow-Headers", "Authorization, Content-Type, Idempotency-Key, X-Publishable-Api-Key, X-Request-Id")
		g.Header("Access-Control-Max-Age", "600")
	}
	g.AbortWithStatus(http.StatusNoContent)
}

func keepOriginIfAllowed(g *gin.Context, owner *models.Business) {
	if !slices.Contains(owner.Settings.AllowedOrigins, g.GetHeader("Origin")) {
		g.Writer.Header().Del(allowOrigin)
	}
}
