package e2e

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

var redemptionSteps = []string{"LockCart", "PriceRedemption", "HoldCoins", "CreatePromotion", "ApplyPromotion", "WriteMetadata"}

func impatient(settings *app.Settings, _ *app.Options) { settings.WorkflowWait = time.Second }

func TestEachFailedStepOfARedemptionLeavesCartAndBalanceAsBefore(t *testing.T) {
	s := shop(t, 1000)
	breakEachStep := func(available int) {
		before := s.Server.Get("/v1/carts/c").Body
		check := func(step string, fault world.Fault) {
			s.Faults.Next(step, fault)
			s.redeem("c").Refused(503, "abandoned")
			require.JSONEq(t, before, s.Server.Get("/v1/carts/c").Body, step)
			s.Holds("ana", "coins", 1000, available)
		}
		for _, step := range redemptionSteps {
			check(step, world.FailBefore)
			check(step, world.FailAfter)
		}
		check("ActivateAndUnlock", world.FailBefore)
	}
	breakEachStep(1000)
	s.nothingLeft()

	s.redeem("c").Is(200)
	s.price("mug", "both", 700)
	breakEachStep(500) // The earlier redemption survives too.
}

func TestALastStepThatCommitsButSeemsToFailIsNotUndone(t *testing.T) {
	s := shop(t, 1000)
	s.Faults.Next("ActivateAndUnlock", world.FailAfter)
	s.redeem("c").Is(200)
	s.Faults.Next("CompleteOrder", world.FailAfter)
	s.Server.Post("/v1/carts/c/complete", `{}`).Is(201)
	s.Settle()
	s.Holds("ana", "coins", 500, 500)
}

func TestEveryStepCanRunTwice(t *testing.T) {
	s := shop(t, 1000)
	for _, step := range append([]string{"ActivateAndUnlock", "ValidateOrder", "HoldRedemptions", "CompleteOrder", "ReserveRefund", "PostRefund"}, redemptionSteps...) {
		s.Faults.Next(step, func(ctx context.Context, run world.Run) (any, error) {
			if _, err := run(ctx); err != nil {
				return nil, err
			}
			return run(ctx)
		})
	}
	s.redeem("c").Is(200)
	s.Server.Post("/v1/carts/c/complete", `{"order_id": "o"}`).Is(201)
	s.refund("o", `{"amount": 10}`).Is(201)
	s.Holds("ana", "coins", 750, 750)
}

func TestAHoldThatCommitsAfterItsCompensationMeetsTheFence(t *testing.T) {
	s := shop(t, 1000)
	late := make(chan func() error, 1)
	s.Faults.Next("HoldCoins", func(ctx context.Context, run world.Run) (any, error) {
		late <- func() error {
			_, err := run(context.WithoutCancel(ctx))
			return err
		}
		return nil, world.ErrBroken
	})
	s.redeem("c").Refused(503, "abandoned")

	refused := activities.RefusalOf((<-late)())
	require.NotNil(t, refused)
	assert.Equal(t, refusal.Abandoned, refused.Code)
	assert.Zero(t, s.Rows("holds"))
	s.nothingLeft()
}

func TestAGrantThatLandsDuringCompensationSurvives(t *testing.T) {
	s := shop(t, 1000)
	s.Faults.Next("ApplyPromotion", world.FailBefore)
	reached, resume := s.Faults.Pause("ReleaseCoins")
	defer resume()
	answer := make(chan testkit.Reply)
	go func() { answer <- s.redeem("c") }()
	<-reached
	s.Grant("ana", "coins", 70)
	resume()
	(<-answer).Refused(503, "abandoned")
	s.Holds("ana", "coins", 1070, 1070)
}

func TestACompensationIsRetriedUntilItIsDone(t *testing.T) {
	s := shop(t, 1000)
	s.Faults.Next("WriteMetadata", world.FailBefore)
	s.Faults.Next("ReleaseCoins", world.FailBefore)
	s.Server.Once("k").Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Refused(503, "abandoned")
	s.nothingLeft()
	s.Server.Once("k").Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Is(200)
}

