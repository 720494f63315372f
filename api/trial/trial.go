// Package trial shows a simulation: as text, as a page of its own, and within the console.
package trial

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

// View is a simulation for a reader.
type View struct {
	*simulation.Simulation
	// Names are those of the program, and of any that it is compared with.
	Names []string
	// File is nil for a business's own orders.
	File *past.Orders
	In   i18n.Language
}

func (v View) say(id string, namesAndValues ...string) string {
	values := map[string]string{}
	for pair := range slices.Chunk(namesAndValues, 2) {
		values[pair[0]] = pair[1]
	}
	return v.In.Text("trial."+id, values)
}

func (v View) format() ui.Format { return ui.Format{Rules: v.Rules, In: v.In} }

func (v View) count(n int) string { return v.format().Count(int64(n)) }

func (v View) outcomes() []simulation.Outcome {
	if v.Compare == nil {
		return []simulation.Outcome{v.Outcome}
	}
	return []simulation.Outcome{v.Outcome, *v.Compare}
}

// about says in a few sentences what was tried.
func (v View) about() []string {
	f := v.format()
	habit := v.say("habit_" + v.Redeem)
	if share, err := decimal.NewFromString(v.Redeem); err == nil {
		habit = v.say("habit_share", "share", f.Percent(&share))
	}
	about := []string{
		v.say("period", "from", f.Date(v.From), "to", f.Date(v.To), "orders", v.count(v.Orders), "guests", v.count(v.GuestOrders), "members", v.count(v.Members)),
		v.say("sales", "sales", f.Money(v.Sales), "returned", f.Money(v.Returned)), habit,
	}
	assume := func(applies func(*program.Program) bool, sentence string) {
		if slices.ContainsFunc(v.outcomes(), func(o simulation.Outcome) bool { return applies(o.Rules) }) {
			about = append(about, sentence)
		}
	}
	source := map[bool]string{true: "own", false: "file"}[v.File == nil]
	referred := v.say("referred_" + source)
	if v.Referred.IsPositive() {
		referred = v.say("referred_share", "share", f.Percent(&v.Referred))
	}
	assume(func(p *program.Program) bool { return p.Welcome != nil }, v.say("welcomed"))
	assume(func(p *program.Program) bool { return p.Birthday != nil }, v.say("birthdays_"+source))
	assume(func(p *program.Program) bool { return p.Referrals != nil }, referred)
	if v.OneIn > 0 {
		about = append(about, v.say("sampled", "n", v.count(v.OneIn)))
	}
	return about
}

// assets lists those that orders give under any of the programs, each with a format that knows it.
func (v View) assets() (codes []string, formats map[string]ui.Format) {
	formats = map[string]ui.Format{}
	for _, o := range v.outcomes() {
		for _, asset := range o.Rules.PointsFirst() {
			if _, listed := formats[asset.Code]; !listed && o.Rules.Gives(asset) {
				codes, formats[asset.Code] = append(codes, asset.Code), ui.Format{Rules: o.Rules, In: v.In}
			}
		}
	}
	return codes, formats
}

type measure struct {
	name, tint string
	of         func(simulation.Moved) decimal.Decimal
}

var measures = []measure{
	{"earned", "issued", func(m simulation.Moved) decimal.Decimal { return m.Earned }},
	{"redeemed", "redeemed", func(m simulation.Moved) decimal.Decimal { return m.Redeemed }},
	{"expired", "expired", func(m simulation.Moved) decimal.Decimal { return m.Expired }},
	{"owed", "adjusted", func(m simulation.Moved) decimal.Decimal { return m.Owed }},
}

// remarks say what was left out of the file and what was assumed of it, and what the programs could not show.
func (v View) remarks() (remarks []string) {
	if file := v.File; file != nil {
		remarks = append(remarks, v.say("rows", "rows", v.count(file.Rows), "unused", v.count(file.Unused())))
		for _, left := range file.LeftOut {
			remarks = append(remarks, v.count(left.Rows)+": "+importer.Explain(left, v.In))
		}
		remarks = append(remarks, file.Notes...)
	}
	warnings := map[string]bool{}
	for _, o := range v.outcomes() {
		if !slices.ContainsFunc(o.Rules.PointsFirst(), o.Rules.Gives) {
			warnings[v.say("nothing_earns")] = true
		} else if o.Reward == nil {
			warnings[v.say("nothing_pays")] = true
		}
		for _, event := range o.Rules.Events {
			if !o.Rules.Overlaps(event, v.From, v.To) {
				warnings[v.say("event_missed", "name", event.Name)] = true
			}
		}
	}
	return append(remarks, slices.Sorted(maps.Keys(warnings))...)
}
