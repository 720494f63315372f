package impact

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	isMember = `merged_into IS NULL AND erased_at IS NULL AND ` + models.IsPerson
	// members has a row for each ID that a member has had, with the one that they have now.
	members = `(SELECT id AS customer_id, coalesce(merged_into, id) AS member FROM customers
		WHERE business_id = @business AND erased_at IS NULL AND ` + models.IsPerson + `) members`
)

// TierMove counts the members who would go from one tier to another. An empty name is no tier.
type TierMove struct {
	Was, Becomes string
	Members      int64
}

// TierMoves ranks every member under the program in force and under a draft, and counts those whose tier differs.
func TierMoves(r tenant.Reader, draft *program.Program) (moves []TierMove, err error) {
	args := map[string]any{"business": r.BusinessID}
	for name, rules := range map[string]*program.Program{"was": r.Program, "becomes": draft} {
		names, spends, since := []string{}, []string{}, r.Now
		if rules.Tiers != nil {
			since = rules.Tiers.Since(r.Now)
			for _, tier := range rules.Tiers.Levels {
				names, spends = append(names, tier.Name), append(spends, tier.Spend.String())
			}
		}
		args[name+"_names"], args[name+"_spends"], args[name+"_since"] = store.Texts(names), store.Texts(spends), since
	}
	spent := func(name string) string {
		return fmt.Sprintf(`sum(%s) FILTER (WHERE paid_at > @%s_since ) AS %[2]s`, models.OrderSpend, name)
	}
	tier := func(name string) string {
		return fmt.Sprintf(`CASE WHEN fixed_tier = ANY (CAST(@%[1]s_names AS text[])) THEN fixed_tier ELSE coalesce((CAST(@%[1]s_names AS text[]))
			[width_bucket(coalesce(spent.%[1]s, 0), CAST(CAST(@%[1]s_spends AS text[]) AS numeric[]))], '') END AS %[1]s`, name)
	}
	err = r.DB.Raw(`SELECT was, becomes, count(*) AS members FROM (
			SELECT `+tier("was")+`, `+tier("becomes")+` FROM customers LEFT JOIN (
				SELECT member, `+spent("was")+`, `+spent("becomes")+` FROM orders JOIN `+members+` USING (customer_id)
				WHERE business_id = @business GROUP BY member) spent ON member = id
			WHERE business_id = @business AND `+isMember+`) ranked
		WHERE was <> becomes GROUP BY was, becomes ORDER BY members DESC, was, becomes`, args).Scan(&moves).Error
	return moves, err
}

// PastMilestone counts the members who have reached a milestone's figure and lack its badge.
func PastMilestone(r tenant.Reader, milestone program.Milestone) (count int64, err error) {
	table, counted, measure := "orders", "status IN ('paid', 'partially_refunded') AND "+models.OrderSpend+" > 0", "count(*)"
	switch milestone.Measure {
	case program.MeasureSpend:
		counted, measure = "paid_at IS NOT NULL", "sum("+models.OrderSpend+")"
	case program.MeasureAction:
		table, counted, measure = "action_rewards", "action = @action ", "count(DISTINCT subject)"
	}
	err = r.DB.Raw(`SELECT count(*) FROM (
			SELECT member FROM `+table+` JOIN `+members+` USING (customer_id) WHERE business_id = @business AND `+counted+`
			GROUP BY member HAVING `+measure+` >= CAST(@reaches AS numeric)
			EXCEPT SELECT member FROM badges JOIN `+members+` USING (customer_id) WHERE business_id = @business AND name = @badge ) past`,
		map[string]any{"business": r.BusinessID, "action": milestone.Action, "reaches": milestone.Reaches, "badge": milestone.Badge}).Row().Scan(&count)
	return count, err
}

// Badges counts the members who have one.
func Badges(r tenant.Reader, name string) (count int64, err error) {
	err = r.DB.Raw(`SELECT count(DISTINCT member) FROM badges JOIN `+members+` USING (customer_id) WHERE business_id = @business AND name = @badge `,
		map[string]any{"business": r.BusinessID, "badge": name}).Row().Scan(&count)
	return count, err
}

// Birthdays counts the members who have given theirs.
func Birthdays(r tenant.Reader) (count int64, err error) {
	err = r.Own().Model(&models.Customer{}).Where("birthday IS NOT NULL AND " + isMember).Count(&count).Error
	return count, err
}

// WaitingReferrals counts the friends who were referred, and have yet to make the order that is rewarded.
func WaitingReferrals(r tenant.Reader) (count int64, err error) {
	err = r.Own().Model(&models.Referral{}).Where("order_id IS NULL").Count(&count).Error
	return count, err
}
