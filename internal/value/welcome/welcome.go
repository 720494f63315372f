// Package welcome rewards a person for joining, once.
//
// The reward is due to a customer who first came while the program had one, unless a file brought them.
// They get it when they are enrolled or, if a posting made them, with their first paid order.
package welcome

import (
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Give credits the reward if it is still due.
func Give(tx *tenant.Tx, customerID string) error {
	reward := tx.Program.Welcome
	if reward == nil {
		return nil
	}
	member, err := store.Find[models.Customer](tx.Person(customerID).Where("welcome_due AND erased_at IS NULL"))
	if member == nil {
		return err
	}
	account, err := ledger.Lock(tx, member.ID, reward.Asset)
	if err != nil {
		return err
	}
	claimed := tx.DB.Exec(`UPDATE customers SET welcome_due = false WHERE business_id = ? AND id = ? AND welcome_due`, tx.BusinessID, account.CustomerID())
	if claimed.Error != nil || claimed.RowsAffected == 0 {
		return claimed.Error
	}
	if known, err := customer.CameBefore(tx.Reader, member.ID); err != nil || known {
		return err
	}
	if _, err := ledger.Post(ledger.Memo{Type: models.TypeBonus, ReferenceType: models.ReferenceWelcome}, account.Credit(reward.Amount, nil)); err != nil {
		return err
	}
	notification.Moved(tx, notification.Welcome, account, reward.Amount, "")
	audit.Record(tx, "welcome.rewarded", account.CustomerID(), audit.Details{"asset": reward.Asset, "amount": reward.Amount})
	return nil
}