func TestFailedCheckoutsRefundsAndConversionsMoveNothing(t *testing.T) {
	s := start(t, edited(t, "retail", "approvals:", "conversions: [{from: points, to: credit, rate: 1}]\napprovals:"))
	s.Grant("ana", "points", 30_000)
	s.sell("paid", "ana", 10_000, 0).Is(201)
	sell := func() testkit.Reply { return s.sell("o", "ana", 100_000, 30_000) }
	refund := func() testkit.Reply { return s.refund("paid", `{}`) }
	convert := func() testkit.Reply {
		return s.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": "points", "to": "credit", "amount": 10}`)
	}
	for _, c := range []struct {
		step  string
		fault world.Fault
		call  func() testkit.Reply
	}{
		{"ValidateOrder", world.FailAfter, sell}, {"HoldRedemptions", world.FailAfter, sell}, {"CompleteOrder", world.FailBefore, sell},
		{"ReserveRefund", world.FailAfter, refund}, {"PostRefund", world.FailBefore, refund},
		{"HoldConversion", world.FailAfter, convert}, {"PostConversion", world.FailBefore, convert},
	} {
		s.Faults.Next(c.step, c.fault)
		c.call().Refused(503, "abandoned")
		s.Holds("ana", "points", 30_010, 30_010)
	}
	sell().Is(201)
	refund().Is(201).Has(`{"amount": "10000"}`)
}

func TestASlowWorkflowAnswers202AndARepeatJoinsIt(t *testing.T) {
	s := shop(t, 1000, impatient)
	_, resume := s.Faults.Pause("CreatePromotion")
	defer resume()
	ana := s.Customer("ana")
	running := ana.Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Is(202).Has(`{"status": "running"}`)
	assert.Equal(t, running.Text("url"), running.Header.Get("Location"))
	joined := ana.Post("/store/customers/me/points/redeem", `{"cart_id": "c"}`).Is(503)
	assert.NotEmpty(t, joined.Header.Get("Retry-After"))
	s.cart("c", "ana", "pen").Refused(409, "cart_busy")
	s.Customer("bob").Get(running.Text("url")).Is(404)
	assert.Equal(t, 1, s.Rows("operations"))

	resume()
	s.Settle()
	ana.Get(running.Text("url")).Has(`{"status": "done", "result": {"total": "0"}}`)
}

func TestTheJanitorUndoesATerminatedRedemption(t *testing.T) {
	s := shop(t, 1000, impatient)
	reached, resume := s.Faults.Pause("ActivateAndUnlock")
	defer resume()
	running := s.redeem("c").Is(202)
	<-reached
	require.NoError(t, s.App.Launcher.Client.TerminateWorkflow(t.Context(), running.Text("workflow_id"), "", "test"))
	s.Holds("ana", "coins", 1000, 500)

	assert.Equal(t, 1, s.Sweep().Revived)
	s.Settle()
	s.nothingLeft()
	s.Server.Get(running.Text("url")).Has(`{"status": "undone", "failure": {"code": "abandoned"}}`)
}

func TestTheJanitorUndoesAnOperationWhoseStartWasLost(t *testing.T) {
	s := shop(t, 1000)
	plan, _, err := cart.PlanRedemption(s.Scope.Read(t.Context()), s.App.Storefronts, "c", cart.RedemptionRequest{Asset: "coins"})
	require.NoError(t, err)
	_, err = operation.Open(t.Context(), s.Scope, plan)
	require.NoError(t, err)
	s.Clock.Advance(2 * time.Minute)
	s.Manager.Get("/v1/operations").Has(`{"data": [{"kind": "CartRedemption", "stuck": true}]}`)

	assert.Equal(t, 1, s.Sweep().Revived)
	s.Settle()
	s.nothingLeft()
	s.redeem("c").Is(200)
}

func TestWithoutTemporalSimpleWritesWorkAndWorkflowsAnswer503(t *testing.T) {
	port, err := ports.Pick(t.Context(), 0)
	require.NoError(t, err)
	s := shop(t, 1000, func(settings *app.Settings, _ *app.Options) { settings.Temporal.Address = ports.Address(port) })
	s.spend("ana", "coins", 100).Is(201)
	s.Manager.Post("/admin/customers/ana/points", `{"action": "deduct", "points": 100}`).Is(200)
	assert.NotEmpty(t, s.redeem("c").Refused(503, "unavailable").Header.Get("Retry-After"))
	s.Holds("ana", "coins", 800, 800)
	assert.Zero(t, s.Rows("operations WHERE NOT finished"))
	s.Public.Get("/readyz").Is(200).Has(`{"status": "degraded", "temporal": "down"}`)
}
