// Package api is Scrip's HTTP surface. Its routes translate; the operations that they call have the rules.
package api

import (
	"fmt"
	"net/http"
	"net/url"
	"runtime/debug"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/compat"
	"github.com/scrip-ledger/scrip/api/console"
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/reference"
	"github.com/scrip-ledger/scrip/api/ui"
	v1 "github.com/scrip-ledger/scrip/api/v1"
	"github.com/scrip-ledger/scrip/api/wallet"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func init() { gin.SetMode(gin.ReleaseMode) }

// NewRouter builds every route.
func NewRouter(backend *edge.Backend) *gin.Engine {
	router := gin.New()
	router.UseEscapedPath, router.UnescapePathValues = true, false // An ID may contain an encoded slash.
	router.HandleMethodNotAllowed = true
	router.RedirectTrailingSlash = false
	router.RemoteIPHeaders = []string{"X-Forwarded-For"}
	_ = router.SetTrustedProxies(backend.TrustedProxies) // The settings have checked them. Gin's default is to trust everyone.
	router.Use(backend.Trace, backend.Observe, gin.CustomRecoveryWithWriter(nil, recovered), backend.CORS, unescapeParams)
	router.NoRoute(func(g *gin.Context) { v1.Fail(g, refusal.Missing("route", g.Request.URL.EscapedPath())) })
	router.NoMethod(func(g *gin.Context) { v1.Fail(g, refusal.MethodNotAllowed.New("method", g.Request.Method)) })

	probes(router, backend)
	spec := v1.Register(router, backend)
	reference.Register(router, spec)
	compat.Register(router, backend)
	router.POST("/callbacks/:provider/:business", payoutCallback(backend))
	ui.Register(router)
	console.Register(router, backend)
	wallet.Register(router, backend)
	router.GET("/", func(g *gin.Context) { g.Redirect(http.StatusFound, "/console") })
	return router
}

// unescapeParams does what Gin would, except that Gin reads the + in an email address or phone number as a space.
func unescapeParams(g *gin.Context) {
	for i, param := range g.Params {
		g.Params[i].Value, _ = url.PathUnescape(param.Value) // It is part of a path that net/url escaped.
	}
}

func recovered(g *gin.Context, cause any) {
	v1.Fail(g, fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
}
