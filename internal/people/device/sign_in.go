package device

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/people/throttle"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// CodeLife is how long a link that staff hand over lasts. It may be printed, and scanned at home.
const CodeLife = 7 * 24 * time.Hour

// Invite makes a link for staff to show a customer as a QR code. It opens the wallet for whoever has
// it, so a cashier may make one only for someone who has just been enrolled, and has nothing yet but their welcome.
func Invite(ctx context.Context, scope *tenant.Scope, customerID string) (models.Link, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (made models.Link, err error) {
		member, err := customer.Lock(tx, customerID, store.ForUpdate)
		if err != nil {
			return made, err
		}
		history, err := ledger.History(tx.Reader, member.ID, ledger.Filter{}, store.Paging{Limit: 2})
		used := slices.ContainsFunc(history.Data, func(line ledger.Line) bool {
			return line.Type != models.TypeBonus || line.ReferenceType != models.ReferenceWelcome
		})
		if err == nil && (used || member.Verified || tx.Now.Sub(member.CreatedAt) > customer.Enrolment) {
			err = tx.Actor.Require(tenant.ManageCustomer)
		}
		if err != nil {
			return made, err
		}
		audit.Record(tx, "customer.invited", member.ID, nil)
		return link.Make(tx, models.Link{Purpose: models.LinkSignIn, CustomerID: member.ID}, CodeLife), nil
	})
}

// SignInPath is where a business's members ask for a link, below Scrip's address.
func SignInPath(businessID uuid.UUID) string { return "/wallet/sign-in/" + businessID.String() }

// Request is a stranger asking for a link by mail.
type Request struct {
	Email    string
	Language i18n.Language
	// Address is where the request came from.
	Address string
	// ReferralCode is that of whoever shared the page, if anyone did.
	ReferralCode string
}

// Ask mails a link to the member who has an e-mail address or, if the business allows it, to someone who
// may then join. Whoever asks learns nothing: the answer and the limits are the same for any address.
func Ask(ctx context.Context, scope *tenant.Scope, request Request) error {
	email, err := customer.Email(request.Email)
	if err != nil {
		return err
	}
	if err := throttle.Count(ctx, scope.Directory, throttle.Mailings(scope.BusinessID.String(), email, request.Address)...); err != nil {
		return err
	}
	defer throttle.Pace()()
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		settings, err := outbox.Required(tx.Reader)
		if err != nil {
			return err
		}
		member, err := store.Find[models.Customer](tx.Own().Where("email = ?", email))
		if member != nil {
			link.Mail(tx, models.Link{Purpose: models.LinkSignIn, CustomerID: member.ID, Email: email, Language: string(request.Language)})
		} else if settings.WalletJoin {
			link.Mail(tx, models.Link{Purpose: models.LinkJoin, Email: email, Language: string(request.Language), ReferralCode: request.ReferralCode})
		}
		return err
	})
}

// Arrival is a browser using a link.
type Arrival struct {
	UserAgent string
	// Joining is what someone new says of themselves.
	Joining customer.Details
	Greet   customer.Greeting
}

// Enter uses a link up, and returns the token of the device that it has signed in.
func Enter(ctx context.Context, scope *tenant.Scope, opened *models.Link, arrival Arrival) (string, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (string, error) {
		if err := link.Use(tx, opened); err != nil {
			return "", err
		}
		via, customerID := "code", opened.CustomerID
		if opened.Email != "" {
			member, err := store.Find[models.Customer](tx.Own().Where("email = ?", opened.Email))
			switch via = "email"; {
			case err != nil:
				return "", err
			case member != nil && (customerID == "" || slices.Contains(member.IDs(), customerID)): // They may have joined by another link.
				customerID = member.ID
			case opened.Purpose == models.LinkJoin:
				return arrival.join(tx, opened)
			default: // The address is no longer theirs.
				return "", refusal.LinkEnded.New()
			}
		}
		return add(tx.As(tenant.ActingAs(customerID)), customerID, via, arrival.UserAgent)
	})
}

func (a Arrival) join(tx *tenant.Tx, opened *models.Link) (string, error) {
	if settings, err := outbox.Settings(tx.Reader); err != nil {
		return "", err
	} else if settings == nil || !settings.WalletJoin {
		return "", refusal.LinkEnded.New()
	}
	id := "m-" + strings.ToLower(secret.Code(12))
	tx = tx.As(tenant.ActingAs(id))
	ledger.Enrol(tx, id)
	a.Joining.Email = &opened.Email
	if err := check.All(check.Reason("name", *cmp.Or(a.Joining.Name, new(""))), customer.Change(tx, id, a.Joining)); store.Violates(err, "customers_email") {
		return "", refusal.EmailTaken.New("email", opened.Email)
	} else if err != nil {
		return "", err
	}
	if err := a.Greet(tx, id); err != nil {
		return "", err
	}
	return add(tx, id, "email", a.UserAgent)
}
