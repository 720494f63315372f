package console

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/base32"
	"slices"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// This file tells one sale from another: by its receipt's number, and by the key of its form.

// numberIn is the ID of the order that has a receipt's number in a branch, so that each branch may have a 0001.
func numberIn(branch, number string) string {
	if branch == "" {
		return number
	}
	return branch + "-" + number
}

// orderID makes a number from the form's key if none was typed, so that a repeat has the same one.
func (s *sale) orderID() string {
	if number := s.sent("id"); number != "" {
		return numberIn(s.sent("branch_id"), number)
	}
	hash := sha256.Sum256([]byte(s.sent(keyField)))
	return "T-" + base32.StdEncoding.EncodeToString(hash[:])[:10]
}

func numberUsed() error { return refusal.Invalid("id", "already belongs to another sale") }

// checkNumber refuses a typed number that the branch has used. An order that came through the API has it without the branch's name.
func (s *sale) checkNumber() error {
	number := s.sent("id")
	if number == "" {
		return nil
	} else if err := check.ID("id", s.orderID()); err != nil {
		return err
	}
	found, err := order.Among(s.Read(), []string{s.orderID(), number})
	if slices.ContainsFunc(found, func(o models.Order) bool { return o.ID == s.orderID() || o.BranchID == s.sent("branch_id") }) {
		return numberUsed()
	}
	return err
}

// withNumber finds the orders that have a receipt's number, in any branch.
func (v *visit) withNumber(number string) ([]models.Order, error) {
	ids := []string{number}
	for _, option := range v.branchOptions("No branch") {
		ids = append(ids, numberIn(option.Value, number))
	}
	return order.Among(v.Read(), ids)
}

// sentBefore is the checkout that an earlier copy of the form began, or nil.
func (s *sale) sentBefore() (*models.Operation, error) {
	id, err := once.Begun(s.Read())
	if id == nil {
		return nil, err
	}
	return operation.Get(s.Read(), *id)
}

// saleForm keeps its key for as long as it is shown again, since an earlier try may yet sell.
// It has a new one only once the cashier is told of the sale that the old one made.
func (s *sale) saleForm() form {
	f := s.form("sell")
	f.Sent = s.typed
	if s.earlier != nil && operation.Resting(s.earlier) {
		f.key = rand.Text()
	} else if key := s.sent(keyField); key != "" {
		f.key = key
	}
	return f
}
