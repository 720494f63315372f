package keyring

import (
	"context"
	"errors"
	"fmt"
	"time"

	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const mostPasses = 10

// Reseal puts every sealed value under the box's current key, and then retires the other. It counts the values that it changed.
// It may be stopped at any point, and run again.
func Reseal(ctx context.Context, db *store.DB, box *secret.Box) (total int, err error) {
	var began time.Time
	if err := db.Query(ctx).Raw(`SELECT now()`).Scan(&began).Error; err != nil {
		return 0, err
	} else if err := refuseIfOtherUsed(db.Query(ctx), box, began.Add(-silence)); err != nil {
		return 0, err
	}
	// A value may be moved or copied while a pass runs, so only a pass that finds nothing is proof.
	for range mostPasses {
		before := total
		for _, p := range places {
			stale, err := p.reseal(ctx, db, box)
			if total += stale; err != nil {
				return total, fmt.Errorf("reseal %s.%s: %w", p.table, p.column, err)
			}
		}
		if total == before {
			return total, retireOthers(ctx, db, box, began.Add(-silence))
		}
	}
	return total, errors.New("values keep being sealed under the other key: find the process that has it as SCRIP_SECRET_KEY")
}

// refuseIfOtherUsed goes by the database's clock, as each process's pulse does.
func refuseIfOtherUsed(db *gorm.DB, box *secret.Box, since time.Time) error {
	var used bool
	err := db.Raw(`SELECT EXISTS (SELECT FROM secret_keys WHERE key_check <> ? AND used_at > ?)`, box.Current().Check(), since).Scan(&used).Error
	if used {
		return fmt.Errorf("a process has lately had the other key as its SCRIP_SECRET_KEY: restart every process with the new one, wait %s, and try again", silence)
	}
	return err
}

// retireOthers takes the lock that Admit does, so no process starts with the other key between the last check and its retirement.
func retireOthers(ctx context.Context, db *store.DB, box *secret.Box, unusedSince time.Time) error {
	return db.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(`UPDATE installation SET key_check = $1`, box.Current().Check())
		tx.Queue(`DELETE FROM secret_keys WHERE key_check <> $1 AND used_at <= $2`, box.Current().Check(), unusedSince)
		return refuseIfOtherUsed(tx.ORM(), box, unusedSince)
	})
}

// reseal reads the place as a stream, and commits each value by itself, so it holds no lock for long. A row that has changed since it was read is left.
func (p place) reseal(ctx context.Context, db *store.DB, box *secret.Box) (stale int, err error) {
	rows, err := db.Query(ctx).Raw(`SELECT CAST(ctid AS text), ` + p.label + `, ` + p.value() + ` FROM ` + p.table + ` WHERE length(` + p.value() + `) > 0`).Rows()
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for rows.Next() {
		var row, label string
		var sealed []byte
		if err := rows.Scan(&row, &label, &sealed); err != nil {
			return stale, err
		} else if _, err := box.Current().Open(label, sealed); err == nil {
			continue
		}
		value, err := box.Open(label, sealed)
		if err != nil {
			return stale, err
		}
		stale++
		err = db.Transact(ctx, func(tx *store.Tx) error {
			tx.Queue(`UPDATE `+p.table+` SET `+p.assignment()+` WHERE ctid = CAST(CAST($2 AS text) AS tid) AND `+p.value()+` = $3`, box.Seal(label, value), row, sealed)
			return nil
		})
		if err != nil {
			return stale, err
		}
	}
	return stale, rows.Err()
}
