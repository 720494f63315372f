package e2e

import (
	"net/http/httptest"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// metric reads one sample from a scrape.
func metric(t *testing.T, scrape testkit.Reply, name string) string {
	t.Helper()
	sample := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(name) + ` (\S+)$`).FindStringSubmatch(scrape.Is(200).Body)
	require.NotNil(t, sample, "no %s in %s", name, scrape.Body)
	return sample[1]
}

func TestMetricsShowStuckWorkflowsMismatchesAndFailingWebhooks(t *testing.T) {
	s := start(t, "retail")
	monitor := httptest.NewServer(api.NewMonitor(s.App.Backend))
	defer monitor.Close()
	scrape := func() testkit.Reply { return testkit.NewClient(t, monitor.URL, "").Get("/metrics") }
	shows := func(samples map[string]string) {
		t.Helper()
		scraped := scrape()
		for name, value := range samples {
			assert.Equal(t, value, metric(t, scraped, "scrip_"+name), name)
		}
	}
	s.Owner.Get("/metrics").Is(404)
	shows(map[string]string{"database_up": "1", "workflows_stuck": "0", "reconciliation_mismatches_total": "0", "webhooks_failing": "0"})

	subscribe(t, s.Owner, `"ledger.grant"`).Answer(500, "")
	s.Grant("ana", "points", 5)
	s.SQL("UPDATE accounts SET net = net + 1")
	s.runExpiry()
	s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 5, "reason": "Slip"}`).Is(202)
	s.Eventually("the webhook fails", func() bool { return metric(t, scrape(), "scrip_webhooks_failing") == "1" })
	shows(map[string]string{
		"workflows_waiting": "1", "workflows_stuck": "0", "reconciliation_mismatches_total": "1", "webhook_deliveries_pending": "1",
		`http_requests_total{method="POST",route="/v1/grants",status="201"}`: "1",
		`http_requests_total{method="other",route="unmatched",status="404"}`: "1",
	})

	s.Clock.Advance(60 * day) // Past the deadline, which Temporal's own clock has not reached.
	s.Manager.Get("/v1/operations").Has(`{"data": [{"stuck": true}]}`)
	shows(map[string]string{"workflows_stuck": "1"})
	assert.Regexp(t, `^5\.18\d*e\+06$`, metric(t, scrape(), "scrip_daily_job_age_seconds"))
	s.Sweep()
	s.Eventually("nothing is stuck", func() bool { return metric(t, scrape(), "scrip_workflows_stuck") == "0" })
}
