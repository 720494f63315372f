package customer

import (
	"cmp"
	"context"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// searchText is all that a search finds a customer by.
func searchText(row models.Customer) []byte {
	parts := append(row.IDs(), row.Name, *cmp.Or(row.Email, new("")))
	return append([]byte(Fold(strings.Join(parts, " "))), phoneEnding(*cmp.Or(row.Phone, new("")))...)
}

// phoneEnding writes digits as control characters, which no folded text has, and marks their end.
// So only a phone's last digits find it, and a number from the middle opens nobody's account.
func phoneEnding(typed string) (ending []byte) {
	for _, char := range []byte(typed) {
		if '0' <= char && char <= '9' {
			ending = append(ending, char-'0'+0x10)
		}
	}
	return append(ending, 0x01)
}

func index(tx *store.Tx, row models.Customer) {
	tx.Queue(`UPDATE customers SET search_text = $3 WHERE (business_id, id) = ($1, $2) AND search_text IS NULL`, row.BusinessID, row.ID, searchText(row))
}

// indexBatch is how many customers one transaction indexes.
const indexBatch = 500

// Index makes a batch of customers searchable, in any business, and reports whether there may be more. They
// are those whom a posting enrolled, an import wrote or an earlier release changed: none of those waits for the index.
func Index(ctx context.Context, db *store.DB) (more bool, err error) {
	return indexSome(ctx, db, func(query *gorm.DB) *gorm.DB { return query })
}

func indexSome(ctx context.Context, db *store.DB, narrow func(*gorm.DB) *gorm.DB) (more bool, err error) {
	err = db.Transact(ctx, func(tx *store.Tx) error {
		tx.Queue(`SET LOCAL enable_seqscan = off`) // After an import, the planner expects a match in every row for a while.
		rows, err := store.All[models.Customer](narrow(tx.ORM()).Where("search_text IS NULL").Order("business_id").Limit(indexBatch).
			Clauses(clause.Locking{Strength: store.ForUpdate.Strength, Options: clause.LockingOptionsSkipLocked}))
		for _, row := range rows {
			index(tx, row)
		}
		more = len(rows) == indexBatch
		return err
	})
	return more, err
}
