package model

import (
	"fmt"
	"slices"
	"time"
)

var assets = []string{"points", "points", "credit", "coins", "diamond"}

// subject is the fields that most requests begin with.
func (a *account) subject(units int) string {
	return fmt.Sprintf(`"customer_id": %q, "asset": %q, "amount": %q`, a.customer, a.code, a.text(units))
}

// reversal is a transaction that can be undone, in parts.
type reversal struct {
	id      string
	account *account
	left    int
	// done means that all that was left has been reversed, by a request with no amount.
	done bool
	why  func(units int, allowDebt bool) refusals
	undo func(units int, allowDebt bool)
}

func (r *run) grant() {
	r.grantTo(r.anyAccount(assets...), 1+r.IntN(120), pick(r, 0, time.Duration(1+r.IntN(200))*time.Hour))
}

func (r *run) grantTo(a *account, units int, lasts time.Duration) {
	due, extra := time.Time{}, ""
	if lasts > 0 {
		due = r.now.Add(lasts)
		extra = fmt.Sprintf(`, "expires_at": %q`, due.Format(time.RFC3339))
	}
	reply, _ := r.ask(r.Server, "POST /v1/grants", nil, `{%s, "reason": "Gift", "type": %q, "reference": %q%s}`,
		a.subject(units), pick(r, "grant", "topup"), r.name("payment"), extra)
	granted := a.credit(units, due)
	reply.Has(`{"balance": %q}`, a.text(a.available()+a.held))
	r.reversals = append(r.reversals, &reversal{
		id: reply.Text("id"), account: a, left: units,
		undo: func(part int, allowDebt bool) {
			forgives, debt := a.forgives, a.debt
			a.forgives = forgives && !allowDebt
			a.takeBack(part, granted)
			a.forgives, r.reached["a chargeback"] = forgives, r.reached["a chargeback"] || a.debt > debt
		},
		why: func(part int, allowDebt bool) refusals {
			excused := min(part-min(part, granted.left), granted.expired)
			return refusals{"not_reversible": excused == part, "insufficient_balance": !allowDebt && part-excused > a.count(anyLot)}
		},
	})
}

func (r *run) bulkGrant() {
	asset, event, ids := pick(r, assets...), pick(r, "launch", "new year", "harvest"), []string{r.customer(), r.customer()}
	reply, _ := r.ask(r.Server, "POST /v1/grants/bulk", nil, `{"event": %q, "customer_ids": [%q, %q], "asset": %q, "amount": %q, "reason": "Event"}`,
		event, ids[0], ids[1], asset, r.account(ids[0], asset).text(20))
	granted := 0
	for _, id := range ids {
		if r.tallies[event+asset+id]++; r.tallies[event+asset+id] == 1 {
			r.account(id, asset).credit(20, time.Time{})
			granted++
		}
	}
	reply.Has(`{"granted": %d}`, granted)
}

// today names a tally that starts again each day.
func (r *run) today(what string, a *account) string {
	return what + a.customer + r.now.Format(time.DateOnly)
}

func (r *run) action() {
	a := r.account("ana", "coins")
	units := min(5, 12-r.tallies[r.today("visits", a)])
	if _, ok := r.ask(r.Server, "POST /v1/actions", refusals{"daily_cap_reached": units == 0},
		`{"customer_id": %q, "action": "visit", "subject": %q}`, a.customer, r.name("page")); ok {
		a.earn(units)
		r.tallies[r.today("visits", a)] += units
	}
}

func (r *run) spend() {
	a := r.anyAccount("coins", "coins", "coins", "points", "points", "points", "credit", "diamond")
	r.spendFrom(a, r.someOf(a))
}

func (r *run) spendFrom(a *account, units int) {
	seller, sellerID := r.anyAccount("diamond"), ""
	if a.code == "coins" {
		sellerID = seller.customer
	}
	reply, ok := r.ask(r.Server, "POST /v1/spends", a.cannotSpend(units).and(refusals{"not_spendable": a.code == "diamond"}),
		`{%s, "reference": "thing", "seller_id": %q}`, a.subject(units), sellerID)
	if !ok {
		return
	}
	// A seller has always been credited the whole part of all their shares, which are counted in tenths.
	paid := sellerID != "" && sellerID != a.customer
	addShare := func(tenths int) int {
		if !paid {
			return 0
		}
		before := r.tallies["shares"+seller.customer]
		r.tallies["shares"+seller.customer] += tenths
		return (before+tenths)/10 - before/10
	}
	spent, earned := a.debit(units), seller.earn(addShare(3*units))
	r.reversals = append(r.reversals, &reversal{
		id: reply.Text("id"), account: a, left: units, why: func(int, bool) refusals { return nil },
		undo: func(part int, _ bool) {
			back := lastOf(spent, part)
			slices.Reverse(back)
			a.restore(back)
			seller.takeBack(-addShare(-3*part), earned)
		},
	})
}

