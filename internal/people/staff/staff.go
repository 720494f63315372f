// Package staff keeps the people who sign in to the console: their roles, passwords and sessions.
package staff

import (
	"cmp"
	"context"
	"net/mail"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/branch"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Roles are those that a person can have.
func Roles() []string {
	return []string{string(tenant.Cashier), string(tenant.Manager), string(tenant.Owner)}
}

// Actor is the person as records show them.
func Actor(person *models.Staff) tenant.Actor {
	return tenant.Actor{ID: "staff:" + person.ID.String(), Role: tenant.Role(person.Role)}
}

// Request adds a person to the staff.
type Request struct {
	Email    string `json:"email"`
	Name     string `json:"name,omitempty" doc:"The default is the email."`
	Role     string `json:"role" enum:"cashier,manager,owner"`
	Password string `json:"password,omitempty" doc:"From 12 to 72 bytes. Absent: Scrip makes one, and shows it once."`
	BranchID string `json:"branch_id,omitempty" doc:"One of the listed branches."`
}

// Login is a person, with any password that Scrip has just made for them.
type Login struct {
	models.Staff
	Password string `json:"password,omitempty" doc:"Shown once. Scrip keeps only a hash."`
}

// Create adds a person to the staff.
func Create(ctx context.Context, scope *tenant.Scope, request Request) (*Login, error) {
	email := normalEmail(request.Email)
	login := &Login{Staff: models.Staff{
		ID: models.NewID(), BusinessID: scope.BusinessID, Email: email, Name: cmp.Or(strings.TrimSpace(request.Name), email), Role: request.Role,
		BranchID: request.BranchID,
	}}
	if request.Password == "" {
		login.Password = newPassword()
	}
	hash, err := hashPassword("password", cmp.Or(request.Password, login.Password))
	if err := check.All(checkEmail(email), check.OptionalID("name", strings.TrimSpace(request.Name)), check.OneOf("role", request.Role, Roles()...), err); err != nil {
		return nil, err
	}
	login.PasswordHash = hash
	err = scope.Transact(ctx, func(tx *tenant.Tx) error {
		if err := branch.Check(tx.Reader, "branch_id", login.BranchID); err != nil {
			return err
		}
		audit.Record(tx, "staff.created", login.ID.String(), audit.Details{"email": email, "role": login.Role, "branch_id": login.BranchID})
		return tx.DB.Create(&login.Staff).Error
	})
	if store.Violates(err, "staff_email") {
		return nil, refusal.EmailTaken.New("email", email)
	}
	return login, err
}

func normalEmail(typed string) string { return strings.ToLower(strings.TrimSpace(typed)) }

func checkEmail(email string) error {
	if err := check.ID("email", email); err != nil {
		return err
	}
	if parsed, err := mail.ParseAddress(email); err != nil || parsed.Address != email {
		return refusal.Invalid("email", "must be an email address")
	}
	return nil
}

// Changes are the parts of a person to set. Those that are absent stay as they are.
type Changes struct {
	Name          *string `json:"name,omitempty"`
	Role          *string `json:"role,omitempty" enum:"cashier,manager,owner"`
	Disabled      *bool   `json:"disabled,omitempty" doc:"A disabled person is signed out at once. Their records stay."`
	ResetPassword bool    `json:"reset_password,omitempty" doc:"Make a new password, show it once, and sign the person out."`
	BranchID      *string `json:"branch_id,omitempty" doc:"One of the listed branches, or empty for none."`
}

// Change alters a person. It takes effect on their next request.
func Change(ctx context.Context, scope *tenant.Scope, id uuid.UUID, changes Changes) (*Login, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Login, error) {
		before, err := store.Get[models.Staff](tx.Own().Clauses(store.ForUpdate), "member of staff", id)
		if err != nil {
			return nil, err
		}
		login := &Login{Staff: *before}
		login.Name, login.Role = *cmp.Or(changes.Name, &before.Name), *cmp.Or(changes.Role, &before.Role)
		login.Disabled = *cmp.Or(changes.Disabled, &before.Disabled)
		if changes.BranchID != nil {
			login.BranchID = *changes.BranchID
			if err := branch.Check(tx.Reader, "branch_id", login.BranchID); err != nil {
				return nil, err
			}
		}
		if changes.ResetPassword {
			login.Password = newPassword()
			login.PasswordHash, err = hashPassword("password", login.Password)
		}
		if err := check.All(check.ID("name", login.Name), check.OneOf("role", login.Role, Roles()...), err); err != nil {
			return nil, err
		}
		if tx.Actor.ID == Actor(before).ID && (login.Role != before.Role || login.Disabled) {
			return nil, refusal.OwnAccount.New()
		}
		if changes.ResetPassword || login.Disabled {
			login.Generation++
		}
		audit.Record(tx, "staff.changed", id.String(), audit.Details{
			"email": login.Email, "role": login.Role, "disabled": login.Disabled, "password_reset": changes.ResetPassword, "branch_id": login.BranchID,
		})
		return login, tx.DB.Save(&login.Staff).Error
	})
}

// SetLanguage keeps the language that a person has chosen.
func SetLanguage(ctx context.Context, scope *tenant.Scope, id uuid.UUID, language i18n.Language) error {
	return scope.Read(ctx).Own().Model(&models.Staff{}).Where("id = ?", id).Update("language", language).Error
}

// List reads the staff, oldest first, disabled people too.
func List(r tenant.Reader, paging store.Paging) (store.Page[models.Staff], error) {
	return store.InOrder(r.Own(), paging, "id", func(person models.Staff) uuid.UUID { return person.ID })
}

// All reads everyone who is or was on the staff, in order of name.
func All(r tenant.Reader) ([]models.Staff, error) {
	return store.All[models.Staff](r.Own().Order("lower(name), email"))
}

// WithEmail finds one of the business's staff.
func WithEmail(r tenant.Reader, email string) (*models.Staff, error) {
	person, err := store.Find[models.Staff](r.Own().Where("email = ?", normalEmail(email)))
	if err == nil && person == nil {
		return nil, refusal.Missing("member of staff", email)
	}
	return person, err
}

// NameOf is what people call the person or key behind an actor's ID. Any other actor keeps its ID.
func NameOf(r tenant.Reader, actor string) (string, error) {
	kind, rest, _ := strings.Cut(actor, ":")
	id, _ := uuid.Parse(rest)
	switch kind {
	case "staff":
		person, err := store.Find[models.Staff](r.Own().Where("id = ?", id))
		if person == nil {
			return actor, err
		}
		return person.Name, nil
	case "key":
		key, err := store.Find[models.APIKey](r.Own().Where("id = ?", id))
		if key == nil {
			return actor, err
		}
		return key.Name + " (key)", nil
	default:
		return actor, nil
	}
}
