package importer

import "slices"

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

// saysLeft reports whether a heading says that it is what is left. Amount, Points and Opening balance may be something else.
func (c *column) saysLeft() bool {
	return c.sureness == byLayout || c.words.has(said.Remainders, phrases{"current": true}) && !c.words.has(said.Openings)
}

// firm is true too of a column that an option chose.
func (c *column) firm() bool { return c.stated() || c.saysLeft() }

// aboutAmounts reports whether a heading could be of something that a customer holds, or once did.
func (p *parser) aboutAmounts(c *column) bool {
	all := wordsOf(withoutCurrency(c.heading)).without(phrases{"number of": true, "no of": true})
	return isBalance(c.field) || !all.has(said.NotAmounts) && (len(p.words.assetsIn(all)) > 0 || all.has(said.Remainders, said.Points, said.Money) ||
		all.has(said.Sums, said.Pending, said.Debts) && all.only(said.Sums, said.Pending, said.Debts, said.Fillers, said.Scales, said.Changes))
}

// neverBalance is true of a total over time, such as Lifetime points, and of what points are worth.
func (p *parser) neverBalance(c *column) bool {
	return !c.read && (c.words.has(said.Earned, said.Spent, said.Expiring, said.OtherTotals) ||
		c.words.has(said.Periods) && !c.words.has(said.Remainders, said.Money) ||
		c.words.has(said.Points) && c.words.has(said.Worth) && (p.isMoney(c) || len(p.balances) > 0))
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

// readsMoney reports whether some balance is, or may be, of store credit.
func (p *parser) readsMoney() bool {
	return slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return b.asset == "" || p.rules.Assets[b.asset].IsStoreCredit() })
}
