// Command bench measures Scrip through its routes, beside baselines from the same run. It reports
// targets and fails on none of them. See docs/performance.md.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"runtime"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
)

var (
	peerURL   = flag.String("peer", "", "the URL of a Formance Ledger v2 to compare with")
	serverURL = flag.String("postgres", "", "the URL of a PostgreSQL server for this run's databases, as a superuser (default: a private one)")
	only      = flag.String("only", "", "a regular expression that chooses among: postings, workflows, lines, scale, files, members, simulation, storage")
	length    = flag.Duration("for", 5*time.Second, "how long each round of load lasts")
	rounds    = flag.Int("rounds", 3, "rounds of each load, taken in turn with its baseline; the median round is reported")
	clients   = flag.Int("clients", 16, "clients at a time")
	entries   = flag.Int("entries", 1_000_000, "the size of the large ledger, file and list of members; the small ones have a tenth")

	ordersFile = flag.String("orders", "", "a CSV file of orders to simulate, which may be packed with gzip (default: invented ones)")
)

const customers = 1000

const rules = `
currency: USD
assets:
  points:
    value: 0.01
    lifetime_months: 12
    earn: {amount: 1, per: 1}
    redeem: {max_share: 0.5}
  coins: {}
conversions: [{from: points, to: coins, rate: 0.5}]
carts: {priced_in: coins}`

func main() {
	flag.Parse()
	log.SetFlags(log.Ltime)
	rig.Main(*serverURL, func(ctx context.Context, r *rig.Rig) error {
		chosen, err := regexp.Compile(*only)
		if err != nil || *rounds < 1 || *clients < 1 || *entries < 10*customers {
			return errors.Join(err, errors.New("-only must be a regular expression, -rounds and -clients positive, and -entries at least 10000"))
		}
		if *peerURL != "" && *serverURL == "" {
			return errors.New("-peer needs -postgres, so that both ledgers use the same PostgreSQL")
		}
		out, ran := &table{}, false
		for _, part := range []struct {
			name string
			run  func(context.Context, *rig.Rig, *table) error
		}{{"postings", postings}, {"workflows", workflows}, {"lines", lines}, {"scale", scale}, {"files", files}, {"members", members}, {"simulation", simulation}, {"storage", storage}} {
			if !chosen.MatchString(part.name) {
				continue
			}
			ran = true
			if err := part.run(ctx, r, out); err != nil {
				return errors.Join(fmt.Errorf("%s: %w", part.name, err), out.print())
			}
		}
		if !ran {
			return errors.New("-only matches no part: separate several with |")
		}
		return out.print()
	})
}

// table gathers the report, so that it is printed in one piece after the progress.
type table struct{ strings.Builder }

func (t *table) row(cells ...string) { _, _ = t.WriteString(strings.Join(cells, "\t") + "\n") }

func (t *table) heading(cells ...string) {
	t.row()
	t.row(cells...)
}

func (t *table) print() error {
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
	_, err := fmt.Fprintf(w, "\n%d cores, %d customers, %d clients, the median of %d rounds of %s\n%s", runtime.NumCPU(), customers, *clients, *rounds, *length, t)
	return errors.Join(err, w.Flush())
}

func verdict(met bool, target string, args ...any) string {
	if met {
		return "met: " + fmt.Sprintf(target, args...)
	}
	return "MISSED: " + fmt.Sprintf(target, args...)
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }
