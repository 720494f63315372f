package simulation

import (
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestValueInItsGracePeriodTakesItsTurnAtPayingADebt(t *testing.T) {
	rules, err := program.Parse(`{currency: USD, assets: {points: {value: 1, grace_days: 7}}}`)
	require.NoError(t, err)
	for name, days := range map[string]int{"the grace period ends first": 90, "the other lot ends first": 4} {
		t.Run(name, func(t *testing.T) {
			now, p := time.Date(2026, 1, 10, 0, 0, 0, 0, time.UTC), &purse{rules: rules, asset: rules.Assets["points"]}
			p.newLot(decimal.NewFromInt(100), new(now.AddDate(0, 0, 1)), nil)
			p.newLot(decimal.NewFromInt(100), new(now.AddDate(0, 0, days)), nil)
			spent := p.spend(now, decimal.NewFromInt(200))
			p.debt = decimal.NewFromInt(60)

			p.restore(now.AddDate(0, 0, 2), spent, decimal.NewFromInt(200))
			require.Len(t, p.open, 2)
			assert.Equal(t, []string{"40", "100"}, []string{p.open[0].left.String(), p.open[1].left.String()})
		})
	}
}
