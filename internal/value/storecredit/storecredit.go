// Package storecredit shows store credit as tills know it: as an account with an ID of its own.
package storecredit

import (
	"context"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Account is a store credit account, and its balance now.
type Account struct {
	models.Account
	Balance decimal.Decimal
}

// Asset is the asset that the store credit routes serve.
func Asset(rules *program.Program) (*program.Asset, error) {
	return rules.AssetFor("compatible.store_credit", rules.Compatible.StoreCredit)
}

// Open makes a customer's account if it is new. The first currency ID that it is given stays with it.
func Open(ctx context.Context, scope *tenant.Scope, ref ledger.Ref, currencyID string) (*Account, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Account, error) {
		account, err := ledger.Lock(tx, ref.Customer, ref.Asset)
		if err != nil {
			return nil, err
		}
		tx.Queue(`UPDATE accounts SET currency_id = nullif($2, '') WHERE id = $1 AND currency_id IS NULL`, account.ID(), currencyID)
		return Get(tx.Reader, account.ID())
	})
}

// Of reads the account that has a customer's store credit.
func Of(r tenant.Reader, ref ledger.Ref) (*Account, error) {
	id, err := ledger.FindAccount(r, ref)
	if err != nil {
		return nil, err
	}
	return Get(r, id)
}

// Get reads an account by its own ID.
func Get(r tenant.Reader, id uuid.UUID) (*Account, error) {
	row, err := store.Get[models.Account](r.Own().Where("asset = ?", r.Program.Compatible.StoreCredit), "store credit account", id)
	if err != nil {
		return nil, err
	}
	if err := r.Actor.Owns("account", row.CustomerID); err != nil {
		return nil, err
	}
	balance, err := ledger.BalanceIn(r, row.CustomerID, row.Asset)
	return &Account{Account: *row, Balance: balance.Balance}, err
}
