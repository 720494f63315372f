package importer

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// person is what a row says of who it is about, besides any ID.
func (p *parser) person(row sheet.Row) (name, contact string) {
	for _, field := range []string{fieldName, fieldFirstName, fieldLastName} {
		name += plain(p.cell(row, field).Text)
	}
	for _, c := range p.columns {
		if name == "" && !c.read && c.words.only(said.People) {
			name = plain(row.At(c.index).Text)
		}
	}
	if contact = strings.ToLower(p.cell(row, fieldEmail).Text); contact == "" && name != "" {
		contact = plain(p.cell(row, fieldPhone).Text)
	}
	return name, contact
}

// repeatsPeople reports whether the sample has one person under two values of a column. Names alone must repeat often.
func (p *parser) repeatsPeople(c *column) bool {
	ids, names, named := map[[2]string]string{}, map[string]bool{}, map[string]bool{}
	for _, row := range p.sample {
		id := row.At(c.index).Text
		switch name, contact := p.person(row); {
		case contact != "":
			if earlier, seen := ids[[2]string{name, contact}]; seen && earlier != id {
				return true
			}
			ids[[2]string{name, contact}] = id
		case name != "":
			names[name], named[id] = true, true
		}
	}
	return len(names) > 0 && 3*len(names) <= 2*len(named)
}

// namesSeveral reports whether a column has one value all through a sample of several people.
func (p *parser) namesSeveral(c *column) bool {
	people := map[string]bool{}
	for _, row := range p.sample {
		if name, contact := p.person(row); name+contact != "" {
			people[name+contact] = true
		}
	}
	return len(c.values.distinct) == 1 && !c.values.many && c.values.filled > 1 && len(people) == len(p.sample)
}

// repeats reports whether two rows of the sample have the same value in a column.
func (p *parser) repeats(c *column) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(p.sample, func(row sheet.Row) (again bool) {
		value := row.At(c.index).Text
		again, seen[value] = seen[value], value != ""
		return again
	})
}

// changesWithin reports whether two rows of the sample have one customer, and different values in a column.
func (p *parser) changesWithin(c *column) bool {
	first := map[string]string{}
	return slices.ContainsFunc(p.sample, func(row sheet.Row) bool {
		customer, value := strings.ToLower(p.cell(row, fieldCustomer).Text), row.At(c.index).Text
		earlier, seen := first[customer]
		first[customer] = value
		return seen && earlier != value
	})
}
