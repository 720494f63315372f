package customer

import "github.com/scrip-ledger/scrip/internal/core/tenant"

// CameBefore reports whether a customer has the ID or a contact of someone who was erased, or a contact that another's merge has freed.
// Such a person is not new, and what they have already had is not known.
func CameBefore(r tenant.Reader, id string) (known bool, err error) {
	member, err := Find(r, id)
	if err != nil {
		return false, err
	}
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
