package program_test

import (
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func TestAMistakeIsNamedByLineAndField(t *testing.T) {
	const head = "currency: USD\nassets:\n  gems: {value: 1, earn: {per: 1}}\n"
	for source, want := range map[string]string{
		"":                                                                "line 1: the file is empty",
		"currency: USD\n\tassets: {}":                                     "line 2: this is not YAML",
		"currency: Dollars\nassets: {a: {}}":                              "line 1: currency: must be an ISO 4217 code",
		"currency: USD":                                                   "line 1: assets: must list",
		head + "---\na: 1":                                                "line 4: the file must hold one YAML document",
		head + "colour: red":                                              "line 4: colour: is not a setting",
		head + "currency: EUR":                                            "line 4: currency: is given twice",
		head + "time_zone: Mars/Olympus":                                  "line 4: time_zone: must be an IANA time zone",
		head + "carts:\n  hold: soon":                                     "line 5: carts.hold: must be a length of time",
		head + "carts:\n  hold: 99999d":                                   "line 5: carts.hold: must be at most 3650d",
		head + "carts: {priced_in: gold}":                                 "line 4: carts.priced_in: must be one of the assets: gems",
		head + "  Gold: {}":                                               "line 4: assets.Gold: must be named with",
		head + "  a: &x {}\n  b: *x":                                      "line 5: assets.b: must be written out",
		head + "  a:\n    places: 99":                                     "line 5: assets.a.places: must be from 0 to 8",
		head + "  a:\n    value: 1e99999999":                              "line 5: assets.a.value: is out of range",
		head + "  a:\n    redeem: {}":                                     "line 5: assets.a.redeem: needs the asset to have a value",
		head + "  a:\n    earn:\n      on: total":                         "line 5: assets.a.earn.per: must be more than zero",
		head + "  a: {kind: store_credit, value: 2}":                      "line 4: assets.a.value: must be left out",
		head + "actions:\n  read: {asset: gems, amount: 0.5}":             "line 5: actions.read.amount: must have at most 0 decimal places",
		head + "conversions:\n  - {from: gems, to: gems, rate: 1}":        "line 5: conversions[0].to: must differ",
		head + "milestones:\n  - {badge: b, measure: action, reaches: 1}": "line 5: milestones[0].action: must name one of the actions",
		head + "tiers:\n  levels:\n  - {name: a, multiplier: 1}\n  - {name: b, multiplier: 2}":      "line 7: tiers.levels[1].spend: must be more than",
		head + "events:\n- {name: a, starts: 2027-01-02, ends: 2027-01-01, earn: {gems: {per: 2}}}": "line 5: events[0].ends: must be after starts",
		head + "events:\n- {name: a, starts: 2027-01-01, ends: 2027-01-02, earn: {gems: {per: 2}}}\n" +
			"- {name: b, starts: 2027-01-02, ends: 2027-01-03, earn: {gems: {amount: 2}}}": `line 6: events[1]: overlaps the event "a"`,
	} {
		_, err := program.Parse(source)
		assert.ErrorContains(t, err, want, source)
	}
}

func TestALifetimeEndsWithItsDayInTheBusinesssZone(t *testing.T) {
	for _, c := range []struct {
		zone, from string
		months     int
		want       string
	}{
		{"Asia/Jakarta", "2028-02-28T17:00:00Z", 12, "2029-03-01T00:00:00+07:00"},
		{"Asia/Jakarta", "2027-01-31T10:00:00Z", 1, "2027-03-01T00:00:00+07:00"},
		{"America/New_York", "2027-01-01T02:00:00Z", 6, "2027-07-01T00:00:00-04:00"},
		{"America/Santiago", "2022-08-10T15:00:00Z", 1, "2022-09-11T01:00:00-03:00"}, // Midnight was skipped.
	} {
		rules, err := program.Parse("{currency: USD, assets: {a: {}}, time_zone: " + c.zone + "}")
		require.NoError(t, err)
		from, err := time.Parse(time.RFC3339, c.from)
		require.NoError(t, err)
		assert.Equal(t, c.want, rules.Expiry(&program.Asset{LifetimeMonths: c.months}, from).In(rules.Zone()).Format(time.RFC3339))
	}
}

func TestAConversionNeverTakesMoreThanOfferedOrGivesMoreThanPaidFor(t *testing.T) {
	rules, err := program.Parse("{currency: USD, assets: {a: {places: 1}, b: {places: 2}}}")
	require.NoError(t, err)
	rapid.Check(t, func(t *rapid.T) {
		route := program.Conversion{From: "a", To: "b", Rate: decimal.New(rapid.Int64Range(1, 1e9).Draw(t, "rate"), -6)}
		offered := decimal.New(rapid.Int64Range(1, 1e9).Draw(t, "offered"), -1)
		debited, credited, err := rules.Convert(route, offered)
		require.Equal(t, offered.LessThan(rules.LeastToConvert(route)), err != nil)
		if err == nil {
			assert.True(t, debited.LessThanOrEqual(offered) && debited.Mul(route.Rate).GreaterThanOrEqual(credited))
			assert.True(t, debited.Sub(decimal.New(1, -1)).Mul(route.Rate).LessThan(credited), "less would have done")
		}
	})
}

func FuzzParseRefusesOrReturnsAProgram(f *testing.F) {
	for _, name := range program.PresetNames() {
		source, err := program.Preset(name)
		require.NoError(f, err)
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		rules, err := program.Parse(source)
		if err != nil {
			require.NotEmpty(t, refusal.From(err).Fields)
			return
		}
		require.True(t, utf8.ValidString(source) && !strings.ContainsRune(source, 0), "PostgreSQL could not store it")
		changes, err := program.Diff(rules, rules)
		require.NoError(t, err)
		require.Empty(t, changes)
		requireUsable(t, rules)
	})
}

// requireUsable puts every rule to work, because one that was wrongly accepted may divide by zero or give value away.
func requireUsable(t *testing.T, rules *program.Program) {
	now, plenty := time.Date(2028, 2, 29, 12, 0, 0, 0, time.UTC), decimal.NewFromInt(1_000_000)
	for _, earning := range rules.Earnings([]program.Line{{Total: plenty, Quantity: plenty, Categories: []string{"coffee"}}}, program.Occasion{At: now, Tier: rules.TierFor(plenty), Total: plenty}) {
		require.True(t, amount.Fits(earning.Amount, earning.Asset.Places))
	}
	for _, asset := range rules.Assets {
		require.NotEmpty(t, rules.FormatUnits(asset, plenty)+rules.FormatMoney(plenty))
		if due := rules.Expiry(asset, now); due != nil {
			require.True(t, due.After(now))
		}
		if limits, err := rules.Limits(asset, plenty, plenty); err == nil {
			require.True(t, rules.ValueOf(asset, limits.Most(plenty)).LessThanOrEqual(plenty))
		}
		if least, err := rules.LeastToWithdraw(asset, program.RoleBoth); err == nil {
			require.True(t, rules.ValueOf(asset, least).IsPositive())
		}
	}
	for _, route := range rules.Conversions {
		offered := rules.LeastToConvert(route)
		debited, credited, err := rules.Convert(route, offered)
		require.NoError(t, err)
		require.True(t, debited.LessThanOrEqual(offered) && credited.LessThanOrEqual(debited.Mul(route.Rate)))
	}
}
