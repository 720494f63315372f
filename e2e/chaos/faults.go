package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/rand/v2"
	"syscall"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// stall is longer than a workflow task's timeout, so that the other service takes the task over and
// the stalled one then wakes with steps that are late.
const stall = 12 * time.Second

type fault struct {
	name   string
	inject func(context.Context) error
}

// injectFaults takes each kind of fault in turn, in an order that changes from round to round.
func (t *trial) injectFaults(ctx context.Context) error {
	random := seeded(0)
	kinds := []fault{
		{"killed a service", func(context.Context) error { return restart(t.services[random.IntN(2)]) }},
		{"killed both services", func(context.Context) error { return restart(t.services[:]...) }},
		{"killed Temporal", func(context.Context) error { return restart(t.Temporal) }},
		{"killed PostgreSQL", t.crashPostgres},
		{"failed over to the standby", t.pair.Failover},
		{"terminated workflows", t.terminateWorkflows},
		{"stalled a service", func(ctx context.Context) error { return t.stallService(ctx, random) }},
	}
	if *from != "" {
		if err := t.upgrade(ctx); err != nil {
			return fmt.Errorf("upgrade: %w", err)
		}
	}
	first := t.answered()
	last, spacing := first, max(*operations-first, *operations/2)/(*faults+1)
	for i := range *faults {
		// However many were answered during the last fault, wait for the load to flow again.
		if err := t.flow(ctx, max(first+(i+1)*spacing, last+spacing/4)); err != nil {
			return err
		}
		turn := int(i) % len(kinds)
		if turn == 0 {
			random.Shuffle(len(kinds), func(a, b int) { kinds[a], kinds[b] = kinds[b], kinds[a] })
		}
		if err := kinds[turn].inject(ctx); err != nil {
			return fmt.Errorf("fault %d (%s): %w", i+1, kinds[turn].name, err)
		}
		last = t.answered()
		log.Printf("%6d operations, fault %d: %s", last, i+1, kinds[turn].name)
	}
	return nil
}

// flow waits until so many operations have been answered.
func (t *trial) flow(ctx context.Context, until int64) (err error) {
	for err == nil && t.answered() < until {
		err = pause(ctx, 10*time.Millisecond)
	}
	return err
}

func restart(servers ...*rig.Server) (err error) {
	for _, server := range servers {
		server.Kill()
	}
	for _, server := range servers {
		err = errors.Join(err, server.Restart())
	}
	return err
}

// crashPostgres kills Scrip's primary and Temporal's server together.
func (t *trial) crashPostgres(ctx context.Context) error {
	if err := errors.Join(rig.KillPostgres(ctx, t.pair.Primary), rig.KillPostgres(ctx, t.Cluster)); err != nil {
		return err
	}
	return errors.Join(t.pair.Primary.Restart(ctx), t.Cluster.Restart(ctx))
}

// terminateWorkflows terminates whatever is running or waiting, until it has caught a dozen.
func (t *trial) terminateWorkflows(ctx context.Context) error {
	for caught := 0; caught < 12; {
		unfinished, _ := store.All[models.Operation](t.install.Read(ctx).Own().Where("NOT finished").Order("id DESC").Limit(50))
		for i := range unfinished {
			if t.Client.TerminateWorkflow(ctx, operation.WorkflowID(&unfinished[i]), "", "chaos") == nil {
				caught++
			}
		}
		if err := pause(ctx, 20*time.Millisecond); err != nil {
			return err
		}
	}
	return nil
}

func (t *trial) stallService(ctx context.Context, random *rand.Rand) error {
	pid := t.services[random.IntN(2)].PID()
	return errors.Join(syscall.Kill(pid, syscall.SIGSTOP), pause(ctx, stall), syscall.Kill(pid, syscall.SIGCONT))
}
