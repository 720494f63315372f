// Package branch keeps the list of a business's branches. Staff choose from it. A program may name any branch, listed or not.
package branch

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	most = 1000
	// longest leaves room for a receipt's number in an order's ID.
	longest = 60
)

// Branches is the whole list.
type Branches struct {
	Data []models.Branch `json:"data"`
}

// List reads the branches in order of name.
func List(r tenant.Reader) (Branches, error) {
	listed, err := store.All[models.Branch](r.Own().Order("lower(id)"))
	return Branches{Data: append([]models.Branch{}, listed...)}, err
}

// Put adds a branch, unless it is listed. One that differs from a listed one only by capitals is refused.
func Put(ctx context.Context, scope *tenant.Scope, id string) (*models.Branch, error) {
	if err := check.ID("id", id); err != nil {
		return nil, err
	} else if err := check.Short("id", id, longest); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Branch, error) {
		added := tx.DB.Exec(`INSERT INTO branches (business_id, id, created_at)
			SELECT ?, ?, ? WHERE (SELECT count(*) FROM branches WHERE business_id = ?) < ? ON CONFLICT DO NOTHING`, tx.BusinessID, id, tx.Now, tx.BusinessID, most)
		if added.Error != nil {
			return nil, added.Error
		} else if added.RowsAffected > 0 {
			audit.Record(tx, "branch.added", id, nil)
		}
		switch listed, err := store.Find[models.Branch](tx.Own().Where("lower(id) = lower(?)", id)); {
		case err != nil:
			return nil, err
		case listed == nil:
			return nil, refusal.Invalid("id", "cannot be added: the list holds at most %d branches", most)
		case listed.ID != id:
			return nil, refusal.Invalid("id", "is already listed as %s", listed.ID)
		default:
			return listed, nil
		}
	})
}

// Remove takes a branch off the list, and from its staff. What happened there keeps its name.
func Remove(ctx context.Context, scope *tenant.Scope, id string) (*models.Branch, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Branch, error) {
		listed, err := store.Get[models.Branch](tx.Own().Clauses(store.ForUpdate), "branch", id)
		if err != nil {
			return nil, err
		}
		tx.Queue(`UPDATE staff SET branch_id = '' WHERE business_id = $1 AND branch_id = $2`, tx.BusinessID, id)
		audit.Record(tx, "branch.removed", id, nil)
		return listed, tx.DB.Delete(listed).Error
	})
}

// Check refuses a branch that is not listed. An empty one is no branch, and passes.
func Check(r tenant.Reader, field, id string) error {
	if id == "" {
		return nil
	}
	listed, err := store.Find[models.Branch](r.Own().Where("id = ?", id))
	if err == nil && listed == nil {
		return refusal.Invalid(field, "must be one of the listed branches")
	}
	return err
}
