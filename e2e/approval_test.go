package e2e

import (
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func adjust(by testkit.Client, amount int) testkit.Reply {
	return by.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": %d, "reason": "Correction"}`, amount)
}

func (s scene) waitingWorkflow() string {
	return s.Manager.Get("/v1/operations").Has(`{"data": [{"status": "waiting"}]}`).Text("data.0.workflow_id")
}

func TestAManagerAdjustsAtOnceAndACashierAsks(t *testing.T) {
	s := start(t, "retail")
	adjust(s.Manager, 100).Is(201).Has(`{"status": "posted", "balance": "100"}`)
	adjust(s.Manager, -101).Refused(422, "insufficient_balance")
	s.Manager.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 1, "reason": " "}`).Refused(422, "invalid_request")

	waiting := adjust(s.Cashier, -40).Is(202)
	s.Holds("ana", "points", 100, 100)
	s.Cashier.Get("/v1/approvals/" + waiting.Text("approval_id")).Has(`{"type": "points_manual_adjustment", "status": "pending"}`)
	s.Server.Get("/v1/approvals").Has(`{"data": []}`)
	s.decide(waiting, "approve").Is(200)
	s.decide(waiting, "approve").Is(200)
	s.Holds("ana", "points", 60, 60)
	s.Manager.Get("/v1/audit-log?limit=3").
		Has(`{"data": [{"action": "adjustment.posted"}, {"action": "approval.approved"}, {"action": "approval.requested"}]}`)

	waiting = adjust(s.Cashier, -60).Is(202)
	s.spend("ana", "points", 1).Is(201)
	s.decide(waiting, "approve").Has(`{"status": "approved", "failure": {"code": "insufficient_balance"}}`)
}

func TestNobodyApprovesTheirOwnRequestAndTheFirstDecisionWins(t *testing.T) {
	s := start(t, edited(t, "retail", "value: 1", "value: 1\n    approve_adjustments_above: 500"))
	adjust(s.Manager, 500).Is(201)
	path := "/v1/approvals/" + adjust(s.Manager, 501).Is(202).Text("approval_id") + "/decision"
	s.Manager.Post(path, `{"decision": "approve"}`).Refused(403, "own_request")

	replies := world.Together(2, func(i int) testkit.Reply {
		return []testkit.Client{s.Manager2, s.Owner}[i].Post(path, `{"decision": %q}`, []string{"approve", "reject"}[i])
	})
	require.Equal(t, map[int]int{200: 1, 409: 1}, world.Statuses(replies))
	want := map[int]int{200: 1001, 409: 500}[replies[0].Status]
	s.Holds("ana", "points", want, want)
}

func TestAnApprovalExpiresAtItsDeadline(t *testing.T) {
	s := start(t, edited(t, "retail", "deadline: 24h", "deadline: 1s"))
	s.Grant("ana", "points", 40_000)
	waiting := s.sell("o", "ana", 100_000, 40_000).Is(202)
	s.Eventually("the workflow's timer fires", func() bool { return s.Rows("operations WHERE finished") == 1 })
	s.Holds("ana", "points", 40_000, 40_000)
	s.decide(waiting, "approve").Refused(409, "already_decided").Says("expired")
	s.sell("o", "ana", 100_000, 40_000).Refused(422, "approval_expired")
}

func TestASignalByItselfApprovesNothing(t *testing.T) {
	s := start(t, "retail")
	adjust(s.Cashier, 10).Is(202)
	checked, resume := s.Faults.Pause("CheckWait")
	require.NoError(t, s.App.Launcher.Client.SignalWorkflow(t.Context(), s.waitingWorkflow(), "", launch.WakeSignal, "approve"))
	<-checked
	resume()
	assert.Never(t, func() bool { return s.Rows("operations WHERE status <> 'waiting'") > 0 }, 500*time.Millisecond, 50*time.Millisecond)
	s.Holds("ana", "points", 0, 0)
}

func TestTheJanitorDeliversADecisionWhoseSignalWasLost(t *testing.T) {
	s := start(t, "retail")
	id := uuid.MustParse(adjust(s.Cashier, 10).Is(202).Text("approval_id"))
	_, err := approval.Decide(t.Context(), s.Scope, id, approval.Decision{Decision: "approve"})
	require.NoError(t, err)
	assert.Equal(t, 1, s.Sweep().Revived)
	s.Settle()
	s.Holds("ana", "points", 10, 10)
}

func TestAWaitingWorkflowThatIsTerminatedOrCancelledGoesOnWaiting(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 40_000)
	waiting := s.sell("o", "ana", 100_000, 40_000).Is(202)
	temporal, id := s.App.Launcher.Client, s.waitingWorkflow()
	require.NoError(t, temporal.TerminateWorkflow(t.Context(), id, "", "test"))
	assert.Equal(t, 1, s.Sweep().Revived)
	require.NoError(t, temporal.CancelWorkflow(t.Context(), id, ""))
	require.Error(t, temporal.GetWorkflow(t.Context(), id, "").Get(t.Context(), nil))
	s.Holds("ana", "points", 40_000, 0)

	s.decide(waiting, "approve").Is(200)
	s.Cashier.Get("/v1/orders/o").Has(`{"status": "paid"}`)
}
