package model

import (
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/launch"
)

// wait lets time pass: often to the very second at which something falls due, or to the one before.
func (r *run) wait() {
	until := r.now.Add(pick(r, time.Hour, 7*time.Hour, day, 3*day, 8*day))
	moments := r.deadlines()
	for _, a := range r.accounts {
		for _, l := range a.lots {
			moments = append(moments, l.due, l.spendable)
		}
	}
	for _, o := range r.orders {
		if o.customer == "" {
			moments = append(moments, o.claimableUntil())
		}
	}
	if moments = r.between(moments, until); len(moments) > 0 && r.oneIn(2) {
		until = pick(r, moments...).Add(pick(r, 0, -time.Second))
	}
	r.passTo(until)
	r.journal, r.reached[r.operation] = append(r.journal, "it is "+r.now.Format(time.DateTime)), true
}

func (r *run) deadlines() (moments []time.Time) {
	for _, asked := range r.approvals {
		moments = append(moments, asked.deadline)
	}
	for _, c := range r.carts {
		for _, held := range c.redemptions {
			moments = append(moments, held.until)
		}
	}
	return moments
}

// between sorts the moments that are after now, and not after until.
func (r *run) between(moments []time.Time, until time.Time) []time.Time {
	moments = slices.DeleteFunc(moments, func(moment time.Time) bool { return !moment.After(r.now) || moment.After(until) })
	slices.SortFunc(moments, time.Time.Compare)
	return moments
}

// passTo stops at each deadline on the way. Scrip is told nothing of a cart's hold timing out. An
// approval's deadline is a Temporal timer, which runs on the real clock, so the janitor stands in for it.
func (r *run) passTo(until time.Time) {
	for _, moment := range r.between(r.deadlines(), until) {
		r.moveTo(moment)
		for _, c := range r.carts {
			c.release(func(held *redemption) bool { return held.until.Equal(moment) })
		}
		for _, asked := range r.approvals {
			if asked.open && asked.deadline.Equal(moment) {
				asked.end(false)
				_, err := launch.RunJanitor[any](r.t.Context(), r.App.Launcher)
				require.NoError(r.t, err)
				r.Eventually("the wait ends", func() bool {
					return r.Rows("approvals a JOIN operations o ON o.id = a.operation_id WHERE a.id = ? AND o.finished", asked.id) == 1
				})
			}
		}
	}
	r.moveTo(until)
}

func (r *run) moveTo(moment time.Time) {
	r.now = moment
	r.clock.Store(moment.Unix())
	for _, a := range r.accounts {
		a.settle()
	}
	for _, c := range r.cards {
		c.settle()
	}
}

// runExpiry expires nothing in the model: only birthdays depend on the daily job.
func (r *run) runExpiry() {
	reply, _ := r.ask(r.Manager, "POST /v1/expiry-runs", nil, ``)
	reply.Is(201).Has(`{"mismatches": 0}`)
	r.celebrate()
}

func (r *run) changeRates() {
	r.rates, r.coinsPerHundred = append(r.rates, rate{r.now, r.centsToEarnAt(r.now)%60 + 7}), r.coinsPerHundred%150+35
	r.ask(r.Owner, "PUT /v1/program", nil, `{"yaml": %q, "reason": "New rates"}`, r.program())
}
