package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestAMilestoneAwardsItsBadgeAndBonusOnce(t *testing.T) {
	s := airline(t)
	s.fly("first", 1).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": []}`)
	assert.Equal(t, map[int]int{201: 5}, world.Statuses(world.Together(5, func(i int) testkit.Reply { return s.fly(fmt.Sprint(i), 1) })))
	s.act("survey", "a").Is(201)
	s.act("survey", "b").Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": [{"name": "Frequent flyer"}, {"name": "Critic"}]}`)
	s.Holds("ana", "voucher", 25, 25)
}

func TestFreeOrdersEarnNoBadgeAndPendingEarningsSaySo(t *testing.T) {
	s := start(t, edited(t, "retail", "value: 1", "value: 1\n    waiting_days: 3", "approvals:", "milestones: [{badge: First, reaches: 1}]\napprovals:"))
	s.sell("free", "ana", 0, 0).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": []}`)
	s.sell("paid", "ana", 1000, 0).Is(201)
	s.Server.Get("/v1/customers/ana/notifications").Says("badge First", "You earned 1 point, which will join your balance after a waiting period.")
}
