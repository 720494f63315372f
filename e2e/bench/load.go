package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// work does the nth operation of a load. Any error ends the benchmark: no figure counts a failure.
type work func(ctx context.Context, n int) error

// load is some work, and how each round of it went.
type load struct {
	name   string
	do     work
	next   atomic.Int64
	rounds []round
}

type round struct {
	perSecond   float64
	median, p99 time.Duration
}

// drive has each client do one operation after another, for as long as more allows.
func (l *load) drive(ctx context.Context, clients int, more func(n int) bool) (round, error) {
	group, ctx := errgroup.WithContext(ctx)
	began, latencies := time.Now(), make([][]time.Duration, clients)
	for client := range clients {
		group.Go(func() error {
			for n := int(l.next.Add(1)) - 1; more(n); n = int(l.next.Add(1)) - 1 {
				sent := time.Now()
				if err := l.do(ctx, n); err != nil {
					return fmt.Errorf("%s: %w", l.name, err)
				}
				latencies[client] = append(latencies[client], time.Since(sent))
			}
			return nil
		})
	}
	err := group.Wait()
	all := slices.Concat(latencies...)
	if slices.Sort(all); len(all) == 0 {
		return round{}, err
	}
	return round{float64(len(all)) / time.Since(began).Seconds(), all[len(all)/2], all[len(all)*99/100]}, err
}

// repeat does work a number of times, to set a scene.
func repeat(ctx context.Context, times int, do work) error {
	_, err := (&load{name: "set-up", do: do}).drive(ctx, *clients, func(n int) bool { return n < times })
	return err
}

// compete runs the loads in turn, round after round, so that a change in the machine touches all alike.
// The first round only warms them up. After each, rest waits for any work that was left behind.
func compete(ctx context.Context, clients int, length time.Duration, rest func(context.Context) error, loads ...*load) error {
	for i := range *rounds + 1 {
		for _, l := range loads {
			end := time.Now().Add(length)
			if i == 0 {
				end = time.Now().Add(length / 3)
			}
			result, err := l.drive(ctx, clients, func(int) bool { return time.Now().Before(end) })
			if err == nil && rest != nil {
				err = rest(ctx)
			}
			if err != nil {
				return err
			}
			if i > 0 {
				l.rounds = append(l.rounds, result)
				log.Printf("%s: %.0f/s, median %s", l.name, result.perSecond, milliseconds(result.median))
			}
		}
	}
	return nil
}

// typical is the round with the median throughput.
func (l *load) typical() round {
	sorted := slices.SortedFunc(slices.Values(l.rounds), func(a, b round) int { return cmp.Compare(a.perSecond, b.perSecond) })
	return sorted[len(sorted)/2]
}

func (l *load) cells(more ...string) []string {
	r := l.typical()
	return append([]string{l.name, fmt.Sprintf("%.0f", r.perSecond), milliseconds(r.median), milliseconds(r.p99)}, more...)
}

func (l *load) against(baseline *load) float64 {
	return l.typical().perSecond / baseline.typical().perSecond
}
