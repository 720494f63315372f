package audit

import (
	"encoding/hex"
	"strings"

	"github.com/google/uuid"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Filter narrows the log.
type Filter struct {
	store.Paging
	Action     string `query:"action" doc:"Such as program.changed, or a family such as withdrawal.*."`
	Actor      string `query:"actor"`
	Subject    string `query:"subject"`
	CustomerID string `query:"customer_id" doc:"Every record about a customer, under any of their IDs, or about an order, request or reward of theirs."`
	StaffID    string `query:"staff_id" doc:"What a member of staff did, what was done to their login, and what became of their requests."`
	From       string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time."`
	To         string `query:"to" doc:"A date, which is included, or a time, which is not."`
}

// List reads the log, newest first.
func List(r tenant.Reader, filter Filter) (store.Page[models.AuditRecord], error) {
	return filter.list(r, r.Own())
}

// ListByStaff is List without what customers, servers and Scrip itself did.
func ListByStaff(r tenant.Reader, filter Filter) (store.Page[models.AuditRecord], error) {
	keys := r.Own().Table("api_keys").Select("'key:' || id").Where("role <> ?", tenant.Server)
	return filter.list(r, r.Own().Where("actor LIKE 'staff:%' OR actor = ? OR actor IN (?)", tenant.CommandLine.ID, keys))
}

func (f Filter) list(r tenant.Reader, query *gorm.DB) (page store.Page[models.AuditRecord], err error) {
	if family, isFamily := strings.CutSuffix(f.Action, ".*"); isFamily {
		query = query.Where("starts_with(action, ?)", family+".")
	} else {
		query = store.Filter(query, "action", f.Action)
	}
	query = store.Filter(store.Filter(query, "actor", f.Actor), "subject", f.Subject)
	if query, err = ledger.During(r, query, "created_at", f.From, f.To); err != nil {
		return page, err
	}
	if f.StaffID != "" {
		id, err := uuid.Parse(f.StaffID)
		if err != nil {
			return page, refusal.Invalid("staff_id", "must be the ID of a member of staff")
		}
		query = query.Where("id = ANY (ARRAY(?))", aboutStaff(r, id))
	}
	if f.CustomerID != "" {
		about, err := aboutCustomer(r, f.CustomerID)
		if err != nil {
			return page, err
		}
		query = query.Where("id = ANY (ARRAY(?))", about)
	}
	return store.Newest(query, f.Paging, "id", func(record models.AuditRecord) int64 { return record.ID })
}

// A record cannot be changed, and whom it is about can: an order is claimed, or two customers are merged.
// So that is worked out on reading, from the record and from what it names. Each way to it follows an index.

const (
	records = `SELECT a.id FROM audit_records a WHERE a.business_id = @business AND `
	// namedCustomer is spelled as its index is.
	namedCustomer = `coalesce(details ->> 'customer_id', details ->> 'referrer_customer_id', details #>> '{filters,customer_id}')`
	owned         = ` WHERE business_id = @business AND customer_id = ANY (@ids)`
	theirOrders   = `SELECT id FROM orders` + owned
)

// subjectIn selects the records that meet a condition, and whose subject is one that a query lists.
func subjectIn(subjects, condition string) string {
	return records + `subject = ANY (ARRAY(` + subjects + `)) AND ` + condition
}

var waysToCustomer = strings.Join([]string{
	records + `subject = ANY (@subjects) AND action ~ '` + AboutCustomers + `'`,
	records + namedCustomer + ` = ANY (@ids)`,
	records + `actor = ANY (@actors)`,
	// These name no customer if the order was then a guest's.
	subjectIn(theirOrders, `action LIKE 'order.%'`),
	records + `details ->> 'order_id' = ANY (ARRAY(` + theirOrders + `))`,
	subjectIn(`SELECT CAST(id AS text) FROM approvals WHERE business_id = @business AND customer_id = '' AND reference IN (`+theirOrders+`)`, `action LIKE 'approval.%'`),

	subjectIn(`SELECT CAST(id AS text) FROM withdrawals`+owned, `action LIKE 'withdrawal.%'`),
	subjectIn(`SELECT CAST(import_id AS text) FROM openings`+owned, `action LIKE 'import.%'`),
	// A reversal names the buyer, and takes from the seller too.
	subjectIn(`SELECT CAST(transaction_id AS text) FROM entries WHERE type = 'sale' AND account_id = ANY (ARRAY(SELECT id FROM accounts`+owned+`))`,
		`action = 'transaction.reversed'`),
	// An event may have had several lists. Theirs is the one from the moment of their reward.
	`SELECT a.id FROM (SELECT subject, created_at FROM action_rewards` + owned + ` AND action LIKE 'event %') reward
		JOIN audit_records a USING (subject, created_at) WHERE a.business_id = @business AND a.action = 'event.granted'`,
}, " UNION ALL ")

func aboutCustomer(r tenant.Reader, id string) (*gorm.DB, error) {
	id, err := r.Actor.CustomerFilter(id)
	if err != nil {
		return nil, err
	}
	ids, err := r.IDsOf(id)
	var subjects, actors []string
	for _, id := range ids {
		subjects, actors = append(subjects, id, Unknown(r.BusinessID, id)), append(actors, tenant.ActingAs(id).ID)
	}
	return r.DB.Raw(waysToCustomer, map[string]any{
		"business": r.BusinessID, "ids": store.Texts(ids), "subjects": store.Texts(subjects), "actors": store.Texts(actors),
	}), err
}

var waysToStaff = strings.Join([]string{
	records + `actor = @actor`,
	records + `subject = @id AND action LIKE 'staff.%'`,
	subjectIn(`SELECT CAST(id AS text) FROM approvals WHERE business_id = @business AND requested_by = @actor`, `action LIKE 'approval.%'`),
}, " UNION ALL ")

func aboutStaff(r tenant.Reader, id uuid.UUID) *gorm.DB {
	return r.DB.Raw(waysToStaff, map[string]any{"business": r.BusinessID, "id": id.String(), "actor": "staff:" + id.String()})
}

// UnknownPrefix begins the subject that Unknown makes.
const UnknownPrefix = "unknown-"

// Unknown is the subject of a record about an ID that no customer has. An ID may be a phone number, and no erasure
// reaches someone who was never enrolled, so this is a digest. The record is found by their ID all the same.
func Unknown(businessID uuid.UUID, customerID string) string {
	return UnknownPrefix + hex.EncodeToString(tenant.Digest(businessID, customerID))
}
