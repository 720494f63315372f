package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) convert(from, to string, units int) testkit.Reply {
	return s.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": %q, "to": %q, "amount": %d}`, from, to, units)
}

func TestAConversionTakesOnlyWhatItNeeds(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "reward", 250)
	s.Grant("ana", "reader", 500)
	s.convert("reward", "diamond", 99).Refused(422, "yields_nothing").Has(`{"figures": {"minimum": "100"}}`)
	s.convert("reader", "diamond", 100).Refused(422, "conversion_not_listed")
	s.convert("reward", "creator", 1).Refused(422, "role_not_allowed")
	s.convert("reward", "diamond", 300).Refused(422, "insufficient_balance")
	s.spend("ana", "reward", 1).Refused(422, "not_spendable")

	ana := s.Customer("ana")
	done := ana.Post("/v1/conversions", `{"customer_id": "me", "from": "reward", "to": "diamond", "amount": 250, "expected_rate": "0.010"}`).
		Is(201).Has(`{"debited": "200", "credited": "2", "rate": "0.01"}`)
	ana.Get("/v1/conversions/" + done.Text("id")).Is(200)
	ana.Get("/v1/customers/me/wallet").Has(`{"role": "reader", "coins": {"reward": "50", "diamond": "2"},
		"conversions": [{"to": "reader"}, {"to": "diamond", "minimum": "100"}], "withdrawals": [{"minimum": "20", "allowed": false}]}`)
	s.Server.Put("/v1/customers/ana", `{"role": "both"}`).Is(200)
	s.convert("reward", "creator", 1).Is(201)
	s.convert("reward", "reader", 1).Is(201)
	assert.Equal(t, 3, ana.Get("/v1/conversions").Count("data"))
}
