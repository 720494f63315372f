package tenant

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Role decides what an actor may do.
type Role string

// The roles. Public is a caller with only a publishable key.
const (
	Public   Role = "public"
	Customer Role = "customer"
	Server   Role = "server"
	Cashier  Role = "cashier"
	Manager  Role = "manager"
	Owner    Role = "owner"
)

// KeyRoles are the roles that an API key can have.
var KeyRoles = []Role{Server, Cashier, Manager, Owner}

// Actor is whoever makes a request.
type Actor struct {
	// ID is what records show: key:<id>, staff:<id>, customer:<id>, cli or system.
	ID   string `json:"id"`
	Role Role   `json:"role"`
	// CustomerID confines the actor to one customer: a token's own, or the one that a key acts for.
	CustomerID string `json:"customer_id,omitempty"`
	// MergedIDs are all of that customer's IDs, if they have more than one.
	MergedIDs []string `json:"merged_ids,omitempty"`
}

// The actors that need no credential, because they already have the database.
var (
	System      = Actor{ID: "system", Role: Owner}
	CommandLine = Actor{ID: "cli", Role: Owner}
)

// Stranger is someone on a public page, who has proved nothing yet.
var Stranger = Actor{ID: "public", Role: Public}

// ActingAs is a customer who acts for themselves.
func ActingAs(customerID string) Actor {
	return Actor{ID: "customer:" + customerID, Role: Customer, CustomerID: customerID}
}

// Can reports whether the actor has a permission. Nobody has one that is not listed.
func (a Actor) Can(permission Permission) bool { return slices.Contains(holders[permission], a.Role) }

// Require refuses an actor who lacks a permission.
func (a Actor) Require(permission Permission) error {
	if a.Can(permission) {
		return nil
	}
	return refusal.Forbidden.New("role", a.Role, "permission", permission)
}

// Me is the ID by which an actor names the customer that it is confined to.
const Me = "me"

// Customer resolves the customer that a request names, and refuses one that is not the actor's.
func (a Actor) Customer(field, id string) (string, error) {
	if id == Me && a.CustomerID == "" {
		return "", refusal.CustomerRequired.New()
	}
	if id == Me || id == "" {
		id = a.CustomerID
	}
	if err := checkCustomerID(field, id); err != nil {
		return "", err
	}
	return id, a.Owns("account", id)
}

// Buyer is Customer for a sale or a cart, which may be a guest's. A guest's ID is empty.
func (a Actor) Buyer(id string, guest bool) (string, error) {
	if !guest {
		return a.Customer("customer_id", id)
	} else if id != "" || a.CustomerID != "" {
		return "", refusal.Invalid("guest", "must be left out of a sale that has a customer")
	}
	return "", nil
}

// CustomerFilter resolves the customer that a list is narrowed to. Empty means all customers.
func (a Actor) CustomerFilter(id string) (string, error) {
	if id == "" {
		return a.CustomerID, nil
	}
	return a.Customer("customer_id", id)
}

// Owns refuses a confined actor access to another customer's record.
func (a Actor) Owns(kind, customerID string) error {
	if a.CustomerID != "" && a.CustomerID != customerID && !slices.Contains(a.MergedIDs, customerID) {
		return refusal.NotOwner.New("kind", kind)
	}
	return nil
}

// OtherCustomer checks the ID of a second party to a request, such as a seller.
func OtherCustomer(field, id string) error {
	if id == Me {
		return refusal.Invalid(field, "must be a customer's own ID, not %q", Me)
	}
	return checkCustomerID(field, id)
}

func checkCustomerID(field, id string) error {
	if models.CardOf(id) != nil {
		return refusal.Invalid(field, "must not begin with %s", models.CardHolderPrefix)
	}
	return check.ID(field, id)
}

// IsStaff reports whether the actor is a person who has signed in to the console.
func (a Actor) IsStaff() bool { return strings.HasPrefix(a.ID, "staff:") }

// IsKey reports whether the actor is an API key.
func (a Actor) IsKey() bool { return strings.HasPrefix(a.ID, "key:") }
