package e2e

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

var tradeSeed = flag.Uint64("trade-seed", 1, "chooses the orders that a simulation is compared on")

const richProgram = `
currency: USD
time_zone: America/New_York
assets:
  credit: {kind: store_credit}
  points:
    value: 0.05
    lifetime_months: 3
    earn:
      amount: 3
      per: 2
      exclude_paid_with: [points]
      items: [{category: tobacco, multiplier: 0}, {category: coffee, multiplier: 2.5}, {variant: v4, bonus: 7}]
    redeem: {minimum: 60, max_share: 0.6, exclude_categories: [tobacco]}
    #more
events: [{name: Weekends, days: [sat, sun], branches: [north], earn: {points: {amount: 5}}}]
tiers: {window_days: 100, levels: [{name: blue, multiplier: 1}, {name: gold, spend: 250, multiplier: 1.5}]}
milestones:
  - {badge: Regular, measure: orders, reaches: 4, bonus: {asset: credit, amount: 6.5}}
  - {badge: Patron, measure: spend, reaches: 400, bonus: {asset: points, amount: 300}}
`

// presents are for members whose birthdays and referrers Scrip knows, and a file does not.
const presents = `
gift_cards: {most: 100}
welcome: {asset: points, amount: 70}
birthday: {asset: points, amount: 90}
referrals: {referrer: {asset: points, amount: 200}, friend: {asset: credit, amount: 4}, least_order: 45, most_per_year: 2}
`

// trading sends invented orders through the routes, and writes each as rows of a file.
type trading struct {
	scene
	*rand.Rand
	habit simulation.Habit
	// coinPrice is that of every coffee, or zero.
	coinPrice int64
	file      strings.Builder
	sold      []*replayed
}

type replayed struct {
	id, customer string
	variants     []string
	left         []int
}

func (r *trading) row(id, customer, refundOf, branch string, cells ...any) {
	fmt.Fprintf(&r.file, "%s,%s,%s,%s,%s", id, customer, r.Clock.Now().UTC().Format(time.RFC3339), refundOf, branch)
	for _, cell := range cells {
		fmt.Fprint(&r.file, ",", cell)
	}
	r.file.WriteString("\n")
}

func (r *trading) sell(id string) {
	sale := &replayed{id: id, customer: []string{"", "a", "a", "a", "b", "b", "c", "d"}[r.IntN(8)]}
	branch, shipping, taxed := []string{"north", "south"}[r.IntN(2)], r.IntN(3)*r.IntN(2), r.IntN(2)
	redeems, coins := sale.customer != "" && r.habit.Redeems(id), int64(0)
	if redeems && r.coinPrice > 0 {
		coins = decimal.RequireFromString(r.Balance(sale.customer, "stamps").Text("available")).IntPart()
	}
	var items []string
	for _, n := range r.Perm(6)[:1+r.IntN(4)] {
		variant, category, quantity := fmt.Sprint("v", n), []string{"coffee", "coffee", "tobacco", "", "", ""}[n], 1+r.IntN(3)
		price, discount, tax := decimal.New(r.Int64N(3000)+100, -2), decimal.New(r.Int64N(2)*r.Int64N(99), -2), decimal.New(int64(taxed*r.IntN(300)), -2)
		more := ""
		if cost := r.coinPrice * int64(quantity); category == "coffee" && cost > 0 && cost <= coins {
			more, coins = `, "pay_with": "stamps"`, coins-cost
		}
		items = append(items, fmt.Sprintf(`{"id": %q, "variant_id": %[1]q, "categories": [%q], "quantity": %d, "unit_price": %s, "discount": %s, "tax": %s%s}`,
			variant, cmp.Or(category, "other"), quantity, price, discount, tax, more))
		r.row(id, sale.customer, "", branch, variant, cmp.Or(category, "other"), quantity, price, discount, tax, shipping, "")
		sale.variants, sale.left = append(sale.variants, variant), append(sale.left, quantity)
	}
	terms := fmt.Sprintf(`"id": %q, "customer_id": %q, "guest": %t, "branch_id": %q, "surcharges": %d, "items": [%s]`,
		id, sale.customer, sale.customer == "", branch, shipping, strings.Join(items, ","))
	var redeem []string
	if redeems && r.coinPrice == 0 {
		quote := r.Cashier.Post("/v1/quotes", `{%s, "redeem": [{"asset": "points", "amount": 1000000}, {"asset": "credit", "amount": 1000000}]}`, terms).Is(200)
		for i := range quote.Count("redeem") {
			redeem = append(redeem, fmt.Sprintf(`{"asset": %q, "amount": %q}`, quote.Text(fmt.Sprint("redeem.", i, ".asset")), quote.Text(fmt.Sprint("redeem.", i, ".amount"))))
		}
	}
	r.Cashier.Post("/v1/orders", `{%s, "redeem": [%s], "payments": [{"method": "cash", "amount": 1000}]}`, terms, strings.Join(redeem, ",")).Is(201)
	r.sold = append(r.sold, sale)
}

