package model

import (
	"fmt"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// sale is a request for an order, with the model's reasons to refuse it.
type sale struct {
	*order
	body     string
	why      refusals
	payLater bool
	change   int
}

func (r *run) sell() { r.sellAlone(r.draft(r.name("order"), r.customer(), r.now)) }
func (r *run) sellToGuest() {
	r.sellAlone(r.draft(r.name("order"), "", pick(r, r.now, r.now, r.anyMoment())))
}
func (r *run) sellLate() { r.sellAlone(r.draft(r.name("order"), r.customer(), r.anyMoment())) }

func (r *run) sellAlone(s *sale) {
	if reply, ok := r.ask(r.Cashier, "POST /v1/orders", s.why, "%s", s.body); ok {
		status := 201
		if s.overLimit() {
			status = 202
		}
		r.accept(s)(reply.Is(status))
	}
}

// anyMoment is when an offline till made a sale: often at an edge of a rate, of the event, or of what is allowed.
func (r *run) anyMoment() time.Time {
	changed, yesterday := r.rates[len(r.rates)-1].since, midnight(r.now).Add(-day)
	edge := pick(r, changed, changed, changed, yesterday.Add(14*time.Hour), yesterday.Add(20*time.Hour), r.now.Add(-backdateWithin))
	edge = edge.Add(pick(r, 0, -time.Second))
	return pick(r, edge, edge, edge, edge, r.now.Add(-time.Duration(r.IntN(100))*time.Hour), r.now.Add(-time.Duration(r.IntN(400))*time.Hour), r.now.Add(31*time.Second))
}

func (r *run) draft(id, customer string, soldAt time.Time) *sale {
	s := &sale{order: &order{id: id, customer: customer, soldAt: soldAt, branch: pick(r, "harbour", "harbour", "hill")}}
	s.why = refusals{"invalid_request": soldAt.After(r.now) || r.now.Sub(soldAt) > backdateWithin}
	buyer, coins := `"guest": true`, 0
	if customer != "" {
		coins = pick(r, 0, r.account(customer, "coins").available())
	}
	if s.bill = r.anyLump(); !r.oneIn(4) {
		s.bill = r.anyItems(coins)
	}
	if customer != "" {
		s.payLater = r.oneIn(3)
		buyer = fmt.Sprintf(`"customer_id": %q, "pay_later": %t, "redeem": [%s]`, customer, s.payLater, r.redeemIn(s))
	}
	s.body = fmt.Sprintf(`{"id": %q, %s, "branch_id": %q, %s, "surcharges": %q`, id, buyer, s.branch, s.fields(), hundredths(s.surcharges)) +
		field(!soldAt.Equal(r.now), "occurred_at", soldAt.UTC().Format(time.RFC3339))
	if len(s.items) > 0 && r.oneIn(3) {
		wrong := pick(r, 0, 0, 0, 0, 0, 1)
		s.body += field(true, "total", hundredths(s.total()+wrong))
		s.why.and(refusals{"invalid_request": wrong > 0})
	}
	if !s.payLater {
		if r.oneIn(2) {
			s.body += ", " + r.offerCards(s)
		}
		if s.due() > 0 {
			s.change = pick(r, 0, 0, 0, 0, 0, 0, 0, 250, 250, 250, -1)
		}
		s.body += ", " + r.tender(s.order, s.change)
	}
	s.body += "}"
	s.why.and(s.misfits()).and(refusals{"underpaid": s.change < 0, "no_coin_price": s.lacksCoinPrice()})
	return s
}

// redeemIn chooses a sale's redemptions, and lists those that its request must name.
func (r *run) redeemIn(s *sale) string {
	coins, points, credit := r.account(s.customer, "coins"), r.account(s.customer, "points"), r.account(s.customer, "credit")
	usedCoins, coinCents := s.coinCost()
	fitting := min(points.available(), (s.total()-coinCents)/pick(r, 7, 12, 30))
	usedPoints, usedCredit := pick(r, 0, r.someOf(points), fitting, fitting), pick(r, 0, 0, r.someOf(credit))
	var named []string
	for _, paid := range []*redemption{
		{account: coins, units: usedCoins, cents: coinCents},
		{account: points, units: usedPoints, cents: usedPoints * centsPerPoint}, {account: credit, units: usedCredit, cents: usedCredit},
	} {
		if s.why.and(paid.account.cannotSpend(paid.units)); paid.units > 0 {
			s.redemptions = append(s.redemptions, paid)
		}
		if paid.account != coins {
			named = append(named, fmt.Sprintf(`{"asset": %q, "amount": %q}`, paid.account.code, paid.account.text(paid.units)))
		}
	}
	s.why.and(refusals{"below_minimum": usedPoints > 0 && usedPoints < 5})
	return strings.Join(named, ",")
}

// accept makes a sale in the model, and returns the check of Scrip's answer to it.
func (r *run) accept(s *sale) func(testkit.Reply) {
	o := s.order
	r.orders = append(r.orders, o)
	for _, paid := range o.redemptions {
		paid.shares = paid.account.hold(paid.units)
	}
	for _, p := range o.gifts {
		p.shares = p.hold(p.cents)
	}
	r.reach("a card held for a manager", o.gifts != nil && o.overLimit())
	if o.overLimit() {
		asked := r.await(approvalDeadline, func() {
			if o.frozen() {
				o.reject()
			} else {
				r.complete(o, s.payLater)
			}
		}, o.reject)
		return func(reply testkit.Reply) { asked.id = reply.Has(`{"status": "awaiting_approval"}`).Text("approval_id") }
	}
	r.complete(o, s.payLater)
	r.sales = append(r.sales, s)
	r.reach("a late sale at an earlier rate", o.earned > 0 && r.centsToEarnAt(o.soldAt) != r.centsToEarnAt(r.now))
	receipt := ""
	if o.earned > 0 {
		points := r.account(o.customer, "points")
		receipt = fmt.Sprintf(`"earned": {"points": "%d"}, "balances": {"points": "%d"}`, o.earned, points.available()+points.held)
	}
	view, wanted := o.view(), fmt.Sprintf(`{"id": %q, "status": %q, "change": %q, "receipt": {%s}}`, o.id, o.status, hundredths(s.change), receipt)
	return func(reply testkit.Reply) {
		r.shows(reply, view)
		reply.Has("%s", wanted)
	}
}
