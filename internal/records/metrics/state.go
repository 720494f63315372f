package metrics

import (
	"context"
	"database/sql"
	"log/slog"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// figure is a number that the database knows, so every process reports the same, and a restart forgets none.
// Each is always present, even at zero, which is what lets an alert see its first rise.
type figure struct {
	desc  *prometheus.Desc
	kind  prometheus.ValueType
	query string
}

func gauge(name, help, query string) figure {
	return figure{prometheus.NewDesc(name, help, nil, nil), prometheus.GaugeValue, query}
}

func counter(name, help, query string) figure {
	return figure{prometheus.NewDesc(name, help, nil, nil), prometheus.CounterValue, query}
}

var figures = []figure{
	gauge("scrip_workflows_running", "Operations that have work to do.",
		`SELECT count(*) FROM operations WHERE NOT finished AND status <> 'waiting'`),
	gauge("scrip_workflows_waiting", "Operations that wait for a person.",
		`SELECT count(*) FROM operations WHERE NOT finished AND status = 'waiting'`),
	gauge("scrip_workflows_stuck", "Operations that should have made progress over a minute ago.",
		`SELECT count(*) FROM operations WHERE NOT finished AND CASE WHEN status = 'waiting' THEN wake_at ELSE updated_at END < clock.stuck_before`),
	gauge("scrip_withdrawals_needing_attention", "Withdrawals whose payout somebody must look into.",
		`SELECT count(*) FROM operations o JOIN withdrawals w USING (id) WHERE NOT o.finished AND w.status = 'needs_attention'`),
	counter("scrip_reconciliation_mismatches_total", "Accounts that the daily job found to disagree with their entries.",
		`SELECT sum(mismatches) FROM expiry_runs`),
	gauge("scrip_daily_job_age_seconds", "The longest that any business has gone without its daily job finishing.",
		`SELECT extract(epoch FROM clock.now - min(coalesce(
			(SELECT max(finished_at) FROM expiry_runs WHERE business_id = b.id), created_at))) FROM businesses b`),
	gauge("scrip_webhooks_failing", "Enabled webhooks whose last round had no success.",
		`SELECT count(*) FROM webhooks WHERE enabled AND failures > 0`),
	gauge("scrip_webhook_lag_events", "How many events the enabled webhook that is furthest behind has yet to take up.",
		`SELECT max((SELECT max(position) FROM events WHERE business_id = w.business_id) - position) FROM webhooks w WHERE enabled`),
	gauge("scrip_webhook_deliveries_pending", "Deliveries that are being sent, or await a retry.",
		`SELECT count(*) FROM deliveries WHERE status = 'pending'`),
	gauge("scrip_webhook_deliveries_failed", "Deliveries that have run out of retries.",
		`SELECT count(*) FROM deliveries WHERE status = 'failed'`),
}

var databaseUp = prometheus.NewDesc("scrip_database_up", "Whether this process could read the figures that PostgreSQL holds.", nil, nil)

// state reads the figures at each scrape.
type state struct{ db *store.DB }

func (state) Describe(out chan<- *prometheus.Desc) {
	out <- databaseUp
	for _, f := range figures {
		out <- f.desc
	}
}

// Collect leaves out what it cannot read, since a zero would end an alert.
func (s state) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	now := s.db.Now()
	var err error
	for _, f := range figures {
		var value sql.NullFloat64
		err = s.db.Query(ctx).Raw(`WITH clock AS (SELECT ?::timestamptz AS now, ?::timestamptz AS stuck_before) SELECT (`+f.query+`) FROM clock`,
			now, now.Add(-operation.StuckAfter)).Row().Scan(&value)
		if err != nil {
			slog.WarnContext(ctx, "cannot read the metrics", "error", err)
			break
		}
		out <- prometheus.MustNewConstMetric(f.desc, f.kind, value.Float64)
	}
	out <- prometheus.MustNewConstMetric(databaseUp, prometheus.GaugeValue, oneIf(err == nil))
}
