package v1

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
	"github.com/scrip-ledger/scrip/models"
)

func operationRoutes(s section) {
	route(s, reads("GET /v1/operations", tenant.Oversee, "List the operations that are running or waiting"), listOperations)
	route(s, reads("GET /v1/operations/{id}", tenant.ReadCustomer, "Poll an operation"), readOperation)
	route(s, creates("POST /v1/expiry-runs", tenant.Oversee, "Run the daily job now").byWorkflow(), runExpiry)
	route(s, reads("GET /v1/expiry-runs", tenant.Oversee, "List runs of the daily job"), list(expiry.List))
	route(s, reads("GET /v1/expiry-runs/{id}", tenant.Oversee, "Read a run of the daily job"), byUUID(expiry.Get))
}

// Operation is a request that a workflow carries out.
type Operation struct {
	ID         uuid.UUID       `json:"id"`
	URL        string          `json:"url" doc:"Where to poll."`
	Kind       string          `json:"kind"`
	Status     string          `json:"status" enum:"running,waiting,undoing,done,undone"`
	CustomerID string          `json:"customer_id"`
	Reference  string          `json:"reference"`
	WorkflowID string          `json:"workflow_id"`
	WaitingFor string          `json:"waiting_for,omitempty"`
	Stuck      bool            `json:"stuck" doc:"It should have made progress by now."`
	Result     json.RawMessage `json:"result,omitempty" doc:"The request's answer, once it has one."`
	Failure    *Problem        `json:"failure,omitempty" doc:"Why it was undone."`
	CreatedAt  time.Time       `json:"created_at"`
}

func showOperation(c *call, op *models.Operation) Operation {
	shown := Operation{
		ID: op.ID, URL: "/v1/operations/" + op.ID.String(), Kind: op.Kind, Status: op.Status, CustomerID: op.CustomerID,
		Reference: op.Reference, WorkflowID: operation.WorkflowID(op), WaitingFor: op.WaitingFor,
		Stuck: operation.Stuck(op, c.Scope.Store.Now()), Result: op.Answer, CreatedAt: op.CreatedAt,
	}

	if refused := operation.Refusal(op); refused != nil {
		shown.Result, shown.Failure = nil, describe(refused, c.Language)
	}
	return shown
}

// runningAnswer passes through Huma as an error, because that is its way to send another body.
type runningAnswer struct{ Operation } //nolint:errname // It is an answer.

func (runningAnswer) Error() string  { return "the operation is still running" }
func (runningAnswer) GetStatus() int { return http.StatusAccepted }

func stillRunning(c *call, op *models.Operation) error {
	shown := showOperation(c, op)
	c.Gin.Header("Location", shown.URL)
	c.Gin.Header("Retry-After", "1")
	return runningAnswer{shown}
}

func readOperation(c *call, in *ByID) (Operation, error) {
	op, err := operation.Inspect(c.Read(), in.uuid())
	if err != nil {
		return Operation{}, err
	}
	shown := showOperation(c, op)
	switch op.Kind {
	case operation.OrderBatch:
		shown.Result, err = showStoredBatch(c, shown.Result)
	case operation.Checkout:
		shown.Result, err = order.RevealStored(c.Read(), shown.Result)
	}
	return shown, err
}

func listOperations(c *call, in *store.Paging) (store.Page[Operation], error) {
	ops, err := operation.Unfinished(c.Read(), *in)
	page := store.Page[Operation]{Data: []Operation{}, NextCursor: ops.NextCursor}
	for i := range ops.Data {
		page.Data = append(page.Data, showOperation(c, &ops.Data[i]))
	}
	return page, err
}

func runExpiry(c *call, _ *none) (*models.ExpiryRun, error) {
	run, err := c.Backend.Launcher.RunExpiry(c, c.Scope)
	if err == nil && run.FinishedAt == nil {
		c.accepted(true)
		c.Gin.Header("Location", "/v1/expiry-runs/"+run.ID.String())
	}
	return run, err
}
