// Package welcome rewards a person for joining, once.
//
// The reward is due to a customer who first came while the program had one, unless a file brought them.
// They get it when they are enrolled or, if a posting made them, with their first paid order.
package welcome

import (
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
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
	if known, err := cameBefore(tx.Reader, member); err != nil || known {
		return err
	}
	if _, err := ledger.Post(ledger.Memo{Type: models.TypeBonus, ReferenceType: models.ReferenceWelcome}, account.Credit(reward.Amount, nil)); err != nil {
		return err
	}
	notification.Moved(tx, notification.Welcome, account, reward.Amount, "")
	audit.Record(tx, "welcome.rewarded", account.CustomerID(), audit.Details{"asset": reward.Asset, "amount": reward.Amount})
	return nil
}

// cameBefore reports whether a newcomer has the ID or a contact of someone who was erased, or a contact that a merge has freed.
func cameBefore(r tenant.Reader, member *models.Customer) (known bool, err error) {
	digests := [][]byte{tenant.Digest(r.BusinessID, member.ID)}
	for _, contact := range []*string{member.Phone, member.Email} {
		if contact != nil {
			digests = append(digests, tenant.Digest(r.BusinessID, tenant.ContactMark+*contact))
		}
	}
	err = r.DB.Raw(`SELECT EXISTS (SELECT FROM erased_ids WHERE business_id = @business AND digest IN @digests)
		OR EXISTS (SELECT FROM customers WHERE business_id = @business AND (former_phone = @phone OR former_email = @email) AND merged_into <> @id)`,
		map[string]any{"business": r.BusinessID, "digests": digests, "phone": member.Phone, "email": member.Email, "id": member.ID}).Row().Scan(&known)
	return known, err
}
