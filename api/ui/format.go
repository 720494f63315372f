package ui

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

// Format writes figures as the business's locale does, with words in the reader's language.
type Format struct {
	Rules *program.Program
	In    i18n.Language
}

// Asset finds an asset. Old records may name one that has since left the program.
func (f Format) Asset(code string) *program.Asset {
	if asset := f.Rules.Owed()[code]; asset != nil {
		return asset
	}
	return &program.Asset{Code: code}
}

// Name is what people call an asset.
func (f Format) Name(code string) string { return f.Asset(code).Name(f.In) }

// Money is such as Rp10.000.
func (f Format) Money(money decimal.Decimal) string { return f.Rules.FormatMoney(money) }

// Number is a rate or a count.
func (f Format) Number(value decimal.Decimal) string { return f.Rules.FormatNumber(value) }

// Count is a whole number.
func (f Format) Count(n int64) string { return f.Number(decimal.NewFromInt(n)) }

// Percent writes a fraction of 1, with two places below 10% and one above. It is a dash for nil.
func (f Format) Percent(share *decimal.Decimal) string {
	if share == nil {
		return "–"
	}
	percent := share.Shift(2).Round(2)
	if percent.Abs().IntPart() >= 10 {
		percent = share.Shift(2).Round(1)
	}
	return f.Number(percent) + "%"
}

// SignedMoney is Money with a plus or minus sign.
func (f Format) SignedMoney(money decimal.Decimal) string {
	return signs[money.Sign()+1] + f.Money(money.Abs())
}

var signs = [...]string{"−", "", "+"}

// Units is an amount of an asset without its name.
func (f Format) Units(code string, units decimal.Decimal) string {
	return f.Rules.FormatUnits(f.Asset(code), units)
}

// Signed is Units with a plus or minus sign.
func (f Format) Signed(code string, units decimal.Decimal) string {
	return signs[units.Sign()+1] + f.Units(code, units.Abs())
}

// Amount is such as 1.500 points.
func (f Format) Amount(code string, units decimal.Decimal) string {
	return f.Units(code, units) + " " + f.Asset(code).NameFor(units, f.In)
}

// Amounts lists the amounts that are not zero. It is empty if all are.
func (f Format) Amounts(amounts models.Amounts) string {
	var parts []string
	for _, code := range slices.Sorted(maps.Keys(amounts)) {
		if !amounts[code].IsZero() {
			parts = append(parts, f.Amount(code, amounts[code]))
		}
	}
	return strings.Join(parts, ", ")
}

// Worth is the money that an amount is worth. It is empty for money itself, and for an asset with no value.
func (f Format) Worth(code string, units decimal.Decimal) string {
	if asset := f.Asset(code); asset.Value.IsPositive() && !asset.IsStoreCredit() {
		return f.Money(f.Rules.ValueOf(asset, units))
	}
	return ""
}

// Date is such as 3 Mar 2027, in the business's time zone.
func (f Format) Date(t time.Time) string {
	year, month, day := t.In(f.Rules.Zone()).Date()
	return fmt.Sprintf("%d %s %d", day, strings.Fields(f.In.Text("months"))[month-1], year)
}

// Time is Date with the hour and minute.
func (f Format) Time(t time.Time) string {
	return f.Date(t) + ", " + t.In(f.Rules.Zone()).Format("15:04")
}

// LastDay is the last date on which something that expires at t can be used.
func (f Format) LastDay(t time.Time) string { return f.Date(t.Add(-time.Microsecond)) }

// PointsFirst orders balances as people expect them.
func (f Format) PointsFirst(balances []ledger.Balance) (ordered []ledger.Balance) {
	for _, asset := range f.Rules.PointsFirst() {
		if i := slices.IndexFunc(balances, func(b ledger.Balance) bool { return b.Asset == asset.Code }); i >= 0 {
			ordered = append(ordered, balances[i])
		}
	}
	return ordered
}

// AssetOptions offers the program's assets, after any other options.
func (f Format) AssetOptions(first ...Option) []Option {
	for _, asset := range f.Rules.PointsFirst() {
		first = append(first, Option{asset.Code, Capital(asset.Name(f.In))})
	}
	return first
}

// OwedOptions is AssetOptions for a reader of the books, who may also choose gift cards.
func (f Format) OwedOptions(first ...Option) []Option {
	options := f.AssetOptions(first...)
	if f.Rules.GiftCards != nil {
		options = append(options, Option{program.GiftCardAsset, Capital(f.Name(program.GiftCardAsset))})
	}
	return options
}

// Capital begins a text with a capital letter.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Words turns a code such as needs_attention into Needs attention.
func Words(code string) string { return Capital(strings.ReplaceAll(code, "_", " ")) }
