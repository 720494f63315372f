package console

import (
	"cmp"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

const expiringDays = 30

func overviewRoutes(r routes) { r.page("/overview", tenant.Oversee, showOverview) }

type overview struct {
	*report.Summary
	// asset is the one that the charts and branches show.
	asset    report.AssetSummary
	activity *report.Activity
	branches []report.Branch
	expiring *report.Expiring
}

func showOverview(v *visit) (err error) {
	var o overview
	query := report.Query{From: v.query("from"), To: v.query("to"), BranchID: v.query("branch")}
	if o.Summary, err = report.Summarise(v, v.Scope, query); err != nil {
		return err
	}
	o.asset = slices.MaxFunc(o.Assets, func(a, b report.AssetSummary) int { return cmp.Compare(prominence(v, a), prominence(v, b)) })
	query.Asset = o.asset.Asset
	if o.activity, err = report.Chart(v.Read(), query, v.query("interval")); err != nil {
		return err
	}
	query.BranchID = ""
	branches, err := report.ByBranch(v.Read(), query)
	if err != nil {
		return err
	}
	o.branches = branches.Branches
	if o.expiring, err = report.ExpiringWithin(v.Read(), expiringDays); err != nil {
		return err
	}
	return v.render("Overview", overviewPage(v, o))
}

// prominence puts first the asset that was asked for, and then one that has something to show.
func prominence(v *visit, row report.AssetSummary) int {
	switch {
	case row.Asset == v.query("asset"):
		return 3
	case row.Issued.IsZero():
		return 0
	case v.Asset(row.Asset).IsStoreCredit():
		return 1
	default:
		return 2
	}
}

func (o overview) branchOptions() []ui.Option {
	options := []ui.Option{{Label: "All branches"}}
	for _, branch := range o.branches {
		if branch.BranchID != "" {
			options = append(options, ui.Option{Value: branch.BranchID, Label: branch.BranchID})
		}
	}
	return options
}

// measure is one of the movements that the overview charts. Value that leaves is charted as a positive amount.
type measure struct {
	name string
	of   func(report.Movements) decimal.Decimal
}

var measures = []measure{
	{"issued", func(m report.Movements) decimal.Decimal { return m.Issued }},
	{"redeemed", func(m report.Movements) decimal.Decimal { return m.Redeemed.Neg() }},
	{"expired", func(m report.Movements) decimal.Decimal { return m.Expired.Neg() }},
	{"adjusted", func(m report.Movements) decimal.Decimal { return m.Adjusted }},
}

// plot is a bar chart, on a canvas 100 high and one wide for each bar.
type plot struct {
	most, least decimal.Decimal
	bars        []bar
}

type bar struct {
	start  string
	amount decimal.Decimal
}

func (m measure) plot(activity *report.Activity) (p plot) {
	for _, bucket := range activity.Buckets {
		amount := m.of(bucket.Movements)
		p.most, p.least, p.bars = decimal.Max(p.most, amount), decimal.Min(p.least, amount), append(p.bars, bar{bucket.Start, amount})
	}
	return p
}

// y is how far down the canvas an amount lies. Only a picture is made from the float.
func (p plot) y(amount decimal.Decimal) float64 {
	if p.most.Equal(p.least) {
		return 100
	}
	return p.most.Sub(amount).Shift(2).DivRound(p.most.Sub(p.least), 2).InexactFloat64()
}

// day writes a date that a report gave.
func (v *visit) day(date string) string {
	noon, _ := time.ParseInLocation(time.DateTime, date+" 12:00:00", v.Rules.Zone())
	return v.Date(noon)
}
