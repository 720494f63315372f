// Package audit keeps the log of who did what.
package audit

import (
	"github.com/scrip-ledger/scrip/internal/store"
	"github.com/scrip-ledger/scrip/internal/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Details are the particulars of an action. They never include a secret or a bank account.
type Details map[string]any

// Record logs an action in the transaction that performs it, so both happen or neither does.
func Record(tx *tenant.Tx, action, subject string, details Details) {
	RecordAs(tx, tx.Actor.ID, action, subject, details)
}

// RecordAs logs an action by someone other than the transaction's actor, such as a deadline passing.
func RecordAs(tx *tenant.Tx, actor, action, subject string, details Details) {
	if details == nil {
		details = Details{}
	}
	tx.Queue(`INSERT INTO audit_records (business_id, actor, action, subject, details, created_at)
		VALUES ($1, $2, $3, $4, $5, $6)`, tx.BusinessID, actor, action, subject, details, tx.Now)
}

// Filter narrows the log.
type Filter struct {
	store.Paging
	Action  string `query:"action" doc:"Such as program.changed."`
	Actor   string `query:"actor"`
	Subject string `query:"subject"`
}

// List reads the log, newest first.
func List(r tenant.Reader, filter Filter) (store.Page[models.AuditRecord], error) {
	query := store.Filter(r.Own(), "action", filter.Action)
	query = store.Filter(query, "actor", filter.Actor)
	query = store.Filter(query, "subject", filter.Subject)
	return store.Newest(query, filter.Paging, "id", func(record models.AuditRecord) int64 { return record.ID })
}
