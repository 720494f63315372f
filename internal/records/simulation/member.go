package simulation

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// member is one customer on their way through a shop's past. The guests are one who has no purses.
type member struct {
	*shop
	guest  bool
	now    time.Time
	sales  []*past.Sale
	purses map[string]*purse
	// visits are the sales so far. Those from window on count towards the tier, and come to rolling.
	visits  []visit
	window  int
	rolling decimal.Decimal
	// progress is by a milestone's measure.
	progress models.Amounts
	badges   []badge
	// kept is what has been given of each badge's bonus, and not taken back.
	kept     models.Amounts
	rewarded bool
	// referrals are by friend, who may be the member.
	referrals map[string]referralReward
}

// visit is a sale that has been made. It has more than its net only if something of it will come back.
type visit struct {
	net    decimal.Decimal
	paper  order.Paper
	spent  map[string][]part
	earned map[string]*earned
}

type badge struct {
	program.Milestone
	bonus  decimal.Decimal
	credit *earned
}

func newMember(s *shop, id string, sales []*past.Sale) *member {
	m := &member{
		shop: s, guest: id == "", sales: sales, purses: map[string]*purse{}, progress: models.Amounts{}, kept: models.Amounts{}, referrals: map[string]referralReward{},
	}
	for code, asset := range s.rules.Assets {
		if !m.guest && s.rules.Gives(asset) {
			m.purses[code] = &purse{rules: s.rules, asset: asset, expired: func(at time.Time, units decimal.Decimal) { add(&s.moved(at, code).Expired, units) }}
		}
	}
	return m
}

// catchUp stops wherever an earning comes free on the way, since that may be the moment of a first reward.
func (m *member) catchUp(now time.Time) {
	for {
		m.now = now
		for _, p := range m.purses {
			if len(p.pending) > 0 && p.pending[0].freeAt.Before(m.now) {
				m.now = *p.pending[0].freeAt
			}
		}
		for _, p := range m.purses {
			p.catchUp(m.now)
		}
		if m.checkReward(); m.now.Equal(now) {
			return
		}
	}
}

func (m *member) checkReward() {
	for code, least := range m.rewards {
		if !m.rewarded && !m.guest && len(m.visits) > 0 && m.purses[code].available().GreaterThanOrEqual(least) {
			m.rewarded = true
			m.firstRewards = append(m.firstRewards, firstReward{m.now.Sub(m.sales[0].At), len(m.visits)})
			m.month(m.now).Rewarded++
		}
	}
}

// tier is that of what the member has spent lately.
func (m *member) tier() *program.Tier {
	if m.rules.Tiers == nil {
		return nil
	}
	for start := m.rules.Tiers.Since(m.now); m.window < len(m.visits) && !m.sales[m.window].At.After(start); m.window++ {
		m.rolling = m.rolling.Sub(m.visits[m.window].net)
	}
	return m.rules.TierFor(m.rolling)
}

func (m *member) buy(i int) {
	sale := m.sales[i]
	m.sold(sale, m.now)
	available := models.Amounts{}
	for code, p := range m.purses {
		if units := p.available(); units.IsPositive() && m.Habit.Redeems(sale.ID) {
			available[code] = units
		}
	}
	v := visit{net: sale.Total, paper: m.paper(sale, len(available) > 0), spent: map[string][]part{}, earned: map[string]*earned{}}
	if len(available) > 0 {
		for _, payment := range v.paper.Redeem(available, m.CoinPrices) {
			v.spent[payment.Asset] = m.purses[payment.Asset].spend(m.now, payment.Amount)
			m.redeemed(m.now, payment, payment.Amount)
		}
	}
	if v.paper.Pay(); !m.guest {
		v.paper.Earn(m.tier(), sale.ByLine())
	}
	for _, earning := range v.paper.Earnings {
		v.earned[earning.Asset] = &earned{lot: m.purses[earning.Asset].earn(m.now, earning.Amount)}
		add(&m.moved(m.now, earning.Asset).Earned, earning.Amount)
	}
	if sale.Returns == nil {
		v = visit{net: v.net}
	}
	m.visits = append(m.visits, v)
	m.count(i, decimal.Zero)
	m.welcome()
	m.award()
	m.checkReward()
}

