// Package referral records who brought a customer, rewards both for that customer's first order of some size,
// and takes the rewards back if refunds leave too little of it.
package referral

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Request names a customer's referrer.
type Request struct {
	Code string `json:"code" doc:"The referrer's referral_code, in any case."`
}

// Name records who sent a customer. Naming the same person again changes nothing.
func Name(ctx context.Context, scope *tenant.Scope, customerID string, request Request) (*models.Referral, error) {
	named, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Referral, error) { return request.Record(tx, customerID) })
	return shown(scope.Actor, named), err
}

// Record is Name within a transaction.
func (request Request) Record(tx *tenant.Tx, customerID string) (*models.Referral, error) {
	referrer, err := Owner(tx.Reader, request.Code)
	if err != nil {
		return nil, err
	}
	// Two who name each other at the same moment would each see no circle.
	tx.Queue(`SELECT pg_advisory_xact_lock(hashtextextended($1, 0))`, "referrals/"+tx.BusinessID.String())
	ledger.Enrol(tx, customerID)
	friend, err := customer.Lock(tx, customerID, store.ForUpdate)
	if err != nil {
		return nil, err
	}
	switch earlier, err := of(tx.Reader, friend.ID); {
	case err != nil:
		return nil, err
	case friend.ID == referrer.ID:
		return nil, refusal.SelfReferral.New()
	case earlier != nil && slices.Contains(referrer.IDs(), earlier.ReferrerCustomerID):
		return earlier, nil
	case earlier != nil:
		return nil, refusal.AlreadyReferred.New()
	}
	if err := cmp.Or(refuseCircle(tx.Reader, friend, referrer), refuseBuyer(tx.Reader, friend.ID)); err != nil {
		return nil, err
	}
	named := &models.Referral{ID: models.NewID(), BusinessID: tx.BusinessID, CustomerID: friend.ID, ReferrerCustomerID: referrer.ID, CreatedAt: tx.Now}
	record(tx, "named", named, audit.Details{})
	return named, tx.DB.Create(named).Error
}

// Owner finds the customer who has a referral code, or whom its owner was merged into.
func Owner(r tenant.Reader, typed string) (*models.Customer, error) {
	if r.Program.Referrals == nil {
		return nil, refusal.NotOffered.New("setting", "referrals")
	} else if err := check.Reason("code", typed); err != nil {
		return nil, err
	}
	code := strings.ToUpper(strings.Join(strings.FieldsFunc(typed, func(r rune) bool { return r == '-' || unicode.IsSpace(r) }), ""))
	owner, err := store.Find[models.Customer](r.Own().Where("erased_at IS NULL AND "+models.IsPerson).
		Where("id = (?)", r.Own().Table("customers").Select("coalesce(merged_into, id)").Where("referral_code = ?", code)))
	if err == nil && owner == nil {
		return nil, refusal.UnknownReferralCode.New()
	}
	return owner, err
}

// of reads the referral that brought a customer, or nil. If a merge has left them several, it is one that was rewarded, or else the first.
func of(r tenant.Reader, customerID string) (*models.Referral, error) {
	return store.Find[models.Referral](r.Of(customerID).Order("order_id IS NULL, id"))
}

// refuseCircle goes up from the referrer to whoever brought them, and so on, under all of each one's IDs.
func refuseCircle(r tenant.Reader, friend, referrer *models.Customer) error {
	var circle bool
	err := r.DB.Raw(`WITH RECURSIVE above (id) AS (
			SELECT CAST(@referrer AS text)
			UNION SELECT coalesce(up.merged_into, up.id) FROM above JOIN customers c ON (c.business_id, c.id) = (@business, above.id)
			JOIN referrals f ON f.business_id = @business AND f.customer_id = ANY (c.id || ARRAY(SELECT jsonb_array_elements_text(c.merged_ids)))
			JOIN customers up ON (up.business_id, up.id) = (@business, f.referrer_customer_id))
		SELECT EXISTS (SELECT FROM above WHERE id = @friend)`,
		map[string]any{"business": r.BusinessID, "referrer": referrer.ID, "friend": friend.ID}).Row().Scan(&circle)
	if circle {
		return refusal.ReferralCircle.New()
	}
	return err
}

func refuseBuyer(r tenant.Reader, customerID string) error {
	first, err := store.Find[models.Order](r.Of(customerID).Select("id").Where("status <> ?", models.OrderRejected))
	known := first != nil
	if err == nil && !known {
		known, err = customer.CameBefore(r, customerID)
	}
	if known {
		return refusal.ReferralTooLate.New()
	}
	return err
}

// shown keeps the referrer's ID from a customer, since it may be a phone number.
func shown(actor tenant.Actor, named *models.Referral) *models.Referral {
	if named != nil && actor.Role == tenant.Customer {
		named.ReferrerCustomerID = ""
	}
	return named
}

func record(tx *tenant.Tx, action string, named *models.Referral, details audit.Details) {
	details["referral_id"], details["referrer_customer_id"] = named.ID, named.ReferrerCustomerID
	audit.Record(tx, "referral."+action, named.CustomerID, details)
}
