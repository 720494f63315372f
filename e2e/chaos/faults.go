package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/rand/v2"
	"os/exec"
	"strconv"
	"strings"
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
		{"killed PostgreSQL", t.killPostgres},
		{"terminated workflows", t.terminateWorkflows},
		{"stalled a service", func(ctx context.Context) error { return t.stallService(ctx, random) }},
	}
	var last int64
	for i := range *faults {
		// However many were answered during the last fault, wait for the load to flow again.
		spacing := *operations / (*faults + 1)
		for due := max((i+1)*spacing, last+spacing/4); t.answered() < due; {
			if err := pause(ctx, 10*time.Millisecond); err != nil {
				return err
			}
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

func restart(servers ...*rig.Server) (err error) {
	for _, server := range servers {
		server.Kill()
	}
	for _, server := range servers {
		err = errors.Join(err, server.Restart())
	}
	return err
}

// killPostgres kills every process of the server. Its first process is stopped beforehand, so that
// it neither starts children nor reaps them while they are listed.
func (t *trial) killPostgres(ctx context.Context) error {
	first := t.Cluster.PID()
	if err := syscall.Kill(first, syscall.SIGSTOP); err != nil {
		return err
	}
	children, err := exec.CommandContext(ctx, "pgrep", "-P", strconv.Itoa(first)).Output() //nolint:gosec // The argument is a number.
	for child := range strings.FieldsSeq(string(children)) {
		if pid, err := strconv.Atoi(child); err == nil {
			_ = syscall.Kill(pid, syscall.SIGKILL) // It may have ended.
		}
	}
	if err := errors.Join(err, syscall.Kill(first, syscall.SIGKILL)); err != nil {
		return err
	}
	<-t.Cluster.Ended()
	return t.Cluster.Restart(ctx)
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
