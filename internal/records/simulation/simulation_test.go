package simulation_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

const orders = `order_id,customer_id,occurred_at,total
1,ana,2026-01-10,60
2,ana,2026-01-20,50
3,ana,2026-02-15,40
4,bob,2026-01-05,30
5,cara,2026-03-28,200
6,,2026-03-31,120
`

func run(t *testing.T, more string, options simulation.Options) *simulation.Simulation {
	t.Helper()
	return runProgram(t, `{currency: USD, assets: {points: {value: 0.1, lifetime_months: 2, earn: {per: 1}, redeem: {minimum: 100}`+more+`}}}`, options)
}

func runProgram(t *testing.T, source string, options simulation.Options) *simulation.Simulation {
	t.Helper()
	rules, err := program.Parse(source)
	require.NoError(t, err)
	file, err := importer.ReadOrders(t.Context(), rules, io.NewSectionReader(strings.NewReader(orders), 0, int64(len(orders))), importer.Options{})
	require.NoError(t, err)
	s, err := simulation.Run(t.Context(), file.Sales, options, rules, nil)
	require.NoError(t, err)
	return s
}

func TestTheCostIsWhatWasRedeemedAndWhatIsStillOwed(t *testing.T) {
	for habit, want := range map[string]string{"always": "380 110 30 240, 35 is 0.07 of 500", "never": "380 0 140 240, 24 is 0.048 of 500"} {
		parsed, err := simulation.ParseHabit(habit)
		require.NoError(t, err)
		s := run(t, "", simulation.Options{Habit: parsed})
		points := s.Assets["points"]
		assert.Equal(t, want, fmt.Sprintf("%s %s %s %s, %s is %s of %s", points.Earned, points.Redeemed, points.Expired, points.Owed, s.Cost, s.CostShare, s.Sales))
	}
	var months []string
	for _, month := range run(t, "", simulation.Options{Until: time.Date(2026, 4, 20, 0, 0, 0, 0, time.UTC)}).Months {
		months = append(months, fmt.Sprint(month.Start, " ", month.Cost, " ", month.Assets["points"].Owed, " ", month.Rewarded))
	}
	assert.Equal(t, []string{"2026-01-01 14 140 1", "2026-02-01 4 180 1", "2026-03-01 6 240 2", "2026-04-01 -4 200 2"}, months)
}

func TestAMemberReachesARewardWhenItIsFreeToSpend(t *testing.T) {
	reach := func(more string, reward int64) string {
		r := run(t, more, simulation.Options{Reward: decimal.NewFromInt(reward)}).Reward
		return fmt.Sprint(r.Members, " ", r.Share, " ", *r.MedianDays, " ", *r.MedianOrders)
	}
	assert.Equal(t, "2 0.666667 0 1", reach("", 0))
	assert.Equal(t, "1 0.333333 17 2", reach(", waiting_days: 7", 0), "Cara's are still pending at the end")
	assert.Equal(t, "1 0.333333 43 3", reach(", waiting_days: 7", 12))
}

func TestAShareOfVisitsIsAboutThatShare(t *testing.T) {
	habit, err := simulation.ParseHabit("30%")
	require.NoError(t, err)
	visits := 0
	for id := range 10_000 {
		if habit.Redeems(fmt.Sprint(id)) {
			visits++
		}
	}
	assert.InDelta(t, 3000, visits, 150)
	for _, bad := range []string{"30", "-0.1", "101%", "often", "%"} {
		_, err := simulation.ParseHabit(bad)
		assert.Error(t, err, bad)
	}
}

func TestAFilesMembersAreGivenBirthdaysAndAShareOfThemReferrers(t *testing.T) {
	const rules = `{currency: USD, assets: {points: {}}, welcome: {asset: points, amount: 1}, birthday: {asset: points, amount: 10},
		referrals: {referrer: {asset: points, amount: 1000}, friend: {asset: points, amount: 100}, least_order: 100}}`
	end := time.Date(2027, 1, 4, 12, 0, 0, 0, time.UTC)
	s := runProgram(t, rules, simulation.Options{Until: end, Referred: decimal.NewFromInt(1), People: map[string]simulation.Person{"ana": {Birthday: "--02-29"}}})
	assert.Equal(t, simulation.Presents{Welcomes: 3, Birthdays: 1, Referrals: 1}, s.Presents, "Bob came first, and no order of Ana's is large enough")
	assert.Equal(t, "1113", s.Assets["points"].Earned.String())

	year := func(until time.Time) simulation.Presents {
		return runProgram(t, rules, simulation.Options{Until: until}).Presents
	}
	assert.Equal(t, simulation.Presents{Welcomes: 3, Birthdays: year(end).Birthdays + 3}, year(end.AddDate(1, 0, 0)))
}
