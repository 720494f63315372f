// Package link makes links that work once: to sign in to a wallet, to join, or to set a password.
//
// Opening one only reads it. It is used by the form on its page, which a mail scanner does not send.
package link

import (
	"cmp"
	"context"
	"crypto/subtle"
	"encoding/base64"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// Life is how long a link that was mailed lasts, from when the mail server took it.
	Life = 30 * time.Minute
	// patience is how long one may wait for a mail server that is down.
	patience = 24 * time.Hour
)

// Make stores a link that lasts for a time.
func Make(tx *tenant.Tx, l models.Link, lasts time.Duration) models.Link {
	l.ID, l.BusinessID, l.Actor, l.CreatedAt, l.ExpiresAt = models.NewID(), tx.BusinessID, tx.Actor.ID, tx.Now, tx.Now.Add(lasts)
	tx.Queue(`INSERT INTO links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, referral_code)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)`,
		l.ID, l.BusinessID, l.Purpose, l.CustomerID, l.StaffID, l.Generation, l.Email, l.Language, l.Actor, l.CreatedAt, l.ExpiresAt, l.ReferralCode)
	return l
}

// Mail makes a link, and puts it in the outbox.
func Mail(tx *tenant.Tx, l models.Link) { outbox.PostLink(tx, Make(tx, l, patience)) }

// Sent starts the life of a link that has just been mailed.
func Sent(r tenant.Reader, id uuid.UUID) error {
	return r.Own().Model(&models.Link{}).Where("id = ?", id).Update("expires_at", r.Now.Add(Life)).Error
}

// Token is the secret part of a link's address.
func Token(box *secret.Box, id uuid.UUID) string { return tokenUnder(box.Current(), id) }

func tokenUnder(key *secret.Key, id uuid.UUID) string {
	const proofBytes = 16
	return base64.RawURLEncoding.EncodeToString(append(id[:], key.Derive("link/" + id.String())[:proofBytes]...))
}

// Path is where a link leads, below Scrip's address.
func Path(box *secret.Box, l *models.Link) string {
	if l.Purpose == models.LinkPassword {
		// Whoever opens it is not signed in, so only the link can say which language they read.
		return strings.TrimSuffix("/console/reset?token="+Token(box, l.ID)+"&lang="+l.Language, "&lang=")
	}
	return "/wallet/link/" + Token(box, l.ID)
}

// Live reads a link that can still be used, or nil.
func Live(r tenant.Reader, id uuid.UUID) (*models.Link, error) { return live(r.Own(), id, r.Now) }

func live(query *gorm.DB, id uuid.UUID, now time.Time) (*models.Link, error) {
	return store.Find[models.Link](query.Where("id = ? AND used_at IS NULL AND expires_at > ?", id, now))
}

// Open finds the link that a token is of, and its business, if it can still be used for one of some purposes.
func Open(ctx context.Context, directory *tenant.Directory, token string, purposes ...string) (*tenant.Scope, *models.Link, error) {
	var id uuid.UUID
	raw, _ := base64.RawURLEncoding.DecodeString(token)
	copy(id[:], raw)
	signed := func(key *secret.Key) bool {
		return subtle.ConstantTimeCompare([]byte(token), []byte(tokenUnder(key, id))) == 1
	}
	if !slices.ContainsFunc(directory.Secrets.Keys, signed) {
		return nil, nil, refusal.LinkEnded.New()
	}
	found, err := live(directory.Store.Query(ctx).Where("purpose IN ?", purposes), id, directory.Store.Now())
	if found == nil {
		return nil, nil, cmp.Or(err, error(refusal.LinkEnded.New()))
	}
	scope, err := directory.Enter(ctx, found.BusinessID, tenant.Stranger)
	return scope, found, err
}

// Use ends a link, in the transaction that does what it is for. Only one of two at once gets it.
func Use(tx *tenant.Tx, l *models.Link) error {
	used := tx.DB.Exec(`UPDATE links SET used_at = ?, email = '' WHERE id = ? AND used_at IS NULL`, tx.Now, l.ID)
	if used.Error == nil && used.RowsAffected == 0 {
		return refusal.LinkEnded.New()
	}
	return used.Error
}

// Prune deletes the links that have expired, with the addresses of those who never joined.
func Prune(ctx context.Context, db *store.DB) error {
	return db.Query(ctx).Exec(`DELETE FROM links WHERE expires_at < ?`, db.Now()).Error
}
