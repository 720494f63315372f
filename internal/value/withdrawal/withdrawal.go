// Package withdrawal takes a customer's value out of the business as money.
//
// A withdrawal's value stays held until its outcome is known for certain. Every change of status
// holds the operation's lock, and the hold ends in the same transaction, so a withdrawal is never
// both paid and returned.
package withdrawal

import (
	"slices"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Masked is a withdrawal with as much of its destination as any reader may see.
type Masked struct {
	models.Withdrawal
	Destination Destination `json:"destination" doc:"Masked."`
}

// Get reads a withdrawal.
func Get(r tenant.Reader, id uuid.UUID) (*Masked, error) {
	w, err := find(r, id)
	if err != nil {
		return nil, err
	}
	return Mask(r, *w)
}

func find(r tenant.Reader, id uuid.UUID) (*models.Withdrawal, error) {
	w, err := store.Get[models.Withdrawal](r.Own(), "withdrawal", id)
	if err != nil {
		return nil, err
	}
	return w, r.Actor.Owns("withdrawal", w.CustomerID)
}

// Mask adds the masked destination to a stored withdrawal. Of the log's notes a customer gets only that of a rejection, which is written for them.
func Mask(r tenant.Reader, w models.Withdrawal) (*Masked, error) {
	if r.Actor.Role == tenant.Customer {
		w.Log = slices.Clone(w.Log)
		for i, event := range w.Log {
			if event.Status != models.WithdrawalRejected {
				w.Log[i].Note = ""
			}
		}
	}
	destination, err := unseal(r.Scope, w.CustomerID, w.SealedDestination)
	return &Masked{Withdrawal: w, Destination: destination.Masked()}, err
}

// Filter narrows the list of withdrawals.
type Filter struct {
	store.Paging
	CustomerID string `query:"customer_id"`
	Status     string `query:"status" enum:"pending,approved,paying,needs_attention,paid,failed,rejected,cancelled,expired"`
	From       string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time."`
	To         string `query:"to" doc:"A date, which is included, or a time, which is not."`
}

// List reads withdrawals, newest first.
func List(r tenant.Reader, filter Filter) (page store.Page[Masked], err error) {
	customerID, err := r.Actor.CustomerFilter(filter.CustomerID)
	if err != nil {
		return page, err
	}
	query := store.Filter(r.Of(customerID), "status", filter.Status)
	if query, err = ledger.During(r, query, "created_at", filter.From, filter.To); err != nil {
		return page, err
	}
	rows, err := store.Newest(query, filter.Paging, "id", func(w models.Withdrawal) uuid.UUID { return w.ID })
	if err != nil {
		return page, err
	}
	page = store.Page[Masked]{Data: []Masked{}, NextCursor: rows.NextCursor}
	for _, row := range rows.Data {
		masked, err := Mask(r, row)
		if err != nil {
			return page, err
		}
		page.Data = append(page.Data, *masked)
	}
	return page, nil
}
