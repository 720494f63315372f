// Package metrics tells Prometheus how one process, and the installation that it is part of, are doing.
// No label holds a business, a customer or anything else that a caller chooses.
package metrics

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// Metrics are one process's.
type Metrics struct {
	registry  *prometheus.Registry
	requests  *prometheus.CounterVec
	durations *prometheus.HistogramVec
}

// New readies the metrics. Each scrape reads db, and calls temporalUp.
func New(db *store.DB, temporalUp func(context.Context) bool, version string) *Metrics {
	m := &Metrics{
		registry: prometheus.NewRegistry(),
		requests: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "scrip_http_requests_total", Help: "Requests that this process has answered.",
		}, []string{"method", "route", "status"}),
		durations: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "scrip_http_request_duration_seconds", Help: "How long this process took to answer.",
			Buckets: []float64{.002, .005, .01, .025, .05, .1, .25, .5, 1, 2.5, 10},
		}, []string{"method", "route"}),
	}
	m.registry.MustRegister(m.requests, m.durations, state{db},
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}),
		prometheus.NewGaugeFunc(prometheus.GaugeOpts{Name: "scrip_temporal_up", Help: "Whether Temporal answered this process."},
			func() float64 { return oneIf(temporalUp(context.Background())) }),
		prometheus.NewGaugeFunc(prometheus.GaugeOpts{
			Name: "scrip_build_info", Help: "The version of this process.", ConstLabels: prometheus.Labels{"version": version},
		}, func() float64 { return 1 }))
	if pool, err := db.Query(context.Background()).DB(); err == nil {
		m.registry.MustRegister(collectors.NewDBStatsCollector(pool, "scrip"))
	}
	return m
}

// Request counts an answered request. Route is its pattern, or empty if it matched none.
func (m *Metrics) Request(method, route string, status int, took time.Duration) {
	if route == "" {
		method, route = "other", "unmatched" // The method of such a request can be any word.
	}
	m.requests.WithLabelValues(method, route, strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(method, route).Observe(took.Seconds())
}

// Handler serves a scrape.
func (m *Metrics) Handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4})
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
