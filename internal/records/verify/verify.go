// Package verify audits the whole database: the ledger, and every record that stands on it.
package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/books"
)

// mostExamples bounds the exceptions that are reported for one invariant.
const mostExamples = 20

// Finding is the result of checking one invariant.
type Finding struct {
	Invariant string
	// Exceptions counts the rows that break it, and Examples are the first few, as JSON.
	Exceptions int64
	Examples   []string
}

// Report has a finding for every invariant.
type Report struct {
	Accounts, Transactions int64
	Findings               []Finding
}

// Broken lists the findings that have exceptions.
func (r Report) Broken() []Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f Finding) bool { return f.Exceptions == 0 })
}

// Run checks every invariant against one snapshot. It locks nothing, so it can run beside live traffic.
func Run(ctx context.Context, db *store.DB) (report Report, err error) {
	err = db.Snapshot(ctx, func(tx *store.Tx) error {
		err := tx.ORM().Raw(`SELECT (SELECT count(*) FROM accounts), (SELECT count(*) FROM transactions)`).
			Row().Scan(&report.Accounts, &report.Transactions)
		if err != nil {
			return err
		}
		for _, invariant := range slices.Concat(ledger.Invariants, domainInvariants, orderInvariants, giftCardInvariants, rewardInvariants, books.Invariants) {
			var rows []struct {
				Example    string
				Exceptions int64
			}
			err := tx.ORM().Raw(`SELECT row_to_json(broken)::text AS example, count(*) OVER () AS exceptions
				FROM (`+invariant.Query+`) broken LIMIT ?`, mostExamples).Scan(&rows).Error
			if err != nil {
				return fmt.Errorf("check that %s: %w", invariant.Name, err)
			}
			finding := Finding{Invariant: invariant.Name}
			for _, row := range rows {
				finding.Exceptions, finding.Examples = row.Exceptions, append(finding.Examples, row.Example)
			}
			report.Findings = append(report.Findings, finding)
		}
		return nil
	})
	return report, err
}
