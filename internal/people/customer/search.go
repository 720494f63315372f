package customer

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Search narrows the list of customers.
type Search struct {
	store.Paging
	Query      string `query:"q" maxLength:"200" doc:"Parts of a name, ID or e-mail address, whatever their case and accents; a phone number, or its last four digits or more; or a member code."`
	Phone      string `query:"phone" maxLength:"40" doc:"In any usual spelling."`
	Email      string `query:"email" maxLength:"254" doc:"In any case."`
	MemberCode string `query:"member_code" maxLength:"40"`
}

// searchedPhone also reads a number whose + a URL has turned into a space.
func searchedPhone(rules *program.Program, typed string) (spellings []string, err error) {
	phone, err := Phone(rules, typed)
	if err == nil {
		spellings = append(spellings, phone)
	}
	if rest, spaced := strings.CutPrefix(typed, " "); spaced {
		if phone, err := Phone(rules, "+"+rest); err == nil {
			return append(spellings, phone), nil
		}
	}
	return spellings, err
}

// searchedEmail also reads an address whose + a URL has turned into a space.
func searchedEmail(typed string) (string, error) {
	return Email(strings.ReplaceAll(strings.TrimSpace(typed), " ", "+"))
}

// List finds customers, in order of ID.
func List(r tenant.Reader, search Search) (page store.Page[Member], err error) {
	query := r.Own().Where("merged_into IS NULL AND erased_at IS NULL AND " + models.IsPerson)
	if id := r.Actor.CustomerID; id != "" {
		query = query.Where("id = "+tenant.KeptID, r.BusinessID, id)
	}
	if code := strings.ToUpper(strings.TrimSpace(search.MemberCode)); code != "" {
		query = query.Where("id = (?)", r.Own().Table("customers").Select("coalesce(merged_into, id)").Where("member_code = ?", code))
	}
	if search.Phone != "" {
		phones, err := searchedPhone(r.Program, search.Phone)
		if err != nil {
			return page, err
		}
		query = query.Where("phone IN ?", phones)
	}
	if search.Email != "" {
		email, err := searchedEmail(search.Email)
		if err != nil {
			return page, err
		}
		query = query.Where("email = ?", email)
	}
	if strings.TrimSpace(search.Query) != "" {
		matching, err := match(r, search.Query)
		if err != nil {
			return page, err
		}
		query = query.Where(matching)
	}
	rows, err := store.InOrder(query, search.Paging, "id", func(row models.Customer) string { return row.ID })
	if err != nil {
		return page, err
	}
	page.NextCursor = rows.NextCursor
	page.Data, err = describe(r, rows.Data)
	return page, err
}
