package launch

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestAScheduleThatFollowsTheClocksRunsOnceAtTheStartOfEveryDay(t *testing.T) {
	for _, zone := range []string{"America/Santiago", "America/Havana", "Asia/Beirut", "Africa/Cairo", "Atlantic/Azores", "Europe/Berlin", "Australia/Lord_Howe", "Asia/Katmandu"} {
		rules, err := program.Parse("{currency: USD, assets: {a: {}}, time_zone: " + zone + "}")
		require.NoError(t, err)
		runs := map[string]int{}
		from := time.Date(2037, 1, 1, 12, 0, 0, 0, rules.Zone())
		for now := from; now.Before(from.AddDate(1, 0, 0)); now = now.Add(5 * time.Minute) {
			if scheduled := DailyJobAt(rules, now.Add(-time.Minute)); scheduled.Format("15:04") == now.UTC().Format("15:04") {
				runs[now.In(rules.Zone()).Format(time.DateOnly)]++
				assert.Equal(t, 5*time.Minute, now.Sub(rules.StartOfDay(now)), "%s at %s", zone, now)
			}
		}
		assert.Len(t, runs, 365, zone)
		for date, count := range runs {
			assert.Equal(t, 1, count, "%s on %s", zone, date)
		}
	}
}
