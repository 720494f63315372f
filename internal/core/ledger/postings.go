package ledger

import (
	"slices"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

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
