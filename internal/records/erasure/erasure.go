// Package erasure removes a person from the database, and leaves their figures in the books.
//
// Their ID goes too, since it is often a phone number or an e-mail address. Their records move to a
// customer with a random ID and no details, so every total, and a later refund of their order, still works out.
package erasure

import (
	"cmp"
	"context"
	"encoding/hex"
	"errors"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/merge"
	"github.com/scrip-ledger/scrip/models"
)

// Request says what may be lost.
type Request struct {
	Forfeit bool `query:"forfeit" doc:"Expire whatever the customer still has, and write off what they owe."`
}

// Erased is what an erasure leaves.
type Erased struct {
	ID         string         `json:"id" doc:"The ID that their records now have."`
	Forfeited  models.Amounts `json:"forfeited"`
	WrittenOff models.Amounts `json:"written_off" doc:"Their debts."`
	ErasedAt   time.Time      `json:"erased_at"`
}

// Erase forgets a customer, under all of their IDs, in one transaction. It reads all the business's records, so it takes as long as they are large.
func Erase(ctx context.Context, scope *tenant.Scope, id string, request Request) (*Erased, error) {
	unnamed := *scope
	if key := scope.IdempotencyKey; key != "" { // It is stored after the rest has gone, and may well be made of their ID.
		unnamed.IdempotencyKey = hex.EncodeToString(tenant.Digest(scope.BusinessID, key))
	}
	return once.Do(ctx, &unnamed, once.Request{Kind: "erasure", Body: []any{id, request}}, func(tx *tenant.Tx) (*Erased, error) {
		if row, err := customer.Find(tx.Reader, id); err != nil {
			return nil, err
		} else if row.ErasedAt != nil {
			return again(tx, row, request)
		}
		seized, err := merge.Seize(tx, id)
		if err != nil {
			return nil, err
		}
		p, err := describe(tx.Reader, seized[0].Customer)
		if err != nil {
			return nil, err
		}
		erased := &Erased{ID: p.renamed[p.ID], Forfeited: models.Amounts{}, WrittenOff: models.Amounts{}, ErasedAt: tx.Now}
		if err := p.checkIdle(tx); err != nil {
			return nil, err
		}
		if err := erased.empty(tx, seized[0].Accounts, request.Forfeit); err != nil {
			return nil, err
		}
		digests := p.leaveDigests(tx)
		if err := p.remove(tx); err != nil {
			return nil, err
		}
		erased.audit(tx, digests)
		return erased, nil
	})
}

// again forfeits what has reached an erased record since, as the earnings of an order that was settled later do.
func again(tx *tenant.Tx, row *models.Customer, request Request) (*Erased, error) {
	accounts, err := merge.LockAccounts(tx, row.ID)
	if err != nil {
		return nil, err
	}
	erased := &Erased{ID: row.ID, Forfeited: models.Amounts{}, WrittenOff: models.Amounts{}, ErasedAt: *row.ErasedAt}
	if err := erased.empty(tx, accounts, request.Forfeit); err != nil {
		return nil, err
	}
	erased.audit(tx, []string{})
	return erased, nil
}

func (e *Erased) audit(tx *tenant.Tx, digests []string) {
	audit.Record(tx, "customer.erased", e.ID, audit.Details{"forfeited": e.Forfeited, "written_off": e.WrittenOff, "id_digests": digests})
}

// leaveDigests stores what will stop their tokens and old files, and returns the digests of their IDs.
func (p *person) leaveDigests(tx *tenant.Tx) (ofIDs []string) {
	var all [][]byte
	for _, id := range p.IDs() {
		digest := tenant.Digest(tx.BusinessID, id)
		all, ofIDs = append(all, digest), append(ofIDs, hex.EncodeToString(digest))
	}
	for _, contact := range p.reachedAt {
		all = append(all, tenant.Digest(tx.BusinessID, tenant.ContactMark+contact))
	}
	tx.Queue(`INSERT INTO erased_ids AS e SELECT DISTINCT CAST($1 AS uuid), unnest(CAST($2 AS bytea[])), CAST($3 AS timestamptz),
			ARRAY(SELECT asset FROM openings WHERE business_id = $1 AND customer_id = ANY ($4))
		ON CONFLICT (business_id, digest) DO UPDATE SET erased_at = $3, opened = e.opened || excluded.opened`, tx.BusinessID, all, tx.Store.Now(), p.IDs())
	return ofIDs
}

// empty ends even the lots that are spent, so that a later refund does not put value where nobody can reach it.
func (e *Erased) empty(tx *tenant.Tx, accounts []*ledger.Account, forfeit bool) error {
	var left []string
	for _, account := range accounts {
		value, debt, err := account.Forfeit(ledger.Memo{ReferenceType: "erasure"})
		if err != nil {
			return err
		}
		if code := account.Asset.Code; value.IsPositive() {
			e.Forfeited[code], left = value, append(left, tx.Program.FormatUnits(account.Asset, value)+" "+code)
		} else if debt.IsPositive() {
			e.WrittenOff[code], left = debt, append(left, "−"+tx.Program.FormatUnits(account.Asset, debt)+" "+code)
		}
	}
	if left != nil && !forfeit {
		return refusal.HasValue.New("balances", strings.Join(left, ", "))
	}
	return nil
}

// checkIdle refuses while a workflow or an import would go on to write of the person.
func (p *person) checkIdle(tx *tenant.Tx) error {
	tx.Queue(`
		SELECT kind, id FROM operations WHERE business_id = @business AND NOT finished
			AND (customer_id = ANY (@ids) OR CAST(request AS text) ~ @mentioned)
		UNION ALL SELECT 'Import', id FROM imports WHERE business_id = @business AND status = 'importing' AND (position = ANY (@ids) OR `+inImport+`)
		LIMIT 1`, p.args(tx)).QueryRow(func(row pgx.Row) error {
		var kind, id string
		if err := row.Scan(&kind, &id); !errors.Is(err, pgx.ErrNoRows) {
			return cmp.Or(err, error(refusal.CustomerBusy.New("kind", kind, "id", id)))
		}
		return nil
	})
	return tx.Flush()
}
