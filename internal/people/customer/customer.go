// Package customer enrols, finds and describes customers.
package customer

import (
	"slices"

	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Member is a customer with their standing.
type Member struct {
	models.Customer
	Rank
	Balances []ledger.Balance `json:"balances"`
	Badges   []models.Badge   `json:"badges"`
}

// Get reads a customer with their standing.
func Get(r tenant.Reader, id string) (*Member, error) {
	row, err := Find(r, id)
	if err != nil {
		return nil, err
	}
	members, err := describe(r, []models.Customer{*row})
	if err != nil {
		return nil, err
	}
	return &members[0], nil
}

// Find reads the customer whom an ID names. For one that has been merged, that is the customer who was kept.
func Find(r tenant.Reader, id string) (*models.Customer, error) {
	row, err := store.Find[models.Customer](r.Person(id))
	if err == nil && (row == nil || models.CardOf(id) != nil) {
		return nil, refusal.Missing("customer", id)
	}
	return row, err
}

// Lock is Find, and locks the customer's row. It refuses the record that an erasure has left.
func Lock(tx *tenant.Tx, id string, strength clause.Locking) (*models.Customer, error) {
	switch row, err := store.Get[models.Customer](tx.Own().Clauses(strength), "customer", id); {
	case err != nil:
		return nil, err
	case models.CardOf(id) != nil:
		return nil, refusal.Missing("customer", id)
	case row.MergedInto != nil:
		return Lock(tx, *row.MergedInto, strength)
	case row.ErasedAt != nil:
		return nil, refusal.CustomerErased.New()
	default:
		return row, nil
	}
}

// OrNew reads a customer. One that the business does not know yet is an unverified reader.
func OrNew(r tenant.Reader, id string) (*models.Customer, error) {
	row, err := store.Find[models.Customer](r.Person(id))
	if err == nil && row == nil {
		return &models.Customer{BusinessID: r.BusinessID, ID: id, Role: program.RoleReader}, nil
	}
	return row, err
}

func describe(r tenant.Reader, customers []models.Customer) ([]Member, error) {
	var kept, all []string
	for _, row := range customers {
		kept, all = append(kept, row.ID), append(all, row.IDs()...)
	}
	balances, err := ledger.BalancesOf(r, kept)
	if err != nil {
		return nil, err
	}
	spends, err := rollingSpends(r, r.Program, all, nil)
	if err != nil {
		return nil, err
	}
	badges, err := store.All[models.Badge](r.Own().Where("customer_id IN ?", all).Order("awarded_at, name"))
	members := make([]Member, len(customers))
	for i, row := range customers {
		member, ids := Member{Customer: row, Rank: rank(r.Program, row, spends), Balances: balances[row.ID], Badges: []models.Badge{}}, row.IDs()
		for _, badge := range badges {
			if slices.Contains(ids, badge.CustomerID) && !member.Has(badge.Name) { // Both sides of a merge may have won it.
				member.Badges = append(member.Badges, badge)
			}
		}
		members[i] = member
	}
	return members, err
}

// Has reports whether the member has a badge.
func (m *Member) Has(badge string) bool {
	return slices.ContainsFunc(m.Badges, func(won models.Badge) bool { return won.Name == badge })
}