// giveBack returns some of a recent sale or, now and then, of an old one.
func (r *trading) giveBack(id string) {
	place := len(r.sold) - 1 - r.IntN(min(len(r.sold), []int{4, 4, 40}[r.IntN(3)]))
	sale := r.sold[place]
	if r.IntN(3) == 0 {
		order := r.Cashier.Get("/v1/orders/%s", sale.id)
		left := decimal.RequireFromString(order.Text("total")).Sub(decimal.RequireFromString(order.Text("refunded")))
		if money := left.Div(decimal.NewFromInt(1 + r.Int64N(2))).Truncate(2); money.IsPositive() {
			r.refund(sale.id, fmt.Sprintf(`{"amount": %s}`, money)).Is(201)
			r.row(id, sale.customer, sale.id, "", "", "", "", "", "", "", "", money.Neg())
		}
		clear(sale.left)
		return
	}
	var items []string
	for i, left := range sale.left {
		if units := r.IntN(left + 1); units > 0 {
			items, sale.left[i] = append(items, fmt.Sprintf(`{"id": %q, "quantity": %d}`, sale.variants[i], units)), left-units
			r.row(id, sale.customer, sale.id, "", sale.variants[i], "", -units, 1, "", "", "", "")
		}
	}
	if items != nil {
		r.refund(sale.id, `{"items": [`+strings.Join(items, ",")+`]}`).Is(201)
	}
}

