// Package api is Scrip's HTTP surface. Its routes translate; the operations that they call have the rules.
package api

import (
	"context"
	"fmt"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/compat"
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/pages"
	"github.com/scrip-ledger/scrip/api/reference"
	v1 "github.com/scrip-ledger/scrip/api/v1"
	"github.com/scrip-ledger/scrip/internal/refusal"
)

func init() { gin.SetMode(gin.ReleaseMode) }

// NewRouter builds every route.
func NewRouter(backend *edge.Backend) *gin.Engine {
	router := gin.New()
	router.UseRawPath = true // An ID may contain an encoded slash.
	router.HandleMethodNotAllowed = true
	router.RedirectTrailingSlash = false
	router.Use(backend.Observe, gin.CustomRecoveryWithWriter(nil, recovered), backend.CORS)
	router.NoRoute(func(g *gin.Context) { v1.Fail(g, refusal.Missing("route", g.Request.URL.EscapedPath())) })
	router.NoMethod(func(g *gin.Context) { v1.Fail(g, refusal.MethodNotAllowed.New("method", g.Request.Method)) })

	Health(router, backend)
	spec := v1.Register(router, backend)
	reference.Register(router, spec)
	compat.Register(router, backend)
	pages.Register(router, backend)
	return router
}

func recovered(g *gin.Context, cause any) {
	v1.Fail(g, fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
}

// Health adds the probes. Scrip is ready without Temporal, because reads, grants and spends still work.
func Health(router gin.IRoutes, backend *edge.Backend) {
	router.GET("/healthz", func(g *gin.Context) { g.JSON(http.StatusOK, gin.H{"status": "ok"}) })
	router.GET("/readyz", func(g *gin.Context) {
		ctx, cancel := context.WithTimeout(g.Request.Context(), 2*time.Second)
		defer cancel()
		status, report := http.StatusOK, gin.H{"status": "ok", "database": "up", "temporal": "up"}
		if backend.Directory.Store.Ping(ctx) != nil {
			status, report["status"], report["database"] = http.StatusServiceUnavailable, "unavailable", "down"
		}
		if _, err := backend.Launcher.Client.CheckHealth(ctx, nil); err != nil {
			if report["temporal"] = "down"; status == http.StatusOK {
				report["status"] = "degraded"
			}
		}
		g.JSON(status, report)
	})
}
