package importer

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// The fields of a file of orders, besides those that other files have too.
const (
	fieldOrder      = "order_id"
	fieldOccurredAt = "occurred_at"
	fieldTime       = "time"
	fieldStatus     = "status"
	fieldBranch     = "branch_id"
	fieldRefundOf   = "refund_of"

	fieldCategories = "categories"
	fieldQuantity   = "quantity"
	fieldUnitPrice  = "unit_price"
	fieldLineTotal  = "line_total"
	fieldDiscount   = "discount"
	fieldTax        = "tax"

	fieldTotal         = "total"
	fieldOrderDiscount = "order_discount"
	fieldOrderTax      = "order_tax"
	fieldSurcharges    = "surcharges"
	fieldRefunded      = "refunded"
)

var (
	orderMoney  = []string{fieldTotal, fieldUnitPrice, fieldLineTotal, fieldDiscount, fieldTax, fieldOrderDiscount, fieldOrderTax, fieldSurcharges, fieldRefunded}
	orderFields = slices.Concat([]string{fieldOrder, fieldCustomer, fieldEmail, fieldPhone, fieldOccurredAt, fieldTime, fieldVariant, fieldName, fieldCategories, fieldQuantity},
		orderMoney, []string{fieldStatus, fieldRefundOf, fieldBranch, fieldCurrency, fieldIgnore})
)

// orderFile is what a parser learns only of a file of orders.
type orderFile struct {
	stored stored
	// unused counts the rows that were understood, and left out.
	unused                    int
	fractions, partlyRefunded bool
	otherStatuses             []string
}

// expectOrders reads the whole file, and asks about what its columns leave open.
func (p *parser) expectOrders(seen func() error) error {
	// A subtotal is a line's only beside its goods.
	if c := p.fields[fieldLineTotal]; c != nil && c.sureness == byGuess && (!p.has(fieldQuantity) || !p.has(fieldVariant) && !p.has(fieldName)) {
		p.drop(c)
	}
	p.doubtTies()
	if !p.has(fieldOccurredAt) && p.has(fieldTime) {
		p.regive(fieldTime, fieldOccurredAt)
	}
	p.chooseBuyer()
	p.doubtMissing()
	for _, field := range append([]string{fieldQuantity}, orderMoney...) {
		if c := p.fields[field]; c != nil {
			p.numeric = append(p.numeric, field)
			if foreign := p.foreign(currenciesInHeading(c.heading)); foreign != "" {
				p.askOf(c, nil, "is in %s, but the program's currency is %s", foreign, p.rules.Currency)
			}
		}
	}
	if err := p.store(seen); err != nil {
		return err
	}
	if p.questions == nil {
		p.doubtRepeats()
	}
	return nil
}

func (p *parser) drop(c *column) {
	c.read = false
	delete(p.fields, c.field)
}

func (p *parser) regive(from, to string) {
	c := p.fields[from]
	delete(p.fields, from)
	p.give(c, to)
}

// chooseBuyer reads one column as who bought: the surest, and of those an ID before an e-mail before a phone.
func (p *parser) chooseBuyer() {
	var best *column
	for _, field := range []string{fieldCustomer, fieldEmail, fieldPhone} {
		if c := p.fields[field]; c != nil && (best == nil || c.sureness == byOption && best.sureness < byOption || best.sureness == byGuess && c.sureness > byGuess) {
			best = c
		}
	}
	for _, field := range []string{fieldCustomer, fieldEmail, fieldPhone} {
		if c := p.fields[field]; c != nil && c != best {
			p.drop(c)
		}
	}
	if best != nil && best.field != fieldCustomer {
		p.keyedBy = best.field
		p.note("The file has no customer_id, so customers are told apart by the column %s.", best)
	}
}

func (p *parser) doubtMissing() {
	missing := slices.DeleteFunc([]string{fieldOrder, fieldCustomer, fieldOccurredAt}, func(field string) bool {
		return p.has(field) || field == fieldCustomer && p.keyedBy != ""
	})
	priced := p.has(fieldUnitPrice) || p.has(fieldLineTotal)
	switch {
	case !priced && !p.has(fieldTotal) && (p.has(fieldVariant) || p.has(fieldQuantity)):
		missing = append(missing, fieldUnitPrice)
	case !priced && !p.has(fieldTotal):
		missing = append(missing, fieldTotal)
	case priced && !p.has(fieldVariant) && !p.has(fieldName):
		missing = append(missing, fieldVariant)
	case p.has(fieldUnitPrice) && !p.has(fieldQuantity):
		missing = append(missing, fieldQuantity)
	}
	for _, field := range missing {
		p.ask(nil, nil, "%s", p.noColumn(field)+addHeader(field))
	}
}

// Shopify gives an order's own values on its first line only, and heads its number Name.
var shopifys = map[string]string{"name": fieldOrder, "id": "", "discountamount": fieldOrderDiscount, "lineitemdiscount": "", "subtotal": ""}

// shopifyMeaning is what a heading means in Shopify's export of orders, if that is not what it means elsewhere.
func (p *parser) shopifyMeaning(c *column) (meaning, bool) {
	field, special := shopifys[plain(c.heading)]
	return meaning{field, byLayout}, special && p.options.Kind == models.ImportOrders &&
		slices.ContainsFunc(p.header.Cells, func(cell sheet.Cell) bool { return plain(cell.Text) == "lineitemquantity" })
}

// doubtRepeats asks about money in a file of lines that may be each line's, or its order's written on every line.
func (p *parser) doubtRepeats() {
	if c := p.fields[fieldTotal]; c != nil && p.has(fieldVariant) && !p.has(fieldUnitPrice) && !p.has(fieldLineTotal) && c.sureness != byOption {
		if p.sameOnEveryLine(c) {
			p.askOf(c, []string{fieldLineTotal, fieldTotal}, "is the same on every line of an order, so it may be each line's or the whole order's")
		}
		p.regive(fieldTotal, fieldLineTotal)
	}
	for _, pair := range [][]string{{fieldDiscount, fieldOrderDiscount}, {fieldTax, fieldOrderTax}} {
		if c := p.fields[pair[0]]; c != nil && c.sureness != byOption && p.byLine() && p.sameOnEveryLine(c) {
			p.askOf(c, pair, "is the same on every line of an order, so it may be each line's or the whole order's")
		}
	}
}

func (p *parser) byLine() bool { return p.has(fieldUnitPrice) || p.has(fieldLineTotal) }

// sameOnEveryLine reports whether a column has an amount on neighbouring rows of one order, and never two different ones.
// Rows that have the same price and quantity show nothing.
func (p *parser) sameOnEveryLine(c *column) (same bool) {
	s := p.stored
	repeats := func(field string, row int) bool {
		values := s.columns[p.fields[field]]
		return values != nil && values.codes[row] == values.codes[row-1]
	}
	values := s.columns[c]
	for row := 1; row < len(s.lines); row++ {
		if !repeats(fieldOrder, row) || repeats(fieldUnitPrice, row) && repeats(fieldQuantity, row) {
			continue
		} else if values.codes[row] != values.codes[row-1] {
			return false
		}
		same = same || strings.ContainsAny(values.cells[values.codes[row]].Text, "123456789")
	}
	return same
}
