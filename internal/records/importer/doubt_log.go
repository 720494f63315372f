package importer

import (
	"fmt"
	"slices"
)

// refuseLog stops a list of transactions, whose amounts are no balances. No option is offered, since none would make them so.
func (p *parser) refuseLog() error {
	sign := p.signOfLog()
	if sign == "" {
		return nil
	}
	p.ask(nil, nil, "the file is a log of transactions, not a list of balances, going by %s: export what each customer has left", sign)
	return p.questions.refusal()
}

func (p *parser) signOfLog() string {
	if p.layout.Rows == rowsOfTransactions {
		return "its layout, which is that of " + p.layout.Name
	}
	if p.layout.Name != "" || !slices.ContainsFunc(p.columns, func(c *column) bool { return c.values.amounts && (p.aboutAmounts(c) || c.words.has(said.Debits)) }) {
		return ""
	}
	// Amount or Points may be of one transaction. A firm balance may be too, if a customer's rows are summed.
	weak := len(p.balances) == 0 || slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return !b.firm() })
	signed := slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return b.values.negatives })
	running := p.options.Sum && slices.ContainsFunc(p.leftOut(), func(c *column) bool { return isBalance(c.field) && !c.firm() && !p.fields[c.field].stated() })
	dated := p.eventDate()
	for _, c := range p.columns {
		switch {
		case c.field != fieldAsset && showsDirection(c):
			return fmt.Sprintf("%s in the column %s", quoted(c.values.distinct[:min(len(c.values.distinct), 3)]), c)
		case c.values.filled == 0:
		case c.words.has(said.Running),
			c.words.has(said.Debits) && !c.words.has(said.NotDirections) && c.values.amounts && (weak || p.options.Sum),
			weak && len(p.balances) > 0 && c.words.has(said.Transactions) && c.words.has(said.Identifiers, said.Dates) && !c.words.has(said.OtherDates, phrases{"of": true}):
			return "the column " + c.String()
		case dated != nil && len(p.balances) > 0 && weak && c.words.has(said.Descriptions) && !c.words.has(said.OtherDates):
			return fmt.Sprintf("the columns %s and %s", dated, c)
		}
	}
	switch {
	case dated != nil && weak && signed:
		return fmt.Sprintf("its negative amounts and the column %s", dated)
	case dated != nil && running:
		return fmt.Sprintf("an amount and a balance on each date of the column %s", dated)
	}
	return ""
}

// showsDirection is true of a column that says whether value came in or went out.
func showsDirection(c *column) bool {
	is := func(list phrases) bool {
		return c.values.some(func(value words) bool {
			// A letter counts only alone, and only in a column of types.
			long := slices.DeleteFunc(slices.Clone(value), func(word string) bool { return len(word) <= 3 })
			return len(value) <= 3 && long.has(list) || value.only(list) && (len(value) > 1 || c.words.has(said.Types))
		})
	}
	if c.read || c.words.has(said.NotDirections) {
		return false
	}
	return is(said.Inwards) && is(said.Outwards) && (!c.values.many || c.words.has(said.Types, said.Descriptions)) ||
		c.words.has(said.Types) && !c.words.has(said.OtherDates) && is(said.Movements)
}

// eventDate is a column that dates each row, as in a log or a history of balances.
func (p *parser) eventDate() *column {
	for _, c := range p.columns {
		if !c.read && c.values.dates && c.words.has(said.Dates) && !c.words.has(said.OtherDates, said.People) && !expiryLike.MatchString(plain(c.heading)) {
			return c
		}
	}
	return nil
}
