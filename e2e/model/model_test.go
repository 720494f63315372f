// Package model sends Scrip seeded random sequences of every operation, with time passing, and
// compares each answer and every balance with those of a simple model of the rules.
package model

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed")
	seeds     = flag.Uint64("seeds", 4, "how many seeds to run")
	steps     = flag.Int("steps", 480, "operations for each seed")
)

func TestMain(m *testing.M) { testkit.Main(m) }

// operations are chosen in proportion to their weights.
var operations = []struct {
	name   string
	weight int
	do     func(*run)
}{
	{"grant", 12, (*run).grant}, {"bulk grant", 1, (*run).bulkGrant}, {"action", 3, (*run).action},
	{"spend", 6, (*run).spend}, {"spree", 2, (*run).spree}, {"transfer", 3, (*run).transfer}, {"reversal", 5, (*run).reverse},
	{"adjustment", 4, (*run).adjust}, {"freeze", 2, (*run).freeze}, {"conversion", 3, (*run).convert},
	{"sale", 11, (*run).sell}, {"late sale", 4, (*run).sellLate}, {"batch", 3, (*run).sellBatch}, {"settlement", 5, (*run).settle},
	{"guest's sale", 2, (*run).sellToGuest}, {"claim", 4, (*run).claim},
	{"refund", 5, (*run).refundAmount}, {"return", 6, (*run).refundLines}, {"series of refunds", 3, (*run).unwind}, {"void", 2, (*run).void},
	{"cart", 2, (*run).changeCart}, {"redemption", 7, (*run).redeem}, {"release", 1, (*run).cancelRedemption},
	{"checkout", 4, (*run).checkOut}, {"withdrawal", 6, (*run).withdraw}, {"cancellation", 3, (*run).cancelWithdrawal},
	{"payout", 4, (*run).payOut}, {"news from the bank", 4, (*run).hearFromBank}, {"calling off", 2, (*run).callOff}, {"decision", 6, (*run).decide}, {"program", 2, (*run).changeRates},
	{"load of a card", 7, (*run).loadCard}, {"refund of a card", 3, (*run).refundCard}, {"care of a card", 3, (*run).tendCard},
	{"referral", 2, (*run).refer}, {"birthday", 2, (*run).changeBirthday},
	{"merge", 2, (*run).merge}, {"erasure", 1, (*run).erase},
	{"expiry run", 1, (*run).runExpiry}, {"repeat", 3, (*run).repeat}, {"time", 9, (*run).wait},
}

// situations are where rules meet. A test that never reaches one of them, or never has an operation accepted, fails.
var situations = map[string]func(*account) bool{
	"debt":               func(a *account) bool { return a.debt > 0 },
	"debt beside a hold": func(a *account) bool { return a.debt > 0 && a.held > 0 },
	"pending value":      func(a *account) bool { return a.pending() > 0 },
	"expired value":      func(a *account) bool { return slices.ContainsFunc(a.lots, func(l *lot) bool { return l.expired > 0 }) },
}

// cases are what must also happen in the course of some operation. Each is noted with reach, or is a refusal's code.
var cases = []string{
	"a line paid in coins", "a cart with a line paid in coins", "a variant on several lines", "points kept off a line", "goods_excluded",
	"a multiplier", "a bonus", "a part that earns nothing", "an event",
	"an event missed by its days", "an event missed by its hours", "an event missed by its branches", "an event missed by its least_total",
	"a settlement with another tax", "a settlement with other lines",
	"a return of a line paid in coins", "a return of a free line", "a refund of surcharges", "lines after an amount", "an amount after lines",
	"money back to two methods", "refund_too_large", "return_too_large", "a badge lost", "a badge won again",
	"a claim after a refund", "already_claimed", "claim_window_closed", "a late sale at an earlier rate",
	"a sale after a bad one in a batch", "a batch that waits for a manager", "a batch sent again", "a sale sent again in a batch",
	"in_debt", "a pending payout", "a payout that staff record as returned", "a payout that is reversed", "a chargeback", "a reversal in part", "reversal_too_large",
	"a card reloaded by an order", "a card moved", "a card held for a manager", "a refund to two cards", "a refund to a card that had expired",
	"gift_card_spent", "gift_card_frozen", "gift_card_short", "gift_card_too_large",
	"a referrer rewarded", "a referral taken back", "a referral rewarded again", "self_referral", "referral_too_late",
	"no welcome for someone who was erased", "a birthday that is made up", "a second birthday in a year",
	"value_held", "customer_has_value", "a refund of a merged customer's order", "a refund of an erased customer's order",
}

