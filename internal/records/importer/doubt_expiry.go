package importer

import (
	"regexp"
	"slices"
)

var expiryLike = regexp.MustCompile(`^exp(date)?$|expir|valid(to|thr|until|till|ity)|luw?arsa|berlaku|hangus|enddate|^useby`)

// doubtExpiry asks about a column that may hold the dates of balances which have none.
func (p *parser) doubtExpiry() {
	parts := p.where(func(c *column) bool {
		return !c.read && c.field != fieldIgnore && c.values.amounts && c.words.has(said.Expiring)
	})
	for _, field := range p.dated {
		if c := p.fields[field]; len(parts) > 0 && field != fieldPendingUntil && !c.stated() {
			p.askOf(c, []string{fieldIgnore}, "may date only the part in %s. To keep expiry dates, give each its own row; to go without", parts[0])
			parts[0].asked = true
		}
	}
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
		case !expiryLike.MatchString(plain(c.heading)) || c.values.filled == 0 || c.words.has(said.Spent) && !c.values.dates:
		case slices.Contains(c.words, "next") || p.aboutAmounts(c) && c.values.amounts && !c.values.dates:
			p.askOf(c, fields[1:], "is about a part of the balance. To keep expiry dates, give each its own row; to go without")
		default:
			p.askOf(c, fields, "may be the %s", fieldExpiry)
		}
	}
}
