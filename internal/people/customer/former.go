package customer

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Former is what a duplicate was known by, until it was merged.
type Former struct {
	ID    string `json:"id"`
	Name  string `json:"name"`
	Phone string `json:"phone"`
	Email string `json:"email"`
}

// Formerly reads the duplicates that were merged into a customer.
func Formerly(r tenant.Reader, ids []string) ([]Former, error) {
	former := []Former{}
	err := r.Own().Table("customers").Select("id, former_name AS name, former_phone AS phone, former_email AS email").
		Where("id IN ? AND merged_into IS NOT NULL", ids).Order("id").Scan(&former).Error
	return former, err
}

// ErasedPrefix begins the ID of the record that an erasure leaves.
const ErasedPrefix = "erased-"

// RefuseErased keeps value from being given to such a record, where nobody could reach it.
func RefuseErased(r tenant.Reader, id string) error {
	if !strings.HasPrefix(id, ErasedPrefix) {
		return nil
	}
	row, err := OrNew(r, id)
	if err == nil && row.ErasedAt != nil {
		return refusal.CustomerErased.New()
	}
	return err
}
