package ledger

import (
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Filter narrows a history.
type Filter struct {
	Asset     string `query:"asset"`
	Type      string `query:"type" doc:"One type, or several with commas between."`
	Direction string `query:"direction" doc:"in (also credit, earned) or out (also debit, used)."`
	CountsAs  string `query:"counts_as" enum:"earned,used" doc:"The lines behind one of a customer's totals. A refund counts against used, and a take-back against earned."`
	From      string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time."`
	To        string `query:"to" doc:"A date, which is included, or a time, which is not."`
	MinAmount string `query:"min_amount" doc:"Ignoring the sign."`
	MaxAmount string `query:"max_amount" doc:"Ignoring the sign."`
	BranchID  string `query:"branch_id"`
	Actor     string `query:"actor" doc:"Who posted it, such as staff:<id> or key:<id>."`
	Event     string `query:"event" doc:"Only what a grant to many customers gave for this event."`
}

var directions = map[string]string{
	In: "amount > 0", "credit": "amount > 0", "earned": "amount > 0",
	Out: "amount < 0", "debit": "amount < 0", "used": "amount < 0",
	"": "amount <> 0",
}

// entries starts a query of the entries that match.
func (f Filter) entries(r tenant.Reader) (*gorm.DB, error) {
	direction, ok := directions[f.Direction]
	if !ok {
		return nil, refusal.Invalid("direction", "must be in or out")
	}
	query, err := During(r, r.DB.Table("entries").Where(direction), "created_at", f.From, f.To)
	if err != nil {
		return nil, err
	}
	if f.Asset != "" {
		if _, err := r.Program.OwedAsset(f.Asset); err != nil {
			return nil, err
		}
		query = query.Where("asset = ?", f.Asset)
	}
	if f.Type != "" {
		types := strings.Split(f.Type, ",")
		for _, name := range types {
			if err := check.OneOf("type", name, models.Types()...); err != nil {
				return nil, err
			}
		}
		query = query.Where("type IN ?", types)
	}
	if f.CountsAs != "" {
		query = query.Where("((amount > 0 AND type IN ?) OR (amount < 0 AND type IN ?)) AND "+notMerging, f.typesGoing(In), f.typesGoing(Out))
	}
	if f.BranchID != "" || f.Actor != "" || f.Event != "" {
		posted := store.Filter(store.Filter(r.Own().Table("transactions").Select("id"), "branch_id", f.BranchID), "actor", f.Actor)
		if f.Event != "" {
			posted = posted.Where("reference_type = 'event' AND reference_id = ?", f.Event)
		}
		query = query.Where("transaction_id IN (?)", posted)
	}
	least, leastErr := amount.Input(f.MinAmount).OrZero("min_amount", amount.MaxPlaces)
	most, mostErr := amount.Input(f.MaxAmount).OrZero("max_amount", amount.MaxPlaces)
	if f.MinAmount != "" {
		query = query.Where("abs(amount) >= ?", least)
	}
	if f.MaxAmount != "" {
		query = query.Where("abs(amount) <= ?", most)
	}
	return query, check.All(leastErr, mostErr)
}

// typesGoing lists the types of entry that, in a direction, count towards the filter's total.
func (f Filter) typesGoing(direction string) []string {
	return slices.DeleteFunc(models.Types(), func(entryType string) bool { return CountsAs(entryType, direction) != f.CountsAs })
}

// notMerging is false of the entries that move a merged account's value.
const notMerging = `(type <> 'transfer' OR (SELECT reference_type FROM transactions WHERE id = transaction_id) <> '` + mergeReference + `')`

// During keeps the rows whose column falls in a period. Either end may be empty.
func During(r tenant.Reader, query *gorm.DB, column, from, to string) (*gorm.DB, error) {
	if from != "" {
		start, _, err := program.Moment(from).Span(r.Program.Zone())
		if err != nil {
			return nil, refusal.Invalid("from", "%v", err)
		}
		query = query.Where(column+" >= ?", start)
	}
	if to != "" {
		_, end, err := program.Moment(to).Span(r.Program.Zone())
		if err != nil {
			return nil, refusal.Invalid("to", "%v", err)
		}
		query = query.Where(column+" < ?", end)
	}
	return query, nil
}

// History reads a page of a customer's lines, newest first. With no customer, it reads everyone's.
func History(r tenant.Reader, customerID string, filter Filter, paging store.Paging) (store.Page[Line], error) {
	before, err := store.After[int64](paging)
	if err != nil {
		return store.Page[Line]{}, err
	}
	entries, err := filter.entries(r)
	if err != nil {
		return store.Page[Line]{}, err
	}
	if before != nil {
		entries = entries.Where("id < ?", *before)
	}
	var ids []string
	if customerID != "" {
		if ids, err = r.IDsOf(customerID); err != nil {
			return store.Page[Line]{}, err
		}
	}
	lines, err := readLines(r, newest(r, entries, ids, filter.Asset, paging.Size()+1))
	return store.Cut(lines, paging, func(line Line) int64 { return line.Sequence }), err
}

// newest limits entries to the latest few. For a customer it takes that many from the end of each
// account's index, so its cost does not grow with the length of the history.
func newest(r tenant.Reader, entries *gorm.DB, customerIDs []string, asset string, limit int) *gorm.DB {
	entries = entries.Order("id DESC").Limit(limit)
	if customerIDs == nil {
		return entries.Where("business_id = ? AND account_id IS NOT NULL", r.BusinessID)
	}
	accounts := store.Filter(r.Own().Table("accounts").Select("id").Where("customer_id IN ?", customerIDs), "asset", asset)
	return r.DB.Table("(?) AS owned, LATERAL (?) AS latest", accounts, entries.Where("account_id = owned.id")).
		Select("latest.*").Order("latest.id DESC").Limit(limit)
}

// NumberedPage reads one account's lines by page number, from 1, and counts all that match.
func NumberedPage(r tenant.Reader, ref Ref, filter Filter, page, size int) (lines []Line, count int64, err error) {
	entries, err := filter.entries(r)
	if err != nil {
		return nil, 0, err
	}
	accounts, err := accountsOf(r, ref)
	if err != nil {
		return nil, 0, err
	}
	entries = entries.Where("account_id IN ?", accounts).Session(&gorm.Session{})
	if err := entries.Count(&count).Error; err != nil {
		return nil, 0, err
	}
	lines, err = readLines(r, entries.Order("id DESC").Offset((page-1)*size).Limit(size))
	return lines, count, err
}

// Find reads a transaction. An actor who is confined to a customer sees only that customer's lines.
func Find(r tenant.Reader, id uuid.UUID) (*Posting, error) {
	all, err := readLines(r, r.DB.Table("entries").Where("transaction_id = ?", id))
	if err != nil {
		return nil, err
	}
	var lines []Line
	for i := len(all) - 1; i >= 0; i-- {
		if r.Actor.Owns("transaction", all[i].CustomerID) == nil {
			lines = append(lines, all[i])
		}
	}
	if len(lines) == 0 {
		return nil, refusal.Missing("transaction", id)
	}
	return &Posting{Line: lines[0], Related: lines[1:]}, nil
}

func readLines(r tenant.Reader, entries *gorm.DB) ([]Line, error) {
	lines := []Line{}
	err := r.DB.Raw(`
		SELECT t.id, e.id AS sequence, a.customer_id, e.asset, e.type, e.amount, e.value, e.balance_after, e.lots, t.rate,
			t.reference_type, t.reference_id, t.branch_id, t.actor, t.on_behalf_of, t.reason, t.message, t.program_version, t.created_at
		FROM (?) AS e JOIN transactions t ON t.id = e.transaction_id JOIN accounts a ON a.id = e.account_id
		WHERE t.business_id = ? ORDER BY e.id DESC`, entries, r.BusinessID).Scan(&lines).Error
	for i := range lines {
		if lines[i].derive(); r.Actor.Role == tenant.Customer {
			lines[i].ForCustomer()
		}
	}
	return lines, err
}

// Totals sums an account's entries by type, from a moment on. Value coming in and going out are summed apart.
// A merge's transfer is neither.
func Totals(r tenant.Reader, ref Ref, since time.Time) (in, out models.Amounts, err error) {
	accounts, err := accountsOf(r, ref)
	if err != nil {
		return nil, nil, err
	}
	var rows []struct {
		Type    string
		In, Out decimal.Decimal
	}
	err = r.DB.Raw(`SELECT type, sum(greatest(amount, 0)) AS "in", sum(greatest(-amount, 0)) AS "out"
		FROM entries WHERE account_id IN ? AND created_at >= ? AND `+notMerging+` GROUP BY type`, accounts, since).Scan(&rows).Error
	in, out = models.Amounts{}, models.Amounts{}
	for _, row := range rows {
		in[row.Type], out[row.Type] = row.In, row.Out
	}
	return in, out, err
}

// Postings reads many whole transactions at once, by ID.
func Postings(r tenant.Reader, ids []uuid.UUID) (map[uuid.UUID]*Posting, error) {
	postings := map[uuid.UUID]*Posting{}
	if len(ids) == 0 {
		return postings, nil
	}
	lines, err := readLines(r, r.DB.Table("entries").Where("transaction_id IN ?", ids))
	for _, line := range slices.Backward(lines) {
		if posting, ok := postings[line.ID]; ok {
			posting.Related = append(posting.Related, line)
		} else {
			postings[line.ID] = &Posting{Line: line}
		}
	}
	return postings, err
}
