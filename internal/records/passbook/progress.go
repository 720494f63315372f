package passbook

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

// Kinds of goal.
const (
	GoalTier    = "tier"
	GoalBadge   = "badge"
	GoalMinimum = "minimum"
	GoalPrice   = "price"
)

// Goal is something that a customer has yet to reach.
type Goal struct {
	Kind    string          `json:"kind" enum:"tier,badge,minimum,price" doc:"The next tier, a badge, the least of an asset that can be redeemed, or the next coin price above the balance."`
	Name    string          `json:"name,omitempty" doc:"The tier or the badge."`
	Measure string          `json:"measure" enum:"spend,orders,action,balance" doc:"What reached and target count. Spend is money."`
	Action  string          `json:"action,omitempty"`
	Asset   string          `json:"asset,omitempty" doc:"For a balance."`
	Reached decimal.Decimal `json:"reached"`
	Target  decimal.Decimal `json:"target"`
	Bonus   *program.Bonus  `json:"bonus,omitempty" doc:"What comes with the badge."`
}

// Left is what the goal still takes. It is zero for a badge that came into the program after the customer had passed it.
func (g Goal) Left() decimal.Decimal { return decimal.Max(g.Target.Sub(g.Reached), decimal.Zero) }

// CustomerProgress is how far a customer has come.
type CustomerProgress struct {
	Totals []LifetimeTotal `json:"totals" doc:"One for each asset of the program."`
	Goals  []Goal          `json:"goals"`
	// Member is the customer as they stood when the rest was read.
	Member *customer.Member `json:"-"`
}

// Progress reads a customer's totals and goals. The reader must be a snapshot. An unknown customer is at the start of everything.
func Progress(r tenant.Reader, customerID string) (p CustomerProgress, err error) {
	if p.Member, err = customer.Get(r, customerID); refusal.Is(err, refusal.NotFound) {
		p.Member = &customer.Member{}
		p.Member.Balances, err = ledger.Balances(r, customerID)
	}
	if err != nil {
		return p, err
	}
	p.Goals = append([]Goal{}, nextTier(r.Program, p.Member.Rank)...)
	for _, balance := range p.Member.Balances {
		total, err := TotalBehind(r, customerID, balance)
		if err != nil {
			return p, err
		}
		rewards, err := nextReward(r, balance)
		if err != nil {
			return p, err
		}
		p.Totals, p.Goals = append(p.Totals, total), append(p.Goals, rewards...)
	}
	badges, err := nextBadges(r, customerID, p.Member)
	p.Goals = append(p.Goals, badges...)
	return p, err
}

// nextTier is empty at the top, and for a tier that was set by hand, which spending does not change.
func nextTier(rules *program.Program, rank customer.Rank) []Goal {
	if rules.Tiers == nil || rank.TierFixed {
		return nil
	}
	var spent decimal.Decimal
	if rank.RollingSpend != nil {
		spent = *rank.RollingSpend
	}
	for _, level := range rules.Tiers.Levels {
		if level.Spend.GreaterThan(spent) {
			return []Goal{{Kind: GoalTier, Name: level.Name, Measure: program.MeasureSpend, Reached: spent, Target: level.Spend}}
		}
	}
	return nil
}

// nextReward is the next thing that more of an asset would let the customer do, if there is one.
func nextReward(r tenant.Reader, balance ledger.Balance) ([]Goal, error) {
	goal, asset := Goal{Measure: "balance", Asset: balance.Asset, Reached: balance.Balance}, r.Program.Assets[balance.Asset]
	switch {
	case balance.Frozen || asset.IsStoreCredit():
		return nil, nil
	case asset.Redeem != nil && asset.Redeem.Minimum.GreaterThan(goal.Reached):
		goal.Kind, goal.Target = GoalMinimum, asset.Redeem.Minimum
		return []Goal{goal}, nil
	case asset.Code != r.Program.Carts.PricedIn:
		return nil, nil
	}
	var price decimal.NullDecimal
	err := r.Own().Model(&models.VariantPrice{}).Select("min(point_price)").
		Where("payment_type <> ? AND point_price > ?", models.PayCurrency, goal.Reached).Row().Scan(&price)
	if err != nil || !price.Valid {
		return nil, err
	}
	goal.Kind, goal.Target = GoalPrice, price.Decimal
	return []Goal{goal}, nil
}

// nextBadges has, for each thing that milestones count, the nearest badge that the member lacks.
func nextBadges(r tenant.Reader, customerID string, member *customer.Member) (goals []Goal, err error) {
	nearestFirst := slices.SortedStableFunc(slices.Values(r.Program.Milestones), func(a, b program.Milestone) int { return a.Reaches.Cmp(b.Reaches) })
	for _, m := range nearestFirst {
		if member.Has(m.Badge) || slices.ContainsFunc(goals, func(g Goal) bool { return g.Measure == m.Measure && g.Action == m.Action }) {
			continue
		}
		goal := Goal{Kind: GoalBadge, Name: m.Badge, Measure: m.Measure, Action: m.Action, Target: m.Reaches, Bonus: m.Bonus}
		if goal.Reached, err = milestone.Measure(r, customerID, m); err != nil {
			return nil, err
		}
		goals = append(goals, goal)
	}
	return goals, nil
}
