package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"
)

// The model always has the same three customers. When one is merged away or erased, someone new takes
// their name, so only this file knows what Scrip calls them.

// identity is a customer's ID in answers, and the one that requests use, which may be one that was merged.
type identity struct{ kept, used string }

func (r *run) withIDs(text string) string {
	for _, customer := range customers {
		id := r.ids[customer].used
		text = strings.NewReplacer(`"`+customer+`"`, `"`+id+`"`, "/customers/"+customer+"/", "/customers/"+id+"/").Replace(text)
	}
	return text
}

func (r *run) enrol(customer, id string) {
	if r.cameBack[id] = id == r.ids[customer].kept; !r.reach("no welcome for someone who was erased", r.cameBack[id]) {
		r.account(customer, "coins").credit(welcomeCoins, time.Time{})
	}
	r.ids[customer], r.birthdays[customer] = identity{id, id}, &celebrant{}
	defer r.setBirthday(customer)
	r.Server.Put("/v1/customers/"+id, `{"verified": true}`).Is(200)
}

func isErased(customer string) bool { return strings.HasPrefix(customer, "erased-") }

func (r *run) accountsOf(customer string) []*account {
	i := slices.Index(customers, customer)
	return r.accounts[i*accountsEach : (i+1)*accountsEach]
}

// occupied is why some customers cannot be merged or erased just now. It mostly frees their carts first, and sometimes fills one.
func (r *run) occupied(names ...string) refusals {
	why := refusals{}
	for _, customer := range names {
		if credit := r.account(customer, "credit"); r.oneIn(5) {
			r.redeemOn(r.cartOf(customer), credit, credit.available())
		} else if c := r.carts[customer]; c != nil && len(c.redemptions) > 0 {
			r.ask(r.Server, c.route("DELETE", "/redemption"), nil, ``)
			c.release(everything)
		}
		why.and(refusals{
			"value_held": slices.ContainsFunc(r.accountsOf(customer), func(a *account) bool { return a.held > 0 }),
			"withdrawal_open": slices.ContainsFunc(r.withdrawals, func(w *withdrawal) bool {
				return w.account.customer == customer && slices.Contains([]string{"pending", "approved", "paying", "needs_attention"}, w.status)
			}),
		})
	}
	return why
}

func (r *run) merge() {
	kept, old := r.customer(), pick(r, customers...)
	if kept == old {
		return
	}
	why, ids := r.occupied(kept, old), []string{r.ids[kept].kept, r.ids[old].kept}
	r.ask(r.Manager, "POST /v1/customers/"+kept+"/merge", why, `{"from": %q, "preview": true}`, ids[1])
	r.compare()
	if _, ok := r.ask(r.Manager, "POST /v1/customers/"+kept+"/merge", why, `{"from": %q, "reason": "Duplicate"}`, ids[1]); !ok {
		return
	}
	r.ids[kept] = identity{ids[0], pick(r, ids[0], ids[1], ids[1])}
	carried := r.tallies["shares"+kept]%10 + r.tallies["shares"+old]%10
	for i, closed := range r.accountsOf(old) {
		a, purse := r.accountsOf(kept)[i], closed.purse
		for _, l := range purse.lots {
			a.add(l)
		}
		a.debt, a.frozen = a.debt+purse.debt, a.frozen || purse.frozen
		a.used, a.lost = a.used+purse.used, a.lost+purse.lost
		a.settle()
		r.merged = append(r.merged, closed)
		for _, other := range r.merged {
			if other.purse == purse {
				other.purse = a.purse
			}
		}
	}
	r.account(kept, "diamond").earn(carried / 10)
	for _, m := range milestones {
		r.badges[kept+m.badge] = joinBadges(r.badges[kept+m.badge], r.badges[old+m.badge])
	}
	delete(r.carts, kept)
	r.replace(old, kept)
}

