package tenant

import (
	"crypto/sha256"
	"slices"

	"gorm.io/gorm"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// A merge gives one person several IDs, and every record keeps the ID that it was written under. So a
// read of one customer's records goes by all of their IDs.

// KeptID is SQL for the ID of the customer whom another ID names. Its parameters are the business and that ID.
const KeptID = `(SELECT coalesce(merged_into, id) FROM customers WHERE business_id = ? AND id = ?)`

// Person starts a query of the customer whom an ID names.
func (r Reader) Person(id string) *gorm.DB {
	return r.Own().Model(&models.Customer{}).Where("id = "+KeptID, r.BusinessID, id)
}

// IDsOf lists every ID of the customer whom one names, beginning with the one that was kept.
func (r Reader) IDsOf(id string) ([]string, error) {
	person, err := store.Find[models.Customer](r.Person(id).Select("id", "merged_ids"))
	if person == nil {
		return []string{id}, err
	}
	return person.IDs(), nil
}

// SamePerson reports whether two IDs name one customer.
func (r Reader) SamePerson(a, b string) (bool, error) {
	if a == b {
		return true, nil
	}
	ids, err := r.IDsOf(a)
	return slices.Contains(ids, b), err
}

// Of is Own for the rows of one customer, under any of their IDs. With no ID it sees everyone's.
func (r Reader) Of(customerID string) *gorm.DB {
	query := r.Own()
	if customerID == "" {
		return query
	}
	ids, err := r.IDsOf(customerID)
	_ = query.AddError(err) // The query fails with it.
	return query.Where("customer_id IN ?", ids)
}

// ActFor confines the scope's actor to a customer.
func (r Reader) ActFor(customerID string) error {
	ids, err := r.IDsOf(customerID)
	if r.Actor.CustomerID, r.Actor.MergedIDs = customerID, nil; len(ids) > 1 {
		r.Actor.MergedIDs = ids
	}
	return err
}

// ContactMark goes before a phone or an e-mail whose Digest is taken, since it may also be someone's ID.
const ContactMark = "contact "

// Digest is all that is kept of an erased customer's ID.
func Digest(businessID uuid.UUID, customerID string) []byte {
	digest := sha256.Sum256([]byte(businessID.String() + "/" + customerID))
	return digest[:]
}
