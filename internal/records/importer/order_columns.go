package importer

import "slices"

// The fields of a file of orders, besides those that other files have too.
const (
	fieldOrder      = "order_id"
	fieldOccurredAt = "occurred_at"
	fieldTime       = "time"
	fieldStatus     = "status"
	fieldType       = "type"
	fieldCancelled  = "cancelled_at"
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
		orderMoney, []string{fieldStatus, fieldType, fieldCancelled, fieldRefundOf, fieldBranch, fieldCurrency, fieldIgnore})
)

// orderFile is what a parser learns only of a file of orders.
type orderFile struct {
	stored stored
	// unused counts the rows that were understood, and left out.
	unused                    int
	fractions, partlyRefunded bool
	// totalsHaveTax is set if the totals of lines are under a heading that, for an order, includes tax.
	totalsHaveTax bool
	otherStatuses []string
}

// expectOrders reads the whole file, and asks about what its columns leave open.
func (p *parser) expectOrders(seen func() error) error {
	// A subtotal is a line's only beside its goods, and is not needed beside their price.
	if c := p.fields[fieldLineTotal]; c != nil && c.sureness == byGuess && (p.has(fieldUnitPrice) || !p.has(fieldQuantity) || !p.has(fieldVariant) && !p.has(fieldName)) {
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
			p.doubtMoney(c)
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

func (p *parser) byLine() bool { return p.has(fieldUnitPrice) || p.has(fieldLineTotal) }
