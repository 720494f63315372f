package program

import (
	"cmp"
	"strings"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// FormatMoney writes money as the business's locale does, such as Rp10.000 or $16.50.
func (p *Program) FormatMoney(money decimal.Decimal) string {
	text := p.format(money, p.Places(), currency.DisplaySymbol)
	// The library spaces a symbol that ends in a letter, but Indonesian spelling joins Rp to its digits.
	return strings.Replace(text, "Rp\u00a0", "Rp", 1)
}

// FormatUnits writes an amount of an asset as the business's locale does. Store credit is money.
func (p *Program) FormatUnits(asset *Asset, units decimal.Decimal) string {
	if asset.IsStoreCredit() {
		return p.FormatMoney(units)
	}
	return p.format(units, asset.Places, currency.DisplayNone)
}

func (p *Program) format(value decimal.Decimal, places int32, display currency.Display) string {
	money, err := currency.NewAmount(value.String(), p.Currency)
	if err != nil {
		return value.String()
	}
	formatter := currency.NewFormatter(currency.NewLocale(p.Locale))
	formatter.MinDigits, formatter.MaxDigits = uint8(places), maxPlaces //nolint:gosec // Parse bounds places by maxPlaces.
	formatter.CurrencyDisplay = display
	return formatter.Format(money)
}

// Money is an amount of money as a refusal's figure.
func (p *Program) Money(money decimal.Decimal) refusal.Figure {
	return refusal.Figure{Value: money.String(), Label: p.FormatMoney(money)}
}

// Figure is an amount of an asset as a refusal's figure, labelled with its worth: 50 (Rp5.000).
func (p *Program) Figure(asset *Asset, units decimal.Decimal) refusal.Figure {
	label := p.FormatUnits(asset, units)
	if !asset.IsStoreCredit() && asset.Value.IsPositive() {
		label += " (" + p.FormatMoney(p.ValueOf(asset, units)) + ")"
	}
	return refusal.Figure{Value: units.String(), Label: label}
}

// Name is what people call the asset in a language.
func (a *Asset) Name(language i18n.Language) string {
	return cmp.Or(a.Names[string(language)], a.Names[string(i18n.English)], a.Code)
}

// NameFor is what people call an amount of the asset: 1 point, but 2 points.
func (a *Asset) NameFor(units decimal.Decimal, language i18n.Language) string {
	if one := a.Singular[string(language)]; one != "" && units.Abs().Equal(decimal.NewFromInt(1)) {
		return one
	}
	return a.Name(language)
}
