package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// startReplicated is a world whose DATABASE_URL lists a primary, and then its standby.
func startReplicated(t *testing.T) (s scene, primary, standby *postgres.Cluster) {
	t.Helper()
	primary, err := postgres.Start(t.Context(), postgres.Config{Dir: t.TempDir(), Settings: []string{"fsync=off"}})
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, primary.Stop()) })
	standby, err = primary.Standby(t.Context(), postgres.Config{Dir: t.TempDir(), Settings: []string{"fsync=off"}})
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, standby.Stop()) })
	both, _ := url.Parse(primary.URL)
	second, _ := url.Parse(standby.URL)
	both.Host += "," + second.Host
	return start(t, "retail", func(settings *app.Settings, _ *app.Options) { settings.DatabaseURL = both.String() }), primary, standby
}

func TestWritesMoveToAPromotedStandby(t *testing.T) {
	t.Parallel()
	for name, depose := range map[string]func(*testing.T, *postgres.Cluster) error{
		"the primary keeps its connections": func(t *testing.T, c *postgres.Cluster) error {
			return c.Set(t.Context(), "default_transaction_read_only", "on")
		},
		"the primary comes back as a standby": func(t *testing.T, c *postgres.Cluster) error { return c.Demote(t.Context()) },
	} {
		t.Run(name, func(t *testing.T) {
			s, primary, standby := startReplicated(t)
			grant := func(key string, i int) testkit.Reply {
				return s.Server.Once(fmt.Sprint(key, i)).Post("/v1/grants", `{"customer_id": "c%d", "asset": "points", "amount": 1000, "reason": "Test"}`, i)
			}
			grants := func(key string) map[int]int {
				return world.Statuses(world.Together(20, func(i int) testkit.Reply { return grant(key, i) }))
			}
			assert.Equal(t, map[int]int{201: 20}, grants("before")) // It fills the pool.
			waiting := s.Cashier.Post("/v1/adjustments", `{"customer_id": "c0", "asset": "points", "amount": 7, "reason": "Missed"}`).Is(202)

			require.NoError(t, depose(t, primary))
			s.Eventually("the primary takes no writes", func() bool {
				return testkit.Postgres(t, "psql", "-XAtc", "SHOW transaction_read_only", primary.URL) == "on\n"
			})
			refused := grant("during", 0).Refused(503, "unavailable")
			assert.Equal(t, "1", refused.Header.Get("Retry-After"))
			s.Public.Get("/readyz").Is(503)

			require.NoError(t, standby.Promote(t.Context()))
			first := grants("during") // A connection that the old primary has closed may fail once.
			assert.Equal(t, 20, first[201]+first[503])
			assert.Equal(t, map[int]int{201: 20}, grants("during"))
			assert.Equal(t, map[int]int{201: 20}, grants("before"))
			s.Public.Get("/readyz").Is(200)
			s.decide(waiting, "approve").Is(200)
			s.sell("o", "c1", 10000, 500).Is(201)
			s.Holds("c0", "points", 2007, 2007)
			s.Holds("c1", "points", 1510, 1510)
		})
	}
}

func TestACommandThatOnlyReadsRunsOnAStandby(t *testing.T) {
	s, _, standby := startReplicated(t)
	s.Grant("ana", "points", 5)
	s.Eventually("the standby has the grant", func() bool {
		verify, err := testkit.Command([]string{"DATABASE_URL=" + standby.URL}, "scrip", "verify")
		require.NoError(t, err)
		out, _ := verify.Output()
		return strings.Contains(string(out), "Checked 1 transaction")
	})
}
