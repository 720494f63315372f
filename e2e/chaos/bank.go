package main

import (
	"encoding/json"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"sync"
)

// bank is a payout service that keeps its contract and is otherwise unreliable. It pays once for each
// Idempotency-Key, so it pays twice for a withdrawal that is ever sent under two.
type bank struct {
	mutex sync.Mutex
	// outcomes are by key. The rest are by withdrawal, and count what Xendit does too.
	outcomes map[string]string
	payments map[string]int
	// returned are the payments that came back after Scrip had recorded them.
	returned map[string]bool
}

func newBank() bank {
	return bank{outcomes: map[string]string{}, payments: map[string]int{}, returned: map[string]bool{}}
}

func oneIn(chances int) bool { return rand.IntN(chances) == 0 } //nolint:gosec // No secret.

// unreliably fails a call, or drops its connection once the work is done.
func unreliably(w http.ResponseWriter, _ *http.Request, serve func(http.ResponseWriter)) {
	switch {
	case oneIn(10):
		w.WriteHeader(http.StatusInternalServerError)
	case oneIn(9):
		serve(httptest.NewRecorder())
		panic(http.ErrAbortHandler)
	default:
		serve(w)
	}
}

// ServeHTTP answers half of first calls with pending, and settles those at the next.
func (b *bank) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var instruction struct{ ID string }
	if json.NewDecoder(r.Body).Decode(&instruction) != nil {
		w.WriteHeader(http.StatusInternalServerError)
		return
	}
	unreliably(w, r, func(w http.ResponseWriter) {
		b.mutex.Lock()
		defer b.mutex.Unlock()
		key := r.Header.Get("Idempotency-Key")
		switch outcome := b.outcomes[key]; {
		case outcome == "paid", outcome == "failed":
		case outcome == "" && oneIn(2):
			b.outcomes[key] = "pending"
		case oneIn(9):
			b.outcomes[key] = "failed"
		default:
			b.outcomes[key] = "paid"
			b.payments[instruction.ID]++
		}
		_ = json.NewEncoder(w).Encode(map[string]string{"status": b.outcomes[key], "reference": "transfer"}) // The caller may be dead.
	})
}

func (b *bank) with(do func()) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	do()
}
