// Package passbook is a customer's own view of their records: one entry for each thing that happened,
// what they have earned and used in all, and what they are close to.
package passbook

import (
	"cmp"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// A page has the entries of so many instants, and reads at most so many lines to find them.
	pageInstants, pageLines = 20, 120
	// mostGoods is how many of an order's lines an entry lists.
	mostGoods = 10
)

// Entry is one thing that happened, such as a sale, a return or a conversion. It has no note of staff's.
type Entry struct {
	// Line is the first of its lines.
	ledger.Line
	// Parts are what it moved, in order. Lines of one kind and asset are summed.
	Parts []ledger.Line
	// Order is empty unless it is a sale or a refund.
	Order order.Detail
}

// Words are what was written for the customer, or by one.
func (e Entry) Words() string { return cmp.Or(e.Message, e.Reason) }

// Entries reads a page of a customer's entries, newest first. An entry has only the lines that match the filter.
func Entries(r tenant.Reader, customerID string, filter ledger.Filter, cursor string) (store.Page[Entry], error) {
	lines, err := ledger.History(r, customerID, filter, store.Paging{Cursor: cursor, Limit: pageLines})
	if err != nil {
		return store.Page[Entry]{}, err
	}
	lines = wholeInstants(lines)
	slices.Reverse(lines.Data)
	details, err := order.Behind(r, customerID, lines.Data, mostGoods)
	if err != nil {
		return store.Page[Entry]{}, err
	}
	entries := gather(lines.Data, details)
	slices.Reverse(entries)
	return store.Page[Entry]{Data: entries, NextCursor: lines.NextCursor}, nil
}

// Overdue is the entry that the daily job will write for what has expired of some balances, if anything has.
func Overdue(r tenant.Reader, balances []ledger.Balance) []Entry {
	var parts []ledger.Line
	for _, balance := range balances {
		if balance.Overdue.IsPositive() {
			parts = append(parts, ledger.Line{Asset: balance.Asset, Type: models.TypeExpire, Direction: ledger.Out, Amount: balance.Overdue.Neg(), CreatedAt: r.Now})
		}
	}
	if parts == nil {
		return nil
	}
	return []Entry{{Line: parts[0], Parts: parts}}
}

// wholeInstants ends a page between two instants, since the lines of one entry are written at the same one.
// Only an instant that fills the page is cut.
func wholeInstants(page store.Page[ledger.Line]) store.Page[ledger.Line] {
	end, instants := 0, 0
	for i := 1; i < len(page.Data) && instants < pageInstants; i++ {
		if !page.Data[i].CreatedAt.Equal(page.Data[i-1].CreatedAt) {
			end, instants = i, instants+1
		}
	}
	if end == 0 || (instants < pageInstants && page.NextCursor == nil) {
		return page
	}
	return store.Cut(page.Data, store.Paging{Limit: end}, func(line ledger.Line) int64 { return line.Sequence })
}

// occasion is what the lines of one entry have in common. Unrelated requests may share an instant.
type occasion struct {
	at          time.Time
	kind, order string
	transaction uuid.UUID
}

func occasionOf(line ledger.Line, detail order.Detail) occasion {
	o := occasion{at: line.CreatedAt.UTC()}
	switch {
	case detail.Returned:
		o.kind, o.order = "refund", detail.OrderID
	case detail.OrderID != "":
		o.kind, o.order = "sale", detail.OrderID
	case line.Type == models.TypeExpire:
		o.kind = line.Type
	case line.Reason == models.OpeningReason: // An import posts each lot by itself.
		o.kind = line.Reason
	case line.IsMerge():
		o.kind = line.ReferenceType
	default:
		o.transaction = line.ID
	}
	return o
}

// gather makes entries of lines, oldest first.
func gather(lines []ledger.Line, details []order.Detail) (entries []Entry) {
	places := map[occasion]int{}
	var refund occasion
	for i, line := range lines {
		line.ForCustomer()
		o := occasionOf(line, details[i])
		if details[i].Returned {
			refund = o
		} else if o.at.Equal(refund.at) && undoesReward(line) {
			o = refund
		}
		place, known := places[o]
		if !known {
			place, places[o] = len(entries), len(entries)
			entries = append(entries, Entry{Line: line, Order: details[i]})
			entries[place].Order.EarnedBy = nil
		}
		entries[place].add(line, details[i])
	}
	return entries
}

func undoesReward(line ledger.Line) bool {
	return line.Type == models.TypeTakeBack && (line.ReferenceType == milestone.ReferenceType || line.ReferenceType == models.ReferenceReferral)
}

func (e *Entry) add(line ledger.Line, detail order.Detail) {
	if line.IsMerge() {
		return // The person has what they had.
	}
	i := slices.IndexFunc(e.Parts, func(part ledger.Line) bool {
		return part.Asset == line.Asset && part.Type == line.Type && part.Direction == line.Direction && part.ReferenceID == line.ReferenceID
	})
	if i >= 0 {
		e.Parts[i].Amount = e.Parts[i].Amount.Add(line.Amount)
		return
	}
	e.Parts, e.Order.EarnedBy = append(e.Parts, line), append(e.Order.EarnedBy, detail.EarnedBy...)
}
