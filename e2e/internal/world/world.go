// Package world runs a whole Scrip inside a test, on a database and a task queue of its own, with a
// clock that the test can move and activities that it can break.
package world

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"net/url"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/interceptor"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/workflows"
)

// World is a running Scrip and its first business.
type World struct {
	*Business
	App      *app.App
	Settings app.Settings
	URL      string
	Clock    *testkit.Clock
	Faults   *Faults
	// Stop ends the serving and the working early. The database stays open.
	Stop func()
}

// Business is a business, with a client for each role.
type Business struct {
	Scope                                             *tenant.Scope
	PublishableKey                                    string
	Server, Cashier, Manager, Manager2, Owner, Public testkit.Client

	t testing.TB
}

// Option changes how a world's Scrip is set up.
type Option func(*app.Settings, *app.Options)

// New starts a world whose business has a preset, or a program's source. The books are audited when the test ends.
func New(t testing.TB, rules string, changes ...Option) *World {
	t.Helper()
	w := &World{Clock: &testkit.Clock{}, Faults: &Faults{}}
	temporal := testkit.Temporal(t)
	settings, err := app.ReadSettings(map[string]string{
		"DATABASE_URL": testkit.Database(t), "SCRIP_SECRET_KEY": testkit.SecretKey, "SCRIP_ALLOW_PRIVATE_URLS": "true",
		"SCRIP_WORKFLOW_WAIT": "30s", "SCRIP_DATABASE_CONNECTIONS": "10", "SCRIP_RATE_LIMIT": "0", "SCRIP_CUSTOMER_RATE_LIMIT": "0",
		"TEMPORAL_ADDRESS": temporal.Temporal, "TEMPORAL_TASK_QUEUE": "test-" + secret.Code(12), "TEMPORAL_UI_URL": temporal.TemporalUI,
	})
	require.NoError(t, err)
	options := app.Options{XenditURL: "http://127.0.0.1:1", Clock: w.Clock.Now, Unscheduled: true, Interceptors: []interceptor.WorkerInterceptor{w.Faults}}
	for _, change := range changes {
		change(&settings, &options)
	}
	w.Settings = settings
	w.App, err = app.Open(t.Context(), settings, options)
	require.NoError(t, err)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", ports.Address(0))
	require.NoError(t, err)
	w.URL = "http://" + listener.Addr().String()

	var running sync.WaitGroup
	ctx, cancel := context.WithCancel(t.Context())
	running.Go(func() { assert.NoError(t, w.App.Run(ctx, listener, true)) })
	w.Stop = func() {
		cancel()
		running.Wait()
	}
	t.Cleanup(func() {
		w.Stop()
		testkit.Audit(t, w.App.Directory.Store)
		assert.NoError(t, w.App.Close())
	})
	if settings.Temporal.Address == temporal.Temporal {
		select {
		case <-w.App.Working():
		case <-time.After(time.Minute):
			require.Fail(t, "the worker did not start")
		}
	}
	w.Business = w.Found(t, rules)
	return w
}

// Found adds another business.
func (w *World) Found(t testing.TB, rules string) *Business {
	t.Helper()
	b := &Business{t: t, Scope: testkit.Business(t, w.App.Directory, rules)}
	client := func(role tenant.Role) testkit.Client {
		key, err := business.CreateKey(t.Context(), b.Scope, business.KeyRequest{Name: string(role), Role: role})
		require.NoError(t, err)
		return testkit.NewClient(t, w.URL, key.Key)
	}
	b.Server, b.Cashier, b.Owner = client(tenant.Server), client(tenant.Cashier), client(tenant.Owner)
	b.Manager, b.Manager2 = client(tenant.Manager), client(tenant.Manager)
	b.PublishableKey = b.Owner.Get("/v1/business").Text("publishable_key")
	b.Public = b.Owner.With("Authorization", "").With("X-Publishable-Api-Key", b.PublishableKey)
	return b
}

// Sweep lets a minute pass, and runs a round of the janitor.
func (w *World) Sweep() workflows.Sweep {
	w.t.Helper()
	w.Clock.Advance(time.Minute)
	ctx, cancel := context.WithTimeout(w.t.Context(), time.Minute)
	defer cancel()
	sweep, err := launch.RunJanitor[workflows.Sweep](ctx, w.App.Launcher)
	require.NoError(w.t, err)
	return sweep
}

// Eventually waits for something that a workflow does in the background.
func (b *Business) Eventually(what string, happened func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(90 * time.Second); !happened(); time.Sleep(20 * time.Millisecond) {
		require.True(b.t, time.Now().Before(deadline), "timed out waiting until %s", what)
	}
}

// Settle waits until no operation is running.
func (b *Business) Settle() {
	b.t.Helper()
	b.Eventually("every operation rests", func() bool { return b.Rows("operations WHERE status IN ('running', 'undoing')") == 0 })
}

// Rows counts what a FROM clause matches.
func (b *Business) Rows(from string, args ...any) (count int) {
	b.t.Helper()
	require.NoError(b.t, b.Scope.Read(b.t.Context()).DB.Raw("SELECT count(*) FROM "+from, args...).Scan(&count).Error)
	return count
}

// SQL runs a statement behind Scrip's back.
func (b *Business) SQL(statement string, args ...any) {
	b.t.Helper()
	require.NoError(b.t, b.Scope.Read(b.t.Context()).DB.Exec(statement, args...).Error)
}

// Customer calls with a customer's token.
func (b *Business) Customer(id string) testkit.Client {
	b.t.Helper()
	token := b.Server.Post("/v1/customers/"+url.PathEscape(id)+"/tokens", `{"expires_in": 86400}`).Is(201).Text("token")
	return b.Server.With("Authorization", "Bearer "+token)
}

// Grant gives a customer value.
func (b *Business) Grant(customer, asset string, units any) testkit.Reply {
	b.t.Helper()
	return b.Server.Post("/v1/grants", `{"customer_id": %q, "asset": %q, "amount": "%v", "reason": "Test"}`, customer, asset, units).Is(201)
}

// Balance is one asset's part of a customer's balances.
func (b *Business) Balance(customer, asset string) testkit.Reply {
	b.t.Helper()
	reply := b.Server.Get("/v1/customers/%s/balances", url.PathEscape(customer)).Is(200)
	for i := range reply.Count("balances") {
		if path := fmt.Sprint("balances.", i); reply.Text(path+".asset") == asset {
			part, err := json.Marshal(reply.At(path))
			require.NoError(b.t, err)
			reply.Body = string(part)
			return reply
		}
	}
	require.FailNow(b.t, "no balance in "+asset)
	return reply
}

// Holds requires a customer's balance, and how much of it is available.
func (b *Business) Holds(customer, asset string, balance, available any) {
	b.t.Helper()
	b.Balance(customer, asset).Has(`{"balance": "%v", "available": "%v"}`, balance, available)
}

// Together makes calls at the same moment.
func Together(count int, call func(i int) testkit.Reply) []testkit.Reply {
	replies := make([]testkit.Reply, count)
	var calls sync.WaitGroup
	for i := range count {
		calls.Go(func() { replies[i] = call(i) })
	}
	calls.Wait()
	return replies
}

// Statuses counts replies by status.
func Statuses(replies []testkit.Reply) map[int]int {
	counts := map[int]int{}
	for _, reply := range replies {
		counts[reply.Status]++
	}
	return counts
}
