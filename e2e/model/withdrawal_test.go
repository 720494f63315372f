package model

import (
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
)

type withdrawal struct {
	id      string
	account *account
	held    []share
	asked   *approval
	// status is Scrip's, but is stopped for any that was refused, and bounced for one whose money came back.
	status string
	// wasBarred means that its customer could not be paid at some time while it waited for staff.
	wasBarred bool
}

func (w *withdrawal) route(action string) string {
	return "POST /v1/withdrawals/" + w.id + "/" + action
}

func (r *run) payout() string {
	if r.xendit != nil {
		return "xendit"
	}
	return "manual"
}

// barred is why a customer may not be paid, from any of their accounts.
func (r *run) barred(customer string) refusals {
	has := func(is func(*account) bool) bool {
		return slices.ContainsFunc(r.accounts, func(a *account) bool { return a.customer == customer && is(a) })
	}
	return refusals{"account_frozen": has(func(a *account) bool { return a.frozen }), "in_debt": has(func(a *account) bool { return a.debt > 0 })}
}

func (r *run) withdraw() {
	a := pickMostly(r, []*account{r.account("ana", "diamond"), r.account("bob", "diamond"), r.account("cy", "diamond")},
		func(a *account) bool { return a.available() >= 5 && !r.barred(a.customer).hold() })
	if a == nil {
		a = r.anyAccount("diamond")
	}
	units := r.someOf(a)
	reply, ok := r.ask(r.Server, "POST /v1/withdrawals",
		r.barred(a.customer).and(refusals{"below_minimum": units < 5, "insufficient_balance": units > a.available()}),
		`{%s, "destination": {"bank": "ID_BCA", "account_number": "12345678", "account_name": "Holder"}}`, a.subject(units))
	if !ok {
		return
	}
	w := &withdrawal{id: reply.Text("id"), account: a, held: a.hold(units), status: "pending"}
	w.asked = r.await(withdrawalDeadline, func() { r.approve(w) }, func() { w.end("stopped") })
	w.asked.id = reply.Is(202).Text("approval_id")
	if r.withdrawals = append(r.withdrawals, w); r.oneIn(2) { // Or few would get as far as the bank.
		r.ask(r.Manager, "POST /v1/approvals/"+w.asked.id+"/decision", nil, `{"decision": "approve"}`)
		w.asked.end(true)
	}
}

func (r *run) approve(w *withdrawal) {
	switch {
	case r.barred(w.account.customer).hold():
		w.status = "needs_attention"
	case r.xendit == nil:
		w.status = "approved"
	default:
		w.status, r.reached["a pending payout"] = "paying", true
		r.xendit.Set(w.id, "REQUESTED", "") // It is at the bank, and past calling back.
	}
	r.Server.Get("/v1/withdrawals/%s", w.id).Has(`{"status": %q}`, w.status)
}

func (w *withdrawal) end(status string) {
	switch was := w.status; {
	case status == "paid":
		w.account.capture(w.held)
	case was == "paid":
		w.account.restore(w.held)
	default:
		w.account.release(w.held)
	}
	w.status = status
}

func (r *run) cancelWithdrawal() {
	w := pickMostly(r, r.withdrawals, func(w *withdrawal) bool { return w.status == "pending" })
	if w == nil {
		return
	}
	if _, ok := r.ask(r.Server, w.route("cancel"), refusals{"wrong_withdrawal_status": !w.asked.open && !w.asked.cancelled}, ``); ok && w.asked.open {
		w.asked.cancelled = true
		w.asked.end(false)
	}
}

func (r *run) payOut() {
	w := pickMostly(r, r.withdrawals, func(w *withdrawal) bool {
		return slices.Contains([]string{"approved", "needs_attention", "paid"}, w.status)
	})
	switch {
	case w == nil:
	case w.status == "paid" && r.oneIn(2), r.oneIn(8):
		why := refusals{
			"wrong_withdrawal_status":   w.status != "paid" && w.status != "bounced",
			"payout_provider_disagrees": w.status == "paid" && r.xendit != nil && len(r.xendit.Payouts(w.id)) > 0,
		}
		if _, ok := r.ask(r.Manager, w.route("payout"), why, `{"outcome": "returned"}`); ok && w.status == "paid" {
			w.end("bounced")
			r.reached["a payout that staff record as returned"] = true
		}
	case w.status == "paying":
		r.ask(r.Manager, w.route("payout"), refusals{"payout_in_flight": true}, `{"outcome": %q, "reference": "x"}`, pick(r, "paid", "failed"))
	default:
		r.recordPayout(w, pick(r, "paid", "paid", "failed"))
	}
}

func (r *run) recordPayout(w *withdrawal, outcome string) {
	// The janitor asks for attention if it comes by while the customer is barred, and the model does not follow its rounds.
	if w.status == "approved" && w.wasBarred && r.Server.Get("/v1/withdrawals/%s", w.id).Text("status") == "needs_attention" {
		w.status = "needs_attention"
	}
	lost := outcome == "paid" && w.status == "approved" && r.barred(w.account.customer).hold()
	why := refusals{"wrong_withdrawal_status": w.status != "approved" && w.status != "needs_attention", "standing_lost": lost}
	if _, ok := r.ask(r.Manager, w.route("payout"), why, `{"outcome": %q, "reference": "%d"}`, outcome, len(r.journal)); ok {
		w.end(outcome)
	} else if lost {
		w.status = "needs_attention"
	}
}

// hearFromBank moves a payout on at Xendit, whose callback may then say anything.
func (r *run) hearFromBank() {
	sent := slices.DeleteFunc(slices.Clone(r.withdrawals), func(w *withdrawal) bool { return r.xendit == nil || len(r.xendit.Payouts(w.id)) == 0 })
	w := pickMostly(r, sent, func(w *withdrawal) bool { return w.status == "paying" || w.status == "paid" })
	if w == nil {
		return
	}
	require.Len(r.t, r.xendit.Payouts(w.id), 1)
	news := ""
	switch w.status {
	case "paying":
		news = pick(r, "SUCCEEDED", "SUCCEEDED", "SUCCEEDED", "FAILED", "REVERSED")
	case "paid":
		news, r.reached["a payout that is reversed"] = "REVERSED", true
	}
	if news != "" {
		r.xendit.Set(w.id, news, "")
		w.end(map[string]string{"SUCCEEDED": "paid", "FAILED": "failed", "REVERSED": "bounced"}[news])
	}
	require.Equal(r.t, 200, fakexendit.Callback(r.t.Context(), r.callbackURL, fakexendit.CallbackToken, w.id, pick(r, "SUCCEEDED", "FAILED", "REVERSED")))
	r.journal, r.reached[r.operation] = append(r.journal, "Xendit has "+w.id+" "+w.status), true
}
