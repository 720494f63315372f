package console

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/trial"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

var habits = []ui.Option{
	{Value: simulation.Always, Label: "On every visit"}, {Value: "0.5", Label: "On half of their visits"}, {Value: "0.25", Label: "On one visit in four"},
	{Value: "0.1", Label: "On one visit in ten"}, {Value: simulation.Never, Label: "Never"},
}

// tryDraft is nil if there are no orders to try it on.
func (v *visit) tryDraft(draft *program.Program) (*trial.View, error) {
	habit, err := simulation.ParseHabit(v.sent("redeem"))
	if err != nil {
		return nil, err
	}
	tried, err := simulation.TryDraft(v, v.Scope, draft, habit, decimal.Zero)
	if refusal.Is(err, refusal.NoOrders) {
		return nil, nil
	}
	return &trial.View{Simulation: tried, Names: []string{v.say("Draft"), v.say("In force")}, In: v.In}, err
}
