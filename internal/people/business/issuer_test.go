package business

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/models"
)

func TestOnlyKeysThatSignForEveryAppAreShared(t *testing.T) {
	for address, shared := range map[string]bool{
		"https://www.googleapis.com/oauth2/v3/certs":                                                  true,
		"https://www.googleapis.com/service_accounts/v1/jwk/securetoken%40system.gserviceaccount.com": true,
		"https://sts.windows.net/tenant/":                                                             true,
		"https://appleid.apple.com":                                                                   true,
		"accounts.google.com":                                                                         true,
		"https://www.googleapis.com/service_accounts/v1/jwk/app@shop.iam.gserviceaccount.com":         false,
		"https://storage.googleapis.com/shop/jwks.json":                                               false,
		"https://shop.blob.core.windows.net/keys/jwks.json":                                           false,
		"https://pineapple.com/keys":                                                                  false,
		"https://shop.example/apple.com":                                                              false,
		"":                                                                                            false,
	} {
		assert.Equal(t, shared, SharesKeys(address), address)
	}
	stored := models.Settings{Tokens: &models.TokenSettings{JWKSURL: "https://appleid.apple.com/auth/keys"}}
	assert.Equal(t, []string{warnSharedKeys}, Warnings(stored))
}