func TestScripAgreesWithTheModel(t *testing.T) {
	var reached sync.Map
	t.Run("seed", func(t *testing.T) {
		for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				t.Parallel()
				r := start(t, seed)
				for r.step = range *steps {
					r.next()
					r.compare()
				}
				r.compareTabs()
				r.compareLots()
				for name := range r.reached {
					reached.Store(name, true)
				}
			})
		}
	})
	wanted, failed := slices.AppendSeq(slices.Clone(cases), maps.Keys(situations)), t.Failed()
	for _, operation := range operations {
		wanted = append(wanted, operation.name)
	}
	for _, name := range wanted {
		_, ok := reached.Load(name)
		assert.True(t, ok || failed, "no sequence reached %q: run more steps", name)
	}
}

// rules are a program with every kind of rule. The seed fills in the rest.
const rules = `
currency: IDR
currency_places: 2
time_zone: Asia/Jakarta
assets:
  points:
    value: 0.05
    lifetime_months: 1
    waiting_days: %d
    grace_days: %d
    forgive_debt: %t
    earn:
      amount: 1
      per: %s
      on: %s
      exclude_paid_with: [%s]
      items: [{category: tobacco, multiplier: 0}, {category: coffee, multiplier: 1.5}, {variant: beans, bonus: 3}]
    redeem: {minimum: 5, max_share: 0.5, over_limit: approval, exclude_categories: [tobacco]}
    transfer: {daily_cap: 100}
  credit: {kind: store_credit, grace_days: 3}
  coins:
    seller: {earns: diamond, rate: 0.3}
  diamond:
    value: 1
    lifetime_months: 1
    spendable: false
    withdraw: {minimum: {reader: 5}, deadline: 9d, payout: %s}
actions:
  visit: {asset: coins, amount: 5, daily_cap: 12}
conversions:
  - {from: points, to: coins, rate: %s}
  - {from: coins, to: diamond, rate: 0.25}
carts: {priced_in: coins, hold: 2d}
orders: {claim_within: 4d, backdate_within: 12d}
approvals: {deadline: 5d}
events:
  - {name: Late, days: [sun, mon, tue, thu, fri], hours: 20:00-14:00, branches: [harbour], least_total: 5, earn: {points: {amount: 2}}}
gift_cards: {most: 30, lifetime_months: 1}
referrals: {referrer: {asset: points, amount: 12}, friend: {asset: credit, amount: 1.5}, least_order: 3, most_per_year: 2}
welcome: {asset: coins, amount: 7}
birthday: {asset: points, amount: 9}
milestones: [%s]`

const (
	day                = 24 * time.Hour
	centsPerPoint      = 5
	cartHold           = 2 * day
	claimWithin        = 4 * day
	backdateWithin     = 12 * day
	approvalDeadline   = 5 * day
	withdrawalDeadline = 9 * day
)

var customers = []string{"ana", "bob", "cy"}

const accountsEach = 4

