package business

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// SettingsRequest changes the parts of a business's settings that it names.
type SettingsRequest struct {
	AllowedOrigins *[]string      `json:"allowed_origins,omitempty" maxItems:"50" doc:"The sites whose pages may call Scrip, such as https://shop.example."`
	Tokens         *OwnTokens     `json:"tokens,omitempty" doc:"Accept customer tokens that the business mints. Send {} to stop."`
	Payout         *PayoutService `json:"payout,omitempty" doc:"The service that pays withdrawals. Send {} to remove it."`
}

// OwnTokens say how to check the business's own customer tokens.
type OwnTokens struct {
	Secret         string            `json:"secret,omitempty" doc:"An HMAC secret of 32 characters or more. Never shown again."`
	JWKSURL        string            `json:"jwks_url,omitempty"`
	CustomerClaim  string            `json:"customer_claim,omitempty" doc:"The claim that holds the customer's ID. The default is sub."`
	Issuer         string            `json:"issuer,omitempty"`
	Audience       string            `json:"audience,omitempty" doc:"Required with a key set of Google, Firebase, Microsoft or Apple, and wise with any."`
	RequiredClaims map[string]string `json:"required_claims,omitempty" doc:"Claims that must be, or in a list include, these values, to keep out staff tokens signed with the same key."`
}

// PayoutService is where withdrawals are sent to be paid.
type PayoutService struct {
	URL    string `json:"url,omitempty"`
	Secret string `json:"secret,omitempty" doc:"Signs each call. Scrip makes it, and shows it only in the answer that sets the URL." readOnly:"true"`
}

// Profile is a business with its settings, and no stored secret.
type Profile struct {
	models.Business
	AllowedOrigins []string       `json:"allowed_origins"`
	Tokens         *OwnTokens     `json:"tokens,omitempty"`
	Payout         *PayoutService `json:"payout,omitempty"`
	Warnings       []string       `json:"warnings,omitempty" doc:"What is unsafe in these settings."`
}

// Warn adds the warnings, in a language.
func (p *Profile) Warn(language i18n.Language) *Profile {
	for _, id := range Warnings(p.Settings) {
		p.Warnings = append(p.Warnings, language.Text(id))
	}
	return p
}

// TokenSecretLabel is the label that a business's token secret is sealed under.
func TokenSecretLabel(business *models.Business) string {
	return "token secret/" + business.ID.String()
}

// PayoutSecretLabel is the label that a business's payout secret is sealed under.
func PayoutSecretLabel(business *models.Business) string {
	return "payout secret/" + business.ID.String()
}

// ProfileOf shows a business's settings.
func ProfileOf(business *models.Business) *Profile {
	settings := business.Settings
	profile := &Profile{Business: *business, AllowedOrigins: append([]string{}, settings.AllowedOrigins...)}
	if t := settings.Tokens; t != nil {
		profile.Tokens = &OwnTokens{
			JWKSURL: t.JWKSURL, CustomerClaim: t.CustomerClaim, Issuer: t.Issuer, Audience: t.Audience, RequiredClaims: t.RequiredClaims,
		}
	}
	if settings.Payout != nil {
		profile.Payout = &PayoutService{URL: settings.Payout.URL}
	}
	return profile
}

// Configure changes a business's settings.
func Configure(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, request SettingsRequest) (*Profile, error) {
	if err := request.check(policy); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Profile, error) {
		business, err := lock(tx)
		if err != nil {
			return nil, err
		}
		settings, changed, payoutSecret := &business.Settings, []string{}, ""
		if request.AllowedOrigins != nil {
			settings.AllowedOrigins, changed = *request.AllowedOrigins, append(changed, "allowed_origins")
		}
		if request.Tokens != nil {
			settings.Tokens, changed = request.Tokens.seal(tx.Secrets, business), append(changed, "tokens")
			LogWarnings(ctx, business)
		}
		if request.Payout != nil {
			settings.Payout, changed = nil, append(changed, "payout")
			if request.Payout.URL != "" {
				payoutSecret = outbound.NewSigningSecret()
				settings.Payout = &models.PayoutSettings{
					URL: request.Payout.URL, SealedSecret: tx.Secrets.Seal(PayoutSecretLabel(business), []byte(payoutSecret)),
				}
			}
		}
		audit.Record(tx, "settings.changed", business.ID.String(), audit.Details{"changed": changed})
		profile := ProfileOf(business)
		if payoutSecret != "" {
			profile.Payout.Secret = payoutSecret
		}
		return profile, tx.DB.Select("settings").Updates(business).Error
	})
}

func (r SettingsRequest) check(policy outbound.Policy) error {
	var errs []error
	if r.AllowedOrigins != nil {
		for i, origin := range *r.AllowedOrigins {
			parsed, err := url.Parse(origin)
			if err != nil || parsed.Host == "" || origin != strings.ToLower(parsed.Scheme+"://"+parsed.Host) || strings.Contains(origin, "*") {
				errs = append(errs, refusal.Invalid(fmt.Sprintf("allowed_origins[%d]", i), "must be an origin such as https://shop.example, with no path"))
			}
		}
	}
	if t := r.Tokens; t != nil {
		switch others := t.CustomerClaim + t.Issuer + t.Audience; {
		case t.Secret != "" && t.JWKSURL != "", t.Secret == "" && t.JWKSURL == "" && (others != "" || t.RequiredClaims != nil):
			errs = append(errs, refusal.Invalid("tokens", "must have either secret or jwks_url"))
		case t.Secret != "" && len(t.Secret) < secret.MinKeyLength:
			errs = append(errs, refusal.Invalid("tokens.secret", "must be at least %d characters", secret.MinKeyLength))
		case t.JWKSURL != "" && t.Audience == "" && (SharesKeys(t.JWKSURL) || SharesKeys(t.Issuer)):
			errs = append(errs, refusal.Invalid("tokens.audience", "must be your app's ID: these keys sign the tokens of every other app too"))
		case t.JWKSURL != "":
			errs = append(errs, policy.CheckURL("tokens.jwks_url", t.JWKSURL))
		}
	}
	if r.Payout != nil && r.Payout.URL != "" {
		errs = append(errs, policy.CheckURL("payout.url", r.Payout.URL))
	}
	if r.Payout != nil && r.Payout.Secret != "" {
		errs = append(errs, refusal.Invalid("payout.secret", "is made by Scrip, and cannot be set"))
	}
	return check.All(errs...)
}

func (t OwnTokens) seal(box *secret.Box, business *models.Business) *models.TokenSettings {
	if t.Secret == "" && t.JWKSURL == "" {
		return nil
	}
	settings := &models.TokenSettings{
		JWKSURL: t.JWKSURL, CustomerClaim: cmp.Or(t.CustomerClaim, "sub"), Issuer: t.Issuer, Audience: t.Audience, RequiredClaims: t.RequiredClaims,
	}
	if t.Secret != "" {
		settings.SealedSecret = box.Seal(TokenSecretLabel(business), []byte(t.Secret))
	}
	return settings
}

// AnyAllows reports whether any business allows an origin. A browser's preflight names no business.
func AnyAllows(ctx context.Context, db *store.DB, origin string) (allowed bool, err error) {
	err = db.Query(ctx).Raw(`SELECT EXISTS (SELECT FROM businesses WHERE settings->'allowed_origins' @> to_jsonb(?::text))`, origin).
		Row().Scan(&allowed)
	return allowed, err
}
