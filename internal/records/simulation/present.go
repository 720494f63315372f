package simulation

import (
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
)

// This file is what members get besides earnings and badges: a welcome, birthday rewards, and those of referrals.

// Person is what is known of a member beyond their orders. Either part may be empty.
type Person struct{ Birthday, ReferrerID string }

// Presents counts the rewards of each kind that were given, and not taken back.
type Presents struct {
	Welcomes  int `json:"welcomes"`
	Birthdays int `json:"birthdays"`
	Referrals int `json:"referrals" doc:"Friends whose order earned the rewards."`
}

// birthdayOf is empty if the member's is not known. A file knows nobody's, so there everyone has one, which their ID decides.
func (o Options) birthdayOf(id string) string {
	if o.People != nil {
		return o.People[id].Birthday
	}
	return time.Date(2001, time.January, 1+int(365*chance("birthday/"+id)), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}

// birthdays are the first moments of a member's, after their first order.
func (m *member) birthdays() (all []happening) {
	if m.rules.Birthday == nil || m.guest || len(m.sales) == 0 {
		return nil
	}
	first, birthday := m.sales[0], m.birthdayOf(m.sales[0].CustomerID)
	for year := first.At.Year() - 1; birthday != "" && year <= m.Until.Year()+1; year++ {
		if at := m.rules.StartOfDate(program.BirthdayIn(birthday, year)); at.After(first.At) && !at.After(m.Until) {
			all = append(all, happening{at, func() {
				m.presents.Birthdays++
				m.give(m.rules.Birthday, false)
			}})
		}
	}
	return all
}

func (m *member) welcome() {
	if m.rules.Welcome != nil && !m.guest && len(m.visits) == 1 {
		m.presents.Welcomes++
		m.give(m.rules.Welcome, true)
	}
}

func (m *member) give(bonus *program.Bonus, active bool) {
	m.purses[bonus.Asset].receive(m.now, bonus.Amount, active)
	add(&m.moved(m.now, bonus.Asset).Earned, bonus.Amount)
	m.checkReward()
}

// turn is a moment at which a friend's referral was rewarded or, by a refund, no longer was.
type turn struct {
	at       time.Time
	friend   string
	rewarded bool
	// bonus is that of the member whose turn it is. It may be nil for the friend.
	bonus *program.Bonus
}

// referralReward is what a member has for one friend's referral.
type referralReward struct {
	credit      *earned
	units, kept decimal.Decimal
}

func (m *member) take(t turn) {
	if m.isFriendIn(t) && t.rewarded {
		m.presents.Referrals++
	} else if m.isFriendIn(t) {
		m.presents.Referrals--
	}
	if t.bonus == nil {
		return
	}
	r, p := m.referrals[t.friend], m.purses[t.bonus.Asset]
	if !t.rewarded && r.units.IsPositive() {
		taken := p.takeBack(r.credit, r.units)
		r.kept = r.kept.Add(r.units).Sub(taken)
		m.takenBack(m.now, t.bonus.Asset, taken)
	} else if r.units = t.bonus.Amount.Sub(r.kept); t.rewarded && r.units.IsPositive() {
		r.credit = &earned{lot: p.earn(m.now, r.units)}
		add(&m.moved(m.now, t.bonus.Asset).Earned, r.units)
	}
	m.referrals[t.friend] = r
	m.checkReward()
}

func (m *member) isFriendIn(t turn) bool {
	return len(m.sales) > 0 && m.sales[0].CustomerID == t.friend
}

// referralTurns works out every member's beforehand. They are all that one member's orders do for another, and they depend on no balance.
func referralTurns(rules *program.Program, options Options, sales []*past.Sale, byMember map[string][]*past.Sale) map[string][]turn {
	if rules.Referrals == nil {
		return nil
	}
	referrers := options.referrers(sales, byMember)
	var all []turn
	for _, friend := range slices.Sorted(maps.Keys(referrers)) {
		all = append(all, turnsOf(rules, byMember[friend], options.Until)...)
	}
	slices.SortStableFunc(all, func(a, b turn) int { return a.at.Compare(b.at) })
	type referrersYear struct {
		id   string
		year int
	}
	turns, had, paidIn := map[string][]turn{}, map[referrersYear]int{}, map[string]referrersYear{}
	for _, t := range all {
		t.bonus = rules.Referrals.Friend
		turns[t.friend] = append(turns[t.friend], t)
		now := referrersYear{referrers[t.friend], t.at.In(rules.Zone()).Year()}
		switch then, paid := paidIn[t.friend]; {
		case t.rewarded && rules.Referrals.Referrer != nil && rules.Referrals.Allows(had[now]):
			had[now], paidIn[t.friend] = had[now]+1, now
		case !t.rewarded && paid:
			had[then]--
			delete(paidIn, t.friend)
		default:
			continue
		}
		t.bonus = rules.Referrals.Referrer
		turns[now.id] = append(turns[now.id], t)
	}
	return turns
}

// referrers are by friend: the one on record, or else, for the share of members that is assumed, someone who came earlier.
func (o Options) referrers(sales []*past.Sale, byMember map[string][]*past.Sale) map[string]string {
	referrers := map[string]string{}
	var earlier []string
	for _, sale := range sales {
		id := sale.CustomerID
		if id == "" || byMember[id][0] != sale {
			continue
		}
		if known := o.People[id].ReferrerID; known != "" {
			referrers[id] = known
		} else if len(earlier) > 0 && chance("referred/"+id) < o.Referred.InexactFloat64() {
			referrers[id] = earlier[int(float64(len(earlier))*chance("referrer/"+id))]
		}
		earlier = append(earlier, id)
	}
	return referrers
}

// turnsOf follows a friend's orders: the first that is large enough, until a return leaves too little of it, and then the next.
func turnsOf(rules *program.Program, sales []*past.Sale, until time.Time) (turns []turn) {
	least := rules.Referrals.LeastOrder
	for _, sale := range sales {
		if !program.Qualifies(sale.Total, least) || (turns != nil && sale.At.Before(turns[len(turns)-1].at)) {
			continue
		}
		turns = append(turns, turn{at: sale.At, friend: sale.CustomerID, rewarded: true})
		paper := order.Paper{Order: sale.Order(), Rules: rules}
		paper.Pay()
		undone := slices.IndexFunc(sale.Returns, func(back past.Return) bool {
			return !back.At.After(until) && paper.Refund(back) != nil && !program.Qualifies(paper.Spend(), least)
		})
		if undone < 0 {
			break
		}
		turns = append(turns, turn{at: sale.Returns[undone].At, friend: sale.CustomerID})
	}
	return turns
}
