package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/event"
)

func eventRoutes(s section) {
	route(s, reads("GET /v1/events", tenant.Audit, "Read the feed of events, oldest first"), readFeed)
}

func readFeed(c *call, in *event.Filter) (event.Feed, error) {
	if c.Scope.Actor.CustomerID != "" {
		return event.Feed{}, refusal.NotOwner.New("kind", "event") // The feed tells of every customer.
	}
	return event.Read(c, c.Scope, *in)
}
