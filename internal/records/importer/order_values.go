package importer

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// Each of these reads one cell of a file of orders.

func (p *parser) optionalID(l *line, field string) string {
	id := p.digits(l, field)
	l.fail(field, check.OptionalID(field, id))
	return id
}

// returned is the order that a row is a return of. A database writes 0 for none.
func (p *parser) returned(l *line, field string) string {
	if id := p.optionalID(l, field); id != "0" {
		return id
	}
	return ""
}

func (p *parser) orderID(l *line, field string) string {
	id := p.optionalID(l, field)
	if id == "" && l.problems == nil {
		l.fail(field, errors.New("is required"))
	} else if len(id) < 16 && id > "A" && isTotal(id) {
		l.fail(field, fmt.Errorf("%s looks like a total, not an ID: remove the row", sheet.Quote(id)))
	}
	return id
}

// buyer is empty for a guest.
func (p *parser) buyer(l *line, field string) string {
	id := p.digits(l, field)
	if id == "" || id == "0.0" || lexicon.Orders.Guests[strings.Join(split(id), " ")] {
		return ""
	}
	switch field {
	case fieldEmail:
		return *p.email(l)
	case fieldPhone:
		return *p.phone(l)
	}
	l.fail(field, tenant.OtherCustomer(field, id))
	return id
}

// soldAt is zero for an empty cell.
func (p *parser) soldAt(l *line, field string) time.Time {
	if p.text(l, field) == "" {
		return time.Time{}
	}
	at, err := p.dates.Moment(p.cell(l.Row, field))
	if l.fail(field, err); err == nil && (at.Year() < 1971 || at.Year() > 2099) {
		l.fail(field, fmt.Errorf("%s must be in a year from 1971 to 2099", sheet.Quote(p.text(l, field))))
	}
	return at
}

// clock is nil for an empty cell.
func (p *parser) clock(l *line, field string) *time.Duration {
	if p.text(l, field) == "" {
		return nil
	}
	since, err := sheet.Clock(p.cell(l.Row, field))
	l.fail(field, err)
	return &since
}

var money = &program.Asset{Kind: program.KindStoreCredit}

// leadingMinus rewrites 12.50-, as accounting systems print a return. The dash of Rp1.500,- is no sign.
func leadingMinus(text string) string {
	if last := len(text) - 1; last > 0 && text[last] == '-' && unicode.IsDigit(rune(text[0])) && unicode.IsDigit(rune(text[last-1])) {
		return "-" + text[:last]
	}
	return text
}

// number is nil for an empty cell.
func (p *parser) number(l *line, field string) *decimal.Decimal {
	text := p.amount(l, field, money)
	if !text.Given() {
		return nil
	}
	// A program that counts in floats writes 2.55 as 2.5499999999999998.
	if long, err := decimal.NewFromString(string(text)); err == nil && long.Exponent() < -amount.MaxPlaces && long.Exponent() > -30 {
		text = amount.Of(amount.Nearest(long, amount.MaxPlaces))
	}
	value, err := text.Signed(field, amount.MaxPlaces)
	l.fail(field, err)
	return &value
}

// sum is money, rounded to the currency's places.
func (p *parser) sum(l *line, field string) *decimal.Decimal {
	value := p.number(l, field)
	if value != nil {
		*value = p.rounded(*value)
	}
	return value
}

// size is money whose sign says nothing, such as a discount. Zero is as good as empty.
func (p *parser) size(l *line, field string) *decimal.Decimal {
	if value := p.sum(l, field); value != nil && !value.IsZero() {
		return new(value.Abs())
	}
	return nil
}

func (p *parser) rounded(value decimal.Decimal) decimal.Decimal {
	rounded := amount.Nearest(value, p.rules.Places())
	p.fractions = p.fractions || !rounded.Equal(value)
	return rounded
}

func (p *parser) goodsName(l *line, field string) string {
	name := []rune(strings.Join(strings.Fields(strings.ReplaceAll(p.cell(l.Row, field).Text, "\x00", "")), " "))
	return strings.TrimSpace(string(name[:min(len(name), item.MaxName)]))
}

// categories keeps a cell whole as well as in parts, because a category's own name may have a comma.
func (p *parser) categories(l *line, field string) (all []string) {
	const most = 20
	text := p.text(l, field)
	for _, category := range append(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",;|>", r) }), text) {
		if category = strings.TrimSpace(category); check.ID(field, category) == nil && !slices.Contains(all, category) && len(all) < most {
			all = append(all, category)
		}
	}
	return all
}

// status reads a status or a type.
func (p *parser) status(l *line, field string) past.Status {
	text, words := p.text(l, field), lexicon.Orders
	switch all := split(text); {
	case text == "":
		return past.NoStatus
	case all.has(words.Partly):
		p.partlyRefunded = p.partlyRefunded || all.has(words.Returns, words.Refunded)
	case all.has(words.Cancelled):
		return past.Cancelled
	case all.has(words.Unfinished):
		return past.NotCompleted
	case all.has(words.Refunded) && !all.has(said.Negations):
		return past.WasRefunded
	case all.has(words.Returns) && all.only(words.Returns, words.Sold):
		return past.IsReturn
	case !all.only(words.Sold) && field == fieldStatus && len(p.otherStatuses) < mostOptions:
		p.otherStatuses = append(p.otherStatuses, text)
	}
	return past.Sold
}

// cancellation reads when, or whether, an order was cancelled. A database's zero is no date.
func (p *parser) cancellation(l *line, field string) past.Status {
	if text := p.text(l, field); strings.Trim(text, "0-: ") == "" || said.No[strings.ToLower(text)] {
		return past.NoStatus
	}
	return past.Cancelled
}

// statusOf joins what a row's columns say.
func statusOf(status, kind, cancellation past.Status) past.Status {
	if kind == past.WasRefunded {
		kind = past.IsReturn
	}
	return max(status, kind, cancellation)
}

func (p *parser) currency(l *line, field string) bool {
	if text := p.text(l, field); text != "" && !p.isOwnCurrency(text) {
		l.fail(field, fmt.Errorf("is %s, but the program's currency is %s", sheet.Quote(text), p.rules.Currency))
	}
	return l.problems == nil
}
