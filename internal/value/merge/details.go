package merge

import (
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/models"
)

// join gives the customer who is kept the details that they lack, and leaves the other's row as a pointer to them.
func (m *Merged) join(tx *tenant.Tx, kept, old *models.Customer) error {
	// Consent goes with the address that it was given for. A refusal that came later holds for either.
	ours, theirs := kept.MailConsent, old.MailConsent
	if kept.Email == nil && old.Email != nil {
		ours, theirs = theirs, ours
	}
	if kept.MailConsent = ours; theirs != nil && !theirs.Given && (ours == nil || theirs.At.After(ours.At)) {
		kept.MailConsent = theirs
	}

	fill(m, "name", &kept.Name, old.Name)
	fill(m, "tier", &kept.FixedTier, old.FixedTier)
	fill(m, "verified", &kept.Verified, old.Verified)
	fillOptional(m, "phone", &kept.Phone, old.Phone)
	fillOptional(m, "email", &kept.Email, old.Email)
	fillOptional(m, "birthday", &kept.Birthday, old.Birthday)
	fillOptional(m, "language", &kept.Language, old.Language)
	if kept.Role != old.Role {
		kept.Role = program.RoleBoth
	}
	kept.MergedIDs = append(kept.MergedIDs, old.IDs()...)

	// Whatever either has had, the person has had.
	tx.Queue(`UPDATE customers kept SET welcome_due = kept.welcome_due AND old.welcome_due,
			birthday_rewarded_on = greatest(kept.birthday_rewarded_on, old.birthday_rewarded_on)
		FROM customers old WHERE (kept.business_id, kept.id) = ($1, $2) AND (old.business_id, old.id) = ($1, $3)`, tx.BusinessID, kept.ID, old.ID)
	// The old member code and referral code stay, so that the old card still scans and shared links still work.
	tx.Queue(`UPDATE customers SET merged_into = $3, merged_ids = NULL, name = '', phone = NULL, email = NULL, birthday = NULL, language = NULL,
		mail_consent = NULL, former_name = coalesce(former_name, name), former_phone = coalesce(former_phone, phone), former_email = coalesce(former_email, email)
		WHERE business_id = $1 AND id = ANY ($2)`, tx.BusinessID, old.IDs(), kept.ID)
	return customer.Save(tx, kept)
}

func fill[T comparable](m *Merged, name string, ours *T, theirs T) {
	var none T
	switch {
	case theirs == none || theirs == *ours:
	case *ours == none:
		*ours, m.Taken = theirs, append(m.Taken, name)
	default:
		m.Dropped = append(m.Dropped, name)
	}
}

func fillOptional(m *Merged, name string, ours **string, theirs *string) {
	if *ours == nil || theirs == nil || **ours != *theirs {
		fill(m, name, ours, theirs)
	}
}
