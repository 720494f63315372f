package customer

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// detail is one of a customer's details, by its name in a request. Its value is empty if they lack it.
type detail struct{ name, value string }

func detailsOf(row *models.Customer) []detail {
	text := func(optional *string) string { return *cmp.Or(optional, new("")) }
	consent := ""
	if said := row.MailConsent; said != nil {
		consent = fmt.Sprint(said.Given, said.At.UnixMicro(), said.Source)
	}
	return []detail{
		{"name", row.Name}, {"phone", text(row.Phone)}, {"email", text(row.Email)}, {"birthday", text(row.Birthday)}, {"language", text(row.Language)},
		{"role", row.Role}, {"tier", row.FixedTier}, {"verified", fmt.Sprint(row.Verified)}, {"mail_consent", consent},
	}
}

// record logs which details differ from before, if any do. It leaves out what the personal ones were and are:
// every subscriber to events reads it.
func (d Details) record(tx *tenant.Tx, before []detail, row *models.Customer) {
	after, enrolled := detailsOf(row), row.CreatedAt.Equal(tx.Now)
	if slices.Equal(before, after) && !enrolled {
		return
	}
	changed, added, removed := []string{}, []string{}, []string{}
	for i, is := range after {
		switch was := before[i]; {
		case is == was:
			continue
		case was.value == "":
			added = append(added, is.name)
		case is.value == "":
			removed = append(removed, is.name)
		}
		changed = append(changed, is.name)
	}
	details := audit.Details{
		"enrolled": enrolled, "changed": changed, "added": added, "removed": removed,
		"name_set": d.Name != nil, "phone_set": d.Phone != nil, "email_set": d.Email != nil, "birthday_set": d.Birthday != nil,
		"role": d.Role, "tier": d.Tier, "verified": d.Verified, "language": d.Language,
	}
	if d.MailConsent != nil {
		details["mail_consent"] = row.MailConsent
	}
	audit.Record(tx, "customer.changed", row.ID, details)
}
