package program_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

func earningProgram(earn, more string) (*program.Program, error) {
	return program.Parse("{currency: USD, time_zone: Europe/Berlin, assets: {points: {earn: " + earn + "}}, " + more + "}")
}

func goods(variant string, quantity int64, total string, categories ...string) program.Line {
	return program.Line{VariantID: variant, Quantity: decimal.NewFromInt(quantity), Total: decimal.RequireFromString(total), Categories: categories}
}

func paid(line program.Line, tax, points string) program.Line {
	line.Tax, line.Paid = decimal.RequireFromString(tax), models.Amounts{"points": decimal.RequireFromString(points)}
	return line
}

func TestEachLineEarnsByItsFirstRuleAndTheOrderIsRoundedOnce(t *testing.T) {
	rules, err := earningProgram(`{per: 1, exclude_paid_with: [points], items: [
		{category: tobacco, multiplier: 0}, {category: coffee, multiplier: 2}, {variant: beans, bonus: 50}, {variant: tea, multiplier: 0.5, bonus: 1}]}`, "")
	require.NoError(t, err)
	for name, c := range map[string]struct {
		lines  []program.Line
		shares string
	}{
		"fractions add up":          {[]program.Line{goods("a", 1, "0.4"), goods("b", 1, "0.4"), goods("c", 1, "0.4")}, "[1 0 0]"},
		"the first rule wins":       {[]program.Line{goods("beans", 2, "10", "Coffee"), goods("x", 1, "10", "coffee", "tobacco")}, "[20 0]"},
		"a bonus is its line's":     {[]program.Line{goods("beans", 2, "10"), goods("x", 1, "10"), goods("tea", 3, "10")}, "[110 10 8]"},
		"a free line has its bonus": {[]program.Line{goods("beans", 1, "0")}, "[50]"},
		"unless points paid for it": {[]program.Line{paid(goods("beans", 1, "0"), "0", "0")}, "[0]"},
		"part paid is part earned":  {[]program.Line{paid(goods("beans", 1, "110"), "10", "55")}, "[75]"},
		"thirds make a whole":       {slices.Repeat([]program.Line{paid(goods("x", 1, "3"), "2", "2")}, 3), "[1 0 0]"},
	} {
		earning := rules.Earnings(c.lines, program.Occasion{})[0]
		assert.Equal(t, c.shares, fmt.Sprint(earning.Shares), name)
		assert.True(t, amount.Total(earning.Shares).Equal(earning.Amount), name)
		assert.True(t, amount.Sum(earning.By, func(by models.EarnedBy) decimal.Decimal { return by.Amount }).Equal(earning.Amount), name)
	}
}

func TestARuleOfOnlyBonusesSurvivesBeingReadAsJSON(t *testing.T) {
	for _, rate := range []string{"", "amount: 0, per: 1,"} {
		rules, err := earningProgram("{"+rate+" items: [{category: coffee, bonus: 1}]}", "events: [{name: E, days: [mon], earn: {points: {amount: 1, per: 5}}}]")
		require.NoError(t, err)
		encoded, err := json.Marshal(rules)
		require.NoError(t, err)
		source, err := program.SourceFromJSON(encoded)
		require.NoError(t, err)
		again, err := program.Parse(source)
		require.NoError(t, err, source)
		sunday := program.Occasion{At: time.Date(2027, 3, 7, 12, 0, 0, 0, time.UTC)}
		assert.Equal(t, "2", again.Earnings([]program.Line{goods("latte", 2, "100", "coffee")}, sunday)[0].Amount.String())
	}
}

func TestAnEventsDaysAndHoursAreThoseOfTheBusinesssClocks(t *testing.T) {
	rules, err := earningProgram("{per: 1}", "events: [{name: Night, days: [Saturday], hours: 22:00-03:30, earn: {points: {amount: 2}}}]")
	require.NoError(t, err)
	for when, running := range map[string]bool{
		"2027-03-27T21:59:59+01:00": false, "2027-03-27T21:00:00Z": true, "2027-03-27T01:00:00+01:00": false, "2027-03-28T22:30:00+02:00": false,
		"2027-03-28T03:29:59+02:00": true, "2027-03-28T03:30:00+02:00": false, // The clocks went forward that night.
	} {
		at, err := time.Parse(time.RFC3339, when)
		require.NoError(t, err)
		assert.Equal(t, running, len(rules.EventsAt(at)) == 1, when)
	}
}

func TestMistakesInRulesByItemAndInEventsLimitsAreNamed(t *testing.T) {
	event := func(limits ...string) string {
		for i, limit := range limits {
			limits[i] = "{name: E, " + limit + ", earn: {points: {amount: 2}}}"
		}
		return "tiers: {levels: [{name: a, multiplier: 1}, {name: b, spend: 1, multiplier: 1}]}, events: [" + strings.Join(limits, ",") + "]"
	}
	const plain = "{per: 1}"
	for _, c := range []struct{ earn, more, field string }{
		{"{items: [{category: a, multiplier: 2}]}", "", "assets.points.earn.per"},
		{"{per: 1, exclude_paid_with: [gold]}", "", "assets.points.earn.exclude_paid_with[0]"},
		{"{per: 1, items: [{multiplier: 2}]}", "", "assets.points.earn.items[0]"},
		{"{per: 1, items: [{category: a, variant: b, bonus: 1}]}", "", "assets.points.earn.items[0]"},
		{"{per: 1, items: [{category: a}]}", "", "assets.points.earn.items[0]"},
		{"{per: 1, items: [{category: a, bonus: 1}, {category: A, bonus: 2}]}", "", "assets.points.earn.items[1]"},
		{"{per: 1, items: [{category: a, bonus: 0.5}]}", "", "assets.points.earn.items[0].bonus"},
		{"{per: 1, items: [{category: a, multiplier: -1}]}", "", "assets.points.earn.items[0].multiplier"},
		{"{items: [{category: a, bonus: 1}]}", event("days: [mon]"), "events[0].earn.points"},
		{plain, event("starts: 2027-01-01"), "events[0].ends"},
		{plain, event("days: [someday]"), "events[0].days[0]"},
		{plain, event("days: [mon], branches: []"), "events[0].branches"},
		{plain, event("hours: 9-17"), "events[0].hours"},
		{plain, event("hours: 09:00-09:00"), "events[0].hours"},
		{plain, event("tiers: [gold]"), "events[0].tiers[0]"},
		{plain, "actions: {a: {asset: points, amount: 1}}, events: [{name: E, branches: [x], actions: {a: 2}}]", "events[0]"},
		{plain, event("days: [sat], hours: 22:00-02:00", "days: [sun], hours: 01:00-03:00"), "events[1]"},
		{plain, event("branches: [x]", "tiers: [a]"), "events[1]"},
		{plain, event("least_total: 10", "least_total: 20"), "events[1]"},
		{plain, event("days: [sat], hours: 22:00-02:00", "days: [sun], hours: 02:00-24:00"), ""},
		{plain, event("branches: [x]", "branches: [y]"), ""},
		{plain, event("tiers: [a]", "tiers: [b]"), ""},
	} {
		_, err := earningProgram(c.earn, c.more)
		if c.field == "" {
			require.NoError(t, err, c)
			continue
		}
		require.Error(t, err, c)
		assert.Equal(t, c.field, refusal.From(err).Fields[0].Field, c)
	}
}
