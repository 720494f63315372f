package order

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Terms are a sale as a till or a booking app describes it.
type Terms struct {
	CustomerID string       `json:"customer_id"`
	Total      amount.Input `json:"total" doc:"With tax and surcharges, before redemptions."`
	Tax        amount.Input `json:"tax,omitempty"`
	Surcharges amount.Input `json:"surcharges,omitempty" doc:"Penalties, shipping and other fees."`
	BranchID   string       `json:"branch_id,omitempty"`
	Redeem     []Redeem     `json:"redeem,omitempty" maxItems:"32"`
	Payments   []Tender     `json:"payments,omitempty" maxItems:"20"`
	PayLater   bool         `json:"pay_later,omitempty" doc:"Spend the redemptions now, and earn when the order is settled."`
}

// Redeem pays part of an order with an asset.
type Redeem struct {
	Asset  string       `json:"asset"`
	Amount amount.Input `json:"amount"`
}

// Tender pays part of an order with money.
type Tender struct {
	Method string       `json:"method" enum:"cash,card,qris,transfer,other"`
	Amount amount.Input `json:"amount"`
}

// sale is Terms, checked. Its redemptions have no value yet.
type sale struct {
	program.Bill
	customerID  string
	redemptions []models.Payment
	money       []models.Payment
}

func (t Terms) check(scope *tenant.Scope) (sale, error) {
	var p check.Problems
	rules := scope.Program
	s := sale{customerID: p.Text(scope.Actor.Customer("customer_id", t.CustomerID))}
	s.Total = p.Amount(t.Total.NonNegative("total", rules.Places()))
	s.Tax = p.Amount(t.Tax.OrZero("tax", rules.Places()))
	s.Surcharges = p.Amount(t.Surcharges.OrZero("surcharges", rules.Places()))
	if p.Err() == nil && s.Tax.Add(s.Surcharges).GreaterThan(s.Total) {
		p.Add(refusal.Invalid("total", "includes tax and surcharges, so it must be at least %s", s.Tax.Add(s.Surcharges)))
	}
	p.Add(check.OptionalID("branch_id", t.BranchID))
	for i, redeem := range t.Redeem {
		asset, err := rules.Asset(redeem.Asset)
		if err != nil {
			return s, err
		}
		if slices.ContainsFunc(t.Redeem[:i], func(earlier Redeem) bool { return earlier.Asset == redeem.Asset }) {
			p.Add(refusal.Invalid(fmt.Sprintf("redeem[%d].asset", i), "is given twice"))
		}
		units := p.Amount(redeem.Amount.NonNegative(fmt.Sprintf("redeem[%d].amount", i), asset.Places))
		if units.IsPositive() {
			s.redemptions = append(s.redemptions, models.Payment{Method: asset.Kind, Asset: asset.Code, Amount: units})
		}
	}
	// Store credit is a payment, and comes after the discounts that points give.
	slices.SortStableFunc(s.redemptions, func(a, b models.Payment) int { return creditLast(a) - creditLast(b) })

	var err error
	s.money, err = checkTenders(rules, t.Payments)
	if p.Add(err); t.PayLater && len(s.money) > 0 {
		p.Add(refusal.Invalid("payments", "must be left out with pay_later: send them when the order is settled"))
	}
	return s, p.Err()
}

func creditLast(payment models.Payment) int {
	if payment.Method == program.KindStoreCredit {
		return 1
	}
	return 0
}

// checkTenders reads money payments, leaving out those of nothing.
func checkTenders(rules *program.Program, tenders []Tender) ([]models.Payment, error) {
	var p check.Problems
	var payments []models.Payment
	for i, tender := range tenders {
		prefix := fmt.Sprintf("payments[%d].", i)
		p.Add(check.OneOf(prefix+"method", tender.Method, models.MethodCash, "card", "qris", "transfer", models.MethodOther))
		if money := p.Amount(tender.Amount.NonNegative(prefix+"amount", rules.Places())); money.IsPositive() {
			payments = append(payments, models.Payment{Method: tender.Method, Amount: money, Value: money})
		}
	}
	return payments, p.Err()
}

// tender checks that money payments cover what is due, and takes the change off the value of the cash.
func tender(rules *program.Program, due decimal.Decimal, payments []models.Payment) (change decimal.Decimal, err error) {
	paid, cash := decimal.Zero, decimal.Zero
	for _, payment := range payments {
		if paid = paid.Add(payment.Amount); payment.Method == models.MethodCash {
			cash = cash.Add(payment.Amount)
		}
	}
	change = paid.Sub(due)
	if change.IsNegative() {
		return change, refusal.Underpaid.New("due", rules.Money(due), "paid", rules.Money(paid), "shortfall", rules.Money(change.Neg()))
	}
	if change.GreaterThan(cash) {
		return change, refusal.Overpaid.New("due", rules.Money(due), "paid", rules.Money(paid.Sub(cash)))
	}
	left := change
	for i := range slices.Backward(payments) {
		if payments[i].Method == models.MethodCash {
			given := decimal.Min(left, payments[i].Amount)
			payments[i].Value, left = payments[i].Amount.Sub(given), left.Sub(given)
		}
	}
	return change, nil
}
