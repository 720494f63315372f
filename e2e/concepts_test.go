package e2e

import (
	"fmt"
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestTheConceptsPageTellsATrueStory(t *testing.T) {
	s := start(t, "retail")
	page, err := os.ReadFile("../docs/concepts.md")
	require.NoError(t, err)
	rows := regexp.MustCompile(`(?m)^\| (\d{4}-\d\d-\d\d) \|.*\| (\d+) \| (\d+) \| (\d+) \|$`).FindAllStringSubmatch(string(page), -1)
	var waiting testkit.Reply
	story := []func(){
		func() { s.sell("first", "ana", 300000, 0).Is(201) },
		func() { s.sell("second", "ana", 200000, 0).Is(201) },
		func() { waiting = s.sell("sweet", "ana", 900, 400).Is(202) },
		func() { s.decide(waiting, "approve").Is(200) },
		func() { s.refund("second", `{}`).Is(201) },
		func() { s.sell("third", "ana", 250000, 0).Is(201) },
		func() {},
	}
	require.Len(t, rows, len(story))
	for i, happen := range story {
		s.Clock.Set(t, fmt.Sprintf("%sT00:%02d:00+07:00", rows[i][1], i))
		happen()
		s.Balance("ana", "points").Has(`{"balance": %q, "available": %q, "debt": %q}`, rows[i][2], rows[i][3], rows[i][4])
	}
}
