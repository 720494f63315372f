package demo

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/internal/value/welcome"
)

const (
	days      = 90
	day       = 24 * time.Hour
	customers = 8
)

// story is one business's activity: what it does on its first day, on every other, and today.
type story struct{ first, daily, today func(*cast) }

var stories = map[string]story{"shop": shop, "retail": retail, "parking": parking, "comics": comics, "cafe": cafe}

var branches = map[string][]string{"retail": {"central", "harbour"}}

// play runs every business through the same days together, because they share the clock.
func play(casts map[string]*cast, clock *Clock) error {
	for ago := days; ago >= 0; ago -= 2 {
		clock.behind.Store(int64(time.Duration(ago) * day))
		var together errgroup.Group
		for name, players := range casts {
			scene := stories[name].daily
			switch ago {
			case days:
				scene = stories[name].first
			case 0:
				scene = stories[name].today
			}
			together.Go(func() error {
				if players.turn++; ago == 0 { // Only today's mail is sent.
					players.setUpMail(name)
				}
				scene(players)
				return players.err
			})
		}
		if err := together.Wait(); err != nil {
			return fmt.Errorf("play the demo's activity: %w", err)
		}
	}
	return nil
}

// cast is one business's staff, and the dice that decide what its customers do.
type cast struct {
	as   map[tenant.Role]*edge.Call
	dice *rand.Rand
	turn int
	err  error
}

func newCast() *cast {
	return &cast{as: map[tenant.Role]*edge.Call{}, dice: rand.New(rand.NewPCG(1, 2))} //nolint:gosec // The same story every time.
}

// did notes the error of an operation whose answer is not needed.
func (c *cast) did(_ any, err error) { c.err = errors.Join(c.err, err) }

func member(n int) string { return "demo-" + strconv.Itoa(n) }

func (c *cast) someone() string { return member(1 + c.dice.IntN(customers)) }

func (c *cast) between(least, most int) int { return least + c.dice.IntN(most-least+1) }

func whole(n int) amount.Input { return amount.Input(strconv.Itoa(n)) }

func (c *cast) enrol(phonePattern string) {
	server := c.as[tenant.Server]
	for n := 1; n <= customers; n++ {
		name, phone := "Demo Customer "+strconv.Itoa(n), fmt.Sprintf(phonePattern, n)
		details := customer.Details{Name: &name, Phone: &phone}
		if n < customers { // The last has only the till's QR code.
			details.Email, details.MailConsent = new(member(n)+"@members.example"), &customer.ConsentRequest{Given: true, Source: "demo"}
		}
		c.did(customer.Put(server, server.Scope, member(n), details, welcome.Give))
	}
}

// setUpMail uses the installation's mail server, if it has one.
func (c *cast) setUpMail(business string) {
	if server := c.as[tenant.Server]; server.Backend.Mail.Server != nil {
		c.did(server.Backend.Mail.Configure(server, server.Scope, server.Backend.PublicURL, outbox.Setup{From: "hello@" + business + ".example", Receipts: true, Join: true}))
	}
}

// grant gives value that lasts for the given days, or for the asset's lifetime if that is zero.
func (c *cast) grant(customerID, asset string, units int, reason string, lastsDays int) {
	server := c.as[tenant.Server]
	request := movement.GrantRequest{Subject: movement.Subject{CustomerID: customerID, Asset: asset, Amount: whole(units)}, Reason: reason}
	if lastsDays > 0 {
		request.ExpiresAt = program.Moment(server.Scope.Store.Now().AddDate(0, 0, lastsDays).Format(time.DateOnly))
	}
	c.did(movement.Grant(server, server.Scope, request))
}
