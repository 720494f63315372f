package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"sync"
	"sync/atomic"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
)

// releasedRules are those of the trial's that v0.1.0 can read.
const releasedRules = `
currency: IDR
currency_places: 0
assets:
  points:
    value: 1
    earn: {amount: 1, per: 10}
    redeem: {max_share: 0.5, over_limit: approval}
    transfer: {daily_cap: 1000000}
  credit: {kind: store_credit}
  coins: {seller: {earns: diamond, rate: 1}}
  diamond:
    value: 1
    withdraw: {minimum: {reader: 1}, auto_approve_below: 10, payout: http}
actions: {visit: {asset: coins, amount: 2}}
conversions: [{from: coins, to: diamond, rate: 0.5}]
carts: {priced_in: coins, hold: 15s}`

// stage is how far the upgrade has come, and so what clients may ask for.
type stage int32

const (
	released stage = iota // Only what v0.1.0 has.
	mixed                 // Whatever needs no new setting in the program.
	current               // Everything.
)

// rollout is the state of a rolling upgrade.
type rollout struct {
	// visits is held to read during each visit, so that the stage changes only between them.
	visits sync.RWMutex
	stage  stage
	// old says which services are still the earlier release.
	old [2]atomic.Bool
	// servedByOld counts what they carried out once the schema had changed.
	migrated    atomic.Bool
	servedByOld atomic.Int64
}

// passesOn reports whether a client takes an old service's answer as a reason to ask the other. It
// fails at what it cannot do, and refuses the fields and routes that it does not know.
func (u *rollout) passesOn(status int) bool {
	return status >= http.StatusInternalServerError || (status >= http.StatusBadRequest && !u.old[0].Load())
}

func (u *rollout) enter(next stage, change func() error) error {
	u.visits.Lock()
	defer u.visits.Unlock()
	u.stage = next
	return change()
}

// upgrade replaces two services of the earlier release under load. It does all that the manual advises
// against: new features are used, and then new settings, while an old service still takes requests and tasks.
func (t *trial) upgrade(ctx context.Context) error {
	nothing := func() error { return nil }
	replace := func(i int) error {
		err := t.services[i].Stop()
		t.old[i].Store(false)
		return errors.Join(err, t.services[i].Restart())
	}
	// The old worker takes over the workflows that this leaves.
	crash := func() error { return errors.Join(restart(t.services[0]), pause(ctx, stall)) }
	t.install.Binary = rig.Current
	for _, step := range []struct {
		name string
		do   func() error
	}{
		{"migrated", func() error {
			_, err := t.install.Run("migrate")
			t.migrated.Store(true)
			return err
		}},
		{"replaced the first service", func() error { return replace(0) }},
		{"began to use new features", func() error { return t.enter(mixed, nothing) }},
		{"killed the new service", crash},
		{"killed it again", crash},
		{"set a program with new settings", func() error {
			return t.enter(current, func() error { return errors.Join(t.connectXendit(ctx), t.install.SetProgram(rules)) })
		}},
		{"replaced the last service", func() error { return replace(1) }},
	} {
		if err := t.flow(ctx, t.answered()+*operations/200+100); err != nil {
			return err
		}
		if err := step.do(); err != nil {
			return fmt.Errorf("%s: %w", step.name, err)
		}
		log.Printf("%6d operations, upgrade: %s", t.answered(), step.name)
	}
	return nil
}
