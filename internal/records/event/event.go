// Package event is the feed of a business's movements and decisions.
//
// An event is queued by the transaction that it tells of: by a trigger for a posting, and by package
// audit for a decision. It gets its position only after it has committed, from whoever next reads the
// feed. So a position is never given out behind one that a reader has passed, writers wait for nothing,
// and a cursor is plain data that means the same in a restored copy of the database.
package event

import (
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Event is an event with its particulars, as the feed and webhooks show it.
type Event struct {
	models.Event
	Data any `json:"data" doc:"For ledger events, the transaction. For others, the actor, the subject and the details."`
}

// Decision is the data of an event that the audit log records.
type Decision struct {
	Actor   string         `json:"actor"`
	Subject string         `json:"subject"`
	Details map[string]any `json:"details"`
}

// Types lists the types of event.
func Types() []string {
	var types []string
	for _, name := range models.Types() {
		if name != models.TypeSale { // A sale is a line within a spend.
			types = append(types, "ledger."+name)
		}
	}
	return append(types, audit.Announced...)
}

// Matching lists the types that any of the patterns names. A pattern is a type, or a family such as
// withdrawal.*. No patterns at all give nil, which stands for every type.
func Matching(field string, patterns []string) ([]string, error) {
	var matched []string
	for _, pattern := range patterns {
		family, wild := strings.CutSuffix(pattern, ".*")
		named := slices.DeleteFunc(Types(), func(name string) bool {
			return name != pattern && (!wild || !strings.HasPrefix(name, family+"."))
		})
		if len(named) == 0 {
			return nil, refusal.Invalid(field, "%.60q is neither a type of event, such as ledger.earn, nor a family, such as withdrawal.*", pattern)
		}
		matched = append(matched, named...)
	}
	slices.Sort(matched)
	return slices.Compact(matched), nil
}

// At reads the events at some positions, in order.
func At(r tenant.Reader, positions []int64) ([]Event, error) {
	rows, err := store.All[models.Event](r.Own().Where("position IN ?", positions).Order("position"))
	if err != nil {
		return nil, err
	}
	return withData(r, rows)
}

func withData(r tenant.Reader, rows []models.Event) ([]Event, error) {
	var transactions []uuid.UUID
	var recordIDs []int64
	for _, row := range rows {
		if row.AuditRecordID == nil {
			transactions = append(transactions, row.ID)
		} else {
			recordIDs = append(recordIDs, *row.AuditRecordID)
		}
	}
	postings, err := ledger.Postings(r, transactions)
	if err != nil {
		return nil, err
	}
	decisions, err := readDecisions(r, recordIDs)
	if err != nil {
		return nil, err
	}
	events := make([]Event, len(rows))
	for i, row := range rows {
		found := false
		if events[i].Event = row; row.AuditRecordID == nil {
			events[i].Data, found = postings[row.ID]
		} else {
			events[i].Data, found = decisions[*row.AuditRecordID]
		}
		if !found {
			return nil, fmt.Errorf("event %s has no record", row.ID)
		}
	}
	return events, nil
}

func readDecisions(r tenant.Reader, ids []int64) (map[int64]Decision, error) {
	decisions := map[int64]Decision{}
	if len(ids) == 0 {
		return decisions, nil
	}
	records, err := store.All[models.AuditRecord](r.Own().Where("id IN ?", ids))
	for _, record := range records {
		decisions[record.ID] = Decision{Actor: record.Actor, Subject: record.Subject, Details: record.Details}
	}
	return decisions, err
}