// joinBadges keeps both bonuses, the earlier first, and gives no other.
func joinBadges(ours, theirs *badge) *badge {
	if ours == nil || theirs == nil {
		return cmp.Or(ours, theirs)
	}
	won := slices.DeleteFunc(slices.Concat([]*badge{ours, theirs}, ours.twins, theirs.twins), func(b *badge) bool { return b.bonus == nil })
	slices.SortFunc(won, func(a, b *badge) int { return cmp.Compare(a.bonus.made, b.bonus.made) })
	joined := &badge{forgiven: ours.forgiven + theirs.forgiven}
	if len(won) > 0 {
		joined.bonus, joined.given, joined.twins = won[0].bonus, won[0].given, won[1:]
	}
	for _, twin := range joined.twins {
		twin.twins = nil
	}
	return joined
}

func (r *run) erase() {
	customer := pick(r, customers...)
	for _, asked := range r.approvals { // The model does not know whose they are.
		if asked.open {
			r.ask(r.Manager, "POST /v1/approvals/"+asked.id+"/cancel", nil, ``)
			asked.cancelled = true
			asked.end(false)
		}
	}
	why, forfeited, owed := r.occupied(customer), figures{}, figures{}
	for _, a := range r.accountsOf(customer) {
		forfeited.set(a.code, a.text(a.count(anyLot)))
		owed.set(a.code, a.text(a.debt))
	}
	r.Settle()
	route, forfeit := "DELETE /v1/customers/"+r.ids[customer].used, len(forfeited)+len(owed) > 0
	if forfeit {
		r.ask(r.Owner, route, refusals{"customer_has_value": true}.and(why), ``)
	}
	reply, ok := r.ask(r.Owner, fmt.Sprint(route, "?forfeit=", forfeit), why, ``)
	if !ok {
		return
	}
	got := read[struct {
		ID         string
		Forfeited  figures
		WrittenOff figures `json:"written_off"`
	}](r, reply)
	require.True(r.t, maps.Equal(forfeited, got.Forfeited) && maps.Equal(owed, got.WrittenOff), "%v and %v, not %s", forfeited, owed, reply.Body)
	for _, a := range r.accountsOf(customer) {
		for _, l := range a.lots {
			l.due = slices.MinFunc([]time.Time{l.due, r.now}, time.Time.Compare)
		}
		a.debt = 0
		a.settle()
	}
	r.accounts, r.repeats = append(r.accounts, r.accountsOf(customer)...), nil // Their first answers have been rewritten.
	for _, m := range milestones {
		r.badges[got.ID+m.badge] = r.badges[customer+m.badge]
	}
	r.ids[got.ID] = identity{got.ID, got.ID}
	r.replace(customer, got.ID)
	if i := slices.IndexFunc(r.orders, func(o *order) bool { return o.customer == got.ID && o.open() && len(o.items) > 0 }); i >= 0 {
		r.refundLinesOf(r.orders[i])
	}
}

// replace gives all that was a customer's to their heir, and enrols someone new under their name.
func (r *run) replace(customer, heir string) {
	r.bequeath(customer, heir)
	accounts := r.accountsOf(customer)
	for _, a := range slices.Concat(r.merged, accounts) {
		if a.customer == customer {
			a.customer = heir
		}
	}
	for i, a := range accounts {
		accounts[i] = &account{terms: a.terms, now: a.now, customer: customer, purse: &purse{}}
	}
	for _, o := range r.orders {
		if o.customer == customer {
			o.customer, o.merged = heir, !isErased(heir)
		}
	}
	for key, count := range maps.Clone(r.tallies) {
		if strings.Contains(key, customer) && !strings.Contains(key, "erased-") {
			delete(r.tallies, key)
			r.tallies[strings.Replace(key, customer, heir, 1)] += count
		}
	}
	for _, m := range milestones {
		delete(r.badges, customer+m.badge)
	}
	delete(r.carts, customer)
	r.sales = nil // Sent again, they would name other IDs.

	// An erased ID is often used again.
	id := r.name(customer)
	if isErased(heir) && r.oneIn(2) {
		id = r.ids[customer].kept
	}
	r.enrol(customer, id)
	if !r.oneIn(3) {
		r.referTo(customer, r.customer())
	}
}
