package e2e

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestALogLineHasTheRequestsIDAndNoSecretOrPhone(t *testing.T) {
	s := start(t, "shop")
	const id = "trace-0042"
	reply := s.Cashier.With("X-Request-Id", id).Get("/v1/customers?phone=%s", "2025550143").Is(200)
	assert.Equal(t, id, reply.Header.Get("X-Request-Id"))
	var line string
	s.Eventually("it is logged", func() bool {
		line = regexp.MustCompile(`(?m)^.*` + id + `.*$`).FindString(testkit.Log.String())
		return line != ""
	})
	testkit.Printed(t, line).Has(`{"msg": "request", "route": "/v1/customers", "status": 200, "request_id": %q, "business": %q}`, id, s.Scope.BusinessID)
	for _, secret := range []string{"2025550143", strings.TrimPrefix(s.Cashier.Header.Get("Authorization"), "Bearer "), testkit.SecretKey} {
		assert.NotContains(t, testkit.Log.String(), secret)
	}
	refused := s.Cashier.With("X-Request-Id", `"quoted"`).Get("/v1/keys").Is(403)
	assert.Regexp(t, `^\w{26}$`, refused.Header.Get("X-Request-Id"))
	refused.Has(`{"request_id": %q}`, refused.Header.Get("X-Request-Id"))
}
