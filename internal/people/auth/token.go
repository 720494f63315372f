package auth

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/google/uuid"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// issuer marks the tokens that Scrip mints. Their audience is the business.
const issuer = "urn:scrip"

// mintedAt is a claim of those tokens: iat in microseconds, which tells one from before an erasure from one just after it.
const mintedAt = "iat_us"

// Mint makes a token with which a customer can read and spend their own value until it expires.
// It opens their wallet for whoever has it, so none is made that the audit log lacks.
func Mint(ctx context.Context, scope *tenant.Scope, customerID string, lifetime time.Duration) (token string, expiresAt time.Time, err error) {
	now := scope.Store.Now()
	expiresAt = now.Add(lifetime).Truncate(time.Second)
	err = scope.Transact(ctx, func(tx *tenant.Tx) error {
		// The lock keeps an erasure from ending between this reading and the record.
		holder, err := store.Find[models.Customer](tx.Person(customerID).Select("id").Clauses(clause.Locking{Strength: "KEY SHARE"}))
		subject := audit.Unknown(tx.BusinessID, customerID)
		if holder != nil {
			subject = holder.ID
		}
		audit.Record(tx, "customer.token_minted", subject, audit.Details{"expires_at": expiresAt})
		return err
	})
	if err != nil {
		return "", expiresAt, err
	}
	token, err = jwt.NewWithClaims(jwt.SigningMethodHS256, jwt.MapClaims{
		"iss": issuer, "sub": customerID, "aud": []string{scope.BusinessID.String()}, "exp": expiresAt.Unix(), "iat": now.Unix(), mintedAt: now.UnixMicro(),
	}).SignedString(signingKey(scope.Secrets.Current(), scope.BusinessID))
	return token, expiresAt, err
}

func signingKey(key *secret.Key, businessID uuid.UUID) []byte {
	return key.Derive("customer token/" + businessID.String())
}

// verifier is how one family of tokens is checked.
type verifier struct {
	settings models.TokenSettings
	methods  []string
	key      jwt.Keyfunc
	// skew is how far the issuer's clock may be from Scrip's.
	skew time.Duration
}

const othersSkew = 30 * time.Second

var (
	secretMethods    = []string{"HS256", "HS384", "HS512"}
	publicKeyMethods = []string{"RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"}
)

// byToken reads a token's claims unverified only to choose the key that then verifies it.
func (a *Authenticator) byToken(ctx context.Context, token, publishableKey string) (owner *models.Business, customerID string, err error) {
	claims := jwt.MapClaims{}
	if _, _, err := jwt.NewParser().ParseUnverified(token, claims); err != nil {
		return nil, "", refusal.Unauthenticated.New()
	}
	var checker verifier
	switch audience, _ := claims.GetAudience(); {
	case claims["iss"] == issuer && len(audience) == 1:
		businessID, _ := uuid.Parse(audience[0])
		owner, err = a.findBusiness(ctx, "id = ?", businessID)
		var keys []jwt.VerificationKey
		for _, key := range a.Directory.Secrets.Keys {
			keys = append(keys, signingKey(key, businessID))
		}
		checker = withSecrets(models.TokenSettings{CustomerClaim: "sub"}, keys...)
	case publishableKey == "":
		err = refusal.BusinessRequired.New()
	default:
		if owner, err = a.findBusiness(ctx, "publishable_key = ?", publishableKey); err == nil {
			claimed, _ := claims.GetIssuer()
			checker, err = a.verifierOf(ctx, owner, claimed)
			checker.skew = othersSkew
		}
	}
	if err != nil {
		return nil, "", err
	}
	if customerID, err = checker.verify(token, a.Directory.Store.Now); err == nil {
		err = a.refuseErased(ctx, owner.ID, customerID, claims)
	}
	return owner, customerID, err
}

