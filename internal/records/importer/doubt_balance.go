package importer

import (
	"slices"
	"strings"
)

// takenFrom is a column of what was spent, if another may be the figure before that was taken off.
func (p *parser) takenFrom(gross *column) *column {
	flows := func(list phrases) []*column {
		return p.where(func(c *column) bool {
			shared := slices.ContainsFunc(gross.words.without(said.Fillers, phrases{"total": true}), func(word string) bool { return slices.Contains(c.words, word) })
			// Total spent is a customer's shopping.
			bare := c.words.only(said.Spent, said.Earned, phrases{"total": true}) && !c.words.has(phrases{"total spent": true, "spent total": true})
			return !c.read && c.field != fieldIgnore && c.values.amounts && c.words.has(list) && !c.words.has(said.Expiring) && (shared || bare)
		})
	}
	spent := flows(said.Spent)
	earned := slices.ContainsFunc(flows(said.Earned), func(c *column) bool { return !c.words.has(said.Spent) })
	if gross.saysLeft() || len(spent) == 0 || earned && !gross.words.has(said.Openings) {
		return nil
	}
	return spent[0]
}

// askGross offers no option, since the file gives more reason to doubt the column than to take it.
func (p *parser) askGross(gross, spent *column) {
	p.ask([]*column{gross, spent}, nil, "the column %s may be the figure before %s was taken off: export what is left, under a heading with the word "+
		"remaining. If it is that already, leave the other column out", gross, spent)
}

// doubtBalances asks about each column that is read as a balance but may be none, and each that is left out but may be one.
func (p *parser) doubtBalances() {
	asked := len(p.questions)
	var totals []*column
	for _, c := range p.leftOut() {
		switch {
		case !c.values.amounts || c.asked || len(p.questions) == mostQuestions || !p.aboutAmounts(c):
		case p.neverBalance(c):
			totals = append(totals, c)
		default:
			p.doubtLeftOut(c)
		}
	}
	for _, b := range p.balances {
		if !b.asked {
			p.doubtBalance(b)
		}
	}
	if len(p.balances) == 0 && len(totals) > 0 && len(p.questions) == asked {
		p.ask(totals, nil, "the column %s is a total over time, or a worth, and no column says what is left: export each customer's balance, "+
			"or take such columns out to import the customers alone", totals[0])
	}
	for _, field := range []string{fieldPending, fieldDebt} {
		if c := p.fields[field]; c != nil && len(p.balances) != 1 {
			p.askOf(c, p.partFields(c, field), "must say which asset it is of")
		}
		for _, code := range p.rules.AssetCodes() {
			c := p.fields[own(code, field)]
			if c != nil && len(p.questions) == asked && !slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return b.asset == code || b.field == fieldBalance && p.has(fieldAsset) }) {
				p.askOf(c, nil, "needs a column of balances in %s beside it", code)
			}
		}
	}
	p.doubtAssetColumns()
	p.doubtExpiry()
}

func (p *parser) doubtBalance(b balanceColumn) {
	twin := p.fields[own(b.asset, fieldBalance)]
	switch {
	case p.unfit(b.column) != "":
		p.askOf(b.column, nil, "%s: convert it, and change its heading", p.unfit(b.column))
	case b.asset == "" && !p.has(fieldAsset):
		p.askAsset(b.column)
	case twin != nil && twin != b.column && !p.has(fieldAsset) && (!p.options.Sum || b.sureness != byOption):
		p.askWhich([]*column{b.column, twin}, twin.field)
	case b.asset != "" && len(currenciesInHeading(b.heading)) > 0 && !countsMoney(p.rules.Assets[b.asset]):
		p.askOf(b.column, p.fieldsFor(b.column, fieldBalance), "is money, and %s are not", b.asset)
	case p.takenFrom(b.column) != nil:
		p.askGross(b.column, p.takenFrom(b.column))
	}
}

func (p *parser) askAsset(c *column) {
	var options, others []string
	for _, code := range p.assetsFor(c) {
		if !p.has(own(code, fieldBalance)) {
			options = append(options, "asset="+code)
		} else if c.firm() && !p.fields[own(code, fieldBalance)].firm() {
			others = append(others, c.as(own(code, fieldBalance)))
		}
	}
	if len(p.balances) > 1 {
		others = append(others, c.as(fieldIgnore))
	}
	p.ask([]*column{c}, append(options, others...), "the column %s does not say what its balances are of, and no column is headed asset", c)
}

