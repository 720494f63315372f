package erasure

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/jackc/pgx/v5"
	"github.com/nyaruka/phonenumbers"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// person is a customer who is being erased, and the ways in which a record may speak of them.
type person struct {
	*models.Customer
	// renamed has a new ID for each of theirs.
	renamed map[string]string
	// contacts finds what can be only theirs, in anyone's record. Names finds each word of their name too, in their own.
	contacts, names *regexp.Regexp
	// salt keeps the mark that replaces a contact from being matched with a guess.
	salt string
}

// shortestNumber is the fewest digits that are taken for a phone or an account, wherever they stand.
const shortestNumber = 6

func describe(r tenant.Reader, row *models.Customer) (*person, error) {
	p := &person{Customer: row, renamed: map[string]string{}, salt: secret.Token("")}
	names, phones, emails := []string{row.Name}, []string{*cmp.Or(row.Phone, new(""))}, []string{*cmp.Or(row.Email, new(""))}
	for _, id := range row.IDs() {
		p.renamed[id], phones, emails = "erased-"+strings.ToLower(secret.Code(12)), append(phones, id), append(emails, id)
	}
	contacts := []string{`\[erased\]`} // With no pattern at all, everything would match.
	withdrawals, err := store.All[models.Withdrawal](r.Of(row.ID))
	for i := 0; i < len(withdrawals) && err == nil; i++ {
		var to withdrawal.Destination
		to, err = withdrawal.DestinationOf(r.Scope, withdrawals[i])
		if names = append(names, to.AccountName); len(digitsOf(to.AccountNumber)) >= shortestNumber {
			contacts = append(contacts, spaced(to.AccountNumber))
		}
	}
	for _, typed := range phones {
		if number, err := phonenumbers.Parse(typed, r.Program.Region()); err == nil && phonenumbers.IsPossibleNumber(number) && !strings.ContainsFunc(typed, unicode.IsLetter) {
			if national := phonenumbers.GetNationalSignificantNumber(number); len(national) >= shortestNumber {
				contacts = append(contacts, fmt.Sprintf(`(?:\+?%d[-. ]*)?\(?0?%s`, number.GetCountryCode(), spaced(national)))
			}
		}
	}
	for _, typed := range emails {
		if email, err := customer.Email(typed); err == nil {
			contacts = append(contacts, anyCase(email))
		}
	}
	var words []string
	for _, name := range names {
		parts := strings.Fields(name)
		for i := range parts {
			if parts[i] = anyCase(parts[i]); len(strings.Fields(name)[i]) > 2 {
				words = append(words, parts[i])
			}
		}
		if len(parts) > 1 { // One word alone may as well be another's name, or no name.
			contacts = append(contacts, strings.Join(parts, " +"))
		}
	}
	p.contacts, p.names = anyOf(contacts), anyOf(append(words, contacts...))
	return p, err
}

// The patterns here mean the same to Go and to PostgreSQL, in any locale.

func anyOf(patterns []string) *regexp.Regexp {
	either := regexp.MustCompile(strings.Join(slices.Compact(slices.Sorted(slices.Values(patterns))), "|"))
	either.Longest()
	return either
}

// anyCase matches text in either case, with its accents or without.
func anyCase(text string) (pattern string) {
	for _, char := range text {
		letter, bare := string(char), customer.Fold(string(char))
		spellings := []string{letter, strings.ToLower(letter), strings.ToUpper(letter), cmp.Or(bare, letter), strings.ToUpper(cmp.Or(bare, letter))}
		spellings = slices.Compact(slices.Sorted(slices.Values(spellings)))
		for i, spelling := range spellings {
			spellings[i] = regexp.QuoteMeta(spelling)
		}
		pattern += "(?:" + strings.Join(spellings, "|") + ")"
	}
	return pattern
}

func digitsOf(text string) []string {
	return slices.DeleteFunc(strings.Split(text, ""), func(char string) bool { return char < "0" || char > "9" })
}

// spaced matches a number however its digits are grouped.
func spaced(number string) string { return strings.Join(digitsOf(number), `[-. ()]{0,2}`) }

var jsonEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// args are the parameters of every statement about the person. Named finds their IDs in JSON as PostgreSQL writes it.
func (p *person) args(tx *tenant.Tx) pgx.NamedArgs {
	var spelled, renamed []string
	for _, id := range p.IDs() {
		spelled, renamed = append(spelled, regexp.QuoteMeta(jsonEscaper.Replace(id))), append(renamed, p.renamed[id])
	}
	named := `(?:customer_id": "|seller_id": "|"customer:)(?:` + strings.Join(spelled, "|") + `)"`
	return pgx.NamedArgs{
		"business": tx.BusinessID, "now": tx.Now, "ids": p.IDs(), "renamed": renamed, "named": named, "mentioned": named + "|" + p.contacts.String(),
		"phone": p.Phone, "email": p.Email,
	}
}
