// Package keyring records which secret keys a database depends on, and moves it from one to another while Scrip runs.
package keyring

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const (
	// pulse is how often a process says that it still seals with its key.
	pulse = 10 * time.Second
	// silence is how long after the last pulse a key counts as unused.
	silence = 3 * pulse
)

const noteUse = `INSERT INTO secret_keys SELECT ?, now() ON CONFLICT (key_check) DO UPDATE SET used_at = now()`

// Admit readies a box for a database. It fails if anything there may be sealed under a key that the box lacks.
func Admit(ctx context.Context, db *store.DB, box *secret.Box) error {
	return db.Transact(ctx, func(tx *store.Tx) error {
		var installed, first []byte
		var needed [][]byte
		err := tx.ORM().Raw(`INSERT INTO installation (key_check) SELECT ? ON CONFLICT (singleton) DO UPDATE SET singleton = true
			RETURNING key_check, sealed_first_key`, box.Current().Check()).Row().Scan(&installed, &first)
		if err == nil {
			err = tx.ORM().Table("secret_keys").Pluck("key_check", &needed).Error
		}
		if err != nil {
			return err
		}
		needed = append(needed, installed)
		if lacks := func(check []byte) bool { return find(box, check) == nil }; slices.ContainsFunc(needed, lacks) {
			if slices.ContainsFunc(needed, func(check []byte) bool { return !lacks(check) }) {
				return errors.New("this database's secret key is being changed: set both SCRIP_SECRET_KEY and SCRIP_OTHER_SECRET_KEY until `scrip secret reseal` has finished")
			}
			return errors.New("SCRIP_SECRET_KEY is not the key that this database is served with")
		}
		if first == nil {
			first = box.SealFirst(find(box, installed))
			tx.Queue(`UPDATE installation SET sealed_first_key = $1`, first)
		}
		return errors.Join(box.UseFirst(first), tx.ORM().Exec(noteUse, box.Current().Check()).Error)
	})
}

func find(box *secret.Box, check []byte) *secret.Key {
	if at := slices.IndexFunc(box.Keys, func(key *secret.Key) bool { return bytes.Equal(key.Check(), check) }); at >= 0 {
		return box.Keys[at]
	}
	return nil
}

// Hold keeps the box's current key from being retired, until ctx ends.
func Hold(ctx context.Context, db *store.DB, box *secret.Box) {
	ticker := time.NewTicker(pulse)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		if err := db.Query(ctx).Exec(noteUse, box.Current().Check()).Error; err != nil && ctx.Err() == nil {
			slog.DebugContext(ctx, "cannot note that the secret key is in use", "error", err) // Requests report an outage.
		}
	}
}
