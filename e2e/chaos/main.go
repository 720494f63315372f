// Command chaos puts mixed load on two service processes while they, Temporal and PostgreSQL are
// killed, failed over and upgraded, and then checks the books against what the clients were told. See docs/testing.md.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
)

var (
	operations = flag.Int64("operations", 20_000, "the least number of operations")
	faults     = flag.Int64("faults", 56, "the number of faults, spread evenly over them")
	clients    = flag.Int("clients", 16, "clients at a time")
	seed       = flag.Uint64("seed", 1, "seeds the choice of operations and faults, though not their timing")
	timeout    = flag.Duration("timeout", 3*time.Hour, "how long the load may take")
	from       = flag.String("from", "", "the path of v0.1.0's scrip, to begin with a rolling upgrade from it")
)

// customers are few, so that clients often contend for an account, and often find it short.
const customers = 40

const rules = `
currency: IDR
currency_places: 0
assets:
  points:
    value: 1
    earn:
      amount: 1
      per: 10
      items: [{category: coffee, multiplier: 2}, {variant: beans, bonus: 3}]
    redeem: {max_share: 0.5, over_limit: approval}
    transfer: {daily_cap: 1000000}
  credit: {kind: store_credit}
  coins: {seller: {earns: diamond, rate: 1}}
  diamond:
    value: 1
    withdraw: {minimum: {reader: 1}, auto_approve_below: 10, payout: http}
  ruby:
    value: 1
    withdraw: {minimum: {reader: 1}, auto_approve_below: 10, payout: xendit}
  gems: {}
gift_cards: {most: 1000}
welcome: {asset: gems, amount: 2}
birthday: {asset: gems, amount: 3}
referrals: {friend: {asset: gems, amount: 5}, referrer: {asset: gems, amount: 7}, least_order: 20}
actions: {visit: {asset: coins, amount: 2}}
conversions: [{from: coins, to: diamond, rate: 0.5}]
carts: {priced_in: coins, hold: 15s}`

// trial is one run.
type trial struct {
	*rig.Rig
	rollout
	pair     *rig.Pair
	install  *rig.Install
	services [2]*rig.Server
	bank     bank
	xendit   *fakexendit.Fake

	named, accepted, refused, retries atomic.Int64

	mutex sync.Mutex
	// promised counts the facts that clients were told of, or asked for and were told had happened.
	promised map[fact]int
	// allowed are facts that the books may have or lack.
	allowed map[fact]bool
	// wrong lists the answers that were wrong in themselves.
	wrong []string
	// seen has the kinds of fact that were promised, and the cases that arose.
	seen map[string]bool
}

func main() {
	flag.Parse()
	log.SetFlags(log.Ltime)
	rig.Main("", func(ctx context.Context, r *rig.Rig) error {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		t := &trial{Rig: r, promised: map[fact]int{}, allowed: map[fact]bool{}, seen: map[string]bool{}, bank: newBank(), xendit: fakexendit.Start(false)}
		defer t.xendit.Close()
		payouts := httptest.NewServer(&t.bank)
		defer payouts.Close()
		if err := t.prepare(ctx, payouts.URL); err != nil {
			return err
		}
		go t.sweep(ctx)
		go t.clear(ctx)
		if err := t.load(ctx); err != nil {
			return err
		}
		return t.judge(ctx)
	})
}

func (t *trial) prepare(ctx context.Context, bankURL string) (err error) {
	binary, program := *from, releasedRules
	if binary == "" {
		binary, program, t.stage = rig.Current, rules, current
	}
	if t.pair, err = t.Replicate(ctx); err != nil {
		return err
	}
	if t.install, err = t.InstallBy(ctx, binary, program); err != nil {
		return err
	}
	for i := range t.services {
		t.old[i].Store(t.stage == released)
		if t.services[i], err = t.install.Serve(ctx, "SCRIP_ALLOW_PRIVATE_URLS=true", "SCRIP_WORKFLOW_WAIT=3s"); err != nil {
			return err
		}
	}
	setup := map[string]string{
		"PATCH /v1/business":         fmt.Sprintf(`{"payout": {"url": %q}}`, bankURL),
		"PUT /v1/variant-prices/mug": fmt.Sprintf(`{"payment_type": "both", "point_price": %d}`, mugCoins),
	}
	for i := range customers {
		setup[fmt.Sprint("PUT /v1/customers/c", i)] = `{"verified": true}`
		if t.stage == current {
			t.promise(fact{Kind: "bonus", Customer: fmt.Sprint("c", i), Asset: "gems", Amount: welcomeGems})
		}
	}
	for route, body := range setup {
		if err := t.request(tenant.Owner, route, body).Require(ctx, t.services[0].URL()); err != nil {
			return err
		}
	}
	if t.stage == released {
		return nil
	}
	return t.connectXendit(ctx)
}

// sweep runs the janitor every few seconds as well as every minute, so that it races with more.
func (t *trial) sweep(ctx context.Context) {
	launcher := &launch.Launcher{Client: t.Client, TaskQueue: t.install.TaskQueue}
	for pause(ctx, 3*time.Second) == nil {
		round, cancel := context.WithTimeout(ctx, 30*time.Second)
		_, _ = launch.RunJanitor[any](round, launcher) // Faults fail many rounds.
		cancel()
	}
}

func (t *trial) answered() int64 { return t.accepted.Load() + t.refused.Load() }

// load runs the clients until the last fault is over and the judge has enough to go on.
func (t *trial) load(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, *timeout)
	defer cancel()
	group, ctx := errgroup.WithContext(ctx)
	var calm atomic.Bool
	group.Go(func() error {
		defer calm.Store(true)
		return t.injectFaults(ctx)
	})
	for i := range *clients {
		c := &shopper{trial: t, Rand: seeded(i + 1)}
		group.Go(func() error {
			for ctx.Err() == nil && (!calm.Load() || t.needsMore()) {
				c.visit(ctx)
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}

func seeded(stream int) *rand.Rand {
	return rand.New(rand.NewPCG(*seed, uint64(stream))) //nolint:gosec // Choices here are no secret.
}

func pause(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
	case <-ctx.Done():
	}
	return ctx.Err()
}
