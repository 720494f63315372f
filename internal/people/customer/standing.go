package customer

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Standing says why a customer may not be paid money, and is nil if they may. They must be verified,
// and none of their accounts may be frozen or in debt. That includes any in an asset which is newer than the reader's program.
func Standing(r tenant.Reader, id string) (*refusal.Error, error) {
	owner, err := business.Get(r)
	if err != nil {
		return nil, err
	}
	if r.Scope, err = r.EnterAt(r.DB, r.BusinessID, owner.ProgramVersion, r.Actor); err != nil {
		return nil, err
	}
	row, err := OrNew(r, id)
	if err != nil {
		return nil, err
	}
	balances, err := ledger.Balances(r, id)
	return standing(r, row, balances), err
}

func standing(r tenant.Reader, row *models.Customer, balances []ledger.Balance) *refusal.Error {
	if !row.Verified {
		return refusal.NotVerified.New()
	}
	for _, balance := range balances {
		if balance.Frozen {
			return refusal.AccountFrozen.New("asset", balance.Asset)
		} else if balance.Debt.IsPositive() {
			return refusal.InDebt.New("asset", balance.Asset, "debt", r.Program.Figure(r.Program.Assets[balance.Asset], balance.Debt))
		}
	}
	return nil
}
