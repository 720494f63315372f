package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/importer"
)

const mostSimulationMegabytes = 300

const tieredRules = `
currency: USD
assets:
  points:
    value: 0.01
    lifetime_months: 6
    redeem: {minimum: 500, max_share: 0.5}
    earn: {amount: 1, per: 1%s}
tiers: {levels: [{name: blue, multiplier: 1}, {name: gold, spend: 2000, multiplier: 1.5}]}
milestones: [{badge: Regular, measure: orders, reaches: 10, bonus: {asset: points, amount: 500}}]`

// simulation times the command beside only reading its file: unpacking it, and splitting it into cells.
func simulation(_ context.Context, r *rig.Rig, out *table) error {
	file := *ordersFile
	if file == "" {
		file = filepath.Join(r.Dir, "orders.csv")
		if err := os.WriteFile(file, []byte(inventedOrders(*entries/2)), 0o600); err != nil {
			return err
		}
	}
	out.heading("scrip program simulate", "only reading", "simulating", "ratio", "target")
	for _, trial := range []struct{ name, earn, habit string }{
		{"tiers and a milestone, never redeeming", "", "never"}, {"the same, always redeeming", "", "always"},
		{"the same, with rules by item", ", items: [{variant: POST, multiplier: 0}, {variant: 85123A, bonus: 5}]", "always"},
		{"the same, and no earning on what points pay", ", items: [{variant: POST, multiplier: 0}, {variant: 85123A, bonus: 5}], exclude_paid_with: [points]", "always"},
	} {
		log.Printf("simulating %s", trial.name)
		program := filepath.Join(r.Dir, "program.yaml")
		if err := os.WriteFile(program, fmt.Appendf(nil, tieredRules, trial.earn), 0o600); err != nil {
			return err
		}
		var read, simulated []time.Duration
		var peak float64
		for range *rounds {
			began := time.Now()
			if err := onlyRead(file); err != nil {
				return err
			}
			read = append(read, time.Since(began))
			measured, err := runCommand(nil, "program", "simulate", program, file, "--redeem", trial.habit)
			if err != nil {
				return err
			}
			simulated, peak = append(simulated, measured.took), max(peak, measured.megabytes)
		}
		slices.Sort(read)
		slices.Sort(simulated)
		baseline, took := read[*rounds/2].Seconds(), simulated[*rounds/2].Seconds()
		out.row(trial.name, fmt.Sprintf("%.2f s", baseline), fmt.Sprintf("%.2f s, %.0f MB", took, peak), fmt.Sprintf("%.1f×", took/baseline),
			verdict(took <= 3*baseline && peak < mostSimulationMegabytes, "within 3×, below %d MB", mostSimulationMegabytes))
	}
	return nil
}

func onlyRead(name string) error {
	opened, err := os.Open(name) //nolint:gosec // The developer names the file.
	if err != nil {
		return err
	}
	defer func() { _ = opened.Close() }()
	info, err := opened.Stat()
	if err != nil {
		return err
	}
	file, release, err := importer.Unpack(io.NewSectionReader(opened, 0, info.Size()))
	if err != nil {
		return err
	}
	defer release()
	book, err := sheet.Open(file, "")
	if err != nil {
		return err
	}
	defer book.Close()
	for _, err := range book.Tables[0].Rows {
		if err != nil {
			return err
		}
	}
	return nil
}

// inventedOrders are a year of orders of 20 lines each. One in 50 is a return of the last order that its customer made.
func inventedOrders(lines int) string {
	const perOrder, members = 20, 4001
	text := []byte("order_id,customer_id,occurred_at,variant_id,name,quantity,unit_price\n")
	for n := range lines {
		order, sign := n/perOrder, 1
		if order%50 == 49 && order > members {
			n, sign = n-members*perOrder, -1
		}
		at, variant := time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC).Add(365*24*time.Hour/time.Duration(lines/perOrder)*time.Duration(order)), n*7919%4000
		text = fmt.Appendf(text, "%d,c%d,%s,%d,Goods of kind %[4]d,%d,%d.%02d\n", order, order%members, at.Format(time.DateTime), variant, sign*(1+n%12), variant%9, variant%97)
	}
	return string(text)
}
