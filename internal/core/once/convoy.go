package once

import (
	"context"
	"errors"
	"runtime"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/convoy"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// convoyTimeout stands in for the riders' own contexts: one who hangs up must not stop the rest.
const convoyTimeout = time.Minute

var errNoOutcome = errors.New("a transaction that this request shared was cut short")

// destination includes the program's version, because a locked account remembers its asset's rules.
type destination struct {
	store    *store.DB
	business uuid.UUID
	version  int
	account  ledger.Ref
}

type rider struct {
	scope   *tenant.Scope
	account ledger.Ref
	work    func(*tenant.Tx) error
	err     error
	// left means that the work certainly was not committed, for a reason that may be another rider's.
	left bool
}

var (
	// toBusiness is for any of a business's accounts, so it never waits long: not for a lane, nor for a lock.
	// Each lane keeps a core of PostgreSQL busy, and more of them only make convoys smaller.
	toBusiness = convoy.Line[destination, *rider]{Lanes: runtime.GOMAXPROCS(0) / 2, Patience: 50 * time.Millisecond}
	// toAccount is for an account that is busy elsewhere. However many wait for it, they take one connection.
	toAccount convoy.Line[destination, *rider]
)

// transactOn is Transact for work that locks one account and no other.
//
// Whatever arrives while this process is busy with a business's postings goes next as one convoy, with
// one connection and one commit. Nobody is answered before that commit. A rider who is left behind goes
// with those for the same account, and failing that alone.
func transactOn(ctx context.Context, scope *tenant.Scope, account ledger.Ref, work func(*tenant.Tx) error) error {
	to := destination{store: scope.Store, business: scope.BusinessID, version: scope.ProgramVersion}
	for _, line := range []*convoy.Line[destination, *rider]{&toBusiness, &toAccount} {
		r := &rider{scope: scope, account: account, work: work, err: errNoOutcome}
		line.Ride(to, r, func(riders []*rider) { drive(ctx, riders, line == &toBusiness) })
		if !r.left {
			return r.err
		}
		to.account = account
	}
	return scope.Transact(ctx, work)
}

// drive does the riders' work in one transaction. If it is hurried, it leaves behind those whose accounts are new or locked.
func drive(ctx context.Context, riders []*rider, hurried bool) {
	if len(riders) > 1 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(context.WithoutCancel(ctx), convoyTimeout)
		defer cancel()
	}
	var aboard []*rider
	var failed error
	err := riders[0].scope.Transact(ctx, func(tx *tenant.Tx) error {
		if aboard, failed = riders, nil; hurried {
			aboard, failed = withFreeAccounts(tx, riders)
		}
		for i := 0; i < len(aboard) && failed == nil; i++ {
			tx.Scope = aboard[i].scope
			failed = aboard[i].work(tx)
		}
		return failed
	})
	// After any other error the commit may have happened, and work without a key must not be done twice.
	scattered := store.GaveUpWaiting(err) || (len(aboard) > 1 && (failed != nil || store.Rejected(err)))
	for _, r := range riders {
		r.err, r.left = err, !store.Unreachable(err)
	}
	for _, r := range aboard {
		r.left = scattered
	}
}

func withFreeAccounts(tx *tenant.Tx, riders []*rider) (aboard []*rider, err error) {
	tx.Queue(`SET LOCAL lock_timeout = '100ms'`) // A copy of some request may hold its key elsewhere.
	accounts := make([]ledger.Ref, len(riders))
	for i, r := range riders {
		accounts[i] = r.account
	}
	locked, err := ledger.LockFree(tx, accounts...)
	for _, r := range riders {
		if err == nil && locked[r.account] {
			aboard = append(aboard, r)
		}
	}
	return aboard, err
}
