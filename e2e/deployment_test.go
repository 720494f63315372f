package e2e

import (
	"context"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/workflowservice/v1"
	"google.golang.org/protobuf/types/known/durationpb"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// installation starts scrip processes that share one database and one task queue.
type installation struct {
	commands
	env []string
}

func install(t *testing.T, databaseURL string, env ...string) installation {
	return installation{commands{t, databaseURL}, append([]string{
		"DATABASE_URL=" + databaseURL, "SCRIP_SECRET_KEY=" + testkit.SecretKey, "SCRIP_DATABASE_CONNECTIONS=6",
		"SCRIP_LISTEN=127.0.0.1:0", "SCRIP_METRICS_LISTEN=127.0.0.1:0", "SCRIP_WORKFLOW_WAIT=90s", "SCRIP_ALLOW_PRIVATE_URLS=true",
		"TEMPORAL_ADDRESS=" + testkit.Temporal(t).Temporal, "TEMPORAL_TASK_QUEUE=test-" + secret.Code(12),
	}, env...)}
}

// node is one process of an installation.
type node struct {
	*testkit.Process
	t *testing.T
}

func (i installation) start(args ...string) node {
	i.t.Helper()
	process, err := testkit.Start(i.env, "scrip", args...)
	require.NoError(i.t, err)
	i.t.Cleanup(func() { assert.NoError(i.t, process.Stop()) })
	return node{process, i.t}
}

// logs waits for the first line with a message.
func (n node) logs(message string) testkit.Reply {
	n.t.Helper()
	var line string
	require.NoError(n.t, n.Await(func() bool {
		line = regexp.MustCompile(`.*"msg":"` + message + `".*\n`).FindString(n.Output.String())
		return line != ""
	}))
	return testkit.Printed(n.t, line)
}

func (n node) client(key string) testkit.Client {
	return testkit.NewClient(n.t, "http://"+n.logs("listening").Text("address"), key)
}

func (n node) monitor() testkit.Client {
	return testkit.NewClient(n.t, "http://"+n.logs("serving metrics").Text("address"), "")
}

func (n node) until(happened func() bool) {
	n.t.Helper()
	require.NoError(n.t, n.Await(happened))
}

func TestTwoServersAndASeparateWorkerActAsOne(t *testing.T) {
	t.Parallel()
	scrip := install(t, testkit.EmptyDatabase(t), "SCRIP_DRAIN_DELAY=500ms")
	// All three find the database empty, and take turns to migrate it.
	first, second, worker := scrip.start("serve", "--no-worker"), scrip.start("serve", "--no-worker"), scrip.start("worker")
	worker.logs("working")
	key := testkit.Printed(t, scrip.run(0, "business", "create", "Corner shop", "--preset", "shop")).Text("owner_key")
	servers := []testkit.Client{first.client(key), second.client(key)}
	worker.until(func() bool { return worker.monitor().Get("/readyz").Text("status") == "ok" })
	hook := subscribe(t, servers[0], `"ledger.*"`)

	// A request that is repeated to both is done once.
	grants := world.Together(8, func(i int) testkit.Reply {
		return servers[i%2].Once("welcome").Post("/v1/grants", `{"customer_id": "ana", "asset": "coins", "amount": 1000, "reason": "Welcome"}`)
	})
	for _, grant := range grants {
		grant.Is(201).Has(`{"id": %q, "balance": "1000"}`, grants[0].Text("id"))
	}

	// Carts that race through both, with a token from one, share the one balance.
	servers[0].Put("/v1/variant-prices/mug", `{"payment_type": "both", "point_price": 300}`).Is(200)
	token := "Bearer " + servers[0].Post("/v1/customers/ana/tokens", ``).Is(201).Text("token")
	cart := func(i int) string { return fmt.Sprint("/v1/carts/", i) }
	for i := range 8 {
		servers[1].Put(cart(i), `{"customer_id": "ana", "currency": "USD", "items": [{"variant_id": "mug", "quantity": 1, "unit_price": 20}]}`).Is(200)
	}
	var redeemed []string
	for i, reply := range world.Together(8, func(i int) testkit.Reply {
		return servers[i%2].With("Authorization", token).Post(cart(i)+"/redemption", `{"asset": "coins"}`)
	}) {
		if reply.Status == 200 {
			redeemed = append(redeemed, cart(i))
		} else {
			reply.Refused(422, "insufficient_balance")
		}
	}
	require.Len(t, redeemed, 3)
	for _, order := range world.Together(4, func(i int) testkit.Reply { return servers[i%2].Post(redeemed[i/2]+"/complete", ``) }) {
		order.Has(`{"status": "paid"}`)
	}
	servers[1].Get("/v1/customers/ana/balances").Says(`"balance":"400"`, `"available":"100"`)

	// With no worker, a checkout waits. Its server is told to stop, and still answers once there is one.
	require.NoError(t, worker.Stop())
	checkout, stopped, monitor := make(chan testkit.Reply, 1), make(chan error, 1), first.monitor()
	go func() { checkout <- servers[0].Post(redeemed[2]+"/complete", ``) }()
	second.until(func() bool { return strings.Contains(servers[1].Get("/v1/operations").Body, `"Checkout"`) })
	go func() { stopped <- first.Stop() }()
	first.logs("stopping")
	monitor.Get("/readyz").Is(503).Has(`{"status": "stopping"}`)
	monitor.Get("/healthz").Is(200)
	second.until(func() bool { return servers[0].Get("/healthz").Status == 0 })
	worker = scrip.start("worker")
	(<-checkout).Is(201).Has(`{"status": "paid"}`)
	require.NoError(t, <-stopped)

	servers[1].Get("/v1/customers/ana/balances").Says(`"balance":"100"`, `"available":"100"`)
	worker.until(func() bool { return len(hook.Events()) == 4 })
	assert.Equal(t, "0", metric(t, worker.monitor().Get("/metrics"), "scrip_workflows_running"))
	assert.Contains(t, scrip.run(0, "verify"), "Checked 4 transactions")
	for _, each := range []node{first, second, worker} {
		for line := range strings.Lines(each.Output.String()) {
			assert.NotEqual(t, "ERROR", testkit.Printed(t, line).Text("level"), line)
			assert.NotRegexp(t, key+"|"+token+"|"+testkit.SecretKey+"|whsec_", line)
		}
	}
}

func TestABackupRestoredOnANewMachineCarriesOnWithAnEmptyTemporal(t *testing.T) {
	s := creator(t, "comics")
	hook := subscribe(t, s.Owner, `"withdrawal.paid"`)
	requested := s.withdraw("diamond", "300").Is(202)
	restore := testkit.Backup(t, s.Settings.DatabaseURL)
	s.Grant("ana", "diamond", 5)
	cursor := s.Server.Get("/v1/events").Text("next_cursor")

	namespace := "restored-" + secret.Code(8)
	_, err := s.App.Launcher.Client.WorkflowService().RegisterNamespace(t.Context(), &workflowservice.RegisterNamespaceRequest{
		Namespace: namespace, WorkflowExecutionRetentionPeriod: durationpb.New(day),
	})
	require.NoError(t, err)
	scrip := install(t, restore(), "TEMPORAL_NAMESPACE="+namespace)
	scrip.run(0, "verify")
	withAnotherKey := install(t, scrip.databaseURL, "SCRIP_SECRET_KEY="+secret.Token("")).start("serve")
	require.ErrorContains(t, withAnotherKey.Await(func() bool { return false }), "SCRIP_SECRET_KEY is not the key")

	server := scrip.start("serve")
	server.logs("working")
	manager := server.client(strings.TrimPrefix(s.Manager.Header.Get("Authorization"), "Bearer "))
	manager.Get("/v1/customers/ana/balances").Says(`"balance":"1000"`, `"available":"700"`)
	manager.Get(path(requested) + "/destination").Says(accountNumber)
	manager.Get("/v1/events?cursor=%s", cursor).Refused(409, "unknown_cursor")

	// A worker that says it is working has readied the new namespace.
	manager.Post("/v1/expiry-runs", ``).Is(201)

	// The withdrawal's workflow stayed behind in the old namespace.
	manager.Post("/v1/approvals/"+requested.Text("approval_id")+"/decision", `{"decision": "approve"}`).Is(200)
	server.until(func() bool {
		return manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "T1"}`).Status == http.StatusOK
	})
	assert.True(t, signedWith(t, hook.secret, s.awaitCalls(hook, 1)[0]))
	server.until(func() bool {
		return strings.Contains(manager.Get("/v1/customers/ana/balances").Body, `"balance":"700"`)
	})
	scrip.run(0, "verify")
}

func TestAServerWithoutItsDatabaseIsAliveAndNotReady(t *testing.T) {
	t.Parallel()
	scrip, other := install(t, testkit.Database(t)), testkit.Directory(t, nil)
	server := scrip.start("serve", "--no-worker")
	allow := func(connections bool) {
		name := regexp.MustCompile(`test_\d+`).FindString(scrip.databaseURL)
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		require.NoError(t, other.Store.Query(ctx).Exec(fmt.Sprintf("ALTER DATABASE %s ALLOW_CONNECTIONS %t", name, connections)).Error)
		require.NoError(t, other.Store.Query(ctx).Exec("SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = ?", name).Error)
	}
	caller := server.client("sk_unknown")
	allow(false)
	caller.Get("/healthz").Is(200)
	caller.Get("/readyz").Is(503).Has(`{"status": "unavailable", "database": "down"}`)
	caller.Get("/v1/customers").Refused(503, "unavailable")
	scrape := server.monitor().Get("/metrics")
	assert.Equal(t, "0", metric(t, scrape, "scrip_database_up"))
	assert.NotContains(t, scrape.Body, "scrip_workflows_stuck", "a zero would end an alert")

	allow(true)
	server.until(func() bool { return caller.Get("/readyz").Status == http.StatusOK })
}
