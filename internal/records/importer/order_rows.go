package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// orderReader puts decoded cells together as rows.
type orderReader struct {
	*parser
	order, customer, branch, refundOf, variant, name     *decoded[string]
	quantity, unitPrice, lineTotal, discount, tax        *decoded[*decimal.Decimal]
	total, orderDiscount, orderTax, surcharges, refunded *decoded[*decimal.Decimal]
	moments                                              *decoded[time.Time]
	clocks                                               *decoded[*time.Duration]
	kinds                                                *decoded[[]string]
	states, types, cancellations                         *decoded[past.Status]
	inCurrency                                           *decoded[bool]

	// These keep what each combination of cells has come to.
	goods  map[[3]int32]*past.Goods
	priced map[[5]int32]*pricedLine
	// weighed counts the lines whose quantity is not whole.
	weighed int
}

type pricedLine struct {
	past.Charge
	negative bool
	problems []models.ImportProblem
}

// gatherOrders makes sales of a file that has been settled, and tells bad of each row that it cannot read.
func (p *parser) gatherOrders(bad func(line int, problems []models.ImportProblem)) *past.Orders {
	for _, field := range append([]string{fieldQuantity}, orderMoney...) {
		p.study(field, func(cell *sheet.Cell) {
			cell.Text = leadingMinus(cell.Text)
			p.numbers.Study(*cell)
		})
	}
	p.study(fieldOccurredAt, func(cell *sheet.Cell) { p.dates.Study(*cell) })
	r := orderReader{
		parser: p, goods: map[[3]int32]*past.Goods{}, priced: map[[5]int32]*pricedLine{},
		order: decode(p, fieldOrder, p.orderID), customer: decode(p, cmp.Or(p.keyedBy, fieldCustomer), p.buyer),
		branch: decode(p, fieldBranch, p.optionalID), refundOf: decode(p, fieldRefundOf, p.returned),
		moments: decode(p, fieldOccurredAt, p.soldAt), clocks: decode(p, fieldTime, p.clock),
		states: decode(p, fieldStatus, p.status), types: decode(p, fieldType, p.status), cancellations: decode(p, fieldCancelled, p.cancellation),
		inCurrency: decode(p, fieldCurrency, p.currency),
		total:      decode(p, fieldTotal, p.sum), tax: decode(p, fieldTax, p.size), orderTax: decode(p, fieldOrderTax, p.size),
		surcharges: decode(p, fieldSurcharges, p.size), refunded: decode(p, fieldRefunded, p.size),
	}
	if p.byLine() {
		r.variant, r.name, r.kinds = decode(p, fieldVariant, p.optionalID), decode(p, fieldName, p.goodsName), decode(p, fieldCategories, p.categories)
		r.quantity, r.unitPrice, r.lineTotal = decode(p, fieldQuantity, p.number), decode(p, fieldUnitPrice, p.number), decode(p, fieldLineTotal, p.sum)
		r.discount, r.orderDiscount = decode(p, fieldDiscount, p.size), decode(p, fieldOrderDiscount, p.size)
	}
	g := past.NewGatherer(p.rules.Places(), func(line int, field, message string) {
		bad(line, []models.ImportProblem{{Field: field, Message: message}})
	})
	var row past.Row
	var l line
	for i, number := range p.stored.lines {
		if l.problems = p.stored.misaligned[i]; l.problems == nil {
			r.read(i, &row, &l)
		}
		if row.Line = int(number); l.problems != nil {
			bad(row.Line, l.problems)
		} else {
			g.Add(&row)
		}
	}
	g.Rows, p.stored = p.rows, stored{}
	r.noteHabits()
	return g.Finish()
}

func (r *orderReader) read(i int, row *past.Row, l *line) {
	*row = past.Row{
		OrderID: r.order.at(i, l), CustomerID: r.customer.at(i, l), At: r.moments.at(i, l), BranchID: r.branch.at(i, l), RefundOf: r.refundOf.at(i, l),
		Status: statusOf(r.states.at(i, l), r.types.at(i, l), r.cancellations.at(i, l)),
		Total:  r.total.at(i, l), OrderDiscount: r.orderDiscount.at(i, l), OrderTax: r.orderTax.at(i, l),
		Surcharges: r.surcharges.at(i, l), Refunded: r.refunded.at(i, l),
	}
	r.inCurrency.at(i, l)
	if clock := r.clocks.at(i, l); clock != nil && !row.At.IsZero() {
		year, month, day := row.At.In(r.rules.Zone()).Date()
		row.At = time.Date(year, month, day, 0, 0, int(clock.Seconds()), 0, r.rules.Zone()).UTC()
	}
	if !r.now.IsZero() && row.At.After(r.now) {
		l.fail(fieldOccurredAt, errors.New("is in the future"))
	}
	switch priced := r.price(i); {
	case priced != nil:
		row.Charge, row.Negative = &priced.Charge, priced.negative
		if row.Goods, l.problems = r.goodsOf(i, l), append(l.problems, priced.problems...); priced.Weighed && l.problems == nil {
			r.weighed++
		}
	case row.Total != nil && (r.variant.at(i, l) == "" || !r.has(fieldUnitPrice)):
		row.Negative, row.OrderTax = row.Total.IsNegative(), cmp.Or(row.OrderTax, r.tax.at(i, l))
	case l.problems == nil && r.has(fieldUnitPrice):
		l.fail(fieldUnitPrice, errors.New("is required"))
	case l.problems == nil:
		l.fail(fieldTotal, errors.New("is required"))
	}
}

