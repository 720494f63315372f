package medusa

import (
	"context"
	"net/http"
	"strings"

	"github.com/google/uuid"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Credentials let Scrip call a Medusa server.
type Credentials struct {
	URL            string `json:"url" doc:"Where Scrip reaches Medusa, such as https://medusa.shop.example."`
	SecretKey      string `json:"secret_key" doc:"A secret API key of Medusa's. It is stored encrypted, and never shown again."`
	PublishableKey string `json:"publishable_key" doc:"A publishable API key of Medusa's."`
}

func secretLabel(businessID uuid.UUID) string { return "medusa secret key/" + businessID.String() }

// Connect has the business's carts read from a Medusa server, once the credentials are seen to work.
func Connect(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, credentials Credentials) (*models.MedusaStore, error) {
	credentials.URL = strings.TrimRight(credentials.URL, "/")
	if err := credentials.check(policy); err != nil {
		return nil, err
	}
	if err := credentials.try(ctx, policy); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.MedusaStore, error) {
		connected := &models.MedusaStore{
			BusinessID: tx.BusinessID, URL: credentials.URL, PublishableKey: credentials.PublishableKey,
			SealedSecretKey: tx.Secrets.Seal(secretLabel(tx.BusinessID), []byte(credentials.SecretKey)), ConnectedAt: tx.Now,
		}
		audit.Record(tx, "medusa.connected", tx.BusinessID.String(), audit.Details{"url": credentials.URL})
		// A change of key or address loses no order: the list is read on from where it was.
		replaced := clause.AssignmentColumns([]string{"url", "publishable_key", "sealed_secret_key", "updated_at"})
		return connected, tx.DB.Clauses(clause.OnConflict{Columns: []clause.Column{{Name: "business_id"}}, DoUpdates: replaced}, clause.Returning{}).Create(connected).Error
	})
}

func (c Credentials) check(policy outbound.Policy) error {
	var p check.Problems
	if p.Add(policy.CheckURL("url", c.URL)); strings.ContainsAny(c.URL, "?#") {
		p.Add(refusal.Invalid("url", "must have no query or fragment"))
	}
	if !IsID(c.SecretKey) || !strings.HasPrefix(c.SecretKey, "sk_") {
		p.Add(refusal.Invalid("secret_key", "must be a secret API key of Medusa's, which begins with sk_"))
	}
	if !IsID(c.PublishableKey) || !strings.HasPrefix(c.PublishableKey, "pk_") {
		p.Add(refusal.Invalid("publishable_key", "must be a publishable API key of Medusa's, which begins with pk_"))
	}
	return p.Err()
}

// try asks about a cart that does not exist, once with each key.
func (c Credentials) try(ctx context.Context, policy outbound.Policy) error {
	const nothing = "cart_none"
	client := newClient(policy.Client(), c)
	defer client.http.CloseIdleConnections()
	_, err := client.Outcome(ctx, nothing)
	switch {
	case answered(err, http.StatusUnauthorized):
		return refusal.Invalid("secret_key", "is not accepted by Medusa")
	case answered(err, http.StatusNotFound):
		return refusal.Invalid("url", "must be a Medusa server that has the Scrip plugin")
	case err != nil:
		return refusal.Invalid("url", "did not answer as a Medusa server does")
	}
	if _, err = client.Editable(ctx, nothing); refusal.Is(err, refusal.MedusaRefused) {
		return refusal.Invalid("publishable_key", "is not accepted by Medusa")
	}
	return err
}

// Disconnect forgets the business's Medusa server. It refuses while only that server can say how a hold should end.
func Disconnect(ctx context.Context, scope *tenant.Scope) (*models.MedusaStore, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.MedusaStore, error) {
		connected, err := Store(tx.Reader)
		if err != nil {
			return nil, err
		}
		var busy int64
		err = tx.Own().Model(&models.Cart{}).Where(`in_medusa AND order_id IS NULL AND (checkout_id IS NOT NULL OR locked_by IS NOT NULL
			OR EXISTS (SELECT FROM redemptions r WHERE (r.business_id, r.cart_id, r.status) = (carts.business_id, carts.id, 'active')))`).
			Count(&busy).Error
		if err != nil {
			return nil, err
		} else if busy > 0 {
			return nil, refusal.MedusaInUse.New("carts", busy)
		}
		tx.Queue(`UPDATE carts SET sync_at = NULL WHERE business_id = $1 AND sync_at IS NOT NULL`, tx.BusinessID)
		audit.Record(tx, "medusa.disconnected", tx.BusinessID.String(), audit.Details{"url": connected.URL})
		return connected, tx.DB.Delete(connected).Error
	})
}

// Store reads the business's Medusa server, and refuses with NotFound if it has none.
func Store(r tenant.Reader) (*models.MedusaStore, error) {
	connected, err := store.Find[models.MedusaStore](r.Own())
	if err == nil && connected == nil {
		return nil, refusal.Missing("Medusa connection for business", r.BusinessID)
	}
	return connected, err
}

// ClientOf makes a client for the business's Medusa server. Base must come from package outbound.
func ClientOf(r tenant.Reader, base *http.Client) (*Client, error) {
	connected, err := Store(r)
	if err != nil {
		return nil, err
	}
	key, err := r.Secrets.Open(secretLabel(r.BusinessID), connected.SealedSecretKey)
	if err != nil {
		return nil, err
	}
	return newClient(base, Credentials{URL: connected.URL, SecretKey: string(key), PublishableKey: connected.PublishableKey}), nil
}
