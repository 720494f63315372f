package importer

import (
	"fmt"
	"slices"
)

// refuseLog stops a list of transactions, whose amounts are no balances. No option is offered, since none would make them so.
func (p *parser) refuseLog() error {
	if !slices.ContainsFunc(p.columns, func(c *column) bool { return c.values.amounts && (p.aboutAmounts(c) || c.words.has(said.Debits)) }) &&
		p.layout.Rows != rowsOfTransactions {
		return nil
	}
	if sign := p.proofOfLog(); sign != "" {
		p.ask(nil, nil, "the file is a log of transactions, not a list of balances, going by %s: export what each customer has left", sign)
	} else if sign := p.signOfLog(); sign != "" {
		p.ask(nil, nil, "the file is a log of transactions, not a list of balances, going by %s: export what each customer has left, "+
			"under a heading with the word balance", sign)
	}
	return p.questions.refusal()
}

// proofOfLog is what no list of balances has.
func (p *parser) proofOfLog() string {
	if p.layout.Rows == rowsOfTransactions {
		return "its layout, which is that of " + p.layout.Name
	}
	dated, weak := p.eventDate(), slices.ContainsFunc(p.balances, func(b balanceColumn) bool { return !b.saysLeft() })
	amounts := p.where(func(c *column) bool { return c.values.amounts && p.aboutAmounts(c) })
	// A statement has a row for each customer, from an opening figure through debits and credits to a closing one.
	statement := dated == nil && !p.options.Sum && slices.ContainsFunc(amounts, (*column).saysLeft) &&
		slices.ContainsFunc(amounts, func(c *column) bool { return c.words.has(said.Openings) })
	for _, c := range p.where(func(c *column) bool {
		return p.layout.Name == "" && c.values.filled > 0 && !c.words.has(said.OtherDates)
	}) {
		switch {
		case showsDirection(c, dated != nil):
			return fmt.Sprintf("%s in the column %s", quoted(c.values.distinct[:min(len(c.values.distinct), 3)]), c)
		case c.words.has(said.Running) && (dated != nil || len(amounts) > 1),
			c.words.has(said.Debits) && !statement && !c.words.has(said.NotDirections) && c.values.amounts && (weak || len(p.balances) == 0 || p.options.Sum),
			c.words.has(said.Transactions) && c.words.has(said.Identifiers) && c.words.only(said.Transactions, said.Identifiers) && dated != nil:
			return "the column " + c.String()
		case dated != nil && p.options.Sum && !c.read && isBalance(c.field) && !c.saysLeft() && p.has(c.field) && !p.fields[c.field].stated():
			return fmt.Sprintf("an amount and a balance on each date of the column %s", dated)
		}
	}
	return ""
}

// signOfLog is what makes a log of a file in which no heading says that it is what is left. A column that is ignored is no sign.
func (p *parser) signOfLog() string {
	amounts := p.where(func(c *column) bool {
		return c.values.amounts && c.field != fieldIgnore && p.aboutAmounts(c) && !p.neverBalance(c)
	})
	if p.layout.Name != "" || len(amounts) == 0 || slices.ContainsFunc(amounts, (*column).saysLeft) {
		return ""
	}
	dated := p.eventDate()
	if dated != nil && dated.field == fieldIgnore {
		dated = nil
	}
	// Every customer has a day on which they were created, but only one.
	eventful := dated != nil && (!dated.words.has(said.RecordDates) || p.has(fieldCustomer) && p.repeats(p.fields[fieldCustomer]))
	for _, c := range p.where(func(c *column) bool {
		return c.values.filled > 0 && c.field != fieldIgnore && !c.words.has(said.OtherDates)
	}) {
		switch {
		case c.words.has(said.Transactions, said.Receipts) && c.words.has(said.Identifiers, said.Dates) && !slices.Contains(c.words, "of"),
			c.words.only(said.Receipts), c.words.has(said.Changes) && slices.Contains(amounts, c):
			return "the column " + c.String()
		case eventful && (c.words.has(said.Descriptions) || c.words.only(said.Types) && len(c.values.distinct) > 1 && !c.read):
			return fmt.Sprintf("the columns %s and %s", dated, c)
		case eventful && c.values.negatives && slices.Contains(amounts, c):
			return fmt.Sprintf("its negative amounts and the column %s", dated)
		}
	}
	return ""
}

// showsDirection is true of a column that says whether value came in or went out. In a file with dates, remarks may say it too.
func showsDirection(c *column, dated bool) bool {
	prose := dated && c.words.has(said.Descriptions, said.Remarks)
	is := func(list phrases) bool {
		return c.values.some(func(value words) bool {
			// A letter counts only alone, and only in a column of types.
			long := slices.DeleteFunc(slices.Clone(value), func(word string) bool { return len(word) <= 3 })
			return (len(value) <= 3 || prose) && long.has(list) || value.only(list) && (len(value) > 1 || c.words.has(said.Types))
		})
	}
	if c.read || c.words.has(said.NotDirections) {
		return false
	}
	return is(said.Inwards) && is(said.Outwards) && (!c.values.many || prose || c.words.has(said.Types)) ||
		c.words.has(said.Types) && is(said.Movements) || slices.Equal(c.values.distinct, []string{"+"}) // A lone minus is read as empty.
}

// eventDate is a column that dates each row, as in a log.
func (p *parser) eventDate() (found *column) {
	for _, c := range p.columns {
		if !c.read && c.values.dates && c.words.has(said.Dates) && !c.words.has(said.OtherDates, said.People, said.Closed, said.UsedUp) &&
			!expiryLike.MatchString(plain(c.heading)) && (found == nil || found.words.has(said.RecordDates)) {
			found = c
		}
	}
	return found
}
