package model

import "time"

type approval struct {
	id                string
	open              bool
	deadline          time.Time
	approved, refused func()
}

func (a *approval) end(approved bool) {
	if a.open = false; approved {
		a.approved()
	} else {
		a.refused()
	}
}

// await notes a request that waits for a manager. Its ID comes with Scrip's answer.
func (r *run) await(patience time.Duration, approved, refused func()) *approval {
	asked := &approval{open: true, deadline: r.now.Add(patience), approved: approved, refused: refused}
	r.approvals = append(r.approvals, asked)
	return asked
}

func (r *run) decide() {
	asked := pickMostly(r, r.approvals, func(asked *approval) bool { return asked.open })
	if asked == nil {
		return
	}
	decision, manager := pick(r, "approve", "approve", "approve", "reject"), r.Manager
	if !asked.open {
		manager = r.Manager2 // The same manager may repeat a decision.
	}
	if _, ok := r.ask(manager, "POST /v1/approvals/"+asked.id+"/decision", refusals{"already_decided": !asked.open}, `{"decision": %q}`, decision); ok {
		asked.end(decision == "approve")
	}
}

type withdrawal struct {
	path    string
	account *account
	held    []share
	asked   *approval
	status  string
}

func (r *run) withdraw() {
	a := r.anyAccount("diamond")
	units := r.someOf(a)
	reply, ok := r.ask(r.Server, "POST /v1/withdrawals", a.cannotSpend(units).and(refusals{"below_minimum": units < 5}),
		`{%s, "destination": {"bank": "Bank", "account_number": "12345678", "account_name": "Holder"}}`, a.subject(units))
	if !ok {
		return
	}
	w := &withdrawal{path: "POST /v1/withdrawals/" + reply.Text("id"), account: a, held: a.hold(units), status: "pending"}
	w.asked = r.await(withdrawalDeadline, func() { w.status = "approved" }, func() {
		w.status = "returned"
		a.release(w.held)
	})
	w.asked.id = reply.Is(202).Text("approval_id")
	r.withdrawals = append(r.withdrawals, w)
}

func (r *run) cancelWithdrawal() {
	w := pickMostly(r, r.withdrawals, func(w *withdrawal) bool { return w.status == "pending" })
	if w == nil {
		return
	}
	why := refusals{"wrong_withdrawal_status": w.status != "pending" && w.status != "cancelled"}
	if _, ok := r.ask(r.Server, w.path+"/cancel", why, ``); ok && w.asked.open {
		w.asked.end(false)
		w.status = "cancelled"
	}
}

func (r *run) payOut() {
	if w := pickMostly(r, r.withdrawals, func(w *withdrawal) bool { return w.status == "approved" }); w != nil {
		r.recordPayout(w, pick(r, "paid", "paid", "failed"))
	}
}

func (r *run) recordPayout(w *withdrawal, outcome string) {
	why := refusals{"wrong_withdrawal_status": w.status != "approved"}
	if _, ok := r.ask(r.Manager, w.path+"/payout", why, `{"outcome": %q, "reference": "%d"}`, outcome, len(r.journal)); !ok {
		return
	}
	if w.status = outcome; outcome == "paid" {
		w.account.capture(w.held)
	} else {
		w.account.release(w.held)
	}
}
