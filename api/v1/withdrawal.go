package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

func withdrawalRoutes(s section) {
	route(s, creates("POST /v1/withdrawals", tenant.Spend, "Request a withdrawal").byWorkflow(), withdraw)
	route(s, reads("GET /v1/withdrawals", tenant.Spend, "List withdrawals"), list(withdrawal.List))
	route(s, reads("GET /v1/withdrawals/{id}", tenant.Spend, "Read a withdrawal and its log"), byUUID(withdrawal.Get))
	route(s, reads("GET /v1/withdrawals/{id}/destination", tenant.Decide, "Read the whole bank account, which is audited"), revealDestination)
	route(s, changes("POST /v1/withdrawals/{id}/cancel", tenant.Spend, "Cancel a pending withdrawal"), cancelWithdrawal)
	route(s, changes("POST /v1/withdrawals/{id}/payout", tenant.Decide, "Record the outcome of a payout"), recordPayout)
}

func withdraw(c *call, in *body[withdrawal.Request]) (withdrawal.Masked, error) {
	requested, err := c.Withdraw(in.Body)
	c.accepted(requested.Status == models.WithdrawalPending)
	return requested, err
}

func revealDestination(c *call, in *ByID) (withdrawal.Destination, error) {
	return withdrawal.Reveal(c, c.Scope, in.uuid())
}

func cancelWithdrawal(c *call, in *ByID) (*withdrawal.Masked, error) {
	return c.CancelWithdrawal(in.uuid())
}

func recordPayout(c *call, in *byIDWith[withdrawal.Payout]) (*withdrawal.Masked, error) {
	return c.RecordPayout(in.uuid(), in.Body)
}