// run is one seed's Scrip, and the model of it.
type run struct {
	*world.World
	*rand.Rand
	t *testing.T

	step      int
	operation string
	journal   []string
	reached   map[string]bool
	repeats   []func() testkit.Reply

	clock atomic.Int64
	now   time.Time
	// 100 points convert to coinsPerHundred.
	coinsPerHundred int
	rates           []rate
	// earnsOn is the program's on, and earnsNothing its exclude_paid_with.
	earnsOn      string
	earnsNothing []string

	// accounts begin with those of the customers, and go on with those of the erased. Merged has those that a merge has closed.
	accounts, merged []*account
	ids              map[string]identity
	tallies          map[string]int
	reversals        []*reversal
	orders           []*order
	sales            []*sale
	badges           map[string]*badge
	carts            map[string]*cart
	approvals        []*approval
	withdrawals      []*withdrawal
	cards            []*giftCard
	cardSales        []*cardSale
	referrals        []*referral
	birthdays        map[string]*celebrant
	// cameBack has the IDs that were enrolled again after an erasure.
	cameBack map[string]bool
	// xendit pays the withdrawals of even seeds, and staff those of odd ones.
	xendit      *fakexendit.Fake
	callbackURL string
}

func start(t *testing.T, seed uint64) *run {
	zone, err := time.LoadLocation("Asia/Jakarta")
	require.NoError(t, err)
	r := &run{
		Rand: rand.New(rand.NewPCG(seed, 0)), t: t, now: time.Date(2028, 1, 25, 9, 0, 0, 0, zone), coinsPerHundred: 40,
		reached: map[string]bool{}, tallies: map[string]int{}, carts: map[string]*cart{}, badges: map[string]*badge{}, ids: map[string]identity{},
		birthdays: map[string]*celebrant{}, cameBack: map[string]bool{},
		earnsOn: []string{"total", "total_less_tax", "base"}[seed%3], earnsNothing: [][]string{{"coins", "credit"}, {"points", "coins"}, {"points"}, nil}[seed%4],
	}
	r.rates = []rate{{r.now, 25}}
	points := &terms{code: "points", lastsAMonth: true, waitingDays: int(seed % 2), graceDays: int(seed % 3 / 2 * 4), forgives: seed%4 == 0}
	for _, customer := range customers {
		for _, asset := range []*terms{{code: "coins"}, {code: "credit", cents: true, graceDays: 3}, {code: "diamond", lastsAMonth: true}, points} {
			r.accounts = append(r.accounts, &account{terms: asset, now: &r.now, customer: customer, purse: &purse{}})
		}
	}
	if r.moveTo(r.now); seed%2 == 0 {
		r.xendit = fakexendit.Start(seed%4 == 0)
		t.Cleanup(r.xendit.Close)
	}
	r.World = world.New(t, r.program(), func(_ *app.Settings, options *app.Options) {
		options.Clock = func() time.Time { return time.Unix(r.clock.Load(), 0) }
	})
	for _, customer := range customers {
		r.enrol(customer, customer+"-0")
	}
	r.operation = "referral"
	r.referTo("ana", "bob")
	r.referTo("cy", "ana")
	r.referTo("bob", "cy")
	if r.xendit != nil {
		r.callbackURL = r.Owner.Put("/v1/payout-providers/xendit", `{"url": %q, "secret_key": %q, "callback_token": %q}`,
			r.xendit.URL, fakexendit.SecretKey, fakexendit.CallbackToken).Is(200).Text("callback_url")
	}
	for _, v := range goods {
		if v.coinPrice > 0 {
			r.Manager.Put("/v1/variant-prices/"+v.name, `{"payment_type": "both", "point_price": %d}`, v.coinPrice).Is(200)
		}
	}
	t.Cleanup(func() {
		if t.Failed() {
			t.Logf("Repeat with -seed %d -seeds 1. The last requests:\n%s", seed, strings.Join(r.journal[max(0, len(r.journal)-40):], "\n"))
		}
	})
	return r
}

func (r *run) program() string {
	points := r.account("ana", "points")
	return fmt.Sprintf(rules, points.waitingDays, points.graceDays, points.forgives, hundredths(r.centsToEarnAt(r.now)),
		r.earnsOn, strings.Join(r.earnsNothing, ", "), r.payout(), hundredths(r.coinsPerHundred), r.milestoneRules())
}

