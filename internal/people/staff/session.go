package staff

import (
	"context"
	"time"

	"github.com/alexedwards/scs/v2"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Resume finds the person behind a session. It gives nil if they have since been signed out everywhere.
func Resume(ctx context.Context, db *store.DB, id uuid.UUID, generation int) (*models.Staff, error) {
	return store.Find[models.Staff](db.Query(ctx).Where("id = ? AND generation = ? AND NOT disabled", id, generation))
}

// Sessions keeps sessions in PostgreSQL, so that any process can serve any of them.
type Sessions struct{ DB *store.DB }

var _ scs.CtxStore = Sessions{}

// FindCtx reads a session that has not expired.
func (s Sessions) FindCtx(ctx context.Context, tokenHash string) (data []byte, found bool, err error) {
	row, err := store.Find[struct{ Data []byte }](s.DB.Query(ctx).Table("sessions").Where("token_hash = ? AND expires_at > ?", tokenHash, s.DB.Now()))
	if row == nil {
		return nil, false, err
	}
	return row.Data, true, nil
}

// CommitCtx writes a session.
func (s Sessions) CommitCtx(ctx context.Context, tokenHash string, data []byte, expiry time.Time) error {
	return s.DB.Query(ctx).Exec(`INSERT INTO sessions (token_hash, data, expires_at) SELECT ?, ?, ?
		ON CONFLICT (token_hash) DO UPDATE SET data = excluded.data`, tokenHash, data, expiry).Error
}

// DeleteCtx ends a session.
func (s Sessions) DeleteCtx(ctx context.Context, tokenHash string) error {
	return s.DB.Query(ctx).Exec(`DELETE FROM sessions WHERE token_hash = ?`, tokenHash).Error
}

// Find is FindCtx. Package scs requires both, and calls the one with a context.
func (s Sessions) Find(tokenHash string) (data []byte, found bool, err error) {
	return s.FindCtx(context.Background(), tokenHash)
}

// Commit is CommitCtx.
func (s Sessions) Commit(tokenHash string, data []byte, expiry time.Time) error {
	return s.CommitCtx(context.Background(), tokenHash, data, expiry)
}

// Delete is DeleteCtx.
func (s Sessions) Delete(tokenHash string) error { return s.DeleteCtx(context.Background(), tokenHash) }
