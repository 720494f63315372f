package e2e

import (
	"fmt"
	"strings"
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

const regulars = `{currency: USD, assets: {points: {}}, milestones: [{badge: Regular, reaches: %d, bonus: {asset: points, amount: %d}}]}`

func TestARefundTakesBackABadgeAndItsBonusWhichCanBeWonAgain(t *testing.T) {
	s := start(t, fmt.Sprintf(regulars, 2, 100))
	s.sell("first", "ana", 10, 0).Is(201)
	s.sell("second", "ana", 10, 0).Is(201)
	s.spend("ana", "points", 30).Is(201)
	assert.NotContains(t, s.previewed("second", `{"amount": 9}`).Is(201).Body, "badges_lost")
	s.previewed("second", `{}`).Has(`{"badges_lost": [{"name": "Regular", "reversed": {"points": "100"}}], "debt": {"points": "30"}}`)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": []}`)
	s.Server.Get("/v1/events?type=badge.*").Has(`{"data": [{"type": "badge.awarded"}, {"type": "badge.lost", "data": {"subject": "ana"}}]}`)

	s.sell("third", "ana", 10, 0).Is(201)
	s.Holds("ana", "points", 70, 70)
	s.sell("fourth", "ana", 10, 0).Is(201)
	s.refund("third", `{}`).Is(201) // She still has two orders.
	s.Holds("ana", "points", 70, 70)
	s.Cashier.Post("/v1/orders/first/void", `{}`).Has(`{"badges_lost": [{"name": "Regular"}]}`)
}

func TestAChangedMilestoneTakesOnlyTheBonusThatWasGivenAndOnlyWhenItWould(t *testing.T) {
	s := start(t, fmt.Sprintf(regulars, 2, 100))
	for _, id := range []string{"a", "b", "c"} {
		s.sell(id, "ana", 10, 0).Is(201)
	}
	s.setProgram(fmt.Sprintf(regulars, 10, 5000)).Is(200)
	s.refund("c", `{}`).Is(201)
	s.Holds("ana", "points", 100, 100)
	s.refund("b", `{}`).Has(`{"badges_lost": [{"reversed": {"points": "100"}}]}`)
}

func TestOnlyARefundThatTakesACustomerBelowAMilestoneCostsItsBadge(t *testing.T) {
	s := start(t, fmt.Sprintf(regulars, 3, 100))
	s.sell("paid", "ana", 10, 0).Is(201)
	s.sellLines("unpaid", `"total": 10, "pay_later": true`).Is(201)
	s.SQL(`INSERT INTO badges SELECT business_id, id, 'Regular', now() FROM customers`) // As v0.1.0 left it after a refund.
	s.Cashier.Post("/v1/orders/unpaid/void", `{}`).Is(200)
	s.refund("paid", `{}`).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": [{"name": "Regular"}]}`)
}

func TestABonusThatWasForgivenIsNotPaidAgain(t *testing.T) {
	s := start(t, strings.Replace(fmt.Sprintf(regulars, 1, 100), "points: {}", "points: {forgive_debt: true}", 1))
	for i, bonus := range []int{100, 40, 0} {
		s.sell(fmt.Sprint(i), "ana", 1, 0).Is(201)
		s.Holds("ana", "points", bonus, bonus)
		if bonus > 0 {
			s.spend("ana", "points", min(bonus, 60)).Is(201)
		}
		s.refund(fmt.Sprint(i), `{}`).Has(`{"badges_lost": [{"name": "Regular"}]}`)
	}
}