func (r *run) reverse() {
	original := pickMostly(r, r.reversals[max(0, len(r.reversals)-25):], func(original *reversal) bool { return !original.done })
	if original == nil {
		return
	}
	units, part, allowDebt := original.left, "", r.oneIn(3)
	if r.oneIn(2) {
		units = 1 + r.IntN(original.left*5/4+1)
		part = fmt.Sprintf(`, "amount": %q`, original.account.text(units))
	}
	why := refusals{"idempotency_conflict": original.done && part == "", "reversal_too_large": units == 0 || units > original.left}
	if _, ok := r.ask(r.Server, "POST /v1/transactions/"+original.id+"/reversal", why.and(original.why(units, allowDebt)),
		`{"reason": %q, "allow_debt": %t%s}`, r.name("mistake"), allowDebt, part); ok {
		original.undo(units, allowDebt)
		original.left, original.done = original.left-units, part == ""
		r.reached["a reversal in part"] = r.reached["a reversal in part"] || original.left > 0
	}
}

func (r *run) transfer() {
	from := r.anyAccount("points", "points", "points", "points", "coins")
	to, units := r.anyAccount(from.code), r.someOf(from)
	why := from.cannotSpend(units).and(refusals{
		"invalid_request": from == to, "not_transferable": from.code != "points", "daily_cap_reached": r.tallies[r.today("sent", from)]+units > 100,
	})
	if _, ok := r.ask(r.Server, "POST /v1/transfers", why, `{%s, "to_customer_id": %q}`, from.subject(units), to.customer); ok {
		for _, s := range from.debit(units) {
			to.credit(s.units, s.lot.due)
		}
		r.tallies[r.today("sent", from)] += units
	}
}

// adjust is at once for a manager, and waits for one if a cashier asks.
func (r *run) adjust() {
	a, client, waits := r.anyAccount(assets...), r.Manager, r.oneIn(2)
	units := pick(r, 1+r.IntN(50), -r.someOf(a))
	if waits {
		client = r.Cashier
	}
	post := func() {
		if units > 0 {
			a.credit(units, time.Time{})
		} else if -units <= a.available() {
			a.debit(-units)
		}
	}
	reply, ok := r.ask(client, "POST /v1/adjustments", refusals{"insufficient_balance": -units > a.available()}, `{%s, "reason": "Count"}`, a.subject(units))
	if ok && waits {
		r.await(approvalDeadline, post, func() {}).id = reply.Is(202).Text("approval_id")
	} else if ok {
		post()
	}
}

// freeze keeps at most one account frozen, so that most spending is not refused.
func (r *run) freeze() {
	a := r.anyAccount(assets...)
	for _, other := range r.accounts {
		if other.frozen {
			a = other
		}
	}
	a.frozen = !a.frozen
	r.ask(r.Manager, "PUT /v1/customers/"+a.customer+"/accounts/"+a.code, nil, `{"frozen": %t}`, a.frozen)
}

func (r *run) convert() {
	from := r.anyAccount("points", "coins")
	to, perHundred := r.account(from.customer, "diamond"), 25
	if from.code == "points" {
		to, perHundred = r.account(from.customer, "coins"), r.coinsPerHundred
	}
	offered, expected := r.someOf(from), pick(r, perHundred, perHundred, perHundred, perHundred, 40)
	credited, debited := offered*perHundred/100, 0
	for debited*perHundred/100 < credited {
		debited++
	}
	why := from.cannotSpend(debited).and(refusals{"yields_nothing": credited == 0, "rate_changed": expected != perHundred})
	reply, ok := r.ask(r.Server, "POST /v1/conversions", why, `{"customer_id": %q, "from": %q, "to": %q, "amount": %d, "expected_rate": %q}`,
		from.customer, from.code, to.code, offered, hundredths(expected))
	if ok {
		reply.Has(`{"debited": "%d", "credited": "%d"}`, debited, credited)
		from.debit(debited)
		to.credit(credited, time.Time{})
	}
}