// price is nil for a row that has no price of a line.
func (r *orderReader) price(i int) *pricedLine {
	key := [5]int32{r.quantity.code(i), r.unitPrice.code(i), r.lineTotal.code(i), r.discount.code(i), r.tax.code(i)}
	if priced, ok := r.priced[key]; ok {
		return priced
	}
	var l line
	quantity, price, total, discount := r.quantity.at(i, &l), r.unitPrice.at(i, &l), r.lineTotal.at(i, &l), r.discount.at(i, &l)
	if price == nil && total == nil && l.problems == nil {
		r.priced[key] = nil
		return nil
	} else if quantity == nil && r.has(fieldQuantity) && l.problems == nil {
		l.fail(fieldQuantity, errors.New("is required"))
	}
	priced := &pricedLine{Charge: past.Charge{Tax: *cmp.Or(r.tax.at(i, &l), &decimal.Zero)}}
	if l.problems == nil {
		l.fail(fieldQuantity, r.comeTo(priced, *cmp.Or(quantity, new(decimal.NewFromInt(1))), price, total, discount))
	}
	priced.problems, r.priced[key] = l.problems, priced
	return priced
}

// comeTo works out a line. Where its total disagrees with its price, the total is what was paid.
func (r *orderReader) comeTo(priced *pricedLine, quantity decimal.Decimal, price, total, discount *decimal.Decimal) error {
	units := quantity.Abs()
	priced.Quantity, priced.negative, priced.Weighed = 1, quantity.IsNegative(), !units.IsInteger()
	if units.GreaterThan(decimal.NewFromInt(item.MaxQuantity)) {
		return fmt.Errorf("must be at most %d", item.MaxQuantity)
	} else if !priced.Weighed {
		priced.Quantity = units.IntPart()
	}
	var gross, net decimal.Decimal
	if price != nil {
		gross = r.rounded(price.Mul(units))
		net = gross.Sub(*cmp.Or(discount, &decimal.Zero))
	}
	if total != nil {
		paid, known := *total, price != nil && slices.ContainsFunc([]decimal.Decimal{gross, net, net.Add(priced.Tax)}, total.Abs().Equal)
		if paid.IsNegative() && (price == nil || price.IsPositive()) { // It is a return, whatever the sign of its quantity.
			paid, priced.negative = paid.Neg(), true
		}
		if r.totalsHaveTax {
			paid = paid.Sub(priced.Tax)
		}
		if !known {
			net, gross = paid, decimal.Max(gross, paid)
		}
	}
	if priced.Total, priced.UnitPrice = net.Add(priced.Tax), gross; gross.IsPositive() && priced.Quantity > 1 {
		priced.UnitPrice = amount.CeilDiv(gross, units, r.rules.Places())
	}
	if _, err := amount.Parse(gross.String()); err != nil {
		return fmt.Errorf("makes the line come to %s, which %w", gross, err)
	}
	return nil
}

func (r *orderReader) goodsOf(i int, l *line) *past.Goods {
	key := [3]int32{r.variant.code(i), r.name.code(i), r.kinds.code(i)}
	goods := r.goods[key]
	if goods != nil {
		return goods
	}
	before := len(l.problems)
	goods = &past.Goods{VariantID: r.variant.at(i, l), Name: r.name.at(i, l), Categories: r.kinds.at(i, l)}
	if name := []rune(goods.Name); goods.VariantID == "" {
		goods.VariantID = strings.TrimSpace(string(name[:min(len(name), check.MaxID)]))
	}
	if len(l.problems) == before {
		l.fail(fieldVariant, check.ID(fieldVariant, goods.VariantID))
	}
	if len(l.problems) == before {
		r.goods[key] = goods
	}
	return goods
}

func (r *orderReader) noteHabits() {
	if r.fractions {
		r.note("Some amounts have more than %d decimal places. Each line was rounded to the nearest.", r.rules.Places())
	}
	if r.weighed > 0 {
		r.note("Lines have a quantity that is not whole: %d. Each counts as one unit, at what the line comes to.", r.weighed)
	}
	if r.otherStatuses != nil {
		r.note("These statuses were read as sales: %s.", quoted(r.otherStatuses))
	}
	if r.partlyRefunded && r.refunded == nil {
		r.note("Some orders are partly refunded, and no column says by how much. They count in full, unless other rows return them.")
	}
}

// Explain says in a sentence why some rows were left out.
func Explain(left past.LeftOut, language i18n.Language) string {
	lines := make([]string, len(left.Lines))
	for i, line := range left.Lines {
		lines[i] = fmt.Sprint(line)
	}
	if left.Rows > len(lines) {
		lines = append(lines, "…")
	}
	where := language.Text("left_out.lines", map[string]string{"lines": strings.Join(lines, ", ")})
	if left.Rows == 1 {
		where = language.Text("left_out.line", map[string]string{"lines": lines[0]})
	}
	return language.Text("left_out."+left.Reason, map[string]string{"problem": strings.TrimSpace(left.Field + " " + language.Tell(left.Example))}) + " " + where
}

func explain(left past.LeftOut) string {
	return fmt.Sprintf("%s: %d.", Explain(left, i18n.English), left.Rows)
}
