// Package simulation tries a program on past orders. Each order goes through the arithmetic of a real
// one, and each member's lots are kept in memory. Everyone starts with nothing, and buys just as they did.
package simulation

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"time"

	"github.com/shopspring/decimal"
	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Options are what a simulation assumes.
type Options struct {
	Habit Habit
	// Until is when it ends. If it is zero, that is at the last sale or return.
	Until time.Time
	// CoinPrices are by variant, in the asset of carts.priced_in.
	CoinPrices map[string]decimal.Decimal
	// Reward is the least money that counts as a reward, if that is more than the least that can be redeemed.
	Reward decimal.Decimal
	// People are by ID. They are nil for a file of orders, which says nothing of them.
	People map[string]Person
	// Referred is the share of the members with no known referrer whom a friend is taken to have sent.
	Referred decimal.Decimal
}

// Run tries a program, and another beside it unless that is nil. The sales are oldest first.
func Run(ctx context.Context, sales []*past.Sale, options Options, rules, other *program.Program) (*Simulation, error) {
	if other != nil && !sameMoney(rules, other) {
		return nil, refusal.Invalid("currency", "and its places must be the same in both programs")
	}
	if options.Until.IsZero() {
		options.Until = lastOf(sales)
	}
	sales = slices.DeleteFunc(slices.Clone(sales), func(sale *past.Sale) bool { return sale.At.After(options.Until) })
	if len(sales) == 0 {
		return nil, refusal.NoOrders.New()
	}
	s := &Simulation{
		Currency: rules.Currency, From: sales[0].At.In(rules.Zone()), To: options.Until.In(rules.Zone()), Redeem: options.Habit.String(), Caveat: Caveat,
		Referred: options.Referred,
	}
	var err error
	if s.Outcome, err = try(ctx, sales, options, rules, months{s.From, s.To}); err == nil && other != nil {
		s.Compare = new(Outcome)
		*s.Compare, err = try(ctx, sales, options, other, months{s.From, s.To})
	}
	return s, err
}

func sameMoney(a, b *program.Program) bool {
	return a.Currency == b.Currency && a.Places() == b.Places()
}

func lastOf(sales []*past.Sale) (last time.Time) {
	for _, sale := range sales {
		at := sale.At
		if len(sale.Returns) > 0 {
			at = sale.Returns[len(sale.Returns)-1].At
		}
		if at.After(last) {
			last = at
		}
	}
	return last
}

// try shares the members among the processors, since nothing but a referral lets one change what another gets.
func try(ctx context.Context, sales []*past.Sale, options Options, rules *program.Program, span months) (Outcome, error) {
	byMember := map[string][]*past.Sale{}
	for _, sale := range sales {
		byMember[sale.CustomerID] = append(byMember[sale.CustomerID], sale)
	}
	turns := referralTurns(rules, options, sales, byMember)
	queue := make(chan string, len(byMember)+len(turns))
	for id := range byMember {
		queue <- id
	}
	for id := range turns {
		if byMember[id] == nil {
			queue <- id
		}
	}
	close(queue)
	tallies := make([]*tally, runtime.GOMAXPROCS(0))
	var workers errgroup.Group
	for i := range tallies {
		shop := newShop(rules, options, span)
		tallies[i] = shop.tally
		workers.Go(func() (err error) {
			defer func() { // Nothing else could recover here, and a draft must not end the service.
				if fault := recover(); fault != nil {
					err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
				}
			}()
			for id := range queue {
				if ctx.Err() != nil {
					break
				}
				shop.serve(id, byMember[id], turns[id])
			}
			return ctx.Err()
		})
	}
	err := workers.Wait()
	return outcomeOf(rules, options, tallies), err
}
