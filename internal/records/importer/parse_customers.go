package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// expectCustomers surveys a file of customers, and raises every doubt about it.
func (p *parser) expectCustomers(seen func() error) error {
	p.findBalances()
	for _, c := range p.where(func(c *column) bool { return c.read }) {
		is := func(field string) bool { return strings.HasSuffix(c.field, field) }
		if is(fieldBalance) || is(fieldPending) || is(fieldDebt) {
			p.numeric = append(p.numeric, c.field)
		} else if is(fieldExpiry) || is(fieldPendingUntil) {
			p.dated = append(p.dated, c.field)
		}
	}
	if err := p.survey(seen); err != nil {
		return err
	}
	if err := p.refuseLog(); err != nil {
		return err
	}
	p.samplePeople()
	p.settleKey()
	p.doubtTies()
	p.doubtStatuses()
	p.doubtBalances()
	p.doubtCurrency()
	p.doubtTitles()
	p.statuses, p.currencies = slices.Concat(p.holding(fieldActive), p.holding(fieldClosed)), p.holding(fieldCurrency)
	p.read = p.readCustomer
	return nil
}

func (p *parser) readCustomer(l *line) {
	if !p.isOpen(l) {
		p.closed++
		return
	}
	person := entry{Line: l.Line}
	if p.keyedBy == "" || p.cell(l.Row, p.keyedBy).Text != "" {
		person.Subject = p.subject(l)
	} else {
		l.fail(p.keyedBy, errors.New("is required, since customers are told apart by it"))
	}
	if p.keyedBy != "" && len(l.problems) > 0 {
		return // Reading the same cell as a contact would only say it again.
	}
	person.Name, person.Phone, person.Email, person.MemberCode = p.name(l), p.phone(l), p.email(l), p.memberCode(l)
	person.Role, person.Tier, person.Verified = p.role(l), p.tier(l), p.flag(l, fieldVerified)
	person.Birthday, person.Language, person.MailConsent = p.birthday(l), p.language(l), p.consent(l)
	for _, column := range p.balances {
		p.readAccount(l, column, person)
	}
	if len(l.entries) == 0 {
		l.entries = []entry{person}
	}
}

// name is the whole name if the row has it, and otherwise its parts joined.
func (p *parser) name(l *line) *string {
	const most = customer.LongestName
	name, first, last := p.text(l, fieldName), p.text(l, fieldFirstName), p.text(l, fieldLastName)
	lacks := func(part string) bool {
		return !strings.Contains(" "+strings.ToLower(name)+" ", " "+strings.ToLower(part)+" ")
	}
	switch {
	case name == "", first != "" && last != "" && p.fields[fieldName].sureness == byGuess:
		name = first + " " + p.text(l, fieldMiddleName) + " " + last
	case !p.has(fieldFirstName) && lacks(last):
		name += " " + last
	case !p.has(fieldLastName) && lacks(first):
		name = first + " " + name
	}
	if name = strings.TrimSpace(name); !p.asWritten(l.Row) || strings.ContainsFunc(name, unicode.IsControl) {
		name = norm.NFC.String(strings.Join(strings.Fields(name), " "))
	}
	if utf8.RuneCountInString(name) > most {
		l.fail(fieldName, fmt.Errorf("must be at most %d characters", most))
	} else {
		l.fail(fieldName, check.Text(fieldName, name))
	}
	return given(name)
}

func (p *parser) phone(l *line) *string {
	typed := p.digits(l, fieldPhone)
	if typed == "" {
		return nil
	}
	phone, err := customer.Phone(p.rules, typed)
	p.failContact(l, fieldPhone, err)
	return &phone
}

func (p *parser) email(l *line) *string {
	typed := p.text(l, fieldEmail)
	if typed == "" {
		return nil
	}
	email, err := customer.Email(typed)
	p.failContact(l, fieldEmail, err)
	return &email
}

// failContact offers to import the file without the column.
func (p *parser) failContact(l *line, field string, err error) {
	if l.fail(field, err); err != nil {
		l.problems[len(l.problems)-1].Option = p.without(field)
	}
}

// without is the option that leaves out a column of contacts. It is empty if that would hide who a row is about.
func (p *parser) without(field string) string {
	if key := p.fields[fieldCustomer]; !p.has(field) || key == nil || key.sureness == byGuess || p.keyedBy == field {
		return ""
	}
	return p.fields[field].as(fieldIgnore)
}

// memberCode is in capitals, as a till's search makes it.
func (p *parser) memberCode(l *line) *string {
	const most = 40
	code := strings.ToUpper(p.digits(l, fieldMemberCode))
	l.fail(fieldMemberCode, cmp.Or(check.OptionalID(fieldMemberCode, code), check.Short(fieldMemberCode, code, most)))
	return given(code)
}

func (p *parser) role(l *line) *string {
	role := strings.ToLower(p.text(l, fieldRole))
	l.fail(fieldRole, check.OneOf(fieldRole, cmp.Or(role, program.RoleReader), program.RoleReader, program.RoleCreator, program.RoleBoth))
	return given(role)
}

func (p *parser) tier(l *line) *string {
	typed := p.text(l, fieldTier)
	if typed == "" || p.rules.TierNamed(typed) != nil {
		return given(typed)
	}
	if p.rules.Tiers != nil {
		for _, level := range p.rules.Tiers.Levels {
			if strings.EqualFold(level.Name, typed) {
				return &level.Name
			}
		}
	}
	ignore := p.fields[fieldTier].as(fieldIgnore)
	l.fail(fieldTier, sheet.OpenError{Option: ignore, Message: fmt.Sprintf("%s is not one of the program's tiers: correct it, or set the option column to %q",
		sheet.Quote(typed), strings.TrimPrefix(ignore, "column="))})
	return nil
}