func (r *run) next() {
	var chances []int
	for i, operation := range operations {
		chances = append(chances, slices.Repeat([]int{i}, operation.weight)...)
	}
	operation := operations[pick(r, chances...)]
	r.operation = operation.name
	if operation.do(r); operation.name != "time" {
		r.passTo(r.now.Add(time.Second)) // So that no two deadlines are the same.
	}
}

// refusals say, for each code, whether the model has that reason to refuse. Scrip may give any that holds.
type refusals map[string]bool

func (why refusals) and(more refusals) refusals {
	for code, holds := range more {
		why[code] = why[code] || holds
	}
	return why
}

// hold drops the reasons that do not, and reports whether any is left.
func (why refusals) hold() bool {
	maps.DeleteFunc(why, func(_ string, holds bool) bool { return !holds })
	return len(why) > 0
}

func (r *run) refuses(reply testkit.Reply, why refusals) {
	r.t.Helper()
	code := read[struct{ Code string }](r, reply).Code
	require.Contains(r.t, why, code, "the model refuses: %s", reply.Body)
	r.reached[code] = true
}

// reach notes one of the cases if it has happened, and reports whether it has.
func (r *run) reach(name string, happened bool) bool {
	if happened {
		r.reached[name] = true
	}
	return happened
}

func (a *account) cannotSpend(units int) refusals {
	return refusals{"account_frozen": a.frozen && units > 0, "insufficient_balance": units > a.available()}
}

// ask sends a request, and requires Scrip to refuse it if, and only if, the model does.
func (r *run) ask(client testkit.Client, route string, why refusals, body string, args ...any) (reply testkit.Reply, accepted bool) {
	r.t.Helper()
	method, path, _ := strings.Cut(r.withIDs(route), " ")
	client, body = client.Once(r.name("key")), r.withIDs(fmt.Sprintf(body, args...))
	reply = client.Do(method, path, body)
	r.journal = append(r.journal, fmt.Sprintf("%d %s %s %s: %d", r.step, r.now.Format(time.DateTime), route, strings.Join(strings.Fields(body), " "), reply.Status))
	if why.hold() {
		require.Equal(r.t, 4, reply.Status/100, "the model refuses with %v: %s", why, reply.Body)
		r.refuses(reply, why)
		return reply, false
	}
	require.Equal(r.t, 2, reply.Status/100, "the model accepts: %s", reply.Body)
	if r.reached[r.operation] = true; reply.Status == 201 && path != "/v1/expiry-runs" {
		r.repeats = append(r.repeats, func() testkit.Reply { return client.Do(method, path, body).Is(201).Has("%s", reply.Body) })
	}
	return reply, true
}

// repeat sends an earlier request again, which must get its first answer and move nothing.
func (r *run) repeat() {
	if len(r.repeats) > 0 {
		r.journal, r.reached[r.operation] = append(r.journal, "again: "+pick(r, r.repeats...)().Request), true
	}
}

func (r *run) compare() {
	for _, w := range r.withdrawals {
		w.wasBarred = w.wasBarred || (w.status == "approved" && r.barred(w.account.customer).hold())
	}
	var wanted []string
	for accounts := range slices.Chunk(r.accounts[:len(customers)*accountsEach], accountsEach) {
		var balances []string
		for _, a := range accounts {
			for name, holds := range situations {
				if holds(a) {
					r.reached[name] = true
				}
			}
			balances = append(balances, fmt.Sprintf(`{"asset": %q, "balance": %q, "available": %q, "held": %q, "pending": %q, "debt": %q, "frozen": %t}`,
				a.code, a.text(a.available()+a.held), a.text(a.available()), a.text(a.held), a.text(a.pending()), a.text(a.debt), a.frozen))
		}
		wanted = append(wanted, fmt.Sprintf(`{"id": %q, "balances": [%s]}`, r.ids[accounts[0].customer].kept, strings.Join(balances, ",")))
		r.compareTotals(accounts)
	}
	r.compareCards()
	r.Server.Get("/v1/customers").Is(200).Has(`{"data": [%s]}`, strings.Join(wanted, ","))
}

