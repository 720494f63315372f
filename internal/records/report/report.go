// Package report sums the ledger for people who answer for it. Every figure comes from the entries.
package report

import (
	"cmp"
	"time"

	"github.com/shopspring/decimal"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// Query chooses what a report covers.
type Query struct {
	From     string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time. The default is 30 days before to."`
	To       string `query:"to" doc:"A date, which is included, or a time, which is not. The default is today."`
	Asset    string `query:"asset"`
	BranchID string `query:"branch_id" doc:"Only what happened at one branch. Expiry happens at none."`
}

// Period is a stretch of time that includes From and not To.
type Period struct {
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
}

// Movements are signed changes to what a business owes its customers in one asset. They add up to Net.
type Movements struct {
	Issued    decimal.Decimal `json:"issued" doc:"Granted, topped up, earned or issued, less earnings taken back."`
	Redeemed  decimal.Decimal `json:"redeemed" doc:"Spent or redeemed, less what refunds returned."`
	Expired   decimal.Decimal `json:"expired"`
	Adjusted  decimal.Decimal `json:"adjusted" doc:"Adjustments and reversals."`
	Converted decimal.Decimal `json:"converted"`
	Withdrawn decimal.Decimal `json:"withdrawn"`
	Net       decimal.Decimal `json:"net"`
}

// sums are the columns of Movements. Transfers and repayments of debt change nothing that is owed.
const sums = `
	coalesce(sum(amount) FILTER (WHERE type IN ('grant', 'topup', 'sale', 'action', 'bonus', 'earn', 'issue', 'take_back')), 0) AS issued,
	coalesce(sum(amount) FILTER (WHERE type IN ('spend', 'redeem', 'return')), 0) AS redeemed,
	coalesce(sum(amount) FILTER (WHERE type = 'expire'), 0) AS expired,
	coalesce(sum(amount) FILTER (WHERE type IN ('adjust', 'reversal')), 0) AS adjusted,
	coalesce(sum(amount) FILTER (WHERE type = 'convert'), 0) AS converted,
	coalesce(sum(amount) FILTER (WHERE type = 'withdraw'), 0) AS withdrawn,
	coalesce(sum(amount), 0) AS net`

// period reads the query's dates, and checks its other fields.
func (q Query) period(r tenant.Reader) (p Period, err error) {
	if q.Asset != "" {
		if _, err := r.Program.Asset(q.Asset); err != nil {
			return p, err
		}
	}
	zone := r.Program.Zone()
	if _, p.To, err = program.Moment(cmp.Or(q.To, r.Now.In(zone).Format(time.DateOnly))).Span(zone); err != nil {
		return p, refusal.Invalid("to", "%v", err)
	}
	if p.From = p.To.In(zone).AddDate(0, 0, -30); q.From != "" {
		if p.From, _, err = program.Moment(q.From).Span(zone); err != nil {
			return p, refusal.Invalid("from", "%v", err)
		}
	}
	if !p.To.After(p.From) {
		return p, refusal.Invalid("to", "must be after from")
	}
	return p, check.OptionalID("branch_id", q.BranchID)
}

// assets lists the codes that the query covers.
func (q Query) assets(r tenant.Reader) []string {
	if q.Asset != "" {
		return []string{q.Asset}
	}
	return r.Program.AssetCodes()
}

// entries starts a query of the customers' entries before a time, with a branch_id column if it is needed.
func (q Query) entries(r tenant.Reader, before time.Time, withBranch bool) *gorm.DB {
	entries := r.Own().Table("entries").Where("account_id IS NOT NULL AND created_at < ?", before)
	if withBranch || q.BranchID != "" {
		entries = entries.Joins("JOIN (SELECT id AS transaction_id, branch_id FROM transactions) t USING (transaction_id)")
	}
	return store.Filter(store.Filter(entries, "asset", q.Asset), "branch_id", q.BranchID)
}
