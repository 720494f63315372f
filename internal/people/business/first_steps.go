package business

import (
	"context"
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

// The first steps of a new business.
const (
	StepProgram  = "program"
	StepBranches = "branches"
	StepStaff    = "staff"
	StepMembers  = "members"
	StepSale     = "sale"
	StepKey      = "key"
)

// proofs are SQL for whether the business b has taken each step. It begins with one key, and needs one person to sign in.
var proofs = map[string]string{
	StepProgram:  `program_version > 1`,
	StepBranches: `EXISTS (SELECT FROM branches WHERE business_id = b.id)`,
	StepStaff:    `EXISTS (SELECT FROM staff WHERE business_id = b.id OFFSET 1)`,
	StepMembers:  `EXISTS (SELECT FROM customers WHERE business_id = b.id AND ` + models.IsPerson + `)`,
	StepSale:     `EXISTS (SELECT FROM orders WHERE business_id = b.id AND paid_at IS NOT NULL AND NOT imported)`,
	StepKey:      `EXISTS (SELECT FROM api_keys WHERE business_id = b.id OFFSET 1)`,
}

// Progress is how one of the first steps stands.
type Progress struct{ Taken, Dismissed bool }

// FirstSteps reads how each stands.
func FirstSteps(r tenant.Reader) (map[string]Progress, error) {
	values := ""
	for step, proof := range proofs {
		values += fmt.Sprintf(", ('%s', %s)", step, proof)
	}
	var rows []struct {
		Step string
		Progress
	}
	err := r.DB.Raw(`SELECT step, taken, step = ANY (dismissed_steps) AS dismissed
		FROM businesses b, LATERAL (VALUES `+values[1:]+`) steps (step, taken) WHERE b.id = ?`, r.BusinessID).Scan(&rows).Error
	steps := map[string]Progress{}
	for _, row := range rows {
		steps[row.Step] = row.Progress
	}
	return steps, err
}

// DismissStep sets aside a step that the business has no need of.
func DismissStep(ctx context.Context, scope *tenant.Scope, step string) error {
	if err := check.OneOf("step", step, StepProgram, StepBranches, StepStaff, StepMembers, StepSale, StepKey); err != nil {
		return err
	}
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		tx.Queue(`UPDATE businesses SET dismissed_steps = array_append(dismissed_steps, $2) WHERE id = $1 AND $2 <> ALL (dismissed_steps)`, tx.BusinessID, step)
		return nil
	})
}
