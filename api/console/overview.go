package console

import (
	"cmp"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

const expiringDays = 30

func overviewRoutes(r routes) { r.page("/overview", tenant.Oversee, showOverview) }

type overview struct {
	*report.Summary
	// first and last are the period's days.
	first, last string
	// branch is empty for the whole business. One branch has no health, and nothing expires at it.
	branch   string
	health   *report.Health
	expiring *report.Expiring
	// asset is the one that the charts and branches show.
	asset    report.AssetSummary
	activity *report.Activity
	branches []report.Branch
	// used are the branches at which anything has ever moved.
	used []string
}

func showOverview(v *visit) error {
	query := report.Query{From: v.query("from"), To: v.query("to"), BranchID: v.query("branch")}
	o, err := report.Read(v, v.Scope, query, v.readOverview)
	if err != nil {
		return err
	}
	return v.render(v.say("Overview"), overviewPage(v, o))
}

func (v *visit) readOverview(b books.Books, query report.Query) (o overview, err error) {
	if o.Summary, err = report.Summarise(b, query); err != nil {
		return o, err
	}
	first, last := b.Days(o.Period)
	o.first, o.last = first.Format(time.DateOnly), last.Format(time.DateOnly)
	o.asset = slices.MaxFunc(o.Assets, func(a, b report.AssetSummary) int { return cmp.Compare(prominence(v, a), prominence(v, b)) })
	if o.activity, err = report.Chart(b, query, v.query("interval")); err != nil {
		return o, err
	}
	other := func(asset string) bool { return asset != o.asset.Asset }
	o.activity.Buckets = slices.DeleteFunc(o.activity.Buckets, func(bucket report.Bucket) bool { return other(bucket.Asset) })
	if o.branch = query.BranchID; o.branch == "" {
		if o.expiring, err = report.ExpiringWithin(b.Reader, expiringDays); err != nil {
			return o, err
		}
		if o.health, err = report.Gauge(b, report.Query{From: o.first, To: o.last}, v.query("interval")); err != nil {
			return o, err
		}
	}
	query.BranchID = ""
	branches, err := report.ByBranch(b, query)
	if err != nil {
		return o, err
	}
	o.branches = slices.DeleteFunc(branches.Branches, func(branch report.Branch) bool { return other(branch.Asset) })
	o.used, err = report.BranchesUsed(b, query)
	return o, err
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

// measure is one of the movements that the overview charts. Value that leaves is charted as a positive amount.
type measure struct {
	title phrase
	tint  string
	of    func(report.Movements) decimal.Decimal
}

var measures = []measure{
	{"Issued", "issued", func(m report.Movements) decimal.Decimal { return m.Issued }},
	{"Redeemed", "redeemed", func(m report.Movements) decimal.Decimal { return m.Redeemed.Neg() }},
	{"Expired", "expired", func(m report.Movements) decimal.Decimal { return m.Expired.Neg() }},
	{"Adjusted", "adjusted", func(m report.Movements) decimal.Decimal { return m.Adjusted }},
}

func (m measure) chart(v *visit, o overview) ui.Chart {
	code := o.asset.Asset
	chart := ui.Chart{
		Title: v.say(m.title), Tint: m.tint, Figure: v.Units(code, m.of(o.asset.Movements)),
		Series: []ui.Series{ui.SeriesOf("", o.activity.Buckets, func(b report.Bucket) decimal.Decimal { return m.of(b.Movements) })},
		Write:  func(units decimal.Decimal) string { return v.Units(code, units) },
	}
	if money := m.of(o.asset.Values); !money.IsZero() && !v.Asset(code).IsStoreCredit() {
		chart.Aside = v.Money(money)
	}
	for _, bucket := range o.activity.Buckets {
		chart.Labels = append(chart.Labels, v.day(bucket.Start))
	}
	return chart
}

// origins are the parts of what is issued. Earnings and gifts are shown even if there were none.
var origins = []struct {
	title, about phrase
	always       bool
	of           func(report.Sources) decimal.Decimal
}{
	{"Earnings", "From purchases, actions and sales", true, func(s report.Sources) decimal.Decimal { return s.Earned }},
	{"Bonuses", "For milestones, referrals, joining and birthdays", false, func(s report.Sources) decimal.Decimal { return s.Bonuses }},
	{"Gifts", "Given by staff or by your own systems", true, func(s report.Sources) decimal.Decimal { return s.Gifts }},
	{"Bought", "Top-ups and cards sold", false, func(s report.Sources) decimal.Decimal { return s.Bought }},
	{"Refunds", "Store credit in place of money", false, func(s report.Sources) decimal.Decimal { return s.Refunds }},
	{"Opening balances", "Brought in from a file", false, func(s report.Sources) decimal.Decimal { return s.Imported }},
	{"Taken back", "Earnings and bonuses of refunded orders", false, func(s report.Sources) decimal.Decimal { return s.TakenBack }},
}

// netValue is the money by which the period's movements changed what is owed.
func (o overview) netValue() decimal.Decimal {
	return amount.Sum(o.Assets, func(row report.AssetSummary) decimal.Decimal { return row.Values.Net })
}

// worthMoney lists the assets that had any money value in the period.
func (o overview) worthMoney() []report.AssetSummary {
	return slices.DeleteFunc(slices.Clone(o.Assets), func(row report.AssetSummary) bool {
		return row.UnitValue.IsZero() && row.OpeningValue.IsZero() && row.Revaluation.IsZero()
	})
}

// day writes a date that a report gave.
func (v *visit) day(date string) string {
	noon, _ := time.ParseInLocation(time.DateTime, date+" 12:00:00", v.Rules.Zone())
	return v.Date(noon)
}
