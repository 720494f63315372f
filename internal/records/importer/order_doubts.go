package importer

import (
	"strings"
)

// doubtMoney asks about a column of money whose heading says that it is something else.
func (p *parser) doubtMoney(c *column) {
	if foreign := p.foreign(currenciesInHeading(c.heading)); foreign != "" {
		p.askOf(c, nil, "is in %s, but the program's currency is %s", foreign, p.rules.Currency)
	} else if c.sureness != byOption && (strings.Contains(c.heading, "%") || c.words.has(lexicon.Orders.Rates)) {
		p.askOf(c, []string{fieldIgnore}, "is a rate, and only amounts can be read: add a column with what it comes to. To do without it")
	}
}

// doubtRepeats settles, or asks about, money in a file of lines that may be each line's, or its order's written on every line.
func (p *parser) doubtRepeats() {
	const doubt = "may be each line's, or the whole order's written on every line"
	if c := p.fields[fieldTotal]; c != nil && c.sureness != byOption && !p.has(fieldLineTotal) && (p.has(fieldVariant) || p.has(fieldName)) {
		switch same, differing, several := p.compareLines(c); {
		case p.has(fieldUnitPrice) && differing <= same:
		case !p.has(fieldVariant) && !p.has(fieldQuantity) && several == 0: // The name only describes an order.
		case several > 0 && (differing <= same || c.words.has(lexicon.Orders.Wholes)):
			p.askOf(c, []string{fieldLineTotal, fieldTotal}, doubt)
		default:
			p.regive(fieldTotal, fieldLineTotal)
			p.totalsHaveTax = true
		}
	}
	for _, pair := range [][]string{{fieldDiscount, fieldOrderDiscount}, {fieldTax, fieldOrderTax}} {
		if c := p.fields[pair[0]]; c != nil && c.sureness != byOption && p.byLine() {
			if same, differing, _ := p.compareLines(c); same > differing {
				p.askOf(c, pair, doubt)
			}
		}
	}
}

// compareLines counts the orders that have several lines, those of them whose lines all have the same amount in
// a column, and those whose amounts differ. Returns show nothing, and nor do lines with the same price and quantity.
func (p *parser) compareLines(c *column) (same, differing, several int) {
	type seen struct {
		first                    int
		several, repeats, varies bool
	}
	columns := p.stored.columns
	orders, values, quantities, prices := columns[p.fields[fieldOrder]], columns[c], columns[p.fields[fieldQuantity]], columns[p.fields[fieldUnitPrice]]
	all := make([]seen, len(orders.cells))
	for row, code := range orders.codes {
		order := &all[code]
		switch first := order.first - 1; {
		case quantities.negative(row) || c.field == fieldTotal && values.negative(row):
		case first < 0:
			order.first = row + 1
		case prices != nil && prices.codes[row] == prices.codes[first] && quantities.codes[row] == quantities.codes[first]:
		case values.codes[row] == values.codes[first]:
			order.several, order.repeats = true, order.repeats || strings.ContainsAny(values.text(row), "123456789")
		default:
			order.several, order.varies = true, order.varies || c.field != fieldTotal || values.text(row) != "" && values.text(first) != ""
		}
	}
	for _, order := range all {
		if order.varies {
			differing++
		} else if order.repeats {
			same++
		}
		if order.several {
			several++
		}
	}
	return same, differing, several
}

func (v *cells) text(row int) string { return v.cells[v.codes[row]].Text }

// negative goes by a cell's look, since it has not been read yet. It is false for a column that the file lacks.
func (v *cells) negative(row int) bool {
	return v != nil && strings.ContainsAny(strings.TrimSuffix(v.text(row), ",-"), "-−(")
}
