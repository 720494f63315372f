package importer

import (
	"path"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// doubtCurrency asks about a column that names a currency for each row.
func (p *parser) doubtCurrency() {
	money := slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return b.field == fieldBalance || p.rules.Assets[b.asset].IsStoreCredit() })
	for _, c := range slices.Concat(p.leftOut(), p.holding(fieldCurrency)) {
		switch {
		case c.values.filled == 0 || !c.read && !c.words.has(said.Currency) && !namesCurrencies(c):
		case c.values.every(p.isOwnCurrency) && !c.read && !money, c.read && (money || c.stated()):
		case c.values.every(p.isOwnCurrency):
			p.give(c, fieldCurrency)
		case money:
			p.askOf(c, []string{fieldCurrency}, "may be the currency of the balances, and has %s", quoted(c.values.distinct[:min(len(c.values.distinct), 3)]))
		case len(p.balances) > 0:
			p.askOf(c, []string{fieldIgnore}, "has a currency other than %s. If the balances count the same in every currency", p.rules.Currency)
		}
	}
}

// namesCurrencies is true of a column whose values are all such as JPY or EUR wallet, whatever its heading.
func namesCurrencies(c *column) bool {
	usual := slices.ContainsFunc(c.values.distinct, func(value string) bool {
		return len(currenciesInTitle(value)) > 0 || c.words.only(phrases{"unit": true})
	})
	return usual && c.values.every(func(value string) bool {
		rest := wordsOf(withoutCurrency("(" + value + ")"))
		return len(currenciesIn(value)) > 0 && (len(rest) == 0 || rest.only(said.Money, said.Remainders, said.Fillers))
	})
}

// doubtTitles refuses a currency or a scale that a file names around its table.
func (p *parser) doubtTitles() {
	name := strings.TrimSuffix(p.options.FileName, path.Ext(p.options.FileName))
	for _, title := range append(p.titles(), p.footer, p.header.table.Sheet, name) {
		scale := wordsOf(strings.Join(marked.FindAllString(title, -1), " ")).without(phrases{"000": true, "1000": true}).has(said.Scales)
		if foreign := p.foreign(currenciesInTitle(title)); foreign != "" && p.readsMoney() {
			p.ask(nil, nil, "%s says that the money is in %s, but the business's currency is %s", sheet.Quote(title), foreign, p.rules.Currency)
			return
		} else if scale && len(p.balances) > 0 {
			p.ask(nil, nil, "%s says that the amounts are not in whole units: convert them, and take that out", sheet.Quote(title))
			return
		}
	}
}

// titles are the rows above the header.
func (p *parser) titles() (titles []string) {
	for row, err := range p.header.table.Rows {
		if err != nil || row.Line >= p.header.Line {
			break
		}
		titles = append(titles, strings.Join(texts(row), " "))
	}
	return titles
}

// texts are a row's values that are not empty.
func texts(row sheet.Row) (found []string) {
	for _, cell := range row.Cells {
		if cell.Text != "" {
			found = append(found, cell.Text)
		}
	}
	return found
}