func TestASimulationAgreesWithTheSameOrdersSentThroughTheRoutes(t *testing.T) {
	t.Parallel()
	with := func(oldAndNew ...string) string { return strings.NewReplacer(oldAndNew...).Replace(richProgram) }
	for _, c := range []struct{ name, rules, habit string }{
		{"rules by item, and debts", richProgram, "always"},
		{"waiting, grace and forgiveness", with("#more", "waiting_days: 9\n    grace_days: 12\n    forgive_debt: true"), "0.6"},
		{"inactivity", with("lifetime_months: 3", "inactive_months: 1", "exclude_paid_with: [points]", "on: base"), "0.4"},
		{"no rule about goods", with("      items:", "      #items:", ", exclude_categories: [tobacco]", ""), "always"},
		{"nobody redeems", richProgram, "never"},
		{"a stamp card", edited(t, "cafe", "lifetime_months: 12", "lifetime_months: 2"), "always"},
	} {
		t.Run(c.name, func(t *testing.T) {
			habit, err := simulation.ParseHabit(c.habit)
			require.NoError(t, err)
			r := &trading{scene: start(t, c.rules), Rand: rand.New(rand.NewPCG(uint64(len(c.name)), *tradeSeed)), habit: habit}
			args := []string{"--redeem", c.habit}
			if strings.Contains(c.rules, "stamps") {
				r.coinPrice, args = 2, append(args, "--prices", r.saved("prices.csv", "variant_id,point_price\nv0,2\nv1,2\n"))
				r.price("v0", "both", 2)
				r.price("v1", "both", 2)
			}
			r.file.WriteString("order_id,customer_id,occurred_at,refund_of,branch_id,variant_id,categories,quantity,unit_price,discount,tax,surcharges,total\n")
			now := time.Date(2037, 1, 5, 12, 0, 0, 0, time.UTC)
			for step := range 90 {
				now = now.Add(time.Duration(1+r.IntN(6*24*60)) * time.Minute)
				if r.Clock.Set(t, now.Add(10*time.Second).Format(time.RFC3339)); step > 3 && r.IntN(3) == 0 {
					r.giveBack(fmt.Sprint("r", step))
				} else {
					r.sell(fmt.Sprint("o", step))
				}
			}
			r.Clock.Advance(20 * day)
			r.runExpiry().Is(201)
			args = append(args, "--json", "--until", r.Clock.Now().Format(time.RFC3339))
			simulated := testkit.Printed(t, commands{t, ""}.run(0,
				slices.Concat([]string{"program", "simulate", r.saved("program.yaml", c.rules), r.saved("orders.csv", r.file.String())}, args)...))
			r.agrees(simulated.Has(`{"rows": {"unused": 0}}`))

			draft := r.Owner.Post("/v1/program/simulation", `{"yaml": %q, "redeem": %q}`, c.rules, c.habit).Is(200)
			require.Equal(t, simulated.At("orders"), draft.At("orders"), "the trading must fit in a year")
			assert.Equal(t, simulated.At("assets"), draft.At("assets"), "on the business's own orders")
			assert.Equal(t, simulated.At("assets"), draft.At("compare.assets"))
		})
	}
}

func TestADraftAgreesWithThePresentsThatWereReallyGiven(t *testing.T) {
	rules := strings.Replace(richProgram, "#more", "waiting_days: 3", 1) + presents
	r := &trading{scene: start(t, rules), Rand: rand.New(rand.NewPCG(7, *tradeSeed)), habit: simulation.Habit{Share: decimal.NewFromInt(1)}}
	now := time.Date(2037, 1, 5, 17, 0, 0, 0, time.UTC)
	r.Clock.Set(t, now.Format(time.RFC3339))
	// Each is first known by a posting, and so is welcomed at their first order, as in a simulation.
	for _, id := range []string{"a", "b", "c", "d"} {
		r.Server.Put("/v1/carts/"+id, `{"customer_id": %q, "currency": "USD", "items": []}`, id).Is(200)
	}
	for friend, referrer := range map[string]string{"b": "a", "c": "a", "d": "a"} {
		r.Server.Post("/v1/customers/"+friend+"/referral", `{"code": %q}`, r.Server.Get("/v1/customers/"+referrer).Text("referral_code")).Is(200)
	}
	for step := range 70 {
		now = now.AddDate(0, 0, 1+r.IntN(3)).Add(time.Minute) // No sale is made just as an earning comes free.
		if r.Clock.Set(t, now.Format(time.RFC3339)); step > 3 && r.IntN(5) < 2 {
			r.giveBack(fmt.Sprint("r", step))
		} else {
			r.sell(fmt.Sprint("o", step))
		}
	}
	r.Cashier.Post("/v1/orders", `{"id": "mixed", "customer_id": "e", "payments": [{"method": "cash", "amount": 99}],
		"items": [{"quantity": 2, "unit_price": 20, "gift_card": {}}, {"variant_id": "v", "quantity": 2, "unit_price": 9}]}`).Is(201)
	r.refund("mixed", `{"items": [{"id": "1", "quantity": 2}, {"id": "2", "quantity": 1}]}`).Is(201)
	r.born("a", now.AddDate(0, 0, 1).Format("--01-02"))
	r.onDay(now.AddDate(0, 0, 2).Format(time.DateOnly))

	draft := r.Owner.Post("/v1/program/simulation", `{"yaml": %q, "redeem": "always"}`, rules).Is(200).
		Has(`{"presents": {"welcomes": 5, "birthdays": 1, "referrals": %d}}`, r.Rows("referrals WHERE order_id IS NOT NULL"))
	require.Positive(t, r.Rows("audit_records WHERE action = 'referral.reversed'"), "choose another seed")
	for _, asset := range []string{"points", "credit"} {
		summary := r.Manager.Get("/v1/reports/summary?from=2037-01-01&asset=%s", asset)
		assert.Equal(t, summary.Text("assets.0.issued"), draft.Text("assets."+asset+".earned"), asset)
	}
	draft.Has(`{"sales": %q}`, r.Manager.Get("/v1/reports/health?from=2037-01-01&interval=month").Text("sales"))
}