// assetsFor lists the assets that a column could be of.
func (p *parser) assetsFor(c *column) []string {
	named := p.words.assetsIn(c.words)
	switch {
	case p.isMoney(c):
		return slices.DeleteFunc(p.rules.AssetCodes(), func(code string) bool {
			return !p.rules.Assets[code].IsStoreCredit() && (!slices.Contains(named, code) || !countsMoney(p.rules.Assets[code]))
		})
	case c.sureness == byLayout:
	case len(named) > 0:
		return named
	case c.words.has(said.Points):
		return p.words.assetsOfKind(false)
	case c.words.has(said.Money), p.has(fieldCurrency) && len(p.words.assetsOfKind(true)) > 0:
		return p.words.assetsOfKind(true)
	}
	return p.rules.AssetCodes()
}

// fieldsFor lists the own fields of each asset that a column could be of.
func (p *parser) fieldsFor(c *column, field string) (fields []string) {
	for _, code := range p.assetsFor(c) {
		fields = append(fields, own(code, field))
	}
	return fields
}

// doubtLeftOut asks about a column of amounts that is not read.
func (p *parser) doubtLeftOut(c *column) {
	winner := p.fields[c.field]
	switch {
	case winner != nil && (winner.sureness == byOption || winner.firm() && !c.firm()):
	case p.unfit(c) != "" && len(p.balances) > 0:
		p.askOf(c, []string{fieldIgnore}, "%s, so it can only be left out", p.unfit(c))
	case p.unfit(c) != "":
		p.askOf(c, nil, "%s: convert it, and change its heading", p.unfit(c))
	case winner != nil:
		p.askWhich([]*column{winner, c}, c.field)
	case c.words.has(said.Pending):
		p.askOf(c, append(p.partFields(c, fieldPending), fieldIgnore), "may be value that cannot be spent yet. Import it only if it is no part of the balance")
	case c.words.has(said.Debts) && !c.words.has(phrases{"debt": true}):
		p.askOf(c, []string{fieldIgnore}, "seems to be what customers owe, which is no balance")
	case c.words.has(said.Debts):
		p.askOf(c, append(p.partFields(c, fieldDebt), fieldIgnore), "may be value that customers owe")
	case len(p.balanceFields(c)) > 0 && p.takenFrom(c) != nil && !slices.ContainsFunc(p.columns, func(other *column) bool { return other.values.amounts && other.saysLeft() }):
		p.askGross(c, p.takenFrom(c))
	default:
		p.askOf(c, append(p.balanceFields(c), fieldIgnore), "may be a balance")
	}
}

// partFields are the fields for pending value or debt, in the assets that the file has balances of.
func (p *parser) partFields(c *column, field string) []string {
	if p.has(fieldAsset) && p.has(fieldBalance) && len(p.balances) == 1 {
		return []string{field}
	}
	return slices.DeleteFunc(p.fieldsFor(c, field), func(candidate string) bool {
		return len(p.balances) > 0 && !slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return b.asset == "" || own(b.asset, field) == candidate })
	})
}

// balanceFields are the balances that a column could be, without pushing out a firmer one.
func (p *parser) balanceFields(c *column) (fields []string) {
	assets := p.assetsFor(c)
	if len(assets) > 1 && (p.has(fieldAsset) || p.options.Asset != "") && !p.has(fieldBalance) {
		return []string{fieldBalance}
	} else if len(assets) > 1 && p.options.Asset != "" {
		assets = []string{p.options.Asset}
	}
	for _, code := range assets {
		switch i := slices.IndexFunc(p.balances, func(b balanceColumn) bool { return b.asset == code }); {
		case i < 0:
			fields = append(fields, own(code, fieldBalance))
		case c.firm() && !p.balances[i].stated():
			fields = append(fields, p.balances[i].field)
		}
	}
	return fields
}

// doubtAssetColumns asks about a column that puts rows in different assets or programs.
func (p *parser) doubtAssetColumns() {
	if len(p.balances) != 1 {
		return
	}
	b := p.balances[0]
	for _, c := range p.leftOut() {
		asset := func(value string) string { return p.words.assets[plain(value)] }
		other := slices.ContainsFunc(c.values.distinct, func(value string) bool { return asset(value) != "" && asset(value) != b.asset })
		switch {
		case other && c.values.every(func(value string) bool { return asset(value) != "" }) && b.field == fieldBalance && !p.has(fieldAsset):
			p.askOf(c, []string{fieldAsset}, "names the asset of each row")
		case c.words.has(said.Programs) && c.words.only(said.Programs, said.Identifiers, said.Types, phrases{"name": true, "loyalty": true}) && len(c.values.distinct) > 1,
			c.words.only(said.Types, said.Programs, phrases{"unit": true}) && other:
			p.askOf(c, nil, "has %s, so the balances may be of several kinds: import each kind from a file of its own", quoted(c.values.distinct))
		case c.values.some(func(value words) bool { return value.only(said.Scales) && strings.Trim(value[0], "x01s") != "" }) && !c.values.many && len(c.values.distinct) <= 3:
			p.askOf(c, nil, "has %s, so the balances are not in whole units: convert them, and take the column out", quoted(c.values.distinct))
		}
	}
}