// compareLots ends a run. Once every hold has ended and the daily job has run, the lots and the report must agree too.
func (r *run) compareLots() {
	for _, w := range r.withdrawals {
		if w.status == "paying" {
			r.xendit.Set(w.id, "FAILED", "")
			r.Manager.Post("/v1/withdrawals/"+w.id+"/payout", `{"outcome": "failed"}`).Is(200)
			w.end("failed")
		} else {
			r.recordPayout(w, "failed")
		}
	}
	r.passTo(r.now.Add(withdrawalDeadline))
	r.runExpiry()
	owed := map[string]int{}
	for _, a := range r.accounts {
		wanted, got := map[string]int{}, map[string]int{}
		for _, l := range a.lots {
			if l.left > 0 {
				wanted[l.due.UTC().Format(time.RFC3339)] += l.left
			}
		}
		lots := r.Server.Get("/v1/customers/%s/accounts/%s/lots?limit=200", r.ids[a.customer].used, a.code).Is(200)
		for i := range lots.Count("data") {
			due := strings.Replace(lots.Text(fmt.Sprintf("data.%d.expires_at", i)), "<nil>", never.Format(time.RFC3339), 1)
			got[due] += a.units(r.t, lots.Text(fmt.Sprintf("data.%d.remaining", i)))
		}
		assert.Equal(r.t, wanted, got, "%s's %s", a.customer, a.code)
		owed[a.code] += a.count(anyLot) - a.debt
	}
	for code, units := range owed {
		r.Manager.Get("/v1/reports/summary?asset=%s", code).Has(`{"assets": [{"closing": %q}]}`, r.account("ana", code).text(units))
	}
	r.Manager.Get("/v1/reports/summary?asset=gift-cards").
		Has(`{"assets": [{"closing": %q}]}`, hundredths(add(each(r.cards, func(c *giftCard) int { return c.count(anyLot) }))))
	r.journalEndsAtTheLiability()
}

func (r *run) account(customer, asset string) *account {
	return r.accounts[slices.IndexFunc(r.accounts, func(a *account) bool { return a.customer == customer && a.code == asset })]
}

// customer is mostly the same one, so that one account meets many rules at once.
func (r *run) customer() string { return pick(r, "ana", pick(r, customers...)) }

// anyAccount is any customer's account in one of the assets.
func (r *run) anyAccount(assets ...string) *account {
	return r.account(r.customer(), pick(r, assets...))
}

// someOf is an amount to spend: usually a part of what is available, and sometimes all of it or just too much.
func (r *run) someOf(a *account) int {
	part := 1 + r.IntN(a.available()+1)
	return pick(r, part, part, part, (part+1)/2, max(1, a.available()), a.available()+1)
}

func (r *run) oneIn(n int) bool        { return r.IntN(n) == 0 }
func (r *run) name(noun string) string { return fmt.Sprint(noun, "-", len(r.journal)) }

func pick[T any](r *run, choices ...T) T { return choices[r.IntN(len(choices))] }

// pickMostly usually picks one of the records that are open, and sometimes any. It is nil if there are none.
func pickMostly[T any](r *run, records []*T, open func(*T) bool) *T {
	if !r.oneIn(6) {
		records = slices.DeleteFunc(slices.Clone(records), func(record *T) bool { return !open(record) })
	}
	if len(records) == 0 {
		return nil
	}
	return pick(r, records...)
}

func hundredths(n int) string { return strconv.FormatFloat(float64(n)/100, 'f', -1, 64) }

func (t *terms) text(units int) string {
	if t.cents {
		return hundredths(units)
	}
	return strconv.Itoa(units)
}

func (t *terms) units(tb testing.TB, text string) int {
	if whole, fraction, _ := strings.Cut(text, "."); t.cents {
		text = whole + (fraction + "00")[:2]
	}
	units, err := strconv.Atoi(text)
	require.NoError(tb, err)
	return units
}
