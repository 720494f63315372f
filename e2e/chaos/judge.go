package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// fact is a ledger entry or a record, under the name that its client gave it or was given.
type fact struct {
	Kind, Name, Customer, Asset string
	Amount                      int
}

const (
	approvedWithdrawal = "approved withdrawal"
	stoppedWithdrawal  = "stopped withdrawal"
)

// factsQuery lists everything in the books but expiry, which no client asks for. A debt's repayment has no amount.
// A fact is of the customer who was kept in any merge, and all that is known of one who was erased is what they forfeited.
const factsQuery = `
	WITH sold AS (SELECT *, coalesce(customer_id, '') AS customer FROM orders WHERE status <> 'rejected'),
	lines AS (
		SELECT sold.id AS order_id, item->>'id' AS id, sold.id || '/' || (item->>'id') AS name, customer, item->>'variant_id' AS variant, (item->>'quantity')::int AS quantity
		FROM sold, jsonb_path_query(items::jsonb, '$[*]') item WHERE item <> 'null')
	SELECT kind, facts.name, coalesce(c.merged_into, customer) AS customer, asset, amount FROM (
	SELECT e.type AS kind, coalesce(nullif(t.reason, ''), t.reference_id) AS name, a.customer_id AS customer, e.asset, e.amount::int
	FROM entries e JOIN transactions t ON t.id = e.transaction_id JOIN accounts a ON a.id = e.account_id
	WHERE e.type <> 'expire' AND e.amount <> 0 AND t.reference_type <> 'merge'
	UNION ALL SELECT 'order', id, customer, '', total::int FROM sold
	UNION ALL SELECT 'late sale', id, customer, '', extract(epoch FROM occurred_at)::bigint FROM sold WHERE occurred_at IS NOT NULL
	UNION ALL SELECT 'claim', id, customer, '', 1 FROM sold WHERE claimed_at IS NOT NULL
	UNION ALL SELECT 'line', name, customer, variant, quantity FROM lines
	UNION ALL SELECT 'returned line', name, customer, variant, sum((back->>'quantity')::int)
		FROM lines JOIN refunds f USING (order_id), jsonb_path_query(f.items::jsonb, '$[*]') back WHERE back->>'id' = lines.id GROUP BY 2, 3, 4
	UNION ALL SELECT 'refund', f.reason, customer, '', f.amount::int FROM refunds f JOIN sold ON sold.id = f.order_id WHERE f.amount <> 0
	UNION ALL SELECT 'redemption', cart_id, customer_id, asset, amount::int FROM redemptions
	UNION ALL SELECT CASE WHEN status IN ('paid', 'failed') THEN '` + approvedWithdrawal + `' ELSE '` + stoppedWithdrawal + `' END,
		id::text, customer_id, asset, amount::int FROM withdrawals
	UNION ALL SELECT '` + mergeFact + `', id, id, '', 1 FROM customers WHERE merged_into IS NOT NULL
	UNION ALL SELECT '` + erasureFact + `', a.customer_id, '', e.asset, e.amount::int
	FROM entries e JOIN transactions t ON t.id = e.transaction_id JOIN accounts a ON a.id = e.account_id WHERE t.reference_type = 'erasure'
	) facts LEFT JOIN customers c ON c.id = customer WHERE c.erased_at IS NULL`

// leftoversQuery lists what must be gone once the clients have stopped and every wait has ended.
const leftoversQuery = `
	SELECT 'unfinished ' || kind || ' ' || id || ', ' || status FROM operations WHERE NOT finished
	UNION ALL SELECT 'import ' || id FROM imports WHERE status = 'importing'
	UNION ALL SELECT 'hold ' || id FROM holds WHERE status = 'held'
	UNION ALL SELECT 'lock on cart ' || id FROM carts WHERE locked_by IS NOT NULL
	UNION ALL SELECT 'metadata on cart ' || id FROM carts WHERE order_id IS NULL AND metadata <> '{}'
	UNION ALL SELECT 'promotion ' || code FROM promotions JOIN redemptions r USING (id) WHERE r.status <> 'captured'`

func (t *trial) promise(f fact) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if f.Amount != 0 {
		t.promised[f]++
		t.seen[f.Kind] = true
	}
}

