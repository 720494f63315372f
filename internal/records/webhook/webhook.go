// Package webhook sends a business's events to addresses that it chooses, each at least once.
//
// Every webhook follows the feed from a position of its own, so one that is slow or dead holds back
// no other, and what it has not yet been sent takes no room.
package webhook

import (
	"context"
	"net/url"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/event"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// MostWebhooks is how many one business can have.
	MostWebhooks = 20
	// oldSecretLasts is how long a replaced secret goes on signing beside the new one.
	oldSecretLasts = 24 * time.Hour
)

// Request asks for a webhook.
type Request struct {
	URL         string   `json:"url"`
	Description string   `json:"description,omitempty"`
	Types       []string `json:"types,omitempty" maxItems:"100" doc:"Types or families, such as ledger.earn or withdrawal.*. Absent: every type."`
}

// Details are the parts of a webhook that can change. Those that are absent stay as they are.
type Details struct {
	URL         *string   `json:"url,omitempty"`
	Description *string   `json:"description,omitempty"`
	Types       *[]string `json:"types,omitempty" maxItems:"100"`
	Enabled     *bool     `json:"enabled,omitempty" doc:"Events wait while a webhook is disabled, and are sent once it is enabled."`
}

// NewWebhook is a webhook at a moment when its secret is shown.
type NewWebhook struct {
	models.Webhook
	Secret string `json:"secret" doc:"Verifies deliveries, with any Standard Webhooks library. Shown once."`
}

// Create adds a webhook, which is sent the events that come after it.
func Create(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, request Request) (*NewWebhook, error) {
	hook := &models.Webhook{ID: models.NewID(), BusinessID: scope.BusinessID, Enabled: true}
	if err := (Details{URL: &request.URL, Description: &request.Description, Types: &request.Types}).apply(policy, hook); err != nil {
		return nil, err
	}
	hook.SealedSecret = scope.Secrets.Seal(secretLabel(hook), []byte(outbound.NewSigningSecret()))
	if err := event.CatchUp(ctx, scope.Store, scope.BusinessID); err != nil {
		return nil, err
	}
	// Only the ID is remembered for repeats: a remembered answer is stored in the clear.
	id, err := once.Do(ctx, scope, once.Request{Kind: "webhook", Body: request}, func(tx *tenant.Tx) (uuid.UUID, error) {
		tx.Queue(`SELECT FROM businesses WHERE id = $1 FOR NO KEY UPDATE`, tx.BusinessID)
		var count int
		err := tx.DB.Raw(`SELECT (SELECT count(*) FROM webhooks WHERE business_id = ?), (SELECT coalesce(max(position), 0) FROM events WHERE business_id = ?)`,
			tx.BusinessID, tx.BusinessID).Row().Scan(&count, &hook.Position)
		if err != nil {
			return uuid.Nil, err
		} else if count >= MostWebhooks {
			return uuid.Nil, refusal.TooManyWebhooks.New("limit", MostWebhooks)
		}
		record(tx, "webhook.created", hook)
		return hook.ID, tx.DB.Create(hook).Error
	})
	if err != nil {
		return nil, err
	}
	return reveal(ctx, scope, id)
}

// Get reads a webhook.
func Get(r tenant.Reader, id uuid.UUID) (*models.Webhook, error) {
	return store.Get[models.Webhook](r.Own(), "webhook", id)
}

// List reads the business's webhooks, oldest first.
func List(r tenant.Reader, paging store.Paging) (store.Page[models.Webhook], error) {
	return store.InOrder(r.Own(), paging, "id", func(hook models.Webhook) uuid.UUID { return hook.ID })
}

// Change changes a webhook, and ends any rest: whoever changed it may have mended it.
func Change(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, id uuid.UUID, change Details) (*models.Webhook, error) {
	return edit(ctx, scope, id, func(tx *tenant.Tx, hook *models.Webhook) error {
		if err := change.apply(policy, hook); err != nil {
			return err
		}
		hook.RestingUntil = nil
		record(tx, "webhook.changed", hook)
		return nil
	})
}

// RotateSecret gives a webhook a new secret. For a day, deliveries are signed with the old one too. A
// repeat must not do it again, which would end the secret that the receiver still has.
func RotateSecret(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*NewWebhook, error) {
	_, err := once.Do(ctx, scope, once.Request{Kind: "webhook secret", Body: id}, func(tx *tenant.Tx) (uuid.UUID, error) {
		hook, err := lock(tx, id)
		if err != nil {
			return id, err
		}
		hook.SealedOldSecret, hook.OldSecretExpiresAt = hook.SealedSecret, new(tx.Now.Add(oldSecretLasts))
		hook.SealedSecret = tx.Secrets.Seal(secretLabel(hook), []byte(outbound.NewSigningSecret()))
		record(tx, "webhook.secret_rotated", hook)
		return id, tx.DB.Save(hook).Error
	})
	if err != nil {
		return nil, err
	}
	return reveal(ctx, scope, id)
}

// Delete removes a webhook and its log.
func Delete(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Webhook, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Webhook, error) {
		hook, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		record(tx, "webhook.deleted", hook)
		return hook, tx.DB.Delete(hook).Error
	})
}

// lock comes before any change to a webhook or its deliveries.
func lock(tx *tenant.Tx, id uuid.UUID) (*models.Webhook, error) {
	return store.Get[models.Webhook](tx.Own().Clauses(store.ForUpdate), "webhook", id)
}

// edit locks a webhook, lets work change it, and saves it.
func edit(ctx context.Context, scope *tenant.Scope, id uuid.UUID, work func(*tenant.Tx, *models.Webhook) error) (*models.Webhook, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Webhook, error) {
		hook, err := lock(tx, id)
		if err == nil {
			err = work(tx, hook)
		}
		if err != nil {
			return nil, err
		}
		return hook, tx.DB.Save(hook).Error
	})
}

func (d Details) apply(policy outbound.Policy, hook *models.Webhook) error {
	var problems check.Problems
	if d.URL != nil {
		hook.URL = *d.URL
		problems.Add(policy.CheckURL("url", hook.URL))
	}
	if d.Description != nil {
		hook.Description = *d.Description
		problems.Add(check.Text("description", hook.Description))
	}
	if d.Types != nil {
		hook.Types = append([]string{}, *d.Types...)
		_, err := event.Matching("types", hook.Types)
		problems.Add(err)
	}
	if d.Enabled != nil {
		hook.Enabled = *d.Enabled
	}
	return problems.Err()
}

// record logs only the host, because many receivers put a secret in the path or query.
func record(tx *tenant.Tx, action string, hook *models.Webhook) {
	details := audit.Details{"types": hook.Types, "enabled": hook.Enabled}
	if address, err := url.Parse(hook.URL); err == nil {
		details["host"] = address.Host
	}
	audit.Record(tx, action, hook.ID.String(), details)
}

func secretLabel(hook *models.Webhook) string { return "webhook secret/" + hook.ID.String() }

func reveal(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*NewWebhook, error) {
	hook, err := Get(scope.Read(ctx), id)
	if err != nil {
		return nil, err
	}
	secret, err := scope.Secrets.Open(secretLabel(hook), hook.SealedSecret)
	return &NewWebhook{Webhook: *hook, Secret: string(secret)}, err
}
