package e2e

import (
	"testing"
)

func TestTiersFollowSpendRefundsTimeAndStaff(t *testing.T) {
	s := airline(t)
	inTier := func(name string) { t.Helper(); s.Server.Get("/v1/customers/ana").Has(`{"tier": %q}`, name) }
	s.fly("f1", 1000).Has(`{"receipt": {"earned": {"miles": "5000"}}}`)
	inTier("gold")
	s.fly("f2", 11).Has(`{"receipt": {"earned": {"miles": "82"}}}`)
	s.refund("f1", `{"amount": 12}`).Is(201)
	inTier("blue")
	s.fly("f3", 1).Is(201)
	inTier("gold")
	s.Clock.Advance(366 * day)
	inTier("blue")

	s.Manager.Put("/v1/customers/ana", `{"tier": "tin"}`).Refused(422, "invalid_request")
	s.Manager.Put("/v1/customers/ana", `{"tier": "gold"}`).Has(`{"tier": "gold", "tier_fixed": true}`)
	s.fly("f4", 10).Has(`{"receipt": {"earned": {"miles": "75"}}}`)
	s.Manager.Put("/v1/customers/ana", `{"tier": ""}`).Has(`{"tier": "blue"}`)
}
