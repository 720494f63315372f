// Package amount reads exact decimal amounts from outside, and is the one place where they are rounded.
package amount

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Bounds on any number that Scrip reads.
const (
	MaxDigits = 15 // before the point
	MaxPlaces = 12 // after it
	maxLength = 64
)

var (
	spelling = regexp.MustCompile(`^[+-]?[0-9]+(\.[0-9]+)?(?:[eE][+-]?0*([0-9]+))?$`)
	ceiling  = decimal.New(1, MaxDigits)

	errSpelling = errors.New("must be a decimal number, such as 1500.50")
	errRange    = fmt.Errorf("is out of range: at most %d digits before the point and %d after it", MaxDigits, MaxPlaces)
)

// Parse reads a decimal. It judges size from the text first, because comparing or printing
// 1e999999999 would write out all of its digits.
func Parse(text string) (decimal.Decimal, error) {
	if len(text) > maxLength {
		return decimal.Zero, errRange
	}
	parts := spelling.FindStringSubmatch(text)
	if parts == nil {
		return decimal.Zero, errSpelling
	}
	if exponent := parts[2]; len(exponent) > 2 {
		return decimal.Zero, errRange
	}
	value, err := decimal.NewFromString(text)
	if err != nil {
		return decimal.Zero, errSpelling
	}
	if value.Abs().GreaterThanOrEqual(ceiling) || !Fits(value, MaxPlaces) {
		return decimal.Zero, errRange
	}
	return value, nil
}

// Input is an amount as a caller sent it: a JSON string or number, not yet checked. It is empty
// when absent. Only the operation that receives it knows how many places it may have.
type Input string

// Of makes an Input from an amount that Scrip worked out itself.
func Of(value decimal.Decimal) Input { return Input(value.String()) }

// UnmarshalJSON keeps the text of a string or number, so that no float ever holds it.
func (in *Input) UnmarshalJSON(data []byte) error {
	var text string
	// Anything else is kept as sent, to be refused by name. That includes "", which must not pass
	// for an absent amount: to a refund, absent means everything.
	if json.Unmarshal(data, &text) != nil || (text == "" && string(data) != "null") {
		text = string(data)
	}
	*in = Input(text)
	return nil
}

// MarshalJSON writes 100, "100" and "100.0" alike, so that they count as the same request.
func (in Input) MarshalJSON() ([]byte, error) {
	if !in.Given() {
		return []byte("null"), nil
	}
	if value, err := Parse(string(in)); err == nil {
		return json.Marshal(value.String())
	}
	return json.Marshal(string(in))
}

// Given reports whether the caller sent the amount at all.
func (in Input) Given() bool { return in != "" }

// Signed reads a required amount of any sign, with at most the given places.
func (in Input) Signed(field string, places int32) (decimal.Decimal, error) {
	if !in.Given() {
		return decimal.Zero, refusal.Invalid(field, "is required")
	}
	value, err := Parse(string(in))
	switch {
	case err != nil:
		return decimal.Zero, refusal.Invalid(field, "%v", err)
	case Fits(value, places):
		return value, nil
	case places == 0:
		return decimal.Zero, refusal.Invalid(field, "must be a whole number")
	default:
		return decimal.Zero, refusal.Invalid(field, "must have at most %d decimal places", places)
	}
}

// NonNegative reads a required amount of zero or more.
func (in Input) NonNegative(field string, places int32) (decimal.Decimal, error) {
	value, err := in.Signed(field, places)
	if err == nil && value.IsNegative() {
		return decimal.Zero, refusal.Invalid(field, "must not be negative")
	}
	return value, err
}

// Positive reads a required amount above zero.
func (in Input) Positive(field string, places int32) (decimal.Decimal, error) {
	value, err := in.Signed(field, places)
	if err == nil && !value.IsPositive() {
		return decimal.Zero, refusal.Invalid(field, "must be more than zero")
	}
	return value, err
}

// OrZero reads an optional amount of zero or more.
func (in Input) OrZero(field string, places int32) (decimal.Decimal, error) {
	if !in.Given() {
		return decimal.Zero, nil
	}
	return in.NonNegative(field, places)
}

// Checked reads an amount that has already passed one of the checks above, such as one in a stored request.
func (in Input) Checked() decimal.Decimal {
	value, _ := Parse(string(in))
	return value
}
