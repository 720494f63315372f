package e2e

import (
	"testing"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) extend(customer, lot, until string) testkit.Reply {
	return s.Manager.Post("/v1/customers/"+customer+"/accounts/points/lots/"+lot+"/extension", `{"expires_at": %q, "reason": "In hospital"}`, until)
}

func (s scene) firstLot(customer string) string {
	return s.Server.Get("/v1/customers/%s/accounts/points/lots", customer).Text("data.0.id")
}

func TestAnExtensionChangesOneLotForEverythingThatHasAShareOfIt(t *testing.T) {
	s := start(t, memberProgram+"\ncarts: {hold: 30d}")
	s.Clock.Set(t, "2027-03-01T10:00:00Z")
	s.grantUntil("ana", "points", 30, 5*day)
	s.grantUntil("ana", "points", 7, 6*day)
	s.Grant("bob", "points", 1)
	s.sell("o", "ana", 9, 9).Is(201)
	s.cart("k", "ana", "mug").Is(200)
	s.Server.Post("/v1/carts/k/redemption", `{"asset": "points", "amount": 5}`).Is(200)
	s.runExpiry().Has(`{"warned": 2}`)
	lot, other := s.firstLot("ana"), s.Server.Get("/v1/customers/ana/accounts/points/lots").Text("data.1.id")

	s.extend("ana", lot, "2027-03-03").Refused(422, "invalid_request")
	s.extend("ana", lot, "").Refused(422, "invalid_request")
	s.extend("bob", lot, "2027-05-31").Refused(404, "not_found")
	for range 2 {
		s.extend("ana", lot, "2027-05-31").Is(200).Has(`{"id": %q, "remaining": "21", "expires_at": "2027-06-01T00:00:00Z"}`, lot)
	}
	s.Manager.Get("/v1/events?type=lot.extended").Has(`{"data": [{"data": {"subject": "ana", "details": {"to": "2027-06-01T00:00:00Z", "reason": "In hospital"}}}]}`)

	s.Clock.Advance(10 * day)
	s.Holds("ana", "points", 21, 16)
	s.extend("ana", other, "2027-05-31").Refused(409, "lot_ended")
	s.Server.Do("DELETE", "/v1/carts/k/redemption", ``).Is(200)
	s.refund("o", `{}`).Has(`{"returned": {"points": "9"}, "balances": {"points": "30"}}`).Says(`"expired":{}`)
	s.Clock.Set(t, "2027-05-20T10:00:00Z")
	s.runExpiry().Has(`{"warned": 1}`)
	s.Clock.Set(t, "2027-06-01T00:00:00Z")
	s.Holds("ana", "points", 0, 0)
}
