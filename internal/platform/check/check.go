// Package check validates the text in a request, the same way for every route, page and command.
package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// The longest texts, in characters.
const (
	MaxID   = 128
	MaxKey  = 255
	MaxText = 1000
)

// ID checks a required name that a caller chose for something, such as an order.
func ID(field, value string) error {
	if value == "" {
		return refusal.Invalid(field, "is required")
	}
	return OptionalID(field, value)
}

// OptionalID checks a name that may be empty.
func OptionalID(field, value string) error {
	if strings.ContainsFunc(value, unicode.IsControl) || strings.TrimSpace(value) != value {
		return refusal.Invalid(field, "must not contain control characters, or begin or end with a space")
	}
	return Short(field, value, MaxID)
}

// Key checks an idempotency key, which may be empty.
func Key(field, value string) error { return Short(field, value, MaxKey) }

// Reason checks required free text.
func Reason(field, value string) error {
	if strings.TrimSpace(value) == "" {
		return refusal.Invalid(field, "is required")
	}
	return Text(field, value)
}

// Text checks free text that may be empty.
func Text(field, value string) error { return Short(field, value, MaxText) }

// Short checks free text that may be empty, and that has a limit of its own.
func Short(field, value string, most int) error {
	switch {
	case !utf8.ValidString(value) || strings.ContainsRune(value, 0):
		return refusal.Invalid(field, "must be UTF-8 text with no NUL character")
	case utf8.RuneCountInString(value) > most:
		return refusal.Invalid(field, "must be at most %d characters", most)
	}
	return nil
}

// OneOf checks a choice.
func OneOf(field, value string, options ...string) error {
	if slices.Contains(options, value) {
		return nil
	}
	return refusal.Invalid(field, "must be one of: %s", strings.Join(options, ", "))
}

// All reports every invalid field among errs at once. Any other error comes first, alone.
func All(errs ...error) error {
	var fields []refusal.Field
	for _, err := range errs {
		if err == nil {
			continue
		}
		if !refusal.Is(err, refusal.InvalidRequest) {
			return err
		}
		fields = append(fields, refusal.From(err).Fields...)
	}
	if fields == nil {
		return nil
	}
	return &refusal.Error{Code: refusal.InvalidRequest, Fields: fields}
}

// Problems gathers what is wrong with a request while its fields are read, for All.
type Problems struct{ errs []error }

// Add notes errors. Nil ones are ignored.
func (p *Problems) Add(errs ...error) { p.errs = append(p.errs, errs...) }

// Amount notes the error from reading an amount, and passes the amount on.
func (p *Problems) Amount(value decimal.Decimal, err error) decimal.Decimal {
	p.Add(err)
	return value
}

// Text notes the error from reading a text, and passes the text on.
func (p *Problems) Text(value string, err error) string {
	p.Add(err)
	return value
}

// Err is the refusal for everything noted, or nil.
func (p *Problems) Err() error { return All(p.errs...) }
