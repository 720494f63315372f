package importer

import (
	"regexp"
	"slices"
)

// balanceColumn is a column of balances. Its asset is empty if each row names its own, or if nothing says.
type balanceColumn struct {
	*column
	asset string
}

// findBalances accepts a column for each asset, and one more whose asset a column or an option names.
func (p *parser) findBalances() {
	codes := p.rules.AssetCodes()
	if c := p.fields[fieldBalance]; c != nil && len(codes) == 1 {
		p.balances = append(p.balances, balanceColumn{c, codes[0]})
	} else if c != nil {
		p.balances = append(p.balances, balanceColumn{c, p.options.Asset})
	}
	for _, code := range codes {
		if c := p.fields[own(code, fieldBalance)]; c != nil {
			p.balances = append(p.balances, balanceColumn{c, code})
		}
	}
	// Of two for one asset, that which an option chose is meant.
	if len(p.balances) > 1 && p.balances[0].field == fieldBalance && !p.has(fieldAsset) {
		general := p.balances[0].column
		if named := p.fields[own(p.balances[0].asset, fieldBalance)]; named != nil && (named.sureness == byOption) != (general.sureness == byOption) {
			loser := slices.MinFunc([]*column{general, named}, func(a, b *column) int { return a.sureness - b.sureness })
			p.balances = slices.DeleteFunc(p.balances, func(b balanceColumn) bool { return b.column == loser })
			delete(p.fields, loser.field)
			loser.read, loser.field = false, fieldIgnore
		}
	}
}

// firm reports whether a heading says that it is what is left. Amount, Points and Opening balance may be something else.
func (c *column) firm() bool {
	return c.stated() || c.words.has(said.Remainders, phrases{"current": true}) && !c.words.has(phrases{"opening": true, "starting": true, "awal": true})
}

// aboutAmounts reports whether a heading could be of something that a customer holds, or once did.
func (p *parser) aboutAmounts(c *column) bool {
	all := wordsOf(withoutCurrency(c.heading))
	return isBalance(c.field) || !all.has(said.NotAmounts) && (len(p.words.assetsIn(all)) > 0 || all.has(said.Remainders, said.Points, said.Money) ||
		all.has(said.Sums, said.Pending, said.Debts) && all.only(said.Sums, said.Pending, said.Debts, said.Fillers, said.Scales))
}

// overTime reports whether a heading is of a total over time, such as Lifetime points.
func (c *column) overTime() bool {
	return c.words.has(said.Earned, said.Spent, said.OtherTotals) || c.words.has(said.Periods) && !c.words.has(said.Remainders)
}

// unfit says why a column cannot be imported as a balance, whatever option is given.
func (p *parser) unfit(c *column) string {
	if foreign := p.foreign(currenciesInHeading(c.heading)); foreign != "" {
		return "is in " + foreign + ", but the business's currency is " + p.rules.Currency
	} else if c.words.has(said.Scales) {
		return "counts in parts or multiples of a unit, such as cents or thousands"
	}
	return ""
}

// isMoney reports whether a column's heading or values say that it is money.
func (p *parser) isMoney(c *column) bool {
	return c.values.money || len(currenciesInHeading(c.heading)) > 0
}

// doubtBalances asks about each column that is read as a balance but may be none, and each that is left out but may be one.
func (p *parser) doubtBalances() {
	asked := len(p.questions)
	var totals []*column
	for _, c := range p.leftOut() {
		switch {
		case !c.values.amounts || !p.aboutAmounts(c):
		case c.overTime():
			totals = append(totals, c)
		default:
			p.doubtLeftOut(c)
		}
	}
	for _, b := range p.balances {
		if !b.asked {
			p.doubtBalance(b, totals)
		}
	}
	if len(p.balances) == 0 && len(totals) > 0 && len(p.questions) == asked {
		p.ask(totals, nil, "the column %s is a total over time, and no column says what is left: export each customer's balance, "+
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

func (p *parser) doubtBalance(b balanceColumn, totals []*column) {
	spent := slices.IndexFunc(totals, func(c *column) bool {
		return c.words.has(said.Spent) && slices.ContainsFunc(b.words, func(word string) bool { return slices.Contains(c.words, word) })
	})
	earned := slices.ContainsFunc(totals, func(c *column) bool { return c.words.has(said.Earned) && !c.words.has(said.Spent) })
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
	case !b.firm() && spent >= 0 && !earned:
		p.askOf(b.column, nil, "may be what was earned before %s was taken off: if it is what is left, put the word balance in its heading", totals[spent])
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
		case c.words.has(said.Programs) && len(c.values.distinct) > 1 && !c.values.dates,
			c.words.has(said.Types, phrases{"unit": true}) && !c.words.has(said.NotDirections) && other:
			p.askOf(c, nil, "has %s, so the balances may be of several kinds: import each kind from a file of its own", quoted(c.values.distinct))
		}
	}
}

var expiryLike = regexp.MustCompile(`^exp(date)?$|expir|valid(to|thr|until|till|ity)|luw?arsa|berlaku|enddate`)

// doubtExpiry asks about a column that may hold the dates of balances which have none.
func (p *parser) doubtExpiry() {
	undated := slices.DeleteFunc(slices.Clone(p.balances), func(b balanceColumn) bool { return p.has(own(b.asset, fieldExpiry)) })
	if shared := p.fields[fieldExpiry]; shared != nil && len(undated) > 1 {
		p.note("The column %s applies to every balance in its row.", shared)
	}
	if p.has(fieldExpiry) || len(undated) == 0 {
		return
	}
	for _, c := range p.leftOut() {
		fields := []string{fieldExpiry, fieldIgnore}
		if named := p.words.assetsIn(c.words); len(named) == 1 && len(p.balances) > 1 {
			fields[0] = own(named[0], fieldExpiry)
		}
		switch {
		case !expiryLike.MatchString(plain(c.heading)) || c.values.filled == 0 || slices.Contains(c.words, "expired") && !c.values.dates:
		case slices.Contains(c.words, "next") || p.aboutAmounts(c) && c.values.amounts && !c.values.dates:
			p.askOf(c, fields[1:], "is about a part of the balance. To keep expiry dates, give each its own row; to go without")
		default:
			p.askOf(c, fields, "may be the %s", fieldExpiry)
		}
	}
}
