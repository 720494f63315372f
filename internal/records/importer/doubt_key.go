package importer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// settleKey finds the column that tells customers apart: an ID, a phone or an e-mail. It asks unless the evidence is firm.
func (p *parser) settleKey() {
	keys := p.where(func(c *column) bool {
		return c.read && slices.Contains([]string{fieldCustomer, fieldPhoneKey, fieldEmailKey}, c.field)
	})
	slices.SortStableFunc(keys, func(a, b *column) int { return b.sureness - a.sureness })
	if len(keys) > 1 && keys[0].sureness == keys[1].sureness {
		p.askWhich(keys, fieldCustomer)
		return
	}
	for _, loser := range keys[min(1, len(keys)):] {
		delete(p.fields, loser.field)
		loser.read = false
	}
	switch {
	case len(keys) == 0:
		p.findKey()
	case keys[0].sureness <= byAlias:
		p.doubtKey(keys[0])
	case keys[0].stated():
		p.keyBy(keys[0], p.contactIn(keys[0]))
	}
}

// contactIn says whether a column that was chosen as the key holds phones or e-mail, which have many spellings.
func (p *parser) contactIn(c *column) string {
	usual := p.words.usualMeaning(c.heading).field
	all := func(test func(string) bool) bool {
		return len(c.values.distinct) > 0 && !slices.ContainsFunc(c.values.distinct, func(value string) bool { return !test(value) })
	}
	switch {
	case c.field != fieldCustomer:
		return strings.TrimSuffix(c.field, "_key")
	case usual == fieldPhone || usual == fieldEmail:
		return usual
	case usual == fieldCustomer:
		return ""
	case all(func(value string) bool { return strings.Contains(value, "@") }):
		return fieldEmail
	case c.words.has(said.Phones), all(func(value string) bool { return strings.HasPrefix(value, "+") }):
		return fieldPhone
	}
	return ""
}

// keyBy makes a column the key. If it holds a contact, it is read as that too, in place of any other column.
func (p *parser) keyBy(c *column, contact string) {
	delete(p.fields, c.field)
	if other := p.fields[contact]; other != nil {
		other.read = false
	}
	if p.give(c, fieldCustomer); contact != "" {
		p.keyedBy, p.fields[contact], c.field = contact, c, contact+"_key"
	}
}

// findKey takes a phone or an e-mail for the key, if every row has one and nothing else could be meant.
func (p *parser) findKey() {
	if first := p.columns[0]; strings.HasPrefix(first.heading, "ï»¿") { // A byte-order mark, read as Windows-1252 and saved again.
		p.askOf(first, nil, "shows that a program misread the file's encoding and saved it again, garbling any accents: use the original file")
		return
	}
	candidates := p.keyCandidates()
	if len(candidates) == 1 && candidates[0].read && candidates[0].field != fieldMemberCode && p.layout.Rows != rowsOfCards {
		p.note("The file has no customer IDs, so customers are told apart by the column %s.", candidates[0])
		p.keyBy(candidates[0], candidates[0].field)
		return
	}
	doubt := p.noColumn(fieldCustomer)
	if len(candidates) == 0 {
		doubt += addHeader(fieldCustomer)
	}
	p.askKey(candidates, doubt)
}

func (p *parser) noColumn(field string) string {
	var headings []string
	for _, c := range p.columns {
		headings = append(headings, c.heading)
	}
	return fmt.Sprintf("no column is headed %s, only %s", field, quoted(headings))
}

func addHeader(field string) string {
	return `: add a header, or set the option column to "HEADING=` + field + `"`
}

func (p *parser) askKey(candidates []*column, doubt string) {
	var options []string
	for _, c := range candidates {
		options = append(options, c.as(fieldCustomer))
	}
	p.ask(candidates, options, "%s", doubt)
}

// keyCandidates are the columns that could name the customer. Those with gaps count only if no other does.
func (p *parser) keyCandidates() []*column {
	candidates := p.where(func(c *column) bool {
		switch {
		case c.values.filled == 0 || c.field == fieldIgnore:
			return false
		case c.read && (c.field == fieldPhone || c.field == fieldEmail):
			return true
		}
		return c != p.fields[fieldCustomer] && (namesPeople(c) || !c.read && p.layout.Rows == "" && mayBeID(c)) && !p.namesSeveral(c)
	})
	whole := slices.DeleteFunc(slices.Clone(candidates), func(c *column) bool { return c.values.filled < p.rows })
	if len(whole) > 0 {
		return whole
	}
	return candidates
}

// namesPeople is true of Shopify Customer ID, and of a column headed Customer that holds no names.
func namesPeople(c *column) bool {
	if !c.words.has(said.People) || c.words.has(said.Things, said.Phones) || c.read && c.field != fieldMemberCode {
		return false
	}
	return c.words.has(said.Identifiers) ||
		c.words.only(said.People) && slices.ContainsFunc(c.values.distinct, func(value string) bool { return strings.ContainsAny(value, "0123456789@") })
}

