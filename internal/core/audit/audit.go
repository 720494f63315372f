// Package audit keeps the log of who did what.
package audit

import (
	"regexp"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Details are the particulars of an action. They never include a secret or a bank account.
type Details map[string]any

// Announced are the actions that are also events. The rest, such as changes to keys and staff, are
// for managers' eyes, and a business's server may read every event.
var Announced = []string{
	"account.frozen", "account.unfrozen",
	"adjustment.posted",
	"approval.requested", "approval.approved", "approval.rejected", "approval.expired", "approval.cancelled",
	"badge.awarded", "badge.lost",
	"birthday.rewarded",
	"customer.changed", "customer.merged", "customer.erased", "customer.signed_in", "customer.signed_out",
	"event.granted",
	"expiry.ran",
	"gift_card.issued", "gift_card.reloaded", "gift_card.frozen", "gift_card.unfrozen", "gift_card.replaced", "gift_card.sent", "gift_card.moved",
	"gift_card.taken_back",
	"import.completed",
	"lot.extended",
	"order.claimed", "order.extended", "order.partially_refunded", "order.refunded", "order.voided",
	"price.set",
	"program.changed",
	"reconciliation.mismatch",
	"redemption.held", "redemption.released", "redemption.captured",
	"referral.named", "referral.rewarded", "referral.reversed",
	"transaction.reversed",
	"welcome.rewarded",
	"withdrawal.pending", "withdrawal.approved", "withdrawal.paying", "withdrawal.needs_attention", "withdrawal.paid", "withdrawal.mismatch",
	"withdrawal.failed", "withdrawal.rejected", "withdrawal.cancelled", "withdrawal.expired",
}

// AboutCustomers is a regular expression for the actions whose subject is a customer's ID.
const AboutCustomers = `^(customer|account|adjustment|badge|birthday|grant|lot|reconciliation|referral|welcome)\.`

var aboutCustomers = regexp.MustCompile(AboutCustomers)

// NamesCustomer reports whether an action's subject is a customer's ID.
func NamesCustomer(action string) bool { return aboutCustomers.MatchString(action) }

// Record logs an action in the transaction that performs it, so both happen or neither does.
func Record(tx *tenant.Tx, action, subject string, details Details) {
	RecordAs(tx, tx.Actor.ID, action, subject, details)
}

// RecordAs logs an action by someone other than the transaction's actor, such as a deadline passing.
func RecordAs(tx *tenant.Tx, actor, action, subject string, details Details) {
	if details == nil {
		details = Details{}
	}
	if tx.Audited != nil {
		tx.Audited(tx)
	}
	const insert = `INSERT INTO audit_records (business_id, actor, action, subject, details, created_at) `
	if !slices.Contains(Announced, action) {
		tx.QueueRows(insert+`SELECT * FROM jsonb_to_recordset($1) AS r(business uuid, actor text, action text, subject text, details jsonb, at timestamptz)`,
			map[string]any{"business": tx.BusinessID, "actor": actor, "action": action, "subject": subject, "details": details, "at": tx.Now})
		return
	}
	tx.Divide() // Events keep the order in which they happened.
	tx.Queue(`WITH record AS (`+insert+`VALUES ($1, $2, $3, $4, $5, $6) RETURNING id)
		INSERT INTO queued_events (business_id, id, type, audit_record_id, created_at) SELECT $1, $7, $3, id, $6 FROM record`,
		tx.BusinessID, actor, action, subject, details, tx.Now, models.NewID())
}
