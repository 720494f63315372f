package e2e

import (
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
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

func TestVerifyCanFreeAHoldThatNothingNeedsAndNoOther(t *testing.T) {
	s := shop(t, 1000)
	scrip := commands{t, s.Settings.DatabaseURL}
	s.redeem("c").Is(200)
	require.NoError(t, s.Scope.Transact(t.Context(), func(tx *tenant.Tx) error {
		account, err := ledger.Lock(tx, "ana", "coins")
		if err != nil {
			return err
		}
		return account.Hold(models.NewID(), decimal.NewFromInt(36), nil)
	}))
	assert.Contains(t, scrip.run(1, "verify"), "FAIL  every open hold")
	s.Holds("ana", "coins", 1000, 464)

	for range 2 {
		scrip.run(0, "verify", "--free-holds")
		s.Holds("ana", "coins", 1000, 500)
	}
	assert.Equal(t, 1, s.Rows("audit_records WHERE action = 'account.hold_freed'"))
	s.desk("manager").Get("/console/audit").Says("got back 36 coins")
}
