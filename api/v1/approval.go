package v1

import (
	"net/http"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

func approvalRoutes(s section) {
	route(s, reads("GET /v1/approvals", tenant.Sell, "List approvals: all for a manager, your own otherwise"), list(approval.List))
	route(s, reads("GET /v1/approvals/{id}", tenant.Sell, "Read an approval"), byUUID(approval.Get))
	route(s, changes("POST /v1/approvals/{id}/decision", tenant.Decide, "Approve or reject a request"), decide)
	route(s, changes("POST /v1/approvals/{id}/cancel", tenant.Sell, "Call off your own request, or as a manager anyone's"), cancelApproval)
}

func cancelApproval(c *call, in *byIDWith[approval.Retraction]) (*models.Approval, error) {
	return c.CancelApproval(in.uuid(), in.Body)
}

// Decided is an approval after a decision.
type Decided struct {
	models.Approval
	Failure *Problem `json:"failure,omitempty" doc:"Why the request could not be carried out, although it was approved."`
}

func decide(c *call, in *byIDWith[approval.Decision]) (*Decided, error) {
	decided, failure, err := c.Decide(in.uuid(), in.Body)
	if err != nil {
		return nil, err
	}
	answer := &Decided{Approval: *decided}
	if failure != nil {
		answer.Failure = describe(failure, c.Language)
	}
	return answer, nil
}

// waitingAnswer passes through Huma as runningAnswer does.
type waitingAnswer struct{ *approval.Waiting } //nolint:errname // It is an answer.

func (waitingAnswer) GetStatus() int { return http.StatusAccepted }