// count follows a change in a visit's net, for the tier and the milestones.
func (m *member) count(i int, before decimal.Decimal) {
	net := m.visits[i].net
	if i >= m.window {
		m.rolling = m.rolling.Add(net.Sub(before))
	}
	m.progress[program.MeasureSpend] = m.progress[program.MeasureSpend].Add(net.Sub(before))
	m.progress[program.MeasureOrders] = m.progress[program.MeasureOrders].Add(decimal.NewFromInt(int64(net.Sign() - before.Sign())))
}

func (m *member) giveBack(i int, back past.Return) {
	v := &m.visits[i]
	refund := v.paper.Refund(back)
	if refund == nil {
		return
	}
	m.refunded(refund.Amount, m.now, m.guest)
	for _, payment := range v.paper.Payments {
		if units := refund.Returned[payment.Asset]; units.IsPositive() {
			m.purses[payment.Asset].restore(m.now, v.spent[payment.Asset], units)
			m.redeemed(m.now, payment, units.Neg())
		}
	}
	for code, units := range refund.Reversed {
		m.takenBack(m.now, code, m.purses[code].takeBack(v.earned[code], units))
	}
	before := v.net
	v.net = before.Sub(refund.Amount)
	m.count(i, before)
	m.revoke()
	m.checkReward()
}

func (m *member) reaches(milestone program.Milestone) bool {
	return !m.guest && milestone.Measure != program.MeasureAction && m.progress[milestone.Measure].GreaterThanOrEqual(milestone.Reaches)
}

func (m *member) award() {
	for _, milestone := range m.rules.Milestones {
		if !m.reaches(milestone) || slices.ContainsFunc(m.badges, func(b badge) bool { return b.Badge == milestone.Badge }) {
			continue
		}
		won := badge{Milestone: milestone}
		if bonus := milestone.Bonus; bonus != nil {
			p := m.purses[bonus.Asset]
			if won.bonus = bonus.Amount; p.asset.ForgiveDebt {
				won.bonus = bonus.Amount.Sub(m.kept[won.Badge])
			}
			if won.bonus.IsPositive() {
				won.credit, m.kept[won.Badge] = &earned{lot: p.earn(m.now, won.bonus)}, m.kept[won.Badge].Add(won.bonus)
				add(&m.moved(m.now, bonus.Asset).Earned, won.bonus)
			}
		}
		m.badges = append(m.badges, won)
	}
}

func (m *member) revoke() {
	m.badges = slices.DeleteFunc(m.badges, func(b badge) bool {
		if !m.reaches(b.Milestone) && b.credit != nil {
			taken := m.purses[b.Bonus.Asset].takeBack(b.credit, b.bonus)
			m.kept[b.Badge] = m.kept[b.Badge].Sub(taken)
			m.takenBack(m.now, b.Bonus.Asset, taken)
		}
		return !m.reaches(b.Milestone)
	})
}

// leave counts how the member stands at the end.
func (m *member) leave() {
	for code, p := range m.purses {
		m.debts[code] = m.debts[code].Add(p.debt)
	}
	if m.guest || len(m.sales) == 0 { // A referrer may have bought nothing.
		return
	}
	m.members++
	if tier := m.tier(); tier != nil {
		m.tiers[tier.Name]++
	}
	for _, b := range m.badges {
		m.holders[b.Badge]++
	}
}

// redeemed tallies some units of a payment, which are negative if they came back.
func (s *shop) redeemed(at time.Time, payment models.Payment, units decimal.Decimal) {
	moved := s.moved(at, payment.Asset)
	add(&moved.Redeemed, units)
	add(&moved.paid, amount.FloorDiv(payment.Value.Mul(units), payment.Amount, amount.MaxPlaces))
}
