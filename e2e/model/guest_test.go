package model

import "time"

func (o *order) claimableUntil() time.Time { return o.soldAt.Add(claimWithin) }

func (r *run) claim() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.customer == "" && r.now.Sub(o.claimableUntil()) < 2*day })
	if o == nil {
		return
	}
	if o.customer == "" && o.status == "paid" && r.oneIn(2) {
		pick(r, r.refundAmountOf, r.refundLinesOf)(o)
	}
	customer := r.customer()
	for customer == o.customer { // Their own claim again would get its first answer.
		customer = r.customer()
	}
	why := refusals{
		"already_claimed": o.customer != "", "idempotency_conflict": o.customer != "",
		"claim_window_closed": r.now.After(o.claimableUntil()), "wrong_order_status": o.status != "paid",
	}
	reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/claim", why, `{"customer_id": %q}`, customer)
	if !ok {
		return
	}
	o.customer, o.ownerID = customer, r.ids[customer].kept
	r.earn(o)
	r.reach("a claim after a refund", o.refunded > 0 && o.earned > 0)
	r.shows(reply.Has(`{"customer_id": %q}`, r.ids[customer].used), o.view())
}
