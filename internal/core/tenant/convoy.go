package tenant

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const (
	// mostRiders bounds a convoy, and so the work that one rider's failure can waste.
	mostRiders = 32
	// convoyTimeout stands in for the riders' own contexts: one who hangs up must not stop the rest.
	convoyTimeout = time.Minute
)

var errNoOutcome = errors.New("a transaction that this request shared was cut short")

// convoys has, for each account in use, the latest convoy to set out or to wait its turn.
type convoys struct {
	mutex  sync.Mutex
	latest map[destination]*convoy
}

// destination includes the program's version, because a locked account remembers its asset's rules.
type destination struct {
	account uuid.UUID
	version int
}

type convoy struct {
	riders   []rider
	departed bool
	// ended is closed once err and scattered are set.
	ended chan struct{}
	err   error
	// scattered means that the transaction certainly rolled back, for a reason that may be one rider's alone.
	scattered bool
}

type rider struct {
	scope *Scope
	work  func(*Tx) error
}

// TransactOn is Transact for work that locks one account and no other.
//
// Such work can only take turns, a commit at a time. So whatever arrives while this process is busy with
// the account goes next as one convoy, with one lock, one connection and one commit. Nobody is answered
// before that commit. If any rider fails, nothing is committed and each tries again alone.
func (s *Scope) TransactOn(ctx context.Context, account uuid.UUID, work func(*Tx) error) error {
	to := destination{account, s.ProgramVersion}
	c, ahead, leads := s.convoys.board(to, rider{s, work})
	if leads {
		s.lead(ctx, to, c, ahead)
	}
	if <-c.ended; c.scattered {
		return s.Transact(ctx, work)
	}
	return c.err
}

func (all *convoys) board(to destination, r rider) (c, ahead *convoy, leads bool) {
	all.mutex.Lock()
	defer all.mutex.Unlock()
	c = all.latest[to]
	if leads = c == nil || c.departed || len(c.riders) == mostRiders; leads {
		if all.latest == nil {
			all.latest = map[destination]*convoy{}
		}
		c, ahead = &convoy{ended: make(chan struct{}), err: errNoOutcome}, c
		all.latest[to] = c
	}
	c.riders = append(c.riders, r)
	return c, ahead, leads
}

func (s *Scope) lead(ctx context.Context, to destination, c, ahead *convoy) {
	all := &s.convoys
	defer func() { // Even after a panic, which the riders learn of as errNoOutcome.
		all.mutex.Lock()
		defer all.mutex.Unlock()
		if close(c.ended); all.latest[to] == c {
			delete(all.latest, to)
		}
	}()
	if ahead != nil {
		<-ahead.ended
	}
	all.mutex.Lock()
	c.departed = true
	all.mutex.Unlock()

	if len(c.riders) == 1 {
		c.err = s.Transact(ctx, c.riders[0].work)
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), convoyTimeout)
	defer cancel()
	var failed error
	c.err = s.Transact(ctx, func(tx *Tx) error {
		for _, r := range c.riders {
			tx.Scope = r.scope
			if failed = r.work(tx); failed != nil {
				break
			}
		}
		return failed
	})
	// After any other error the commit may have happened, and work without a key must not be done twice.
	c.scattered = failed != nil || store.Rejected(c.err)
}
