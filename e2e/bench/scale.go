package main

import (
	"context"
	"database/sql"
	_ "embed"
	"errors"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
)

//go:embed history.sql
var history string

// scale compares two ledgers with the same customers, one with ten times the history of the other.
func scale(ctx context.Context, r *rig.Rig, out *table) error {
	sizes := [2]int{*entries / 10, *entries}
	var services [2]service
	for i, size := range sizes {
		var err error
		if services[i], err = serve(ctx, r, rules); err != nil {
			return err
		}
		log.Printf("writing %d entries", size)
		if err := services[i].writeHistory(ctx, size); err != nil {
			return err
		}
	}
	out.heading("One client, median", fmt.Sprint(sizes[0], " entries"), fmt.Sprint(sizes[1], " entries"), "ratio", "target")
	compare := func(name string, small, large time.Duration, most float64) {
		ratio := large.Seconds() / small.Seconds()
		out.row(name, milliseconds(small), milliseconds(large), fmt.Sprintf("%.2f×", ratio), verdict(ratio <= most, "within %g×", most))
	}
	var took [2]time.Duration
	var err error
	for i, s := range services {
		began := time.Now()
		if err := books.Rebuild(ctx, s.Directory); err != nil { // The history came with no events.
			return err
		}
		took[i] = time.Since(began)
	}
	compare("summing the daily totals, once", took[0], took[1], 12)
	year := "?from=" + time.Now().AddDate(-1, 0, 0).Format(time.DateOnly)
	for _, read := range []struct {
		name, path string
		most       float64
	}{
		{"balance", "/v1/customers/{id}/balances", 1.2}, {"first page of history", "/v1/customers/{id}/transactions", 1.2},
		{"summary report", "/v1/reports/summary" + year, 1.5}, {"activity report", "/v1/reports/activity" + year, 1.5},
		{"branch report", "/v1/reports/branches" + year, 1.5}, {"health report", "/v1/reports/health" + year, 1.5},
		{"journal", "/v1/exports/journal", 1.5}, {"expiring report", "/v1/reports/expiring?days=365", 12},
	} {
		var loads [2]*load
		for i, s := range services {
			loads[i] = &load{name: fmt.Sprint(read.name, " at ", sizes[i]), do: func(ctx context.Context, n int) error {
				return s.send(ctx, "GET "+strings.Replace(read.path, "{id}", customer(n), 1), ``)
			}}
		}
		if err := compete(ctx, 1, *length/3, nil, loads[:]...); err != nil {
			return err
		}
		compare(read.name, loads[0].typical().median, loads[1].typical().median, read.most)
	}

	for i, s := range services {
		if took[i], err = s.expireAll(ctx, sizes[i]); err != nil {
			return err
		}
	}
	compare("expiry of every lot, once", took[0], took[1], 12)
	for i, s := range services {
		if took[i], err = s.eraseOne(ctx); err != nil {
			return err
		}
	}
	compare("erasure of a member, once", took[0], took[1], 12)
	if small, large := services[0].peakMegabytes(), services[1].peakMegabytes(); small > 0 {
		out.row("scrip serve, peak memory", fmt.Sprintf("%.0f MB", small), fmt.Sprintf("%.0f MB", large), fmt.Sprintf("%.2f×", large/small),
			verdict(large < 1.5*small && large < mostMegabytes, "within 1.5×, below %d MB", mostMegabytes))
	}
	// The small ledger shows that history.sql writes sound books. Auditing the large one would only take longer.
	_, err = services[0].Verify()
	return errors.Join(err, services[0].Stop(), services[1].Stop())
}

// writeHistory gives the customers a year of grants, in SQL because the routes would take a quarter of an hour.
func (s service) writeHistory(ctx context.Context, size int) error {
	accounts := make([]ledger.Ref, customers)
	for n := range accounts {
		accounts[n] = ledger.Ref{Customer: customer(n), Asset: "points"}
	}
	err := s.Transact(ctx, func(tx *tenant.Tx) error { return ledger.LockAll(tx, accounts...) }) // It opens them.
	if err != nil {
		return err
	}
	return s.rewrite(ctx, history, sql.Named("size", size), sql.Named("customers", customers))
}

// rewrite runs statements with no triggers, and leaves the database as a night's rest would.
func (s service) rewrite(ctx context.Context, statements string, args ...any) error {
	err := s.Store.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(`SET LOCAL session_replication_role = replica`)
		return tx.ORM().Exec(statements, args...).Error
	})
	return errors.Join(err, s.Store.Query(ctx).Exec(`VACUUM ANALYZE`).Error, s.Store.Query(ctx).Exec(`CHECKPOINT`).Error)
}

// expireAll makes every lot overdue, and times the daily job.
func (s service) expireAll(ctx context.Context, lots int) (time.Duration, error) {
	log.Printf("expiring %d lots", lots)
	if err := s.rewrite(ctx, `UPDATE lots SET expires_at = expires_at - interval '2 years'`); err != nil {
		return 0, err
	}
	if answer := request("POST /v1/expiry-runs", s.Keys[tenant.Manager], ``).Send(ctx, s.URL()); !answer.OK() {
		return 0, fmt.Errorf("the daily job did not start: %s", answer.Body)
	}
	ctx, cancel := context.WithTimeout(ctx, time.Hour)
	defer cancel()
	for ; ; time.Sleep(time.Second) {
		runs, err := expiry.List(s.Read(ctx), store.Paging{})
		if err != nil {
			return 0, err
		}
		switch run := runs.Data[0]; {
		case run.FinishedAt == nil:
		case run.Expired != int64(lots) || run.Mismatches > 0:
			return 0, fmt.Errorf("the daily job expired %d of %d lots, and found %d mismatches", run.Expired, lots, run.Mismatches)
		default:
			return run.FinishedAt.Sub(run.StartedAt), nil
		}
	}
}
