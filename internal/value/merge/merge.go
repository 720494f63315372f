// Package merge makes two customers one.
//
// Value moves to the customer who is kept. Nothing else is rewritten: orders, badges and the rest keep
// the ID that they were made under, and are read by all of a customer's IDs. So a request that names
// the old ID lands rightly whenever it comes, and its repeat still gets its first answer.
package merge

import (
	"cmp"
	"context"
	"errors"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// mostIDs bounds the IDs of one customer, since every read of their records names them all.
const mostIDs = 100

// Request folds another customer into one.
type Request struct {
	From    string `json:"from" doc:"The ID of the duplicate. It goes on working, as the customer who is kept."`
	Reason  string `json:"reason" required:"false" doc:"Required, but for a preview."`
	Preview bool   `json:"preview,omitempty" doc:"Say what the merge would do, and change nothing."`
}

// Merged is what a merge did, or would do. It names details and does not quote them, because it is stored.
type Merged struct {
	CustomerID string            `json:"customer_id" doc:"The customer who is kept."`
	From       string            `json:"from_customer_id"`
	Preview    bool              `json:"preview"`
	Moved      []ledger.Absorbed `json:"moved" doc:"What came from each of the duplicate's accounts."`
	Taken      []string          `json:"details_taken" doc:"The details that only the duplicate had, such as phone."`
	Dropped    []string          `json:"details_dropped" doc:"Those in which the two differed. The duplicate's are no longer used."`

	customer.Rank
	Balances []ledger.Balance `json:"balances" doc:"Afterwards, as are the tier and the badges."`
	Badges   []models.Badge   `json:"badges"`
}

var errOnlyAPreview = errors.New("a preview is rolled back")

// Merge folds a duplicate into a customer, once. A preview is the same work rolled back, so it cannot differ.
func Merge(ctx context.Context, scope *tenant.Scope, id string, request Request) (merged *Merged, err error) {
	checkReason := check.Reason
	if request.Preview {
		checkReason = check.Text
	}
	if err := check.All(tenant.OtherCustomer("from", request.From), checkReason("reason", request.Reason), scope.Actor.Owns("account", cmp.Or(request.From, id))); err != nil {
		return nil, err
	}
	if !request.Preview {
		named := once.Request{Kind: "merge", Body: []string{id, request.From}, Natural: once.Name("merge of customers", request.From, id)}
		return once.Do(ctx, scope, named, func(tx *tenant.Tx) (*Merged, error) { return request.into(tx, id) })
	}
	err = scope.Transact(ctx, func(tx *tenant.Tx) (err error) {
		merged, err = request.into(tx, id)
		return cmp.Or(err, errOnlyAPreview)
	})
	if !errors.Is(err, errOnlyAPreview) {
		return nil, err
	}
	return merged, nil
}

func (r Request) into(tx *tenant.Tx, id string) (*Merged, error) {
	seized, err := Seize(tx, id, r.From)
	if err != nil {
		return nil, err
	}
	kept, old := seized[0], seized[1]
	switch {
	case kept.ID == old.ID:
		return nil, refusal.SameCustomer.New("customer_id", kept.ID)
	case old.ID != r.From: // Whoever asks has not seen the customer whom it now names.
		return nil, refusal.AlreadyMerged.New("from", r.From, "customer_id", old.ID)
	case len(kept.IDs())+len(old.IDs()) > mostIDs:
		return nil, refusal.Invalid("from", "would give one customer more than %d IDs", mostIDs)
	}
	merged := &Merged{CustomerID: kept.ID, From: old.ID, Preview: r.Preview, Moved: []ledger.Absorbed{}, Taken: []string{}, Dropped: []string{}}
	for _, account := range old.Accounts {
		if err := merged.move(tx, account); err != nil {
			return nil, err
		}
	}
	if err := merged.join(tx, kept.Customer, old.Customer); err != nil {
		return nil, err
	}
	audit.Record(tx, "customer.merged", kept.ID, audit.Details{
		"from_customer_id": old.ID, "reason": r.Reason, "moved": merged.Moved, "details_taken": merged.Taken, "details_dropped": merged.Dropped,
	})
	member, err := customer.Get(tx.Reader, kept.ID)
	if err != nil {
		return nil, err
	}
	merged.Rank, merged.Balances, merged.Badges = member.Rank, member.Balances, member.Badges
	return merged, nil
}

func (m *Merged) move(tx *tenant.Tx, old *ledger.Account) error {
	kept, err := ledger.Lock(tx, m.CustomerID, old.Asset.Code)
	if err != nil {
		return err
	}
	moved, err := kept.Absorb(old)
	if err != nil {
		return err
	}
	if moved.Lots > 0 || moved.Debt.IsPositive() || moved.Frozen {
		m.Moved = append(m.Moved, moved)
	}
	tx.Queue(`UPDATE accounts a SET currency_id = coalesce(a.currency_id, old.currency_id), warned_of = greatest(a.warned_of, old.warned_of)
		FROM accounts old WHERE a.id = $1 AND old.id = $2`, kept.ID(), old.ID())
	return movement.JoinCarries(tx, kept, old)
}
