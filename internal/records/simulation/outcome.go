package simulation

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// Caveat goes wherever the figures do.
const Caveat = "This replays past orders as they were. It does not predict changes in behaviour."

// Simulation is what a program would have done.
type Simulation struct {
	Currency string          `json:"currency"`
	From     time.Time       `json:"from" doc:"The first sale."`
	To       time.Time       `json:"to" doc:"When what is still owed, and the tiers, are counted."`
	Redeem   string          `json:"redeem" doc:"The habit that was assumed: never, always, or a share of visits."`
	Referred decimal.Decimal `json:"referred,omitzero" doc:"The share of members whom a friend was assumed to have sent."`
	Caveat   string          `json:"caveat"`
	OneIn    int             `json:"sampled_one_in,omitempty" doc:"Set if there were too many orders. The figures are then those of one in so many members, and guests' orders."`
	Outcome
	Compare *Outcome `json:"compare,omitempty" doc:"The same for a second program."`
}

// Outcome is one program's figures. A share is a fraction of 1, and is null if there is nothing for it to be a share of.
type Outcome struct {
	Rules *program.Program `json:"-"`

	Orders      int             `json:"orders"`
	GuestOrders int             `json:"guest_orders"`
	Returns     int             `json:"returns" doc:"Refunds, each of one order."`
	Members     int             `json:"members"`
	Sales       decimal.Decimal `json:"sales" doc:"Guests' too, less returns."`
	MemberSales decimal.Decimal `json:"member_sales"`
	Returned    decimal.Decimal `json:"returned"`

	Assets    map[string]AssetOutcome `json:"assets"`
	Cost      decimal.Decimal         `json:"cost" doc:"What was redeemed and what is still owed, at face value."`
	CostShare *decimal.Decimal        `json:"cost_share" doc:"Of sales."`
	Tiers     []Headcount             `json:"tiers" doc:"At the end."`
	Badges    []Headcount             `json:"badges" doc:"At the end."`
	Presents  Presents                `json:"presents,omitzero"`
	Reward    *Reach                  `json:"reward" doc:"Null if nothing that orders earn can pay for anything."`
	Months    []Month                 `json:"months"`
}

// Moved is in an asset's units. Earned, less redeemed and expired, is the change in what is owed.
type Moved struct {
	Earned   decimal.Decimal `json:"earned" doc:"With bonuses and presents, and less what returns took back."`
	Redeemed decimal.Decimal `json:"redeemed" doc:"Less what returns gave back."`
	Expired  decimal.Decimal `json:"expired"`
	Owed     decimal.Decimal `json:"owed" doc:"At the end: balances, pending ones too, less debts."`
	// paid is the money of the goods that it paid for.
	paid decimal.Decimal
}

func (m *Moved) add(other *Moved) {
	m.Earned, m.Redeemed, m.Expired, m.paid = m.Earned.Add(other.Earned), m.Redeemed.Add(other.Redeemed), m.Expired.Add(other.Expired), m.paid.Add(other.paid)
	m.Owed = m.Earned.Sub(m.Redeemed).Sub(m.Expired)
}

// AssetOutcome is what became of one asset.
type AssetOutcome struct {
	Moved
	TakenBack     decimal.Decimal `json:"taken_back" doc:"What returns took back. It is already off earned."`
	Debt          decimal.Decimal `json:"debt" doc:"What members owe, having returned goods after spending what those earned."`
	RedeemedValue decimal.Decimal `json:"redeemed_value" doc:"The money of the goods that it paid for."`
	OwedValue     decimal.Decimal `json:"owed_value"`
}

// Headcount is how many members have a tier or a badge.
type Headcount struct {
	Name    string `json:"name"`
	Members int    `json:"members"`
}

// Reach says how many members ever had enough for a reward, and how soon.
type Reach struct {
	Least        models.Amounts   `json:"least" doc:"What counts as a reward: this much of any one asset, free to spend."`
	Members      int              `json:"members"`
	Share        *decimal.Decimal `json:"share" doc:"Of all members."`
	MedianDays   *int             `json:"median_days" doc:"From their first order, in whole days."`
	MedianOrders *int             `json:"median_orders"`
}

// Month is what happened in one.
type Month struct {
	Start    string            `json:"start" format:"date"`
	Sales    decimal.Decimal   `json:"sales"`
	Cost     decimal.Decimal   `json:"cost"`
	Rewarded int               `json:"rewarded" doc:"Members who had reached a reward by its end."`
	Assets   map[string]*Moved `json:"assets"`
}

func outcomeOf(rules *program.Program, options Options, tallies []*tally) Outcome {
	t := tallies[0]
	for _, other := range tallies[1:] {
		t.absorb(other)
	}
	o := Outcome{
		Rules: rules, Orders: t.orders, GuestOrders: t.guestOrders, Returns: t.returns, Members: t.members, MemberSales: t.memberSales, Returned: t.returned,
		Assets: map[string]AssetOutcome{}, Tiers: []Headcount{}, Badges: []Headcount{}, Months: t.byMonth, Presents: t.presents,
	}
	rewarded := 0
	for i := range o.Months {
		month, before := &o.Months[i], o.Cost
		o.Sales, o.Cost, rewarded = o.Sales.Add(month.Sales), decimal.Zero, rewarded+month.Rewarded
		for code, moved := range month.Assets {
			sum := o.Assets[code]
			sum.add(moved)
			sum.TakenBack, sum.Debt = t.takings[code], t.debts[code]
			sum.RedeemedValue, sum.OwedValue = amount.Nearest(sum.paid, rules.Places()), rules.ValueOf(rules.Assets[code], sum.Owed)
			o.Assets[code], moved.Owed, o.Cost = sum, sum.Owed, o.Cost.Add(sum.RedeemedValue).Add(sum.OwedValue)
		}
		month.Cost, month.Rewarded = o.Cost.Sub(before), rewarded
	}
	o.CostShare = amount.Fraction(o.Cost, o.Sales)
	if rules.Tiers != nil {
		for _, tier := range rules.Tiers.Levels {
			o.Tiers = append(o.Tiers, Headcount{tier.Name, t.tiers[tier.Name]})
		}
	}
	for _, milestone := range rules.Milestones {
		if milestone.Measure != program.MeasureAction {
			o.Badges = append(o.Badges, Headcount{milestone.Badge, t.holders[milestone.Badge]})
		}
	}
	if least := rewardsOf(rules, options); len(least) > 0 {
		o.Reward = &Reach{
			Least: least, Members: rewarded, Share: amount.Fraction(decimal.NewFromInt(int64(rewarded)), decimal.NewFromInt(int64(t.members))),
			MedianDays:   median(t.firstRewards, func(first firstReward) int { return int(first.after / (24 * time.Hour)) }),
			MedianOrders: median(t.firstRewards, func(first firstReward) int { return first.orders }),
		}
	}
	return o
}

// median is the least figure that half have reached.
func median(all []firstReward, of func(firstReward) int) *int {
	if len(all) == 0 {
		return nil
	}
	slices.SortFunc(all, func(a, b firstReward) int { return of(a) - of(b) })
	return new(of(all[(len(all)-1)/2]))
}
