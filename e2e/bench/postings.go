package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/records/books"
)

// Operations are grants and spends by turns. A spend is the larger, so it empties one lot and breaks into the next.
const grantUnits, spendUnits = 5, 7

func postings(ctx context.Context, r *rig.Rig, out *table) error {
	s, err := serve(ctx, r, rules)
	if err != nil {
		return err
	}
	other, err := openPeer(ctx)
	if err == nil {
		err = s.fund(ctx, "points")
	}
	if err != nil {
		return err
	}
	out.heading("Postings", "per second", "median", "p99", "ratio", "target")
	var fastest float64
	for _, spread := range []struct {
		name     string
		target   float64
		customer func(n int) string
	}{
		// The shift makes each customer's operations alternate too.
		{"grants and spends", 7, func(n int) string { return customer(n/2 + n%2*customers/2) }},
		{"one account", 10, func(int) string { return customer(0) }},
	} {
		ours := &load{name: spread.name, do: func(ctx context.Context, n int) error { return s.post(ctx, n, spread.customer(n)) }}
		theirs := &load{name: spread.name + ", Formance", do: func(ctx context.Context, n int) error { return other.post(ctx, n, spread.customer(n)) }}
		if *peerURL == "" {
			if err := compete(ctx, *clients, *length, nil, ours); err != nil {
				return err
			}
			fastest = max(fastest, ours.typical().perSecond)
			out.row(ours.cells("", "no baseline: give -peer")...)
			continue
		}
		if err := compete(ctx, *clients, *length, nil, theirs, ours); err != nil {
			return err
		}
		ratio := ours.against(theirs)
		fastest = max(fastest, ours.typical().perSecond)
		out.row(theirs.cells("", "")...)
		out.row(ours.cells(fmt.Sprintf("%.1f×", ratio), verdict(ratio >= spread.target && ours.typical().p99 < theirs.typical().p99, "%.0f×, with a lower p99", spread.target))...)
	}
	if err := s.finish(out); err != nil {
		return err
	}
	counted, err := s.countAgain(ctx)
	out.row("counting them into the daily totals", fmt.Sprintf("%.0f", counted), "", "", fmt.Sprintf("%.1f%%", 100*fastest/counted),
		verdict(fastest <= 0.05*counted, "within 5%% of the time to post them"))
	return err
}

// countAgain empties the books of a service that has stopped, and gives the postings a second at which a worker refills them.
func (s service) countAgain(ctx context.Context) (float64, error) {
	var postings float64
	err := errors.Join(books.UpdateAll(ctx, s.Directory), s.Read(ctx).DB.Raw(`SELECT count(*) FROM transactions`).Scan(&postings).Error,
		s.Read(ctx).DB.Exec(`WITH totals AS (DELETE FROM daily_totals), members AS (DELETE FROM member_activity) UPDATE books SET position = 0`).Error)
	began := time.Now()
	err = errors.Join(err, books.UpdateAll(ctx, s.Directory))
	return postings / time.Since(began).Seconds(), err
}

func (s service) post(ctx context.Context, n int, customer string) error {
	if n%2 == 0 {
		return s.send(ctx, "POST /v1/grants", `{"customer_id": %q, "asset": "points", "amount": %d, "reason": "Gift"}`, customer, grantUnits)
	}
	return s.send(ctx, "POST /v1/spends", `{"customer_id": %q, "asset": "points", "amount": %d, "reference": "thing"}`, customer, spendUnits)
}

// peerSources spread the business's side over many accounts, because Formance locks both sides of a posting.
// Spends go to as many others: sent back to the sources, they deadlock with grants to the same customer.
const peerSources = 20

// peer is the path of a new ledger in Formance, with log hashing and every history feature off.
type peer string

func openPeer(ctx context.Context) (peer, error) {
	if *peerURL == "" {
		return "", nil
	}
	name := "bench" + strings.ToLower(secret.Code(8))
	p := peer("/v2/" + name)
	err := request("POST "+string(p), "", `{"bucket": %q, "features": {"HASH_LOGS": "DISABLED", "MOVES_HISTORY": "OFF",
		"MOVES_HISTORY_POST_COMMIT_EFFECTIVE_VOLUMES": "DISABLED", "ACCOUNT_METADATA_HISTORY": "DISABLED", "TRANSACTION_METADATA_HISTORY": "DISABLED"}}`,
		name).Require(ctx, *peerURL)
	if err != nil {
		return p, err
	}
	return p, repeat(ctx, customers+peerSources, func(ctx context.Context, n int) error {
		if n < customers {
			return p.move(ctx, "world", customer(n), 1e9)
		}
		return p.move(ctx, "world", source(n), 1e9)
	})
}

func source(n int) string { return fmt.Sprint("source", n%peerSources) }

func (p peer) post(ctx context.Context, n int, customer string) error {
	if n%2 == 0 {
		return p.move(ctx, source(n/2), customer, grantUnits)
	}
	return p.move(ctx, customer, fmt.Sprint("sink", n/2%peerSources), spendUnits)
}

func (p peer) move(ctx context.Context, from, to string, units int) error {
	return request("POST "+string(p)+"/transactions", "", `{"postings": [{"source": %q, "destination": %q, "amount": %d, "asset": "POINTS"}]}`,
		from, to, units).Require(ctx, *peerURL)
}
