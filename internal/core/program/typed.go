package program

import (
	"regexp"
	"strings"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

var (
	groupedByCommas = regexp.MustCompile(`^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$`)
	groupedByPoints = regexp.MustCompile(`^[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?$`)
)

// decimalMark is the point or comma that the business's locale writes before a fraction.
func (p *Program) decimalMark() string {
	if strings.Contains(p.format(decimal.New(5, -1), 1, currency.DisplayNone), ",") {
		return ","
	}
	return "."
}

// ReadTyped reads a number as a person types it, with either decimal mark and with or without
// grouping. Only a lone mark before three digits is in doubt: in a whole number it groups, so that
// 100.000 rupiah is never a hundred, and otherwise the business's locale decides.
func (p *Program) ReadTyped(typed string, places int32) amount.Input {
	text := strings.Join(strings.Fields(typed), "")
	group := ""
	switch {
	case groupedByCommas.MatchString(text):
		group = ","
	case groupedByPoints.MatchString(text):
		group = "."
	}
	lone := strings.Count(text, ",")+strings.Count(text, ".") == 1
	if group != "" && (!lone || places == 0 || group != p.decimalMark()) {
		text = strings.ReplaceAll(text, group, "")
	}
	return amount.Input(strings.Replace(text, ",", ".", 1))
}

// WriteTyped writes a number for a form, so that ReadTyped reads it back.
func (p *Program) WriteTyped(value decimal.Decimal) string {
	return strings.Replace(value.String(), ".", p.decimalMark(), 1)
}

// FormatNumber writes a rate or a count as the business's locale does.
func (p *Program) FormatNumber(value decimal.Decimal) string {
	if !amount.Fits(value, maxPlaces) {
		return p.WriteTyped(value)
	}
	return p.format(value, 0, currency.DisplayNone)
}
