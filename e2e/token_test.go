package e2e

import (
	"crypto/ed25519"
	"encoding/base64"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestABusinessMintsItsOwnTokensBySecretOrJWKS(t *testing.T) {
	s := start(t, "shop")
	const secret = "a shared secret of more than 32 characters"
	read := func(method jwt.SigningMethod, key any, changes jwt.MapClaims) testkit.Reply {
		claims := jwt.MapClaims{"exp": time.Now().Add(time.Hour).Unix(), "user": 42, "kind": "customer"}
		for name, value := range changes {
			claims[name] = value
		}
		token := jwt.NewWithClaims(method, claims)
		token.Header["kid"] = "k1"
		signed, err := token.SignedString(key)
		require.NoError(t, err)
		return s.Public.With("Authorization", "Bearer "+signed).Get("/v1/customers/me/balances")
	}
	read(jwt.SigningMethodHS256, []byte(secret), nil).Is(401)
	s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"secret": "short"}}`).Is(422)
	settings := s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"secret": "`+secret+`", "customer_claim": "user", "required_claims": {"kind": "customer"}}}`)
	assert.NotContains(t, settings.Is(200).Body, secret)
	read(jwt.SigningMethodHS256, []byte(secret), nil).Has(`{"customer_id": "42"}`)
	read(jwt.SigningMethodHS256, []byte(secret+"!"), nil).Is(401)
	read(jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, nil).Is(401)
	for _, wrong := range []jwt.MapClaims{{"kind": "admin"}, {"user": ""}, {"exp": nil}, {"iss": "urn:scrip", "aud": s.Scope.BusinessID, "sub": "x"}} {
		read(jwt.SigningMethodHS256, []byte(secret), wrong).Is(401)
	}

	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	keys := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintf(w, `{"keys": [{"kty": "OKP", "crv": "Ed25519", "kid": "k1", "x": %q}]}`, base64.RawURLEncoding.EncodeToString(public))
	}))
	defer keys.Close()
	s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"jwks_url": "`+keys.URL+`", "customer_claim": "user"}}`).Is(200)
	read(jwt.SigningMethodEdDSA, private, nil).Has(`{"customer_id": "42"}`)
	read(jwt.SigningMethodHS256, []byte(public), nil).Is(401)
}

func TestAJWKSThatHangsStopsNoTokenWhoseKeyIsKnown(t *testing.T) {
	s := start(t, "shop", func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 10 * time.Minute })
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	keys := testkit.NewReceiver(t)
	keys.Answer(200, `{"keys": [{"kty": "OKP", "crv": "Ed25519", "x": "`+base64.RawURLEncoding.EncodeToString(public)+`"}]}`)
	s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"jwks_url": "`+keys.URL+`"}}`).Is(200)
	token, err := jwt.NewWithClaims(jwt.SigningMethodEdDSA, jwt.MapClaims{"sub": "ana", "exp": time.Now().Add(day).Unix()}).SignedString(private)
	require.NoError(t, err)
	ana := s.Public.With("Authorization", "Bearer "+token)
	ana.Get("/v1/customers/me/balances").Is(200)

	keys.Handle(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	s.Clock.Advance(time.Hour)
	began := time.Now()
	ana.Get("/v1/customers/me/balances").Is(200)
	ana.Get("/v1/customers/me/balances").Is(200)
	assert.Less(t, time.Since(began), time.Minute)
	assert.Len(t, keys.Calls(), 2)
}

// issuer is a business's own sign-in service, whose key set also has keys that Scrip cannot use.
type issuer struct {
	scene
	url string
	key ed25519.PrivateKey
}

func startIssuer(t *testing.T) issuer {
	s := start(t, "shop")
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	keys := testkit.NewReceiver(t)
	keys.Answer(200, `{"keys": [{"kty": "AKP", "alg": "ML-DSA-44", "kid": "new", "pub": "AA"}, {"kty": "EC", "crv": "P-999", "kid": "odd"}, 7,
		{"kty": "OKP", "crv": "Ed25519", "x": "`+base64.RawURLEncoding.EncodeToString(public)+`"}]}`)
	return issuer{s, keys.URL, private}
}

func (i issuer) configure(settings string, args ...any) testkit.Reply {
	return i.Owner.Do("PATCH", "/v1/business", `{"tokens": {`+fmt.Sprintf(settings, args...)+`}}`)
}

func (i issuer) read(changes jwt.MapClaims) testkit.Reply {
	claims := jwt.MapClaims{"sub": "ana", "aud": "app", "exp": i.Clock.Now().Add(time.Hour).Unix()}
	maps.Copy(claims, changes)
	token, err := jwt.NewWithClaims(jwt.SigningMethodEdDSA, claims).SignedString(i.key)
	require.NoError(i.t, err)
	return i.Public.With("Authorization", "Bearer "+token).Get("/v1/customers/me/balances")
}

func TestKeysThatSignForEveryAppNeedAnAudience(t *testing.T) {
	i := startIssuer(t)
	const google = "https://www.googleapis.com/oauth2/v3/certs" // Scrip refuses before it would fetch any of these.
	for _, shared := range []string{
		google, "https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com",
		"https://login.microsoftonline.com/common/discovery/v2.0/keys", "https://AppleID.apple.com.:443/auth/keys",
	} {
		i.configure(`"jwks_url": %q`, shared).Is(422).Says("tokens.audience")
	}

	i.configure(`"jwks_url": %q`, i.url).Is(200).Says("warnings", "Set tokens.audience")
	i.Owner.With("Accept-Language", "id").Get("/v1/business").Says("Isi tokens.audience")
	i.SignIn(i.Hire("owner")).Get("/console/overview").Says("no audience")
	assert.Regexp(t, "settings are unsafe.*"+i.Scope.BusinessID.String(), testkit.Log.String())
	i.read(nil).Is(200)
	i.read(jwt.MapClaims{"iss": "accounts.google.com"}).Refused(401, "audience_required")

	assert.NotContains(t, i.configure(`"jwks_url": %q, "audience": "app"`, i.url).Is(200).Body, "warnings")
	i.read(jwt.MapClaims{"iss": "accounts.google.com"}).Is(200)
	i.read(jwt.MapClaims{"aud": "another app"}).Is(401)

	// A proxy of such keys is known by its tokens' issuer.
	i.configure(`"jwks_url": %q`, i.url).Is(200)
	i.read(jwt.MapClaims{"iss": "https://securetoken.google.com/another-app"}).Refused(401, "audience_required")
}

func TestRequiredClaimsMatchBooleansAndListsAndClocksMayDiffer(t *testing.T) {
	i := startIssuer(t)
	i.configure(`"jwks_url": %q, "audience": "app", "required_claims": {"email_verified": "true", "groups": "customers"}`, i.url).Is(200)
	with := func(name string, value any) testkit.Reply {
		claims := jwt.MapClaims{"email_verified": true, "groups": []string{"staff", "customers"}}
		claims[name] = value
		return i.read(claims)
	}
	with("email_verified", "true").Is(200)
	with("groups", "customers").Is(200)
	with("email_verified", false).Is(401)
	with("groups", []string{"staff", "customers2"}).Is(401)
	with("groups", nil).Is(401)

	from := func(by time.Duration) int64 { return i.Clock.Now().Add(by).Unix() }
	with("nbf", from(20*time.Second)).Is(200)
	with("nbf", from(time.Minute)).Is(401)
	with("exp", from(-5*time.Second)).Is(200)
	with("exp", from(-31*time.Second)).Refused(401, "token_expired")
}
