package trial

import (
	"fmt"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

func (v View) charts() (charts []ui.Chart) {
	f := v.format()
	var labels []string
	for _, month := range v.Months {
		start, _ := time.Parse(time.DateOnly, month.Start)
		labels = append(labels, fmt.Sprint(strings.Fields(v.In.Text("months"))[start.Month()-1], " ", start.Year()))
	}
	add := func(title, tint string, write func(decimal.Decimal) string, of func(simulation.Month) decimal.Decimal) {
		chart := ui.Chart{Title: ui.Capital(title), Tint: tint, Labels: labels, Write: write}
		for i, o := range v.outcomes() {
			chart.Series = append(chart.Series, ui.SeriesOf(v.Names[i], o.Months, of))
		}
		charts = append(charts, chart)
	}
	add(v.say("cost"), "issued", f.Money, func(m simulation.Month) decimal.Decimal { return m.Cost })
	add(v.say("rewarded"), "redeemed", f.Number, func(m simulation.Month) decimal.Decimal { return decimal.NewFromInt(int64(m.Rewarded)) })
	codes, formats := v.assets()
	for _, code := range codes {
		for _, m := range measures {
			write := func(units decimal.Decimal) string { return formats[code].Units(code, units) }
			add(v.say(m.name, "asset", formats[code].Name(code)), m.tint, write, func(month simulation.Month) decimal.Decimal {
				if moved := month.Assets[code]; moved != nil {
					return m.of(*moved)
				}
				return decimal.Zero
			})
		}
	}
	return charts
}