func (r *trading) agrees(simulated testkit.Reply) {
	summary, moved := r.Manager.Get("/v1/reports/summary?from=2037-01-01").Is(200), map[string]bool{}
	for i := range summary.Count("assets") {
		figure := func(name string) decimal.Decimal {
			value := decimal.RequireFromString(summary.Text(fmt.Sprint("assets.", i, ".", name)))
			moved[name] = moved[name] || !value.IsZero()
			return value
		}
		simulated.Has(`{"assets": {%q: {"earned": %q, "redeemed": %q, "expired": %q, "owed": %q}}}`,
			summary.Text(fmt.Sprint("assets.", i, ".asset")), figure("issued"), figure("redeemed").Neg(), figure("expired").Neg(), figure("closing"))
	}
	assert.Equal(r.t, map[string]bool{"issued": true, "redeemed": r.habit.Share.IsPositive(), "expired": true, "closing": true}, moved)
	simulated.Has(`{"sales": %q}`, r.Manager.Get("/v1/reports/health?from=2037-01-01&interval=month").Text("sales"))

	gold := 0
	for _, id := range []string{"a", "b", "c", "d"} {
		if r.Manager.Get("/v1/customers/%s", id).At("tier") == "gold" {
			gold++
		}
	}
	if r.coinPrice == 0 {
		simulated.Has(`{"tiers": [{"members": %d}, {"members": %d}], "badges": [{"members": %d}, {"members": %d}]}`,
			4-gold, gold, r.Rows("badges WHERE name = 'Regular'"), r.Rows("badges WHERE name = 'Patron'"))
	}
}

func TestTheSimulationInTheReadmeIsWhatTheCommandPrints(t *testing.T) {
	t.Parallel()
	readme, err := os.ReadFile("../README.md")
	require.NoError(t, err)
	sample, err := filepath.Abs("../docs/sample")
	require.NoError(t, err)
	page := filepath.Join(t.TempDir(), "trial.html")
	printed := commands{t, ""}.run(0, "program", "simulate", sample+"/plain.yaml", sample+"/orders.csv", "--compare", sample+"/tiered.yaml", "--html", page)
	assert.Contains(t, string(readme), printed)
	html, err := os.ReadFile(page)
	require.NoError(t, err)
	assert.Contains(t, string(html), "<title>tiered.yaml Mar 2026: ")
	assert.NotRegexp(t, `<script|<link|src=`, string(html))
}

