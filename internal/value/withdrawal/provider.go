package withdrawal

import (
	"cmp"
	"context"
	"crypto/subtle"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Keys are a business's secrets at a provider. They are stored only sealed, and never shown again.
type Keys struct {
	SecretKey     string `json:"secret_key" doc:"An API key that may send money."`
	CallbackToken string `json:"callback_token,omitempty" doc:"The token that the provider's callbacks carry. Without it, Scrip only polls."`
}

// Connection says how to reach a business's account at a provider.
type Connection struct {
	Keys
	URL string `json:"url,omitempty" doc:"In place of the provider's own address, for a fake."`
}

func keysLabel(businessID uuid.UUID, name string) string {
	return "payout keys/" + name + "/" + businessID.String()
}

func (p Payer) provider(name string) (Provider, error) {
	i := slices.IndexFunc(p.Providers, func(provider Provider) bool { return provider.Name() == name })
	if i < 0 {
		return nil, refusal.Missing("payout provider", name)
	}
	return p.Providers[i], nil
}

// Connected reads a business's connection to a provider, and refuses with NotFound if it has none.
func Connected(r tenant.Reader, name string) (*models.PayoutProvider, error) {
	connected, err := store.Find[models.PayoutProvider](r.Own().Where("name = ?", name))
	if err == nil && connected == nil {
		return nil, refusal.Missing("connection to the payout provider", name)
	}
	return connected, err
}

func (p Payer) connection(r tenant.Reader, name string) (provider Provider, c Connection, err error) {
	if provider, err = p.provider(name); err != nil {
		return nil, c, err
	}
	connected, err := Connected(r, name)
	if err != nil {
		return nil, c, err
	}
	keys, err := r.Secrets.Open(keysLabel(r.BusinessID, name), connected.SealedKeys)
	if c.URL = connected.URL; err == nil {
		err = json.Unmarshal(keys, &c.Keys)
	}
	return provider, c, err
}

func (p Payer) open(r tenant.Reader, name string) (tracker Tracker, account string, err error) {
	provider, c, err := p.connection(r, name)
	if refusal.Is(err, refusal.NotFound) {
		return nil, "", fmt.Errorf("%w: the business has no connection to %s", ErrUnreachable, name)
	} else if err != nil {
		return nil, "", err
	}
	return provider.Open(p.Client, c.URL, c.SecretKey), fingerprint(c.URL + " " + c.SecretKey), nil
}

// refreshEvery is how often a provider's channels are read again.
const refreshEvery = 6 * time.Hour

// Connect saves a business's keys, once the provider has listed its channels for them.
func (p Payer) Connect(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, name string, c Connection) (*models.PayoutProvider, error) {
	provider, err := p.provider(name)
	if err != nil {
		return nil, err
	}
	c.URL = strings.TrimRight(cmp.Or(c.URL, provider.URL()), "/")
	err = check.All(check.Reason("secret_key", c.SecretKey), check.Text("callback_token", c.CallbackToken), policy.CheckURL("url", c.URL))
	if err != nil {
		return nil, err
	}
	channels, err := provider.Open(p.Client, c.URL, c.SecretKey).Channels(ctx, scope.Program.Currency)
	switch {
	case errors.Is(err, ErrKeyRefused):
		return nil, refusal.Invalid("secret_key", "is not accepted by the provider")
	case err != nil:
		slog.WarnContext(ctx, "cannot read a payout provider's channels", "provider", name, "error", err)
		return nil, refusal.Unavailable.New("service", name)
	case len(channels) == 0:
		return nil, refusal.Invalid("secret_key", "is for an account that pays no %s", scope.Program.Currency)
	}
	keys, err := json.Marshal(c.Keys)
	if err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.PayoutProvider, error) {
		connected := &models.PayoutProvider{
			BusinessID: tx.BusinessID, Name: name, URL: c.URL, SealedKeys: tx.Secrets.Seal(keysLabel(tx.BusinessID, name), keys),
			Channels: channels, RefreshAt: tx.Now.Add(refreshEvery),
		}
		audit.Record(tx, "payout_provider.connected", name, audit.Details{"url": c.URL})
		return connected, tx.DB.Save(connected).Error
	})
}

// Disconnect forgets a business's keys. It refuses while any withdrawal still needs them.
func Disconnect(ctx context.Context, scope *tenant.Scope, name string) (*models.PayoutProvider, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.PayoutProvider, error) {
		connected, err := Connected(tx.Reader, name)
		if err != nil {
			return nil, err
		}
		var busy int64
		if err := tx.Own().Model(&models.Withdrawal{}).Where("payout_mode = ? AND status IN ?", name, openStatuses).Count(&busy).Error; err != nil {
			return nil, err
		} else if busy > 0 {
			return nil, refusal.ProviderInUse.New("withdrawals", busy)
		}
		audit.Record(tx, "payout_provider.disconnected", name, nil)
		return connected, tx.DB.Delete(connected).Error
	})
}

// RefreshChannels reads again the channels of up to limit connections. One that cannot be read keeps those that it has.
func (p Payer) RefreshChannels(ctx context.Context, limit int) error {
	var due []models.PayoutProvider
	db, now := p.Directory.Store.Query(ctx), p.Directory.Store.Now()
	err := db.Raw(`UPDATE payout_providers SET refresh_at = ? WHERE (business_id, name) IN (
			SELECT business_id, name FROM payout_providers WHERE refresh_at <= ? ORDER BY refresh_at LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
		RETURNING business_id, name`, now.Add(refreshEvery), now, limit).Scan(&due).Error
	for _, connected := range due {
		if err := p.refresh(ctx, &connected); err != nil {
			slog.WarnContext(ctx, "cannot read a payout provider's channels", "business", connected.BusinessID, "provider", connected.Name, "error", err)
		}
	}
	return err
}

func (p Payer) refresh(ctx context.Context, connected *models.PayoutProvider) error {
	scope, err := p.Directory.Enter(ctx, connected.BusinessID, tenant.System)
	if err != nil {
		return err
	}
	tracker, _, err := p.open(scope.Read(ctx), connected.Name)
	if err == nil {
		connected.Channels, err = tracker.Channels(ctx, scope.Program.Currency)
	}
	if err != nil || len(connected.Channels) == 0 {
		return err
	}
	return scope.Read(ctx).DB.Select("channels").UpdateColumns(connected).Error
}

// Callback checks a provider's callback, and makes the withdrawal that it names due to be followed. Nothing else in it is
// believed. The ID is nil if it names none of the business's.
func (p Payer) Callback(ctx context.Context, name string, businessID uuid.UUID, header http.Header, body []byte) (*uuid.UUID, error) {
	scope, err := p.Directory.Enter(ctx, businessID, tenant.System)
	var provider Provider
	var c Connection
	if err == nil {
		provider, c, err = p.connection(scope.Read(ctx), name)
	}
	if refusal.Is(err, refusal.NotFound) {
		return nil, refusal.Unauthenticated.New()
	} else if err != nil {
		return nil, err
	}
	token, reference := provider.ReadCallback(header, body)
	if c.CallbackToken == "" || subtle.ConstantTimeCompare([]byte(token), []byte(c.CallbackToken)) == 0 {
		return nil, refusal.Unauthenticated.New()
	}
	r := scope.Read(ctx)
	id, _ := uuid.Parse(reference) // No withdrawal has the nil ID.
	due := r.Own().Model(&models.Withdrawal{}).Where("id = ? AND payout_mode = ?", id, name).UpdateColumn("ask_at", r.Now)
	if due.RowsAffected == 0 {
		return nil, due.Error
	}
	return &id, nil
}
