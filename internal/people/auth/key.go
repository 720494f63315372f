package auth

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/convoy"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// keyRow is what the database says of an API key.
type keyRow struct {
	id       uuid.UUID
	role     tenant.Role
	owner    models.Business
	settings []byte
	err      error
}

type presentedKey struct {
	store *store.DB
	hash  string
}

// keyChecks lets requests that bring one key together share a query. It begins after each of them
// has arrived, so none is let in by a key that had been revoked.
var keyChecks = convoy.Line[presentedKey, *keyRow]{Patience: 50 * time.Millisecond}

var errUnchecked = errors.New("a check of the key that this request shared was cut short")

func (a *Authenticator) byKey(ctx context.Context, key string) (*models.Business, tenant.Actor, error) {
	hash, row := business.HashKey(key), &keyRow{err: errUnchecked}
	keyChecks.Ride(presentedKey{a.Directory.Store, string(hash)}, row, func(rows []*keyRow) {
		if len(rows) > 1 { // One who hangs up must not stop the rest.
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(context.WithoutCancel(ctx), time.Minute)
			defer cancel()
		}
		read := a.readKey(ctx, hash)
		for _, shared := range rows {
			*shared = read
		}
	})
	if errors.Is(row.err, sql.ErrNoRows) {
		return nil, tenant.Actor{}, refusal.Unauthenticated.New()
	} else if row.err != nil {
		return nil, tenant.Actor{}, row.err
	}
	return &row.owner, tenant.Actor{ID: "key:" + row.id.String(), Role: row.role}, json.Unmarshal(row.settings, &row.owner.Settings)
}

func (a *Authenticator) readKey(ctx context.Context, hash []byte) (row keyRow) {
	owner := &row.owner
	row.err = a.Directory.Store.Query(ctx).Raw(`
		SELECT k.id, k.role, b.id, b.name, b.publishable_key, b.program_version, b.settings, b.created_at
		FROM api_keys k JOIN businesses b ON b.id = k.business_id WHERE k.hash = ? AND k.revoked_at IS NULL`, hash).
		Row().Scan(&row.id, &row.role, &owner.ID, &owner.Name, &owner.PublishableKey, &owner.ProgramVersion, &row.settings, &owner.CreatedAt)
	return row
}
