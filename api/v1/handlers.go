package v1

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// Shapes of input that many routes share.
type (
	none        struct{}
	body[B any] struct{ Body B }

	// ByID is a path with the caller's own ID for something.
	ByID struct {
		ID string `path:"id"`
	}
	byIDWith[B any] struct {
		ByID
		Body B
	}
)

// uuid reads an ID that Scrip made. Nothing has an ID that is not one, so it reads as one that is not found.
func (b ByID) uuid() uuid.UUID {
	id, _ := uuid.Parse(b.ID)
	return id
}

// write serves an operation that takes only its request.
func write[B, O any](do func(context.Context, *tenant.Scope, B) (O, error)) func(*call, *body[B]) (O, error) {
	return func(c *call, in *body[B]) (O, error) { return do(c, c.Scope, in.Body) }
}

// writeTo serves an operation on a record that Scrip named.
func writeTo[B, O any](do func(context.Context, *tenant.Scope, uuid.UUID, B) (O, error)) func(*call, *byIDWith[B]) (O, error) {
	return func(c *call, in *byIDWith[B]) (O, error) { return do(c, c.Scope, in.uuid(), in.Body) }
}

// byUUID serves a read of a record that Scrip named.
func byUUID[O any](read func(tenant.Reader, uuid.UUID) (O, error)) func(*call, *ByID) (O, error) {
	return func(c *call, in *ByID) (O, error) { return read(c.Read(), in.uuid()) }
}

// byName serves a read of a record that the caller named.
func byName[O any](read func(tenant.Reader, string) (O, error)) func(*call, *ByID) (O, error) {
	return func(c *call, in *ByID) (O, error) { return read(c.Read(), in.ID) }
}

// list serves a read that takes only its query.
func list[Q, O any](read func(tenant.Reader, Q) (O, error)) func(*call, *Q) (O, error) {
	return func(c *call, in *Q) (O, error) { return read(c.Read(), *in) }
}
