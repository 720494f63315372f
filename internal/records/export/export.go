// Package export writes a business's records as CSV or xlsx: from one snapshot, a page at a time, and with no
// cell that a spreadsheet would run.
package export

import (
	"cmp"
	"context"
	"io"
	"maps"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// The formats of an export.
const (
	CSV  = "csv"
	XLSX = "xlsx"
	// Hledger is a plain-text journal, and only for the journal.
	Hledger = "hledger"
)

// Incomplete ends a CSV export that failed after it began. Its quote is never closed, so that a program
// which reads the file fails too.
const Incomplete = `"EXPORT FAILED: this file is incomplete`

// pageSize is how many records are in memory at once.
const pageSize = 1000

// writers bounds the exports that a process runs at once. Each keeps a database connection for as long
// as its reader takes, and sales must not wait for those.
var writers = make(chan struct{}, 3)

// Query narrows an export. Each kind takes some of the filters.
type Query struct {
	From       string `query:"from" json:"from,omitempty" doc:"A date in the business's time zone, or an RFC 3339 time. Not for balances or customers."`
	To         string `query:"to" json:"to,omitempty" doc:"A date, which is included, or a time, which is not. Not for balances or customers."`
	Asset      string `query:"asset" json:"asset,omitempty" doc:"Not for the audit log."`
	CustomerID string `query:"customer_id" json:"customer_id,omitempty" doc:"For transactions, balances, customers, withdrawals and the audit log."`
	Type       string `query:"type" json:"type,omitempty" doc:"For transactions: one type, or several with commas between."`
	Status     string `query:"status" json:"status,omitempty" doc:"For withdrawals."`
	BranchID   string `query:"branch_id" json:"branch_id,omitempty" doc:"For transactions and the summary."`
	Direction  string `query:"direction" json:"direction,omitempty" doc:"For transactions: in or out."`
	MinAmount  string `query:"min_amount" json:"min_amount,omitempty" doc:"For transactions, ignoring the sign."`
	Actor      string `query:"actor" json:"actor,omitempty" doc:"For transactions and the audit log."`
	Event      string `query:"event" json:"event,omitempty" doc:"For transactions: what a grant to many customers gave."`
	Subject    string `query:"subject" json:"subject,omitempty" doc:"For the audit log."`
	StaffID    string `query:"staff_id" json:"staff_id,omitempty" doc:"For the audit log."`
	Action     string `query:"action" json:"action,omitempty" doc:"For the audit log."`
	Format     string `query:"format" json:"-" enum:"csv,xlsx,hledger" doc:"The default is csv. In xlsx, a spreadsheet keeps an ID such as 0042 as it is. Only the journal has hledger."`
	BOM        bool   `query:"bom" json:"-" doc:"Begin with a byte-order mark, without which Excel misreads accents."`
}

// kind is one export: the filters that it takes, and how its table is written.
type kind struct {
	filters []string
	write   func(context.Context, *tenant.Scope, Query, *output) error
}

// inSnapshot has all of a table's pages see the database at one moment.
func inSnapshot(write func(tenant.Reader, Query, *output) error) func(context.Context, *tenant.Scope, Query, *output) error {
	return func(ctx context.Context, scope *tenant.Scope, q Query, o *output) error {
		return scope.Store.Snapshot(ctx, func(tx *store.Tx) error {
			// After a large import the planner may not know a table's size yet, and would sort all of it for each page.
			tx.Queue(`SET LOCAL enable_seqscan = off`)
			tx.Queue(`SET LOCAL enable_bitmapscan = off`)
			return write(scope.Bind(tx).Reader, q, o)
		})
	}
}

var kinds = map[string]kind{
	"transactions": {[]string{"from", "to", "asset", "customer_id", "type", "direction", "min_amount", "branch_id", "actor", "event"}, inSnapshot(transactions)},
	"balances":     {[]string{"asset", "customer_id"}, inSnapshot(balances)},
	"customers":    {[]string{"asset", "customer_id"}, inSnapshot(customers)},
	"summary":      {[]string{"from", "to", "asset", "branch_id"}, summary},
	"journal":      {[]string{"from", "to", "asset"}, journal},
	"withdrawals":  {[]string{"from", "to", "asset", "customer_id", "status"}, inSnapshot(withdrawals)},
	"gift-cards":   {nil, inSnapshot(giftCards)},
	"audit-log":    {[]string{"from", "to", "action", "actor", "subject", "customer_id", "staff_id"}, inSnapshot(auditLog)},
}

// Kinds lists what can be exported.
func Kinds() []string { return slices.Sorted(maps.Keys(kinds)) }

// Filters lists the filters that a kind of export takes.
func Filters(kind string) []string { return kinds[kind].filters }

// check refuses a filter that would be ignored, since its file would hold more than was asked for.
func (q Query) check(scope *tenant.Scope, name string) error {
	if err := check.OneOf("kind", name, Kinds()...); err != nil {
		return err
	}
	var p check.Problems
	formats := []string{CSV, XLSX}
	if name == "journal" {
		formats = append(formats, Hledger)
	}
	p.Add(check.OneOf("format", cmp.Or(q.Format, CSV), formats...))
	filters := map[string]string{
		"from": q.From, "to": q.To, "asset": q.Asset, "customer_id": q.CustomerID, "type": q.Type, "status": q.Status, "branch_id": q.BranchID, "action": q.Action,
		"direction": q.Direction, "min_amount": q.MinAmount, "actor": q.Actor, "event": q.Event, "subject": q.Subject, "staff_id": q.StaffID,
	}
	for _, filter := range slices.Sorted(maps.Keys(filters)) {
		if p.Add(check.Text(filter, filters[filter])); filters[filter] != "" && !slices.Contains(Filters(name), filter) {
			p.Add(refusal.Invalid(filter, "is not a filter of %s", name))
		}
	}
	if q.Asset != "" {
		_, err := scope.Program.OwedAsset(q.Asset)
		p.Add(err)
	}
	return p.Err()
}

// Write streams an export to out, after logging that it was asked for. If it fails, out has either been
// given nothing, or ends with Incomplete, or is a workbook that cannot be opened.
func Write(ctx context.Context, scope *tenant.Scope, name string, q Query, out io.Writer) (err error) {
	if err := q.check(scope, name); err != nil {
		return err
	}
	if q.CustomerID, err = scope.Actor.CustomerFilter(q.CustomerID); err != nil {
		return err
	}
	release, err := begin(ctx, scope, "export.requested", name, audit.Details{"filters": q})
	if err != nil {
		return err
	}
	defer release()
	o := &output{out: out, query: q, zone: scope.Program.Zone()}
	if err = kinds[name].write(ctx, scope, q, o); err == nil && o.table != nil {
		return o.table.Close()
	}
	if o.table != nil && q.Format != XLSX {
		_, _ = io.WriteString(out, Incomplete) // If out is what failed, there is nobody to tell.
	}
	return err
}

// begin waits for a place among the writers, and logs the export.
func begin(ctx context.Context, scope *tenant.Scope, action, subject string, details audit.Details) (release func(), err error) {
	select {
	case writers <- struct{}{}:
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	release = func() { <-writers }
	err = scope.Transact(ctx, func(tx *tenant.Tx) error {
		audit.Record(tx, action, subject, details)
		return nil
	})
	if err != nil {
		release()
	}
	return release, err
}
