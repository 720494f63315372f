package importer

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// How surely a heading means a field. If two columns claim one field, the surer has it.
const (
	byGuess = iota + 1
	byAlias
	byName
	byLayout
	byOption
)

type meaning struct {
	field    string
	sureness int
}

// vocabulary says what headings mean, for one kind of file under one program.
type vocabulary struct {
	rules    *program.Program
	key      string
	meanings map[string]meaning
	// chosen and placed have the fields that options give to columns: by plain heading, and by number.
	chosen map[string]string
	placed map[int]string
	// assets has the code of each asset under its code and its names, all plain. Called has each one's names as words.
	assets map[string]string
	called map[string]phrases
}

func newVocabulary(rules *program.Program, options Options) (*vocabulary, error) {
	v := &vocabulary{rules: rules, key: fieldVariant, meanings: map[string]meaning{}, assets: map[string]string{}, called: map[string]phrases{}}
	v.learn(lexicon.Guesses[options.Kind], byGuess)
	v.learn(lexicon.Aliases[options.Kind], byAlias)
	switch options.Kind {
	case models.ImportCustomers:
		v.key = fieldCustomer
		v.learnAssets()
	case models.ImportOrders:
		v.key = fieldOrder
	case models.ImportGiftCards:
		v.key = fieldCode
		v.learn(map[string]phrases{fieldExpiry: lexicon.Aliases[models.ImportCustomers][fieldExpiry]}, byAlias)
	}
	fields := Fields(rules, options.Kind)
	for _, field := range fields {
		if byNameAlone(field) {
			v.meanings[plain(field)] = meaning{field, byName}
		}
	}
	if options.Kind == models.ImportOrders { // It may as well be the customer's.
		v.meanings[fieldName] = meaning{fieldName, byGuess}
	}
	return v, v.learnOptions(options.Columns, fields)
}

func (v *vocabulary) learn(headings map[string]phrases, sureness int) {
	for field, list := range headings {
		for heading := range list {
			v.meanings[plain(heading)] = meaning{field, sureness}
		}
	}
}

func (v *vocabulary) learnAssets() {
	for _, code := range v.rules.AssetCodes() {
		asset := v.rules.Assets[code]
		v.called[code] = phrases{}
		for _, name := range slices.Concat(slices.Collect(maps.Values(asset.Names)), slices.Collect(maps.Values(asset.Singular)), []string{code}) {
			one := strings.TrimSuffix(strings.Join(wordsOf(name), " "), "s")
			v.called[code][one], v.called[code][one+"s"] = true, true
		}
		for _, name := range asset.Names {
			if other, shared := v.assets[plain(name)]; shared && other != code {
				v.assets[plain(name)] = "" // A name that two assets share means neither.
			} else {
				v.assets[plain(name)] = code
			}
		}
	}
	for _, code := range v.rules.AssetCodes() {
		v.assets[plain(code)] = code
	}
	maps.DeleteFunc(v.assets, func(name, code string) bool { return name == "" || code == "" })
	for _, name := range slices.Sorted(maps.Keys(v.assets)) {
		code := v.assets[name]
		v.meanings[name] = meaning{own(code, fieldBalance), byAlias}
		for _, field := range []string{fieldBalance, fieldExpiry} {
			for _, word := range append(slices.Collect(maps.Keys(lexicon.Aliases[models.ImportCustomers][field])), field) {
				v.meanings[name+plain(word)], v.meanings[plain(word)+name] = meaning{own(code, field), byAlias}, meaning{own(code, field), byAlias}
			}
		}
	}
}

var columnNumber = regexp.MustCompile(`^#([1-9][0-9]{0,3})$`)

func (v *vocabulary) learnOptions(options, fields []string) error {
	v.chosen, v.placed = map[string]string{}, map[int]string{}
	for _, option := range options {
		at := strings.LastIndex(option, "=")
		heading, meant := strings.TrimSpace(option[:max(at, 0)]), plain(option[at+1:])
		field := v.meanings[meant].field
		if i := slices.IndexFunc(fields, func(field string) bool { return plain(field) == meant }); i >= 0 {
			field = fields[i]
		}
		if plain(heading) == "" || field == "" {
			return refusal.Invalid("column", "must be a heading, an equals sign and one of: %s", strings.Join(fields, ", "))
		}
		if number := columnNumber.FindStringSubmatch(heading); number != nil {
			place, _ := strconv.Atoi(number[1]) // The pattern allows only digits.
			v.placed[place-1] = field
		} else {
			v.chosen[plain(heading)] = field
		}
	}
	return nil
}

var aside = regexp.MustCompile(`\(.*\)|\[.*\]`)

// meaningOf is what an option, or else the heading itself, says that a column holds.
func (v *vocabulary) meaningOf(heading string) meaning {
	for _, spelling := range []string{heading, aside.ReplaceAllString(heading, "")} {
		if field, ok := v.chosen[plain(spelling)]; ok {
			return meaning{field, byOption}
		} else if m, ok := v.meanings[plain(spelling)]; ok && spelling == heading {
			return m
		}
	}
	return v.usualMeaning(heading)
}

// usualMeaning also tries a heading without its aside, as in Expiry (dd/mm/yyyy), unless that changes the
// sense, as in Points (lifetime) or ID (card).
func (v *vocabulary) usualMeaning(heading string) meaning {
	if m, ok := v.meanings[plain(heading)]; ok {
		return m
	}
	m, qualifier := v.meanings[plain(aside.ReplaceAllString(heading, ""))], wordsOf(aside.FindString(heading))
	switch {
	case isBalance(m.field):
		qualifier = qualifier.without(v.called[strings.TrimSuffix(m.field, "_"+fieldBalance)])
		if qualifier.has(said.Earned, said.Spent, said.Expiring, said.OtherTotals, said.Periods, said.Pending, said.Debts, said.NotAmounts, said.Points, said.Money) ||
			slices.Contains(qualifier, "total") {
			return meaning{}
		}
	case m.field == fieldCustomer && qualifier.has(said.Things):
		return meaning{}
	case m.field == "" && v.key == fieldCustomer:
		return v.guessBalance(heading)
	}
	return m
}

var balanceWords = phrases{"balance": true, "saldo": true, "amount": true}

// guessBalance knows a heading that has only an asset's name, words for what is left, and fillers: Current Point Balance.
func (v *vocabulary) guessBalance(heading string) meaning {
	all := wordsOf(withoutCurrency(heading))
	switch named := v.assetsIn(all); {
	case len(named) == 1 && all.only(v.called[named[0]], said.Remainders, said.Fillers):
		return meaning{own(named[0], fieldBalance), byGuess}
	case len(named) > 0 || slices.Contains(all, "account"): // An account's balance may be what the customer owes.
	case all.has(balanceWords) && all.has(said.Remainders) && all.only(balanceWords, said.Remainders, said.Fillers):
		return meaning{fieldBalance, byGuess}
	}
	return meaning{}
}

// assetsIn lists the assets that words name.
func (v *vocabulary) assetsIn(all words) []string {
	return slices.DeleteFunc(v.rules.AssetCodes(), func(code string) bool { return !all.has(v.called[code]) })
}

// assetsOfKind lists the assets that are money, or those that are not.
func (v *vocabulary) assetsOfKind(money bool) []string {
	return slices.DeleteFunc(v.rules.AssetCodes(), func(code string) bool { return v.rules.Assets[code].IsStoreCredit() != money })
}
