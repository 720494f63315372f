package console

import (
	"context"
	"net/url"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
	"github.com/scrip-ledger/scrip/models"
)

func operationRoutes(r routes) {
	r.page("/operations", tenant.Oversee, showOperations).action("expire", tenant.Oversee, runExpiry)
}

var operationKinds = map[string]phrase{
	operation.CartRedemption: "Redemption on a cart", operation.RedemptionRelease: "Release of a redemption", operation.Checkout: "Sale",
	operation.OrderBatch: "Batch of orders", operation.Refund: "Refund", operation.Conversion: "Conversion", operation.Withdrawal: "Withdrawal",
	operation.AdjustmentApproval: "Adjustment",
}

// diagnosis is an unfinished operation, with what holds it up.
type diagnosis struct {
	models.Operation
	state, why string
}

func showOperations(v *visit) error {
	view, read := v.query("view"), operation.Unfinished
	switch view {
	case "daily":
		runs, err := expiry.List(v.Read(), v.paging())
		if err != nil {
			return err
		}
		return v.render(v.say("Operations"), operationsPage(v, view, expiryRuns(v, runs)))
	case "open":
	default:
		view, read = "troubled", operation.Troubled
	}
	ops, err := read(v.Read(), v.paging())
	if err != nil {
		return err
	}
	// This page matters most when Temporal does not answer, so all its questions share one short wait.
	asking, cancel := context.WithTimeout(v, 2*time.Second)
	defer cancel()
	found := store.Page[diagnosis]{NextCursor: ops.NextCursor}
	for _, op := range ops.Data {
		state, why := v.diagnose(asking, &op, view == "troubled")
		found.Data = append(found.Data, diagnosis{op, state, why})
	}
	return v.render(v.say("Operations"), operationsPage(v, view, operationList(v, view, found)))
}

func (v *visit) diagnose(asking context.Context, op *models.Operation, troubled bool) (state, why string) {
	switch stuck := operation.Stuck(op, v.Scope.Store.Now()); {
	case !stuck && troubled:
		return "needs_attention", v.say("Nobody knows whether the payout was made, or it may not be made now. The value stays held until a manager records what happened.")
	case !stuck && strings.HasPrefix(op.WaitingFor, "a manager's decision"): // The rest of it is an ID.
		return op.Status, v.say("Waiting for a manager's decision.")
	case !stuck && op.WaitingFor != "":
		return op.Status, v.say("Waiting for %s.", v.Tell(op.WaitingFor))
	case !stuck:
		return op.Status, v.say("Under way.")
	}
	switch running, err := v.Backend.Launcher.Running(asking, op); {
	case err != nil:
		return "stuck", v.say("Temporal does not answer. The operation goes on when it is back.")
	case !running && op.Promised:
		return "stuck", v.say("Its workflow was lost or terminated. The janitor will resume it, if a worker is running.")
	case !running:
		return "stuck", v.say("Its workflow was lost or terminated. The janitor will undo it, if a worker is running.")
	case op.Status == models.OperationUndoing:
		return "stuck", v.say("A compensation keeps failing, or no worker is running. The workflow's history has the error.")
	default:
		return "stuck", v.say("A step keeps failing, or no worker is running. The workflow's history has the error.")
	}
}

func (v *visit) workflowLink(op *models.Operation) string {
	return v.Backend.TemporalUI + "/workflows/" + url.PathEscape(operation.WorkflowID(op))
}

func runExpiry(v *visit) error {
	run, err := v.Backend.Launcher.RunExpiry(context.WithoutCancel(v), v.Scope)
	if err != nil {
		return err
	}
	return v.done(nil, either(run.FinishedAt == nil, v.say("The job has started."), v.say("The job has run.")))
}
