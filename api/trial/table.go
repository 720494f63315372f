package trial

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

// row has a label, and a figure for each program.
type row struct {
	label   string
	figures []string
}

func (v View) rows() (rows []row) {
	const none = "–"
	add := func(label string, figure func(simulation.Outcome, ui.Format) string) {
		next := row{label: ui.Capital(label)}
		for _, o := range v.outcomes() {
			next.figures = append(next.figures, figure(o, ui.Format{Rules: o.Rules, In: v.In}))
		}
		rows = append(rows, next)
	}
	codes, formats := v.assets()
	for _, code := range codes {
		for _, m := range measures {
			add(v.say(m.name, "asset", formats[code].Name(code)), func(o simulation.Outcome, f ui.Format) string {
				units := m.of(o.Assets[code].Moved)
				worth := f.Worth(code, units)
				if m.name == "redeemed" && units.IsPositive() && !f.Asset(code).IsStoreCredit() {
					worth = f.Money(o.Assets[code].RedeemedValue)
				}
				if worth == "" || units.IsZero() {
					return f.Units(code, units)
				}
				return f.Units(code, units) + " (" + worth + ")"
			})
		}
	}
	add(v.say("cost"), func(o simulation.Outcome, f ui.Format) string { return f.Money(o.Cost) })
	add(v.say("cost_share"), func(o simulation.Outcome, f ui.Format) string { return f.Percent(o.CostShare) })
	headcounts := func(id string, of func(simulation.Outcome) []simulation.Headcount) {
		var names []string
		for _, o := range v.outcomes() {
			for _, headcount := range of(o) {
				if !slices.Contains(names, headcount.Name) {
					names = append(names, headcount.Name)
				}
			}
		}
		for _, name := range names {
			add(v.say(id, "name", name), func(o simulation.Outcome, _ ui.Format) string {
				if i := slices.IndexFunc(of(o), func(h simulation.Headcount) bool { return h.Name == name }); i >= 0 {
					return v.count(of(o)[i].Members)
				}
				return none
			})
		}
	}
	headcounts("tier", func(o simulation.Outcome) []simulation.Headcount { return o.Tiers })
	headcounts("badge", func(o simulation.Outcome) []simulation.Headcount { return o.Badges })
	presents := func(id string, of func(simulation.Presents) int) {
		if slices.ContainsFunc(v.outcomes(), func(o simulation.Outcome) bool { return of(o.Presents) > 0 }) {
			add(v.say(id), func(o simulation.Outcome, _ ui.Format) string { return v.count(of(o.Presents)) })
		}
	}
	presents("welcomes", func(p simulation.Presents) int { return p.Welcomes })
	presents("birthdays", func(p simulation.Presents) int { return p.Birthdays })
	presents("referrals", func(p simulation.Presents) int { return p.Referrals })
	reach := func(id string, figure func(*simulation.Reach, ui.Format) string) {
		add(v.say(id), func(o simulation.Outcome, f ui.Format) string {
			if o.Reward == nil || o.Reward.Members == 0 && strings.HasPrefix(id, "median") {
				return none
			}
			return figure(o.Reward, f)
		})
	}
	reach("least", func(r *simulation.Reach, f ui.Format) string { return f.Amounts(r.Least) })
	reach("rewarded", func(r *simulation.Reach, f ui.Format) string {
		return v.count(r.Members) + " (" + f.Percent(r.Share) + ")"
	})
	reach("median_days", func(r *simulation.Reach, _ ui.Format) string { return v.count(*r.MedianDays) })
	reach("median_orders", func(r *simulation.Reach, _ ui.Format) string { return v.count(*r.MedianOrders) })
	return rows
}

// WriteText writes the figures as a table, for a terminal.
func (v View) WriteText(out io.Writer) error {
	rows := append([]row{{figures: v.Names}}, v.rows()...)
	widths := make([]int, 1+len(v.Names))
	for _, r := range rows {
		for i, cell := range append([]string{r.label}, r.figures...) {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	lines := append(v.about(), "")
	for _, r := range rows {
		line := fmt.Sprintf("%-*s", widths[0], r.label)
		for i, figure := range r.figures {
			line += fmt.Sprintf("%*s", widths[i+1]+3, figure)
		}
		lines = append(lines, line)
	}
	_, err := fmt.Fprintln(out, strings.Join(slices.Concat(lines, []string{"", v.say("caveat"), ""}, v.remarks()), "\n"))
	return err
}
