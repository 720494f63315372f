// Package device signs members' browsers in to their wallets, for months at a time, and out again.
package device

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// TokenPrefix begins every device's token.
const TokenPrefix = "wd_"

const (
	// IdleLife is how long a device stays signed in after it was last used.
	IdleLife = 180 * 24 * time.Hour
	// mostEach bounds a customer's devices. A new one pushes out the one that was used longest ago.
	mostEach = 20
)

// add signs a browser in, and returns its token.
func add(tx *tenant.Tx, customerID, via, userAgent string) (token string, err error) {
	token = secret.Token(TokenPrefix)
	row := models.Device{
		ID: models.NewID(), BusinessID: tx.BusinessID, CustomerID: customerID, Hash: business.HashKey(token), Name: nameOf(userAgent), Via: via, SeenAt: tx.Now,
	}
	oldest := tx.Of(customerID).Model(&row).Select("id").Order("seen_at DESC").Offset(mostEach - 1)
	if err := tx.DB.Exec(`DELETE FROM devices WHERE id IN (?)`, oldest).Error; err != nil {
		return "", err
	}
	audit.Record(tx, "customer.signed_in", customerID, audit.Details{"device_id": row.ID, "via": via})
	return token, tx.DB.Create(&row).Error
}

// nameOf says just enough for a member to tell their devices apart. In each list, those that imitate others come first.
func nameOf(userAgent string) string {
	first := func(otherwise string, marksAndNames ...string) string {
		for pair := range slices.Chunk(marksAndNames, 2) {
			if strings.Contains(userAgent, pair[0]) {
				return pair[1]
			}
		}
		return otherwise
	}
	browser := first("A browser", "Edg", "Edge", "OPR/", "Opera", "SamsungBrowser", "Samsung Internet", "Firefox", "Firefox", "FxiOS", "Firefox",
		"Chrome", "Chrome", "CriOS", "Chrome", "Safari", "Safari")
	system := first("", "Android", "Android", "iPhone", "iPhone", "iPad", "iPad", "Windows", "Windows", "Macintosh", "Mac", "Linux", "Linux")
	return strings.TrimSuffix(browser+" on "+system, " on ")
}

// Resume finds the device that has a token, or nil, and notes that it is in use.
func Resume(ctx context.Context, db *store.DB, token string) (*models.Device, error) {
	now := db.Now()
	row, err := store.Find[models.Device](db.Query(ctx).Where("hash = ? AND seen_at > ?", business.HashKey(token), now.Add(-IdleLife)))
	if row != nil && now.Sub(row.SeenAt) > 24*time.Hour {
		err = db.Query(ctx).Model(row).Update("seen_at", now).Error
	}
	return row, err
}

// List reads the devices that are signed in to a customer's wallet, newest first.
func List(r tenant.Reader, customerID string, paging store.Paging) (store.Page[models.Device], error) {
	return store.Newest(r.Of(customerID).Where("seen_at > ?", r.Now.Add(-IdleLife)), paging, "id", func(d models.Device) uuid.UUID { return d.ID })
}

// SignedOut counts the devices that were signed out.
type SignedOut struct {
	Devices int64 `json:"devices"`
}

// SignOut signs one of a customer's devices out, at once. With no ID it signs out all of them, and ends the links that would let another in.
func SignOut(ctx context.Context, scope *tenant.Scope, customerID string, id *uuid.UUID) (SignedOut, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (out SignedOut, err error) {
		member, err := customer.Find(tx.Reader, customerID)
		if err != nil {
			return out, err
		}
		devices := tx.Of(customerID)
		if id != nil {
			devices = devices.Where("id = ?", id)
		} else if err := tx.Of(customerID).Delete(&models.Link{}).Error; err != nil {
			return out, err
		}
		deleted := devices.Delete(&models.Device{})
		if out.Devices = deleted.RowsAffected; deleted.Error == nil && id != nil && out.Devices == 0 {
			return out, refusal.Missing("device", id)
		}
		audit.Record(tx, "customer.signed_out", member.ID, audit.Details{"device_id": id, "devices": out.Devices})
		return out, deleted.Error
	})
}

// Prune deletes the devices that have been idle too long.
func Prune(ctx context.Context, db *store.DB) error {
	return db.Query(ctx).Exec(`DELETE FROM devices WHERE seen_at <= ?`, db.Now().Add(-IdleLife)).Error
}
