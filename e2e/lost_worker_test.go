package e2e

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// loseThenFail loses a request's workflow just before its last step. The run that takes over fails at
// the first, and so never learns that those after it have committed.
func (s scene) loseThenFail(last, first string, request func() testkit.Reply) {
	s.t.Helper()
	reached, resume := s.Faults.Pause(last)
	defer resume()
	running := request().Is(202)
	<-reached
	require.NoError(s.t, s.App.Launcher.Client.TerminateWorkflow(s.t.Context(), running.Text("workflow_id"), "", "test"))

	s.Faults.Next(first, world.FailBefore)
	require.Equal(s.t, 1, s.Sweep().Revived)
	s.Settle()
	s.Manager.Get(running.Text("url")).Has(`{"status": "undone", "failure": {"code": "abandoned"}}`)
}

func TestACheckoutFreesAHoldThatOnlyALostWorkerKnewOf(t *testing.T) {
	s := start(t, "retail", impatient)
	s.Grant("ana", "points", 30_000)
	s.loseThenFail("CompleteOrder", "ValidateOrder", func() testkit.Reply { return s.sell("o", "ana", 100_000, 30_000) })
	s.Holds("ana", "points", 30_000, 30_000)
	require.Zero(t, s.Rows("orders"))
}

func TestARedemptionUndoesEveryStepThatOnlyALostWorkerKnewOf(t *testing.T) {
	s := shop(t, 1000, impatient)
	before := s.Server.Get("/v1/carts/c").Body
	s.loseThenFail("ActivateAndUnlock", "LockCart", func() testkit.Reply { return s.redeem("c") })
	require.JSONEq(t, before, s.Server.Get("/v1/carts/c").Body)
	s.nothingLeft()
}
