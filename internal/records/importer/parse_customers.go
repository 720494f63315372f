package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// never is the expiry of a balance that outlasts its asset's lifetime.
const never = "never"

// balanceColumn is a column of balances. Its asset is empty if each row names its own.
type balanceColumn struct{ field, asset string }

// expectCustomers accepts a column for each asset, or one column of balances and one of assets.
func (p *parser) expectCustomers(unknown []string) error {
	var balances []balanceColumn
	codes := p.rules.AssetCodes()
	if p.columns.has(fieldBalance) {
		only := p.options.Asset
		if len(codes) == 1 {
			only = codes[0]
		}
		if only == "" && !p.columns.has(fieldAsset) {
			return sheet.Unreadable(p.header.Line, "does not say what the balances are of: add a column headed asset, or set the option asset to %s",
				strings.Join(codes, " or "))
		}
		balances = append(balances, balanceColumn{fieldBalance, only})
	}
	p.dated = []string{fieldExpiry}
	for _, code := range codes {
		if p.dated = append(p.dated, expiryOf(code)); p.columns.has(balanceOf(code)) {
			balances = append(balances, balanceColumn{balanceOf(code), code})
		}
	}
	p.dated = slices.DeleteFunc(p.dated, func(field string) bool { return !p.columns.has(field) })
	for _, column := range balances {
		p.numeric = append(p.numeric, column.field)
	}
	p.read = func(l *line) { p.readCustomer(l, balances) }
	if len(balances) == 0 {
		return refuseLookalike(p.header, unknown, fieldBalance)
	}
	// These have no expiry column of their own.
	others := slices.DeleteFunc(slices.Clone(balances), func(column balanceColumn) bool { return p.columns.has(expiryOf(column.asset)) })
	switch shared := p.columns.has(fieldExpiry); {
	case len(others) > 0 && !shared:
		return refuseLookalike(p.header, unknown, fieldExpiry)
	case len(others) > 1:
		p.notes = append(p.notes, fmt.Sprintf("The column %s applies to every balance in its row.", sheet.Quote(p.columns.cell(p.header.Row, fieldExpiry).Text)))
	}
	return nil
}

func (p *parser) readCustomer(l *line, balances []balanceColumn) {
	person := entry{Subject: p.subject(l), Line: l.Line}
	person.Name, person.Phone, person.Role, person.Tier, person.Verified = p.name(l), p.phone(l), p.role(l), p.tier(l), p.verified(l)
	for _, column := range balances {
		if e, ok := p.balance(l, column, person); ok {
			l.entries = append(l.entries, e)
		}
	}
	if len(l.entries) == 0 {
		l.entries = []entry{person}
	}
	// Two balances may share a bad date.
	seen := map[models.ImportProblem]bool{}
	l.problems = slices.DeleteFunc(l.problems, func(problem models.ImportProblem) (repeated bool) {
		repeated, seen[problem] = seen[problem], true
		return repeated
	})
}

// balance adds a column's balance to e, if there is one above zero.
func (p *parser) balance(l *line, column balanceColumn, e entry) (entry, bool) {
	if p.cell(l.Row, column.field).Text == "" {
		return e, false
	}
	written := p.amount(l, column.field)
	if e.Asset = column.asset; column.field == fieldBalance {
		if named := p.cell(l.Row, fieldAsset).Text; named != "" || e.Asset == "" {
			if e.Asset = p.words.assets[plain(named)]; e.Asset == "" {
				l.fail(fieldAsset, fmt.Errorf("%s must be one of: %s", sheet.Quote(named), strings.Join(p.rules.AssetCodes(), ", ")))
				return e, false
			}
		}
	}
	if written.Given() { // If it cannot be read, its date is still checked, so that one preview shows every cause.
		asset := p.rules.Assets[e.Asset]
		units, err := written.NonNegative(column.field, asset.Places)
		if l.fail(column.field, err); err == nil && units.IsZero() {
			return e, false
		}
		e.Amount, e.Value = &units, new(p.rules.ValueOf(asset, units))
	}
	field := expiryOf(e.Asset)
	if !p.columns.has(field) {
		field = fieldExpiry
	}
	if e.Expiry = p.expiry(l, field); e.Expiry != "" && e.Expiry != never {
		_, end, err := program.Moment(e.Expiry).Span(p.rules.Zone())
		l.fail(field, err)
		e.ExpiresAt = new(end.UTC())
	}
	return e, true
}

func (p *parser) expiry(l *line, field string) string {
	switch strings.ToLower(p.text(l, field)) {
	case "":
		return ""
	case never, "no expiry", "infinity", "selamanya":
		return never
	}
	when, err := p.dates.Read(p.cell(l.Row, field))
	if l.fail(field, err); strings.HasPrefix(when, "9999") { // As many systems write it.
		return never
	}
	return when
}

func (p *parser) name(l *line) *string {
	const most = 200 // As the API allows.
	name := norm.NFC.String(strings.Join(strings.Fields(p.text(l, fieldName)), " "))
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
	l.fail(fieldPhone, err)
	return &phone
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
	l.fail(fieldTier, fmt.Errorf("%s is not one of the program's tiers: correct it, or set the option column to %s",
		sheet.Quote(typed), sheet.Quote(p.header.At(p.columns[fieldTier]).Text+"="+fieldIgnore)))
	return nil
}

func (p *parser) verified(l *line) *bool {
	switch typed := p.text(l, fieldVerified); strings.ToLower(typed) {
	case "":
	case "true", "t", "yes", "y", "1", "ya":
		return new(true)
	case "false", "f", "no", "n", "0", "tidak":
		return new(false)
	default:
		l.fail(fieldVerified, fmt.Errorf("%s must be yes or no", sheet.Quote(typed)))
	}
	return nil
}
