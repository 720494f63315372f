package model

import (
	"fmt"
	"slices"
	"strings"
)

// goods are what the shop sells. Those with no coin price are sold only for money.
var goods = []variant{
	{"mug", nil, 15}, {"mug", nil, 15}, {"latte", []string{"drinks", "Coffee"}, 4}, {"beans", []string{"pantry"}, 7},
	{"beans", []string{"coffee"}, 7}, {"cigar", []string{"tobacco"}, 0}, {"lamp", []string{"home"}, 0},
}

type variant struct {
	name       string
	categories []string
	coinPrice  int
}

func (v variant) is(category string) bool {
	return slices.ContainsFunc(v.categories, func(own string) bool { return strings.EqualFold(own, category) })
}

// line counts money in cents.
type line struct {
	variant
	id                             string
	quantity, price, discount, tax int
	// payWith is what the request says. A cart's coins may pay for a line that does not ask for them.
	payWith, inCoins bool
}

func (l line) net() int   { return l.quantity*l.price - l.discount }
func (l line) total() int { return l.net() + l.tax }
func (l line) coins() int { return l.quantity * l.coinPrice }

// bill is what a sale, a settlement or a cart says was bought.
type bill struct {
	items []line
	// lump is the price before tax of a bill with no items. The discount and the tax are beside those of any lines.
	lump, discount, tax, surcharges int
	// allInCoins is a cart's, when coins pay for its shipping too.
	allInCoins bool
}

// lines have their part of the bill's discount and tax. The last is the surcharges.
func (b *bill) lines() []line {
	lines := slices.Clone(b.items)
	if len(lines) == 0 {
		lines = []line{{quantity: 1, price: b.lump}}
	}
	// What the discount leaves is spread, so a tie gives the earlier line the cent of value.
	for i, net := range spread(b.net()-b.discount, each(lines, line.net)) {
		lines[i].discount += lines[i].net() - net
	}
	for i, part := range spread(b.tax, each(lines, line.net)) {
		lines[i].tax += part
	}
	return append(lines, line{quantity: 1, price: b.surcharges, inCoins: b.allInCoins})
}

func (b *bill) total() int { return add(each(b.lines(), line.total)) }

// values are the totals of the lines that count, and zero for the others.
func (b *bill) values(counts func(line) bool) []int {
	return each(b.lines(), func(l line) int {
		if !counts(l) {
			return 0
		}
		return l.total()
	})
}

func (r *run) anyLump() bill {
	return bill{lump: 100 + r.IntN(1900), tax: r.IntN(100), surcharges: pick(r, 0, 0, r.IntN(200))}
}

// anyItems follow some that are given. If there are coins, they may pay for lines, and sometimes fall short.
func (r *run) anyItems(coins int, given ...line) bill {
	b := bill{items: given, surcharges: pick(r, 0, 1+r.IntN(200))}
	for range 1 + r.IntN(4) {
		l := line{variant: pick(r, goods...), quantity: pick(r, 1, 2, 3, 3, 7), price: pick(r, 99, 1+r.IntN(9), 1+r.IntN(300), 1+r.IntN(300))}
		if r.oneIn(7) {
			l.price = 0
		}
		l.discount = pick(r, 0, r.IntN(l.net()/2+1))
		if l.payWith = coins > 0 && r.oneIn(2) && (l.coinPrice > 0 && l.coins() <= coins || r.oneIn(12)); l.payWith {
			l.inCoins, coins = true, coins-l.coins()
		}
		b.items = append(b.items, l)
	}
	byLine, named := r.oneIn(2), r.oneIn(3)
	for i := range b.items {
		l := &b.items[i]
		if l.id, l.tax = fmt.Sprint(i+1), 0; named {
			l.id = fmt.Sprint("line-", 9-i)
		}
		if byLine {
			l.tax = r.IntN(l.net()/5 + 1)
		}
	}
	if !byLine {
		b.tax = r.IntN(b.net()/5 + 1)
	}
	return b
}

func (b *bill) net() int { return b.lump + add(each(b.items, line.net)) }

// fields are the bill's part of a request, without its surcharges and its discount.
func (b *bill) fields() string {
	if len(b.items) == 0 {
		return fmt.Sprintf(`"total": %q, "tax": %q`, hundredths(b.total()), hundredths(b.tax))
	}
	var items []string
	for i, l := range b.items {
		item := fmt.Sprintf(`"variant_id": %q, "categories": [%s], "quantity": %d, "unit_price": %q, "discount": %q`,
			l.name, strings.Join(each(l.categories, quoted), ","), l.quantity, hundredths(l.price), hundredths(l.discount))
		items = append(items, "{"+item+field(l.id != fmt.Sprint(i+1), "id", l.id)+field(l.tax > 0, "tax", hundredths(l.tax))+field(l.payWith, "pay_with", "coins")+"}")
	}
	return `"items": [` + strings.Join(items, ",") + "]" + field(b.tax > 0, "tax", hundredths(b.tax))
}

// field is one more field of a request, if it is wanted.
func field(wanted bool, name, value string) string {
	if !wanted {
		return ""
	}
	return fmt.Sprintf(", %q: %q", name, value)
}

func quoted(text string) string { return `"` + text + `"` }

func each[T, U any](all []T, of func(T) U) (results []U) {
	for _, one := range all {
		results = append(results, of(one))
	}
	return results
}

func add(parts []int) (whole int) {
	for _, part := range parts {
		whole += part
	}
	return whole
}
