// Package business creates businesses and administers them: their program, keys and settings.
package business

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Created is a new business, with the only copy of its first owner key.
type Created struct {
	models.Business
	OwnerKey string `json:"owner_key"`
}

// Create makes a business with the first version of its program and an owner's key.
func Create(ctx context.Context, directory *tenant.Directory, name, source string) (*Created, error) {
	if err := check.ID("name", name); err != nil {
		return nil, err
	}
	rules, err := program.Parse(source)
	if err != nil {
		return nil, err
	}
	scope := &tenant.Scope{Directory: directory, BusinessID: models.NewID(), Program: rules, ProgramVersion: 1, Actor: tenant.CommandLine}
	created, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Created, error) {
		business := models.Business{ID: tx.BusinessID, Name: name, PublishableKey: secret.Token("pk_"), ProgramVersion: 1}
		if err := tx.DB.Create(&business).Error; err != nil {
			return nil, err
		}
		audit.Record(tx, "business.created", business.ID.String(), audit.Details{"name": name})
		first := models.ProgramVersion{Version: 1, Source: source, Changes: []models.ProgramChange{}, Reason: "First version"}
		if err := saveVersion(tx, &first, rules); err != nil {
			return nil, err
		}
		key, err := createKey(tx, KeyRequest{Name: "First owner", Role: tenant.Owner})
		return &Created{Business: business, OwnerKey: key.Key}, err
	})
	if store.Violates(err, "businesses_name_key") {
		return nil, refusal.Invalid("name", "is already the name of a business")
	}
	return created, err
}

// List reads every business, by name.
func List(ctx context.Context, db *store.DB) ([]models.Business, error) {
	return store.All[models.Business](db.Query(ctx).Order("name"))
}

// Named finds a business by its ID or its name.
func Named(ctx context.Context, db *store.DB, nameOrID string) (*models.Business, error) {
	id, _ := uuid.Parse(nameOrID)
	business, err := store.Find[models.Business](db.Query(ctx).Where("id = ? OR name = ?", id, nameOrID))
	if err == nil && business == nil {
		return nil, refusal.Missing("business", nameOrID)
	}
	return business, err
}

// Get reads the reader's own business.
func Get(r tenant.Reader) (*models.Business, error) {
	return store.Get[models.Business](r.DB, "business", r.BusinessID)
}

func lock(tx *tenant.Tx) (*models.Business, error) {
	return store.Get[models.Business](tx.DB.Clauses(store.ForUpdate), "business", tx.BusinessID)
}
