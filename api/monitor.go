package api

import (
	"context"
	"net/http"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
)

// NewMonitor builds what an operator's network may reach, and callers may not: the metrics, and the probes again.
func NewMonitor(backend *edge.Backend) *gin.Engine {
	router := gin.New()
	router.GET("/metrics", gin.WrapH(backend.Metrics.Handler()))
	probes(router, backend)
	return router
}

// probes adds liveness and readiness. Scrip is ready without Temporal, because reads, grants and spends still work.
func probes(router gin.IRoutes, backend *edge.Backend) {
	router.GET("/healthz", func(g *gin.Context) { g.JSON(http.StatusOK, gin.H{"status": "ok"}) })
	router.GET("/readyz", func(g *gin.Context) {
		if backend.Stopping.Load() {
			g.JSON(http.StatusServiceUnavailable, gin.H{"status": "stopping"})
			return
		}
		ctx, cancel := context.WithTimeout(g.Request.Context(), 2*time.Second)
		defer cancel()
		temporalUp := make(chan bool, 1)
		go func() { temporalUp <- backend.TemporalUp(ctx) }()
		databaseUp := backend.Directory.Store.Ping(ctx) == nil

		status, report := http.StatusOK, gin.H{"status": "ok", "database": "up", "temporal": "up"}
		if !<-temporalUp {
			report["status"], report["temporal"] = "degraded", "down"
		}
		if !databaseUp {
			status, report["status"], report["database"] = http.StatusServiceUnavailable, "unavailable", "down"
		}
		g.JSON(status, report)
	})
}
