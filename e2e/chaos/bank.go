package main

import (
	"encoding/json"
	"math/rand/v2"
	"net/http"
	"sync"
)

// bank is a payout service that keeps its contract and is otherwise unreliable. It pays once for each
// Idempotency-Key, so it pays twice for a withdrawal that is ever sent under two.
type bank struct {
	mutex sync.Mutex
	// outcomes are by key, and payments by withdrawal.
	outcomes map[string]string
	payments map[string]int
}

func (b *bank) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var instruction struct{ ID string }
	luck := rand.IntN(10) //nolint:gosec // No secret.
	if json.NewDecoder(r.Body).Decode(&instruction) != nil || luck == 0 {
		w.WriteHeader(http.StatusInternalServerError)
		return
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	key := r.Header.Get("Idempotency-Key")
	switch {
	case b.outcomes[key] != "":
	case luck == 1:
		b.outcomes[key] = "failed"
	default:
		b.outcomes[key] = "paid"
		b.payments[instruction.ID]++
	}
	if luck == 2 {
		panic(http.ErrAbortHandler) // The money has left, and the connection drops.
	}
	_ = json.NewEncoder(w).Encode(map[string]string{"status": b.outcomes[key], "reference": "transfer"}) // The caller may be dead.
}

func (b *bank) paid(withdrawalID string) int {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.payments[withdrawalID]
}
