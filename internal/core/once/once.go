// Package once makes a request take effect a single time, however often it is sent.
//
// A request's keys are written in the transaction that carries it out. It is tried before they are
// looked up: a first attempt, which is the usual case, then costs no extra round trip, and a repeat
// fails on the keys' unique index, rolls back, and reads the first answer.
package once

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Request identifies what a caller asked for.
type Request struct {
	Kind string
	// Body is compared between repeats, by its JSON. Fields added later must be omitted when empty,
	// or requests from before the change will no longer match their repeats.
	Body any
	// Natural is the request's own name, if it has one: see Name.
	Natural string
	// Account is set if the request locks that account and no other: see transactOn.
	Account *ledger.Ref
}

// Name makes a natural key, such as `order "o-17"`, from a noun and the IDs that make it unique.
func Name(noun string, ids ...string) string {
	parts := []string{noun}
	for _, id := range ids {
		parts = append(parts, strconv.Quote(id))
	}
	return strings.Join(parts, " ")
}

// Claim is a request's keys, and the hash that a repeat must match.
type Claim struct {
	keys []string
	hash []byte
}

// NewClaim gathers the scope's idempotency key and the request's natural key.
func NewClaim(scope *tenant.Scope, request Request) (Claim, error) {
	body, err := json.Marshal(request.Body)
	if err != nil {
		return Claim{}, fmt.Errorf("hash the request: %w", err)
	}
	hash := sha256.Sum256(append([]byte(request.Kind+"\n"), body...))
	claim := Claim{hash: hash[:]}
	if key := scope.IdempotencyKey; key != "" {
		key = Name("Idempotency-Key", key)
		if scope.Actor.Role == tenant.Customer {
			// Customers have keys of their own, so none can use up another's or the business's.
			key += Name(" of customer", scope.Actor.CustomerID)
		}
		claim.keys = append(claim.keys, key)
	}
	if request.Natural != "" {
		claim.keys = append(claim.keys, request.Natural)
	}
	return claim, nil
}

// Stake writes the keys, with either the answer or the operation that will have it.
func (c Claim) Stake(tx *tenant.Tx, answer json.RawMessage, operationID *uuid.UUID) {
	for _, key := range c.keys {
		tx.QueueRows(`INSERT INTO idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at)
			SELECT business, key, decode(hash, 'base64'), CASE WHEN operation IS NULL THEN coalesce(answer, 'null') END, operation, at
			FROM jsonb_to_recordset($1) AS k(business uuid, key text, hash text, answer jsonb, operation uuid, at timestamptz)`,
			map[string]any{"business": tx.BusinessID, "key": key, "hash": c.hash, "answer": answer, "operation": operationID, "at": tx.Now})
	}
}

// First explains a failed attempt. If the request was made before it returns that record; if one of
// its keys was used for something else it refuses; and otherwise it returns the failure itself.
func (c Claim) First(r tenant.Reader, failure error) (*models.IdempotencyKey, error) {
	if len(c.keys) == 0 {
		return nil, failure
	}
	staked, err := store.All[models.IdempotencyKey](r.Own().Where("key IN ?", c.keys))
	if err != nil {
		return nil, err
	}
	for _, key := range staked {
		if !bytes.Equal(key.RequestHash, c.hash) {
			return nil, refusal.IdempotencyConflict.New("key", key.Key)
		}
	}
	if len(staked) == 0 {
		return nil, failure
	}
	if len(staked) < len(c.keys) {
		// A repeat under a new key uses that key up, unless the first may yet be refused and free its own.
		err = r.DB.Exec(`
			INSERT INTO idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at)
			SELECT business_id, wanted, request_hash, answer, operation_id, ? FROM idempotency_keys, (VALUES (?), (?)) AS keys (wanted)
			WHERE business_id = ? AND key = ? AND (operation_id IS NULL OR EXISTS (SELECT FROM operations WHERE id = operation_id AND status = 'done'))
			ON CONFLICT DO NOTHING`, r.Now, c.keys[0], c.keys[1], r.BusinessID, staked[0].Key).Error
	}
	return &staked[0], err
}

// Begun is the ID of the operation that the scope's idempotency key has begun, or nil.
func Begun(r tenant.Reader) (*uuid.UUID, error) {
	claim, err := NewClaim(r.Scope, Request{})
	if err != nil {
		return nil, err
	}
	staked, err := store.Find[models.IdempotencyKey](r.Own().Where("key IN ?", claim.keys))
	if staked == nil {
		return nil, err
	}
	return staked.OperationID, nil
}

// Taken reports whether err is an attempt meeting a key that is already staked.
func Taken(err error) bool { return store.Violates(err, "idempotency_keys_pkey") }

// Do carries out a request in one transaction, or returns the answer that it got the first time.
// A refusal is not remembered: it moved nothing, so the request may be tried again.
func Do[T any](ctx context.Context, scope *tenant.Scope, request Request, work func(*tenant.Tx) (T, error)) (T, error) {
	var first T
	claim, err := NewClaim(scope, request)
	if err != nil {
		return first, err
	}
	var result T
	attempt := func(tx *tenant.Tx) (err error) {
		if result, err = work(tx); err != nil || len(claim.keys) == 0 {
			return err
		}
		answer, err := json.Marshal(result)
		claim.Stake(tx, answer, nil)
		return err
	}
	if request.Account == nil {
		err = scope.Transact(ctx, attempt)
	} else {
		err = transactOn(ctx, scope, *request.Account, attempt)
	}
	if err == nil {
		return result, nil
	}
	staked, err := claim.First(scope.Read(ctx), err)
	if err != nil {
		return first, err
	}
	err = json.Unmarshal(staked.Answer, &first)
	return first, err
}

// Answered reads the answer that Do gave under any of some natural keys, or nil.
func Answered[T any](r tenant.Reader, keys []string) (answer *T, err error) {
	staked, err := store.Find[models.IdempotencyKey](r.Own().Where("key IN ?", keys).Order("created_at"))
	if staked != nil {
		err = json.Unmarshal(staked.Answer, &answer)
	}
	return answer, err
}
