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
	// contacts finds their phones, e-mails and bank accounts, and mentions their whole names too. Those can be only theirs,
	// in anyone's record. Traces also finds each word of a name, which is safe only in their own.
	contacts, mentions, traces *regexp.Regexp
	// reachedAt has the phones and e-mails as Scrip stores them.
	reachedAt []string
	// claimed are the guests' orders that became theirs.
	claimed []string
	// standing are the IDs of orders and carts that have a contact in them. They stay, so whatever leads to them must.
	standing []string
	// salt keeps the mark that replaces a contact from being matched with a guess.
	salt string
}

// A number is taken for a phone or an account if it has this many digits: in their own record, and in anyone's.
const shortestOwnNumber, shortestNumber = 4, 8

func describe(r tenant.Reader, row *models.Customer) (*person, error) {
	p := &person{Customer: row, renamed: map[string]string{}, salt: secret.Token("")}
	known, err := customer.Formerly(r, row.IDs())
	if err != nil {
		return nil, err
	}
	var names, numbers []string
	for _, as := range append(known, customer.Former{ID: row.ID, Name: row.Name, Phone: *cmp.Or(row.Phone, new("")), Email: *cmp.Or(row.Email, new(""))}) {
		p.renamed[as.ID], names = customer.ErasedPrefix+strings.ToLower(secret.Code(12)), append(names, as.Name)
		p.reachedAt = append(p.reachedAt, as.Phone, as.Email, contactIn(r, as.ID))
	}
	p.reachedAt = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(p.reachedAt))), func(contact string) bool { return contact == "" })
	withdrawals, err := store.All[models.Withdrawal](r.Of(row.ID))
	for i := 0; i < len(withdrawals) && err == nil; i++ {
		var to withdrawal.Destination
		to, err = withdrawal.DestinationOf(r.Scope, withdrawals[i])
		names, numbers = append(names, to.AccountName), append(numbers, to.AccountNumber)
	}
	if err != nil {
		return nil, err
	}
	p.compile(names, numbers)
	err = r.Of(row.ID).Table("orders").Where("claimed_at IS NOT NULL").Pluck("id", &p.claimed).Error
	return p, cmp.Or(err, r.DB.Raw(`SELECT id FROM orders WHERE business_id = @business AND id ~ @mentions UNION SELECT id FROM carts WHERE business_id = @business AND id ~ @mentions`,
		map[string]any{"business": r.BusinessID, "mentions": p.mentions.String()}).Scan(&p.standing).Error)
}

// contactIn is the e-mail or the phone that an ID is, if it is one. A serial number is not.
func contactIn(r tenant.Reader, id string) string {
	if email, err := customer.Email(id); err == nil {
		return email
	}
	if number, err := phonenumbers.Parse(id, r.Program.Region()); err == nil && phonenumbers.IsValidNumber(number) && !strings.ContainsFunc(id, unicode.IsLetter) {
		return phonenumbers.Format(number, phonenumbers.E164)
	}
	return ""
}

// compile makes the patterns, from names and bank accounts.
func (p *person) compile(names, accounts []string) {
	contacts := []string{`\[erased\]`} // With no pattern at all, everything would match.
	var whole, words []string
	addNumber := func(prefix, number string) {
		if digits := len(digitsOf(number)); digits >= shortestNumber {
			contacts = append(contacts, prefix+spaced(number))
		} else if digits >= shortestOwnNumber {
			words = append(words, prefix+spaced(number))
		}
	}
	for _, account := range accounts {
		addNumber("", account)
	}
	for _, contact := range p.reachedAt {
		if number, err := phonenumbers.Parse(contact, ""); err == nil && !strings.Contains(contact, "@") {
			addNumber(fmt.Sprintf(`(?:\+?%d[-. ]*)?\(?0?`, number.GetCountryCode()), phonenumbers.GetNationalSignificantNumber(number))
		} else {
			contacts = append(contacts, anyCase(contact))
		}
	}
	for _, name := range names {
		var parts []string
		for word := range strings.FieldsSeq(name) {
			if parts = append(parts, anyCase(word)); len(word) > 2 {
				words = append(words, anyCase(word))
			}
		}
		if len(parts) > 1 { // One word alone may as well be another's name, or no name.
			whole = append(whole, strings.Join(parts, " +"))
		}
	}
	p.contacts, p.mentions, p.traces = anyOf(contacts), anyOf(slices.Concat(contacts, whole)), anyOf(slices.Concat(contacts, whole, words))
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
	inJSON := func(before string, ids []string) string {
		spelled := make([]string, len(ids))
		for i, id := range ids {
			spelled[i] = regexp.QuoteMeta(jsonEscaper.Replace(id))
		}
		return `(?:` + before + `)(?:` + strings.Join(spelled, "|") + `)"`
	}
	var renamed []string
	for _, id := range p.IDs() {
		renamed = append(renamed, p.renamed[id])
	}
	named := inJSON(`customer_id": "|seller_id": "|"customer:`, p.IDs())
	mentioned := named + "|" + p.mentions.String()
	if len(p.claimed) > 0 {
		mentioned += "|" + inJSON(`"id": "`, p.claimed)
	}
	return pgx.NamedArgs{
		"business": tx.BusinessID, "now": tx.Now, "ids": p.IDs(), "renamed": renamed, "named": named, "mentioned": mentioned,
		"reached_at": p.reachedAt,
	}
}