// mayBeID is true of Code or Reference ID. A column headed only No counts the rows.
func mayBeID(c *column) bool {
	return c.words.has(said.Identifiers) && !c.words.has(said.Things, said.Phones) && !c.words.only(phrases{"no": true, "nr": true, "nomor": true})
}

// doubtKey asks about a heading such as a bare ID, if the file gives reason to think that it is a row's, a card's or a shop's.
func (p *parser) doubtKey(key *column) {
	bare := plain(key.heading) == "id" || plain(aside.ReplaceAllString(key.heading, "")) == "id"
	rivals := p.where(func(c *column) bool {
		return c != key && c.field != fieldIgnore && c.values.filled > 0 && (namesPeople(c) || c.meaning == key.meaning)
	})
	cards := p.where(func(c *column) bool { return c.words.has(said.Cards) && !c.words.has(said.OtherDates) })
	// Several rows for each value of another ID suggest that the bare one counts rows.
	groups := p.where(func(c *column) bool {
		return !c.read && c.field != fieldIgnore && mayBeID(c) && c.values.filled == p.rows && len(c.values.distinct) > 1 && p.repeats(c)
	})
	// A member has a card too, but only money is kept on one that has no owner.
	numbered := p.where(func(c *column) bool {
		card := c.words.without(said.Identifiers).only(phrases{"card": true, "kartu": true}) || plain(c.heading) == "code"
		return card && p.readsMoney() && !c.read && c.field != fieldIgnore && c.values.filled > 0
	})
	others := slices.DeleteFunc(p.keyCandidates(), func(c *column) bool { return slices.Contains(numbered, c) })
	const which = ", so which column is the customer must be said"
	switch {
	case !bare:
		// A user may be the one who entered the row.
		if rivals = slices.DeleteFunc(rivals, func(c *column) bool { return plain(c.heading) == "id" }); slices.Contains(key.words, "user") && len(rivals) > 0 {
			doubt := fmt.Sprintf("both %s and %s could be the %s", key, rivals[0], fieldCustomer)
			if !p.repeats(key) || p.repeats(rivals[0]) && !p.namesSeveral(key) {
				rivals = append(rivals, key)
			}
			p.askAgainst(key, rivals, doubt)
		}
	case p.layout.Rows == rowsOfCards:
		p.askAgainst(key, others, fmt.Sprintf("the column %s has the IDs of cards"+which, key))
	case p.repeatsPeople(key):
		p.askAgainst(key, others, fmt.Sprintf("the column %s gives one person several IDs, as of rows or cards"+which, key))
	case p.namesSeveral(key):
		p.askAgainst(key, others, fmt.Sprintf("the column %s gives many people one ID, as of a shop"+which, key))
	case len(rivals) > 0:
		// A rival that repeats has a row for each of something else, which is then what the bare ID counts.
		if rivals = slices.DeleteFunc(rivals, p.namesSeveral); len(rivals) > 0 {
			doubt := fmt.Sprintf("both %s and %s could be the %s", key, rivals[0], fieldCustomer)
			if !slices.ContainsFunc(rivals, p.repeats) {
				rivals = append(rivals, key)
			}
			p.askAgainst(key, rivals, doubt)
		}
	case len(groups) > 0:
		p.askAgainst(key, append(groups, key), fmt.Sprintf("both %s and %s could be the %s", key, groups[0], fieldCustomer))
	case len(numbered) > 0 && len(cards) == 0:
		p.askAgainst(key, append(others, key), fmt.Sprintf("the column %s may have the IDs of gift cards, going by %s"+which, key, numbered[0]))
	case len(cards) > 0:
		p.askAgainst(key, others, fmt.Sprintf("the column %s may have the IDs of cards or orders, going by %s"+which, key, cards[0]))
	}
}

func (p *parser) askAgainst(key *column, candidates []*column, doubt string) {
	if key.asked = true; len(candidates) == 0 {
		doubt += ": name it with the option column, or export the file again with each customer's ID, phone or e-mail"
	}
	p.askKey(candidates, doubt)
}

// doubtHeader stops a file that has no header, whose first row would be lost if options named its columns.
func (p *parser) doubtHeader() {
	if slices.ContainsFunc(p.columns, func(c *column) bool { return p.words.usualMeaning(c.heading).field != "" }) {
		return
	}
	if data := p.where(func(c *column) bool {
		return c.read && (strings.Contains(c.heading, "@") || strings.Trim(c.heading, "0123456789.,+- ") == "")
	}); len(data) > 0 {
		p.ask(data, nil, "has the value %s where a heading should be: add a row of headings above it", sheet.Quote(data[0].heading))
	}
}
