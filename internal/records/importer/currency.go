package importer

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"
	"golang.org/x/text/width"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// A mention is a currency's code, sign or name, as a file writes it.
var mentions = func() *regexp.Regexp {
	longNames := slices.DeleteFunc(slices.Sorted(maps.Keys(lexicon.Currencies)), func(name string) bool { return !strings.Contains(name, " ") })
	return regexp.MustCompile(`(?i:` + strings.Join(longNames, "|") + `)s?|\pL{0,2}\$|\p{Sc}|\pL+`)
}()

// usersOf lists the currencies that a word could mean. A sign that the lexicon lacks means one that is not known.
func usersOf(mention string) []string {
	lower, upper := strings.ToLower(mention), strings.ToUpper(mention)
	for _, name := range []string{lower, strings.TrimSuffix(lower, "s")} {
		if codes, ok := lexicon.Currencies[name]; ok {
			return strings.Fields(codes)
		}
	}
	if len(upper) == 3 && currency.IsValid(upper) && (mention == upper || !lexicon.CodesLikeWords[lower]) ||
		strings.ContainsFunc(mention, isCurrencySign) {
		return []string{upper}
	}
	return nil
}

func currenciesIn(text string) []string {
	return slices.DeleteFunc(mentions.FindAllString(width.Narrow.String(text), -1), func(mention string) bool { return usersOf(mention) == nil })
}

// currencyOf is the currency that a cell shows beside its number, if any.
func currencyOf(cell sheet.Cell) string {
	if cell.Unit == "" && !strings.ContainsFunc(cell.Text, func(r rune) bool { return r > '9' || r == '$' }) {
		return ""
	}
	if found := currenciesIn(cell.Unit + " " + cell.Text); len(found) > 0 {
		return found[0]
	}
	return ""
}

var marked = regexp.MustCompile(`(?i)\(.*\)|\[.*\]|\b(in|dalam|currency|mata uang)\b.{0,30}`)

// currenciesInHeading takes a code that is also a word only where it is set apart, or is alone in capitals.
func currenciesInHeading(heading string) []string {
	heading = spaced(heading)
	apart := currenciesIn(marked.FindString(heading))
	return slices.DeleteFunc(currenciesIn(heading), func(mention string) bool {
		return lexicon.CodesLikeWords[strings.ToLower(mention)] && heading == strings.ToUpper(heading) && !slices.Contains(apart, mention)
	})
}

// currenciesInTitle takes a name or a rare code only after a word such as in, or alone in brackets: a shop may be Euro Mart (RS Pusat).
func currenciesInTitle(title string) []string {
	var apart []string
	for _, part := range marked.FindAllString(title, -1) {
		if found := currenciesIn(part); unicode.IsLetter(rune(part[0])) || len(mentions.FindAllString(part, -1)) == len(found) || wordsOf(part).has(phrases{"in": true, "dalam": true}) {
			apart = append(apart, found...)
		}
	}
	return slices.DeleteFunc(currenciesIn(title), func(mention string) bool {
		sure := lexicon.UsualCodes[strings.ToLower(mention)] || strings.Contains(mention, " ") || strings.ContainsFunc(mention, isCurrencySign)
		return !sure && !slices.Contains(apart, mention)
	})
}

func isCurrencySign(r rune) bool { return unicode.Is(unicode.Sc, r) }

func withoutCurrency(heading string) string {
	heading = spaced(heading)
	found := currenciesInHeading(heading)
	return mentions.ReplaceAllStringFunc(heading, func(mention string) string {
		if slices.Contains(found, mention) {
			return " "
		}
		return mention
	})
}

// foreign is the first mention that cannot be of the business's currency.
func (p *parser) foreign(found []string) string {
	for _, mention := range found {
		if !strings.EqualFold(mention, p.symbol) && !slices.Contains(usersOf(mention), p.rules.Currency) {
			return mention
		}
	}
	return ""
}

// isOwnCurrency reads a value of a column of currencies.
func (p *parser) isOwnCurrency(value string) bool {
	number, _ := currency.GetNumericCode(p.rules.Currency)
	if value == p.rules.Currency || value == number || strings.EqualFold(value, p.symbol) {
		return true
	}
	// In Fijian dollar, the first word is no mention, but it matters.
	found := currenciesIn(value)
	return len(found) > 0 && p.foreign(found) == "" && (len(found) == len(mentions.FindAllString(value, -1)) ||
		slices.ContainsFunc(found, func(mention string) bool { return len(usersOf(mention)) == 1 }))
}

// countsMoney reports whether one unit of an asset is one of the currency, so that a sum of money can be read as it.
func countsMoney(asset *program.Asset) bool {
	return asset.IsStoreCredit() || asset.Value.Equal(decimal.NewFromInt(1))
}

// checkSign refuses a cell that shows another currency, or any currency if its asset is not money.
func (p *parser) checkSign(cell sheet.Cell, asset *program.Asset) error {
	shown := currencyOf(cell)
	switch {
	case shown == "" || !strings.ContainsAny(cell.Text, "123456789"):
		return nil
	case p.foreign([]string{shown}) != "":
		return fmt.Errorf("%s is in %s, but the business's currency is %s", sheet.Quote(cell.Text), shown, p.rules.Currency)
	case !countsMoney(asset):
		return fmt.Errorf("%s is money (%s), and %s are not", sheet.Quote(cell.Text), shown, asset.Code)
	}
	return nil
}

// checkCurrency holds a row's columns of currencies against a balance in an asset. Named says that the file gave the asset.
func (p *parser) checkCurrency(l *line, asset *program.Asset, named bool) {
	for _, c := range p.currencies {
		switch value := p.cellOf(l.Row, c).Text; {
		case value == "" || named && !asset.IsStoreCredit():
		case !p.isOwnCurrency(value) && p.words.assets[plain(value)] != asset.Code:
			l.fail(fieldCurrency, fmt.Errorf("is %s, but the business's currency is %s", sheet.Quote(value), p.rules.Currency))
		case !countsMoney(asset) && p.isOwnCurrency(value):
			l.fail(fieldCurrency, fmt.Errorf("is %s, so the balance is money, and %s are not", sheet.Quote(value), asset.Code))
		}
	}
}