// refuseErased stops the tokens of a customer who has been erased. If the ID is enrolled again, later ones work.
func (a *Authenticator) refuseErased(ctx context.Context, businessID uuid.UUID, customerID string, claims jwt.MapClaims) error {
	var issuedAt *time.Time
	if micros, ours := claims[mintedAt].(float64); ours {
		issuedAt = new(time.UnixMicro(int64(micros)))
	} else if at, _ := claims.GetIssuedAt(); at != nil {
		issuedAt = &at.Time
	}
	var stopped bool
	err := a.Directory.Store.Query(ctx).Raw(`SELECT EXISTS (SELECT FROM erased_ids WHERE business_id = @business AND digest = @digest
		AND (erased_at >= @issued OR NOT EXISTS (SELECT FROM customers WHERE business_id = @business AND id = @id)))`,
		map[string]any{"business": businessID, "digest": tenant.Digest(businessID, customerID), "issued": issuedAt, "id": customerID}).Row().Scan(&stopped)
	if stopped {
		return refusal.Unauthenticated.New()
	}
	return err
}

func withSecrets(settings models.TokenSettings, keys ...jwt.VerificationKey) verifier {
	return verifier{settings: settings, methods: secretMethods, key: func(*jwt.Token) (any, error) { return jwt.VerificationKeySet{Keys: keys}, nil }}
}

func (a *Authenticator) verifierOf(ctx context.Context, owner *models.Business, issuer string) (verifier, error) {
	switch settings := owner.Settings.Tokens; {
	case settings == nil:
		return verifier{}, refusal.Unauthenticated.New()
	case settings.JWKSURL != "":
		if _, logged := a.warned.LoadOrStore(owner.ID, true); !logged {
			business.LogWarnings(ctx, owner)
		}
		// The issuer gives away such a service's keys when they are fetched through a proxy.
		if settings.Audience == "" && (business.SharesKeys(settings.JWKSURL) || business.SharesKeys(issuer)) {
			return verifier{}, refusal.AudienceRequired.New()
		}
		return verifier{settings: *settings, methods: publicKeyMethods, key: a.keysAt(ctx, settings.JWKSURL)}, nil
	default:
		key, err := a.Directory.Secrets.Open(business.TokenSecretLabel(owner), settings.SealedSecret)
		return withSecrets(*settings, key), err
	}
}

func (v verifier) verify(token string, now func() time.Time) (customerID string, err error) {
	options := []jwt.ParserOption{
		jwt.WithValidMethods(v.methods), jwt.WithExpirationRequired(), jwt.WithTimeFunc(now), jwt.WithJSONNumber(),
		jwt.WithIssuer(v.settings.Issuer), jwt.WithLeeway(v.skew),
	}
	if v.settings.Audience != "" {
		options = append(options, jwt.WithAudience(v.settings.Audience))
	}
	claims := jwt.MapClaims{}
	switch _, err := jwt.ParseWithClaims(token, claims, v.key, options...); {
	case refusal.From(err) != nil:
		return "", refusal.From(err)
	case errors.Is(err, jwt.ErrTokenExpired):
		return "", refusal.TokenExpired.New()
	case err != nil:
		return "", refusal.Unauthenticated.New()
	}
	for name, want := range v.settings.RequiredClaims {
		if !claimHas(claims[name], want) {
			return "", refusal.Unauthenticated.New()
		}
	}
	customerID = claimText(claims[v.settings.CustomerClaim])
	if tenant.OtherCustomer("token", customerID) != nil {
		return "", refusal.Unauthenticated.New()
	}
	return customerID, nil
}

// claimText reads a claim that is a string or a number: many apps number their users.
func claimText(claim any) string {
	if number, ok := claim.(json.Number); ok {
		return number.String()
	}
	text, _ := claim.(string)
	return text
}

// claimHas reports whether a claim is a value or, if it is a list, includes it.
func claimHas(claim any, want string) bool {
	switch claim := claim.(type) {
	case bool:
		return strconv.FormatBool(claim) == want
	case []any:
		return slices.ContainsFunc(claim, func(member any) bool { return claimHas(member, want) })
	default:
		return claimText(claim) == want
	}
}
