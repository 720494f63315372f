package outbox

import (
	"context"
	"encoding/base64"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const unsubscribeLabel = "unsubscribe"

// UnsubscribePath is where a customer stops their mail. It never expires, and their ID cannot be read in it.
func UnsubscribePath(scope *tenant.Scope, customerID string) string {
	return "/wallet/unsubscribe/" + base64.RawURLEncoding.EncodeToString(scope.Secrets.First.Seal(unsubscribeLabel, append(scope.BusinessID[:], customerID...)))
}

// Subscriber enters a business as the customer whom the end of such a path names.
func Subscriber(ctx context.Context, directory *tenant.Directory, token string) (*tenant.Scope, error) {
	sealed, _ := base64.RawURLEncoding.DecodeString(token)
	named, err := directory.Secrets.First.Open(unsubscribeLabel, sealed)
	if err != nil {
		return nil, refusal.LinkEnded.New()
	}
	var businessID uuid.UUID
	customerID := string(named[copy(businessID[:], named):])
	return directory.Enter(ctx, businessID, tenant.ActingAs(customerID))
}

// Unsubscribe withdraws the consent of the scope's customer. One who has been erased has none to withdraw.
func Unsubscribe(ctx context.Context, scope *tenant.Scope) error {
	err := scope.Transact(ctx, func(tx *tenant.Tx) error {
		row, err := customer.Find(tx.Reader, tx.Actor.CustomerID)
		if err != nil || (row.MailConsent != nil && !row.MailConsent.Given) {
			return err
		}
		return customer.Change(tx, row.ID, customer.Details{MailConsent: &customer.ConsentRequest{Source: "unsubscribe"}})
	})
	if refusal.Is(err, refusal.NotFound) {
		return nil
	}
	return err
}
