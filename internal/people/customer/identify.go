package customer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Identify finds whom each of some texts names: as a whole ID, phone number, e-mail address or member code.
// A text may name nobody, or be one customer's ID and another's phone. No text names an erased customer.
func Identify(r tenant.Reader, texts []string) ([][]models.Customer, error) {
	codes, phones, emails := make([]string, len(texts)), make([]string, len(texts)), make([]string, len(texts))
	for i, text := range texts {
		codes[i] = strings.ToUpper(text)
		emails[i], _ = Email(text)
		if typedDigits.MatchString(text) { // Phone would also pick a number out of a sentence.
			phones[i], _ = Phone(r.Program, text)
		}
	}
	const named = `SELECT coalesce(merged_into, id) AS id FROM customers WHERE business_id = @business AND `
	var matches []struct {
		Place int
		ID    string
	}
	err := r.DB.Raw(`
		SELECT place, found.id FROM unnest(CAST(@ids AS text[]), CAST(@codes AS text[]), CAST(@phones AS text[]), CAST(@emails AS text[]))
			WITH ORDINALITY typed (id, code, phone, email, place),
		LATERAL (`+named+`id = typed.id UNION `+named+`member_code = typed.code UNION `+named+`phone = typed.phone UNION `+named+`email = typed.email) found`,
		map[string]any{
			"business": r.BusinessID, "ids": store.Texts(texts), "codes": store.Texts(codes), "phones": store.Texts(phones), "emails": store.Texts(emails),
		}).Scan(&matches).Error
	if err != nil {
		return nil, err
	}
	places, ids := map[string][]int{}, []string{}
	for _, match := range matches {
		places[match.ID], ids = append(places[match.ID], match.Place-1), append(ids, match.ID)
	}
	rows, err := store.All[models.Customer](r.Own().Where("id = ANY (?) AND erased_at IS NULL AND "+models.IsPerson, store.Texts(ids)))
	slices.SortFunc(rows, func(a, b models.Customer) int { return cmp.Compare(a.ID, b.ID) })
	found := make([][]models.Customer, len(texts))
	for _, row := range rows {
		for _, place := range places[row.ID] {
			found[place] = append(found[place], row)
		}
	}
	return found, err
}
