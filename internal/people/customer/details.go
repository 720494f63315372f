package customer

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Details are the parts of a customer to set. Those that are absent stay as they are.
type Details struct {
	Name     *string `json:"name,omitempty" maxLength:"200"`
	Phone    *string `json:"phone,omitempty" maxLength:"40" doc:"In any usual spelling. Empty removes it."`
	Email    *string `json:"email,omitempty" maxLength:"254" doc:"Unique in the business, whatever its case. Empty removes it."`
	Role     *string `json:"role,omitempty" enum:"reader,creator,both"`
	Tier     *string `json:"tier,omitempty" doc:"Fixes the tier by hand. Empty lets it follow spending again."`
	Verified *bool   `json:"verified,omitempty"`

	Birthday    *string         `json:"birthday,omitempty" maxLength:"40" doc:"1990-03-14 or, with no year, 03-14 or --03-14. Empty removes it."`
	Language    *string         `json:"language,omitempty" maxLength:"40" doc:"The language of their mail: en or id. Empty removes it."`
	MailConsent *ConsentRequest `json:"mail_consent,omitempty"`
}

// Greeting is something that is done for a customer in the transaction that enrols them, once they have their details.
type Greeting func(tx *tenant.Tx, id string) error

// Put enrols a customer or changes their details.
func Put(ctx context.Context, scope *tenant.Scope, id string, details Details, greetings ...Greeting) (*Member, error) {
	member, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Member, error) {
		ledger.Enrol(tx, id)
		if err := Change(tx, id, details); err != nil {
			return nil, err
		}
		for _, greet := range greetings {
			if err := greet(tx, id); err != nil {
				return nil, err
			}
		}
		return Get(tx.Reader, id)
	})
	if store.Violates(err, "customers_phone") {
		return nil, refusal.PhoneTaken.New()
	} else if store.Violates(err, "customers_email") {
		return nil, refusal.EmailTaken.New("email", strings.TrimSpace(*details.Email))
	}
	return member, err
}

// Change sets details of a customer who exists.
func Change(tx *tenant.Tx, id string, details Details) error {
	if details == (Details{}) {
		return nil
	}
	row, err := Lock(tx, id, store.ForUpdate)
	if err != nil {
		return err
	}
	before, email := detailsOf(row), row.Email
	if err := details.apply(tx.Reader, row); err != nil {
		return err
	}
	if email != nil && *email != *cmp.Or(row.Email, new("")) { // Whoever has that address is no longer known to be them.
		tx.Queue(`DELETE FROM devices WHERE business_id = $1 AND customer_id = ANY ($2) AND via = 'email'`, tx.BusinessID, row.IDs())
	}
	details.record(tx, before, row)
	return Save(tx, row)
}

// Save writes a locked customer, and what a search finds them by.
func Save(tx *tenant.Tx, row *models.Customer) error {
	err := tx.DB.Save(row).Error
	index(tx.Tx, *row)
	return err
}

func (d Details) apply(r tenant.Reader, row *models.Customer) error {
	var p check.Problems
	optional := func(field **string, typed *string, read func(string) (string, error)) {
		if typed != nil {
			if *field = nil; strings.TrimSpace(*typed) != "" {
				*field = new(p.Text(read(*typed)))
			}
		}
	}
	email := *cmp.Or(row.Email, new(""))
	optional(&row.Phone, d.Phone, func(typed string) (string, error) { return Phone(r.Program, typed) })
	optional(&row.Email, d.Email, Email)
	optional(&row.Birthday, d.Birthday, func(typed string) (string, error) { return Birthday(typed, r.Now.In(r.Program.Zone())) })
	optional(&row.Language, d.Language, Language)
	// An e-mail address opens the wallet. So a cashier may add one, but not hide it again, and not where money can be withdrawn.
	guarded := row.Verified || (email != "" && r.Now.Sub(row.CreatedAt) > Enrolment)
	if d.Role != nil || d.Tier != nil || d.Verified != nil || (guarded && email != *cmp.Or(row.Email, new(""))) {
		p.Add(r.Actor.Require(tenant.ManageCustomer))
	}
	if d.Name != nil {
		row.Name = p.Text(strings.TrimSpace(*d.Name), check.Short("name", *d.Name, LongestName))
	}
	if d.Role != nil {
		row.Role = p.Text(*d.Role, check.OneOf("role", *d.Role, program.RoleReader, program.RoleCreator, program.RoleBoth))
	}
	if d.Tier != nil {
		if row.FixedTier = *d.Tier; *d.Tier != "" && r.Program.TierNamed(*d.Tier) == nil {
			p.Add(refusal.Invalid("tier", "must be one of the program's tiers, or empty"))
		}
	}
	row.Verified = *cmp.Or(d.Verified, &row.Verified)
	if d.MailConsent != nil {
		p.Add(d.MailConsent.apply(r, row))
	}
	return p.Err()
}

// Enrolment is how long after enrolling someone a cashier may correct their e-mail, or let them in to their wallet.
const Enrolment = time.Hour

// LongestName is in characters.
const LongestName = 200
