package console

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

func sharesOf(figures report.Figures, asset string) report.AssetShares {
	if i := slices.IndexFunc(figures.Assets, func(shares report.AssetShares) bool { return shares.Asset == asset }); i >= 0 {
		return figures.Assets[i]
	}
	return report.AssetShares{}
}

// healthCharts draw the figures that an owner acts on, with the shares of one asset.
func (v *visit) healthCharts(h *report.Health, asset string) []ui.Chart {
	var labels []string
	for _, bucket := range h.Buckets {
		labels = append(labels, v.day(bucket.Start))
	}
	share := func(title, aside, tint string, of func(report.Figures) *decimal.Decimal) ui.Chart {
		return ui.Chart{
			Title: title, Figure: v.Percent(of(h.Figures)), Aside: aside, Tint: tint, Labels: labels,
			Series: []ui.Series{ui.SeriesOf("", h.Buckets, func(b report.HealthBucket) decimal.Decimal { return *cmp.Or(of(b.Figures), &decimal.Zero) })},
			Write:  func(share decimal.Decimal) string { return v.Percent(&share) },
		}
	}
	members := func(title, aside, tint string, of func(report.Figures) int64) ui.Chart {
		return ui.Chart{
			Title: title, Figure: v.Count(of(h.Figures)), Aside: aside, Tint: tint, Labels: labels, Write: v.Number,
			Series: []ui.Series{ui.SeriesOf("", h.Buckets, func(b report.HealthBucket) decimal.Decimal { return decimal.NewFromInt(of(b.Figures)) })},
		}
	}
	inPeriod := func(share *decimal.Decimal) string {
		return either(share == nil, "", v.say("%s in this period", v.Percent(share)))
	}
	own, days := sharesOf(h.Figures, asset), v.Count(int64(h.ActiveDays))
	return []ui.Chart{
		share(v.say("Cost, as a share of sales"), v.say("%s of %s", v.Money(h.Cost), v.Money(h.Sales)), "issued",
			func(f report.Figures) *decimal.Decimal { return f.CostShare }),
		share(v.say("Repeat purchases"), v.say("%s of %s by members", v.Count(h.RepeatOrders), v.Count(h.MemberOrders)), "redeemed",
			func(f report.Figures) *decimal.Decimal { return f.RepeatShare }),
		members(v.say("Active members"), v.say("bought, spent or earned within %s days", days), "issued", func(f report.Figures) int64 { return f.ActiveMembers }),
		members(v.say("Lapsed members"), v.say("not seen for %s days", days), "adjusted", func(f report.Figures) int64 { return f.LapsedMembers }),
		share(v.say("Redeemed, of all %s issued", v.Name(asset)), inPeriod(own.RedeemedShare), "redeemed",
			func(f report.Figures) *decimal.Decimal { return sharesOf(f, asset).ToDate.RedeemedShare }),
		share(v.say("Expired, of all %s issued", v.Name(asset)), inPeriod(own.ExpiredShare), "expired",
			func(f report.Figures) *decimal.Decimal { return sharesOf(f, asset).ToDate.ExpiredShare }),
	}
}