func (t *trial) allow(f fact) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.allowed[f] = true
}

// cases must each arise in a run, or the judge has not seen what it is meant to.
var cases = []string{
	"late sale", "claim", "returned line", coinsReturned, batchWaited, payoutPending, payoutReturned, payoutReversed, mergeFact, erasureFact,
	cardPaid, cardTakenBack, referralUndone,
}

const (
	coinsReturned = "return of a line paid in coins"
	batchWaited   = "sale in a batch that waited for a manager"
)

func (t *trial) saw(name string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.seen[name] = true
}

func (t *trial) unseen() []string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return slices.DeleteFunc(slices.Clone(cases), func(name string) bool { return t.seen[name] })
}

// needsMore reports whether the load must go on. A short one gets up to three times its length to meet
// every case, but for the one that only the judge notes.
func (t *trial) needsMore() bool {
	done := t.answered()
	return done < *operations || (done < 3**operations && len(t.unseen()) > 1)
}

func (t *trial) judge(ctx context.Context) error {
	log.Printf("%d operations (%d accepted, %d refused), %d retries, %d faults", t.answered(), t.accepted.Load(), t.refused.Load(), t.retries.Load(), *faults)
	if *from != "" {
		log.Printf("v0.1.0 carried out %d requests on the new schema", t.servedByOld.Load())
	}
	for range 2 { // The first may join a run that has passed someone whose birthday it is.
		t.insist(ctx, t.request(tenant.Manager, "POST /v1/expiry-runs", ""), 0)
	}
	leftovers, err := t.awaitRest(ctx)
	if err != nil {
		return err
	}
	paidTwice := t.promisePayouts()
	var facts []fact
	if err := t.install.Read(ctx).DB.Raw(factsQuery).Scan(&facts).Error; err != nil {
		return err
	}
	var missing, extra []string
	for _, f := range facts {
		if t.allowed[f] {
			delete(t.allowed, f)
		} else if t.promised[f]--; t.promised[f] < 0 {
			extra = append(extra, fmt.Sprint(f))
		}
	}
	for f, count := range t.promised {
		if count > 0 {
			missing = append(missing, fmt.Sprint(f))
		}
	}
	traces, err := t.traces(ctx)
	if err != nil {
		return err
	}
	verified, err := t.install.Verify()
	if err == nil {
		log.Print("ok    scrip verify: ", verified)
	}
	return errors.Join(err,
		check("every answer was a success, a refusal or a request to retry, and copies agreed", t.wrong),
		check("the load had late sales, claims, returns by line, batches that waited, merges, erasures, gift cards, referrals, and pending, returned and reversed payouts",
			t.unseen()),
		check("every acknowledged operation is in the books", missing),
		check(fmt.Sprintf("none of the %d entries and records is doubled, or of a refused operation", len(facts)), extra),
		check("no table has anything of those who were erased", traces),
		check("no operation, hold, lock or promotion is left over", leftovers),
		check(fmt.Sprintf("none of the %d withdrawals that were paid was paid twice, or after it was stopped", len(t.bank.payments)), paidTwice))
}

// awaitRest waits for timeouts, payouts and the janitor, and returns what they leave.
func (t *trial) awaitRest(ctx context.Context) ([]string, error) {
	for deadline := time.Now().Add(5 * time.Minute); ; {
		stillPaid, err := t.attend(ctx)
		if err != nil {
			return nil, err
		}
		var leftovers []string
		err = t.install.Read(ctx).DB.Raw(leftoversQuery).Scan(&leftovers).Error
		if leftovers = append(leftovers, stillPaid...); err != nil || len(leftovers) == 0 || time.Now().After(deadline) {
			return leftovers, err
		}
		if err := pause(ctx, time.Second); err != nil {
			return nil, err
		}
	}
}

func check(claim string, exceptions []string) error {
	if len(exceptions) == 0 {
		log.Print("ok    ", claim)
		return nil
	}
	slices.Sort(exceptions)
	return fmt.Errorf("it is not so that %s. Of %d exceptions:\n  %s", claim, len(exceptions), strings.Join(exceptions[:min(10, len(exceptions))], "\n  "))
}
