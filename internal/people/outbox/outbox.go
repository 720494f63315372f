// Package outbox keeps the mail that waits to be sent, and each business's settings for sending it.
//
// A mail is stored by the transaction that it tells of, so neither happens without the other, and
// nothing waits for a mail server. Package letter writes it out and sends it.
package outbox

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// The kinds of mail that have a letter of their own. Any other is a notification's type or a link's purpose.
const (
	Credit   = "credit"
	Receipt  = "receipt"
	GiftCard = "gift_card"
)

// keptFor is how long a mail that has ended stays on the list.
const keptFor = 30 * 24 * time.Hour

// Post stores a mail to a customer, if the business sends that kind and the customer wants mail.
func Post(tx *tenant.Tx, kind, customerID string, facts models.MailFacts) {
	tx.Queue(`INSERT INTO mails (id, business_id, kind, customer_id, facts, urgent, next_attempt_at, created_at)
		SELECT $1, $2, $3, $4, $5, false, $6, $6 FROM mail_settings WHERE business_id = $2 AND (receipts OR $3 <> '`+Receipt+`') AND (
			SELECT email IS NOT NULL AND mail_consent -> 'given' = 'true' FROM customers
			WHERE business_id = $2 AND id = (SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = ($2, $4)))`,
		models.NewID(), tx.BusinessID, kind, customerID, facts, tx.Now)
}

// PostLink stores the mail that carries a link, under the link's ID. Its reader asked for it, so it needs no consent.
func PostLink(tx *tenant.Tx, link models.Link) {
	postUrgent(tx, models.Mail{ID: link.ID, Kind: link.Purpose, CustomerID: link.CustomerID})
}

// PostGiftCard stores the mail that carries a gift card, if the business sends mail. Its reference stands for the code.
func PostGiftCard(tx *tenant.Tx, facts models.MailFacts) {
	postUrgent(tx, models.Mail{ID: models.NewID(), Kind: GiftCard, Facts: facts})
}

func postUrgent(tx *tenant.Tx, m models.Mail) {
	tx.Queue(`INSERT INTO mails (id, business_id, kind, customer_id, facts, urgent, next_attempt_at, created_at)
		SELECT $1, $2, $3, $4, $5, true, $6, $6 FROM mail_settings WHERE business_id = $2`, m.ID, tx.BusinessID, m.Kind, m.CustomerID, m.Facts, tx.Now)
}

// Filter narrows the list of mail.
type Filter struct {
	store.Paging
	Status     string `query:"status" enum:"pending,sent,failed,dropped"`
	CustomerID string `query:"customer_id"`
}

// List reads the outbox, newest first.
func List(r tenant.Reader, filter Filter) (store.Page[models.Mail], error) {
	customerID, err := r.Actor.CustomerFilter(filter.CustomerID)
	if err != nil {
		return store.Page[models.Mail]{}, err
	}
	return store.Newest(store.Filter(r.Of(customerID), "status", filter.Status), filter.Paging, "id", func(m models.Mail) uuid.UUID { return m.ID })
}

// Retried counts the mail that is to be tried again.
type Retried struct {
	Mails int64 `json:"mails"`
}

// Retry has all that has failed, or is waiting, tried again now.
func Retry(ctx context.Context, scope *tenant.Scope) (Retried, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (Retried, error) {
		tx.Queue(`UPDATE mail_settings SET resting_until = NULL WHERE business_id = $1`, tx.BusinessID)
		retried := tx.DB.Exec(`UPDATE mails SET status = 'pending', next_attempt_at = ?, ended_at = NULL
			WHERE business_id = ? AND (status = 'failed' OR (status = 'pending' AND problem <> ''))`, tx.Now, tx.BusinessID)
		audit.Record(tx, "mail.retried", tx.BusinessID.String(), audit.Details{"mails": retried.RowsAffected})
		return Retried{retried.RowsAffected}, retried.Error
	})
}

// Prune deletes some of the mail that ended long ago.
func Prune(ctx context.Context, db *store.DB) error {
	return db.Query(ctx).Exec(`DELETE FROM mails WHERE id = ANY (ARRAY(SELECT id FROM mails WHERE status <> 'pending' AND ended_at < ? LIMIT 10000))`,
		db.Now().Add(-keptFor)).Error
}
