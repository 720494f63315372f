// Package customer enrols, finds and describes customers.
package customer

import (
	"context"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/audit"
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
}

// Member is a customer with their standing.
type Member struct {
	models.Customer
	Rank
	Balances []ledger.Balance `json:"balances"`
	Badges   []models.Badge   `json:"badges"`
}

// Put enrols a customer or changes their details.
func Put(ctx context.Context, scope *tenant.Scope, id string, details Details) (*Member, error) {
	changes, err := details.columns(scope)
	if err != nil {
		return nil, err
	}
	member, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Member, error) {
		ledger.Enrol(tx, id)
		if len(changes) > 0 {
			if err := tx.Own().Model(&models.Customer{}).Where("id = ?", id).Updates(changes).Error; err != nil {
				return nil, err
			}
			audit.Record(tx, "customer.changed", id, details.audited())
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

func (d Details) columns(scope *tenant.Scope) (map[string]any, error) {
	columns := map[string]any{}
	var errs []error
	if d.Role != nil || d.Tier != nil || d.Verified != nil {
		errs = append(errs, scope.Actor.Require(tenant.ManageCustomer))
	}
	if d.Name != nil {
		columns["name"], errs = strings.TrimSpace(*d.Name), append(errs, check.Text("name", *d.Name))
	}
	if d.Phone != nil {
		columns["phone"] = nil
		if strings.TrimSpace(*d.Phone) != "" {
			phone, err := Phone(scope.Program, *d.Phone)
			columns["phone"], errs = phone, append(errs, err)
		}
	}
	if d.Email != nil {
		columns["email"] = nil
		if strings.TrimSpace(*d.Email) != "" {
			email, err := Email(*d.Email)
			columns["email"], errs = email, append(errs, err)
		}
	}
	if d.Role != nil {
		columns["role"], errs = *d.Role, append(errs, check.OneOf("role", *d.Role, program.RoleReader, program.RoleCreator, program.RoleBoth))
	}
	if d.Tier != nil {
		if columns["fixed_tier"] = *d.Tier; *d.Tier != "" && scope.Program.TierNamed(*d.Tier) == nil {
			errs = append(errs, refusal.Invalid("tier", "must be one of the program's tiers, or empty"))
		}
	}
	if d.Verified != nil {
		columns["verified"] = *d.Verified
	}
	return columns, check.All(errs...)
}

// audited leaves out names, phones and e-mail: the audit log is forever, and a customer may ask to be forgotten.
func (d Details) audited() audit.Details {
	return audit.Details{
		"name_set": d.Name != nil, "phone_set": d.Phone != nil, "email_set": d.Email != nil, "role": d.Role, "tier": d.Tier, "verified": d.Verified,
	}
}

// Get reads a customer with their standing.
func Get(r tenant.Reader, id string) (*Member, error) {
	row, err := store.Get[models.Customer](r.Own(), "customer", id)
	if err != nil {
		return nil, err
	}
	members, err := describe(r, []models.Customer{*row})
	if err != nil {
		return nil, err
	}
	return &members[0], nil
}

// OrNew reads a customer. One that the business does not know yet is an unverified reader.
func OrNew(r tenant.Reader, id string) (*models.Customer, error) {
	row, err := store.Find[models.Customer](r.Own().Where("id = ?", id))
	if err == nil && row == nil {
		return &models.Customer{BusinessID: r.BusinessID, ID: id, Role: program.RoleReader}, nil
	}
	return row, err
}

func describe(r tenant.Reader, customers []models.Customer) ([]Member, error) {
	ids := make([]string, len(customers))
	for i, row := range customers {
		ids[i] = row.ID
	}
	balances, err := ledger.BalancesOf(r, ids)
	if err != nil {
		return nil, err
	}
	spends, err := rollingSpends(r, r.Program, ids, nil)
	if err != nil {
		return nil, err
	}
	badges, err := store.All[models.Badge](r.Own().Where("customer_id IN ?", ids).Order("awarded_at, name"))
	members := make([]Member, len(customers))
	for i, row := range customers {
		members[i] = Member{Customer: row, Rank: rank(r.Program, row, spends[row.ID]), Balances: balances[row.ID], Badges: []models.Badge{}}
		for _, badge := range badges {
			if badge.CustomerID == row.ID {
				members[i].Badges = append(members[i].Badges, badge)
			}
		}
	}
	return members, err
}

// FreezeRequest stops or restarts spending from an account.
type FreezeRequest struct {
	Frozen bool   `json:"frozen"`
	Reason string `json:"reason,omitempty"`
}

// Freeze stops or restarts spending from an account. A frozen account still receives.
func Freeze(ctx context.Context, scope *tenant.Scope, ref ledger.Ref, request FreezeRequest) (ledger.Balance, error) {
	if err := check.Text("reason", request.Reason); err != nil {
		return ledger.Balance{}, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (ledger.Balance, error) {
		if _, err := store.Get[models.Customer](tx.Own(), "customer", ref.Customer); err != nil {
			return ledger.Balance{}, err
		}
		account, err := ledger.Lock(tx, ref.Customer, ref.Asset)
		if err != nil {
			return ledger.Balance{}, err
		}
		account.SetFrozen(request.Frozen)
		action := "account.unfrozen"
		if request.Frozen {
			action = "account.frozen"
		}
		audit.Record(tx, action, ref.Customer, audit.Details{"asset": ref.Asset, "reason": request.Reason})
		return ledger.BalanceIn(tx.Reader, ref.Customer, ref.Asset)
	})
}
