package model

import "time"

type approval struct {
	id                string
	open              bool
	cancelled         bool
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

func (r *run) callOff() {
	asked := pickMostly(r, r.approvals, func(asked *approval) bool { return asked.open })
	if asked == nil {
		return
	}
	if _, ok := r.ask(r.Manager, "POST /v1/approvals/"+asked.id+"/cancel", refusals{"already_decided": !asked.open && !asked.cancelled}, ``); ok && asked.open {
		asked.cancelled = true
		asked.end(false)
	}
}
