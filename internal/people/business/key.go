package business

import (
	"context"
	"crypto/sha256"
	"slices"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// KeyPrefix begins every API key.
const KeyPrefix = "sk_"

// KeyRequest asks for an API key.
type KeyRequest struct {
	Name string      `json:"name" doc:"What the key is for."`
	Role tenant.Role `json:"role" enum:"server,cashier,manager,owner"`
}

// NewKey is a key at the only moment that it can be read.
type NewKey struct {
	models.APIKey
	Key string `json:"key" doc:"Shown once. Scrip keeps only a hash."`
}

// HashKey is how a key is stored. Keys are long and random, so a fast hash is enough.
func HashKey(key string) []byte {
	hash := sha256.Sum256([]byte(key))
	return hash[:]
}

// CreateKey makes an API key.
func CreateKey(ctx context.Context, scope *tenant.Scope, request KeyRequest) (NewKey, error) {
	if !slices.Contains(tenant.KeyRoles, request.Role) {
		return NewKey{}, refusal.Invalid("role", "must be one of: server, cashier, manager, owner")
	}
	if err := check.ID("name", request.Name); err != nil {
		return NewKey{}, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (NewKey, error) { return createKey(tx, request) })
}

func createKey(tx *tenant.Tx, request KeyRequest) (NewKey, error) {
	key := secret.Token(KeyPrefix)
	row := models.APIKey{
		ID: models.NewID(), BusinessID: tx.BusinessID, Name: request.Name, Role: string(request.Role),
		Hash: HashKey(key), Hint: key[len(key)-4:],
	}
	audit.Record(tx, "key.created", row.ID.String(), audit.Details{"name": row.Name, "role": row.Role})
	err := tx.DB.Create(&row).Error
	return NewKey{APIKey: row, Key: key}, err
}

// Keys lists the business's keys, newest first, revoked ones too.
func Keys(r tenant.Reader, paging store.Paging) (store.Page[models.APIKey], error) {
	return store.Newest(r.Own(), paging, "id", func(key models.APIKey) uuid.UUID { return key.ID })
}

// RevokeKey stops a key working, at once and in every process.
func RevokeKey(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.APIKey, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.APIKey, error) {
		key, err := store.Get[models.APIKey](tx.Own().Clauses(store.ForUpdate), "key", id)
		if err != nil || key.RevokedAt != nil {
			return key, err
		}
		audit.Record(tx, "key.revoked", id.String(), audit.Details{"name": key.Name, "role": key.Role})
		return key, tx.DB.Model(key).Update("revoked_at", tx.Now).Error
	})
}
