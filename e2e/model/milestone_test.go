package model

import (
	"fmt"
	"strings"
)

// milestones are close together, so that a refund often takes a customer back below one.
var milestones = []milestone{
	{"First", "orders", 1, "coins", 20}, {"Regular", "orders", 3, "points", 25}, {"Friend", "orders", 6, "coins", 30},
	{"Patron", "spend", 20, "credit", 150}, {"Benefactor", "spend", 50, "points", 10},
}

type milestone struct {
	badge, measure string
	reaches        int
	asset          string
	bonus          int
}

// badge is remembered when it is lost, without its bonus.
type badge struct {
	bonus *lot
	// given is the last bonus, and forgiven is what the customer kept of those that were to be taken back.
	given, forgiven int
	// twins are the same badge, as the other sides of merges won it.
	twins []*badge
}

type lostBadge struct {
	Name     string
	Reversed figures
}

func (r *run) milestoneRules() string {
	return strings.Join(each(milestones, func(m milestone) string {
		return fmt.Sprintf("{badge: %s, measure: %s, reaches: %d, bonus: {asset: %s, amount: %s}}",
			m.badge, m.measure, m.reaches, m.asset, r.account("ana", m.asset).text(m.bonus))
	}), ", ")
}

func (r *run) attains(customer string, m milestone) bool {
	orders, cents := 0, 0
	for _, o := range r.orders {
		if o.customer == customer && o.status == "paid" && o.refunded < o.total() {
			orders, cents = orders+1, cents+o.total()-o.refunded
		}
	}
	return map[string]int{"orders": orders, "spend": cents / 100}[m.measure] >= m.reaches
}

func (r *run) award(customer string) {
	for _, m := range milestones {
		if had := r.badges[customer+m.badge]; (had == nil || had.bonus == nil) && r.attains(customer, m) {
			if !r.reach("a badge won again", had != nil) {
				had = &badge{}
			}
			had.given = m.bonus - had.forgiven
			had.bonus, r.badges[customer+m.badge] = r.account(customer, m.asset).earn(had.given), had
		}
	}
}

// reconsider takes back the badges that a customer no longer reaches.
func (r *run) reconsider(customer string) (badges []lostBadge) {
	for _, m := range milestones {
		if had := r.badges[customer+m.badge]; had != nil && had.bonus != nil && !r.attains(customer, m) {
			for _, won := range append([]*badge{had}, had.twins...) {
				a, lost := r.account(customer, m.asset), lostBadge{Name: m.badge}
				taken := a.takeBack(won.given, won.bonus)
				if lost.Reversed.set(a.code, a.text(taken)); a.forgives {
					had.forgiven += won.given - taken
				}
				badges = append(badges, lost)
			}
			had.bonus, had.twins = nil, nil
		}
	}
	return badges
}
