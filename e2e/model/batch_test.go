package model

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// sellBatch makes each sale in the model before it drafts the next, which may spend what that one earned.
func (r *run) sellBatch() {
	var bodies []string
	var checks []func(testkit.Reply)
	sold, refused := false, false
	if len(r.sales) > 0 && r.reach("a sale sent again in a batch", r.oneIn(3)) {
		earlier := pick(r, r.sales...)
		bodies = append(bodies, earlier.body)
		checks = append(checks, func(result testkit.Reply) { result.Has(`{"id": %q}`, earlier.id) })
	}
	for i := range 2 + r.IntN(3) {
		s := r.draft(fmt.Sprint(r.name("order"), "-", i), pick(r, "", r.customer(), r.customer(), r.customer()), pick(r, r.now, r.anyMoment()))
		if bodies = append(bodies, s.body); s.why.hold() {
			refused, checks = true, append(checks, func(result testkit.Reply) { r.refuses(result, s.why) })
			continue
		}
		r.reach("a sale after a bad one in a batch", refused)
		r.reach("a batch that waits for a manager", s.overLimit())
		sold, checks = true, append(checks, r.accept(s))
	}
	body := r.withIDs(`{"orders": [` + strings.Join(bodies, ",") + "]}")
	reply, _ := r.ask(r.Cashier, "POST /v1/orders/batch", nil, "%s", body)
	results := read[struct{ Results []json.RawMessage }](r, reply.Is(200)).Results
	require.Len(r.t, results, len(checks))
	for i, check := range checks {
		check(testkit.Printed(r.t, string(results[i])))
	}
	if sold {
		again := func() testkit.Reply {
			return r.Cashier.Post("/v1/orders/batch", "%s", body).Is(200).Has("%s", reply.Body)
		}
		if r.repeats = append(r.repeats, again); r.reach("a batch sent again", r.oneIn(2)) {
			again()
		}
	}
}