func TestTheSimulationSaysWhatItCannotDo(t *testing.T) {
	s := start(t, "shop")
	scrip, rules := commands{t, ""}, s.saved("a.yaml", worth("0.01"))
	const header = "order_id,customer_id,occurred_at,total\n"
	good := s.saved("good.csv", header+"1,ana,2026-03-04,10\n2,ana,<b id=injected>,5\n")
	for want, args := range map[string][]string{
		"must be never, always, or a share":           {rules, good, "--redeem", "30"},
		"must be the same in both programs":           {rules, good, "--compare", s.saved("b.yaml", edited(t, "retail"))},
		"c.yaml: The program":                         {rules, good, "--compare", s.saved("c.yaml", "currency: USD")},
		"There are no orders":                         {rules, good, "--until", "2026-03-03"},
		"--dates dmy  or  --dates mdy":                {rules, s.saved("dates.csv", header+"1,ana,03/04/2026,10\n")},
		"no column is headed total":                   {rules, s.saved("bare.csv", "order_id,customer_id,occurred_at\n1,ana,2026-03-04\n")},
		"is in €, but the business's currency is USD": {rules, s.saved("euro.csv", header+"1,ana,2026-03-04,€10\n")},
	} {
		assert.Contains(t, scrip.run(1, append([]string{"program", "simulate"}, args...)...), want)
	}
	page := s.saved("page.html", "")
	assert.Contains(t, scrip.run(0, "program", "simulate", rules, good, "--language", "id", "--html", page), "1: Tidak terbaca")
	html, err := os.ReadFile(page)
	require.NoError(t, err)
	assert.Contains(t, string(html), "&lt;b id=injected&gt;")
	assert.Contains(t, scrip.run(0, "program", "simulate", s.saved("cafe.yaml", edited(t, "cafe")), good), "It needs a redeem rule, or coin prices")
}

func TestAnOwnerSeesWhatADraftWouldHaveDoneBeforeSavingIt(t *testing.T) {
	s := start(t, worth("0.01"))
	desk := s.desk("owner")
	review := func() world.Page { return propose(desk, "asset&id=points", "earn.amount", "3") }
	review().Says("There are no orders of the last year")
	s.Owner.Post("/v1/program/simulation", `{"yaml": %q}`, worth("0.02")).Refused(422, "no_orders")

	ago := func(days int) string { return s.Clock.Now().AddDate(0, 0, -days).Format(time.DateOnly) }
	upload(s.Manager, "kind=orders", "order_id,customer_id,occurred_at,total\n0,ana,"+ago(400)+",7777\n1,anna,"+ago(90)+",1000\n").Is(200)
	s.sell("2", "ana", 500, 0).Is(201)
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "anna", "reason": "Twice"}`).Is(200)
	s.Owner.Post("/v1/program/simulation", `{"yaml": %q}`, edited(t, "retail")).Refused(422, "no_orders")
	draft := review()
	draft.Says("Members: 1.", "4,500 ($45.00)", "1,500 ($15.00)", "3,000 ($30.00)", "does not predict changes in behaviour")
	again := draft.Press("Try again", "habit", "never")
	again.Is(200).Says("never redeem")
	assert.NotContains(t, again.Body, "3,000 ($30.00)")
	s.Owner.Get("/v1/program").Has(`{"version": 1}`)
	saveProgram(again).Says("Version 2 is in force.")
	s.Holds("ana", "points", 500, 500)
}

func TestALargeYearIsSampledByMember(t *testing.T) {
	s := start(t, worth("0.01"))
	var file strings.Builder
	file.WriteString("order_id,customer_id,occurred_at,total\n")
	for i := range 25_002 {
		fmt.Fprintf(&file, "%d,c%d,%s,10\n", i, i/6, s.Clock.Now().AddDate(0, 0, -1-i%6).Format(time.DateOnly))
	}
	commands{t, s.Settings.DatabaseURL}.run(0, "import", "orders", s.saved("orders.csv", file.String()), "-b", s.Scope.BusinessID.String())
	sample := s.Owner.Post("/v1/program/simulation", `{"yaml": %q}`, worth("0.02")).Is(200).
		Has(`{"sampled_one_in": 2, "cost_share": "0.02", "compare": {"cost_share": "0.01"}}`)
	members := decimal.RequireFromString(sample.Text("members")).IntPart()
	assert.InDelta(t, 25_002/6/2, members, 150)
	sample.Has(`{"orders": %d}`, 6*members)
}
