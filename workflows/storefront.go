package workflows

import (
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"
)

// storefrontAttempts is for a call to a storefront while a shopper waits. Each request in it has a timeout of its own.
var storefrontAttempts = workflow.ActivityOptions{
	StartToCloseTimeout: 45 * time.Second,
	RetryPolicy:         &temporal.RetryPolicy{InitialInterval: 200 * time.Millisecond, MaximumAttempts: 3},
}

// call is something that Scrip asks of a cart's storefront: see cart.Calls.
type call int

const (
	readCart call = iota
	createPromotion
	applyPromotion
	writeMetadata
	cancelKept
	tidyCart
)

var storefrontActivities = map[call]any{
	readCart:        a.ReadStorefrontCart,
	createPromotion: a.CreateStorefrontPromotion,
	applyPromotion:  a.ApplyStorefrontPromotion,
	writeMetadata:   a.WriteStorefrontMetadata,
	cancelKept:      a.CancelAfterAskingStorefront,
	tidyCart:        a.TidyStorefrontCart,
}

// inStorefront makes a call if the operation's cart lives outside Scrip, and otherwise does nothing.
//
// One tidying compensates every call, from reading the cart on. No tidying is insisted on, so that a
// storefront that is down keeps nothing held or locked: the database remembers, and the janitor repeats it.
func (s *saga) inStorefront(c call) {
	if c == readCart {
		s.register(func() error {
			_ = s.call(tidyCart)
			return nil
		})
	}
	if s.failure != nil {
		return
	}
	if err := s.call(c); c != tidyCart {
		s.note(err)
	}
}

func (s *saga) call(c call) error {
	activity, released := releasedActivity(s.progress, c)
	if !released {
		if s.progress.Storefront == "" {
			return nil
		}
		activity = storefrontActivities[c]
	}
	return s.record(workflow.ExecuteActivity(workflow.WithActivityOptions(s.ctx, storefrontAttempts), activity, s.input))
}
