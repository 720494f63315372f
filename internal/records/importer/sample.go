package importer

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// person is what a row says of who it is about, besides any ID. Other is a column headed such as Customer, or nil.
func (p *parser) person(row sheet.Row, other *column) (name, contact string) {
	for _, field := range []string{fieldName, fieldFirstName, fieldLastName} {
		name += plain(p.cell(row, field).Text)
	}
	if name == "" && other != nil {
		name = plain(row.At(other.index).Text)
	}
	if contact = strings.ToLower(p.cell(row, fieldEmail).Text); contact == "" && name != "" {
		contact = plain(p.cell(row, fieldPhone).Text)
	}
	return name, contact
}

// repeatsPeople reports whether the sample has one person under two values of a column. Names alone must repeat often.
func (p *parser) repeatsPeople(c *column) bool {
	ids, names, named := map[[2]string]string{}, map[string]bool{}, map[string]bool{}
	for i, row := range p.sample {
		id := row.At(c.index).Text
		switch name, contact := p.people[i][0], p.people[i][1]; {
		case contact != "":
			if earlier, seen := ids[p.people[i]]; seen && earlier != id {
				return true
			}
			ids[p.people[i]] = id
		case name != "":
			names[name], named[id] = true, true
		}
	}
	return len(names) > 0 && 3*len(names) <= 2*len(named)
}

// namesSeveral reports whether a column has one value all through a sample of several people.
func (p *parser) namesSeveral(c *column) bool {
	if len(c.values.distinct) != 1 || c.values.many || c.values.filled < 2 {
		return false
	}
	people := map[[2]string]bool{}
	for _, person := range p.people {
		people[person] = true
	}
	delete(people, [2]string{})
	return len(people) == len(p.sample)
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

// samplePeople notes who each row of the sample is about.
func (p *parser) samplePeople() {
	other := append(p.where(func(c *column) bool { return !c.read && c.words.only(said.People) }), nil)[0]
	for _, row := range p.sample {
		name, contact := p.person(row, other)
		p.people = append(p.people, [2]string{name, contact})
	}
}
