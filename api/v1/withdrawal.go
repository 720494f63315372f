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
	route(s, reads("GET /v1/withdrawals/{id}/background", tenant.Decide, "Read what to know before deciding a withdrawal"), readBackground)
	route(s, changes("POST /v1/withdrawals/{id}/cancel", tenant.Spend, "Cancel a pending withdrawal"), cancelWithdrawal)
	route(s, changes("POST /v1/withdrawals/{id}/payout", tenant.Decide, "Record the outcome of a payout"), recordPayout)
	route(s, changes("POST /v1/withdrawals/{id}/resume", tenant.Decide, "Go on with a withdrawal that needed attention"), resumeWithdrawal)
	route(s, reads("GET /v1/payout-providers/{id}", tenant.Administer, "Read the connection to a payout provider, such as xendit"), readProvider)
	route(s, changes("PUT /v1/payout-providers/{id}", tenant.Administer, "Connect a payout provider"), connectProvider)
	route(s, changes("DELETE /v1/payout-providers/{id}", tenant.Administer, "Disconnect a payout provider"), disconnectProvider)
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

func resumeWithdrawal(c *call, in *ByID) (*withdrawal.Masked, error) {
	return c.ResumeWithdrawal(in.uuid())
}

// WithdrawalBackground is a withdrawal.Background with its refusal in words.
type WithdrawalBackground struct {
	withdrawal.Background
	Problem *Problem `json:"barred,omitempty" doc:"Why the customer may not be paid just now."`
}

func readBackground(c *call, in *ByID) (*WithdrawalBackground, error) {
	background, err := withdrawal.BackgroundOf(c.Read(), in.uuid())
	if err != nil {
		return nil, err
	}
	answer := &WithdrawalBackground{Background: *background}
	if background.Barred != nil {
		answer.Problem = describe(background.Barred, c.Language)
	}
	return answer, nil
}

// ProviderConnection is a connection, with no key.
type ProviderConnection struct {
	models.PayoutProvider
	CallbackURL string `json:"callback_url" doc:"Give this to the provider, for its payout callbacks."`
}

func (c *call) showProvider(connected *models.PayoutProvider, err error) (*ProviderConnection, error) {
	if err != nil {
		return nil, err
	}
	return &ProviderConnection{*connected, c.CallbackURL(connected.Name)}, nil
}

func readProvider(c *call, in *ByID) (*ProviderConnection, error) {
	return c.showProvider(withdrawal.Connected(c.Read(), in.ID))
}

func connectProvider(c *call, in *byIDWith[withdrawal.Connection]) (*ProviderConnection, error) {
	return c.showProvider(c.Backend.Payer.Connect(c, c.Scope, c.Backend.Outbound, in.ID, in.Body))
}

func disconnectProvider(c *call, in *ByID) (*ProviderConnection, error) {
	return c.showProvider(withdrawal.Disconnect(c, c.Scope, in.ID))
}
