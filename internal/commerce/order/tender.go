package order

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Tender pays part of an order with money.
type Tender struct {
	Method string       `json:"method" enum:"cash,card,qris,transfer,other"`
	Amount amount.Input `json:"amount"`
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

// ChangeFrom is the change that some money gives, or why a sale would refuse it.
func ChangeFrom(rules *program.Program, due decimal.Decimal, tenders []Tender) (decimal.Decimal, error) {
	payments, err := checkTenders(rules, tenders)
	if err != nil {
		return decimal.Zero, err
	}
	return tender(rules, due, payments)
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

// moneyByMethod divides the money that refunds have paid back, in all, among an order's methods of payment.
func moneyByMethod(order *models.Order, money decimal.Decimal, places int32) models.Amounts {
	var methods []string
	var paid []decimal.Decimal
	for _, payment := range order.Payments {
		if i := slices.Index(methods, payment.Method); i >= 0 {
			paid[i] = paid[i].Add(payment.Value)
		} else if inMoney(payment) {
			methods, paid = append(methods, payment.Method), append(paid, payment.Value)
		}
	}
	back := models.Amounts{}
	for i, share := range shareBack(paid, money, places) {
		back[methods[i]] = share
	}
	return back
}

// shareBack divides some money among payments. Each takes its share of what the earlier ones leave, so none ever falls as the money rises.
func shareBack(paid []decimal.Decimal, money decimal.Decimal, places int32) []decimal.Decimal {
	back, whole := make([]decimal.Decimal, len(paid)), amount.Total(paid)
	for i := range paid {
		back[i] = amount.Share(paid[i], money, whole, places)
		money, whole = money.Sub(back[i]), whole.Sub(paid[i])
	}
	return back
}
