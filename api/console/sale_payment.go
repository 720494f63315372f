package console

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// This file is the money in the till's form.

func (v *visit) methods() []ui.Option {
	options := v.options(models.MethodCash, "card", "qris", "transfer", models.MethodOther)
	for i, option := range options {
		options[i].Label = v.method(option.Value)
	}
	return options
}

func (v *visit) method(code string) string { return either(code == "qris", "QRIS", v.word(code)) }

// payments has the first method pay whatever a second leaves, unless the cashier says what was handed over.
func (s *sale) payments() []order.Tender {
	second := cmp.Or(s.money("second_amount"), "0")
	rest := amount.Of(decimal.Max(s.due().Sub(second.Checked()), decimal.Zero))
	return []order.Tender{{Method: s.sent("method"), Amount: cmp.Or(s.money("tendered"), rest)}, {Method: s.sent("second_method"), Amount: second}}
}

func (s *sale) checkHandedOver() error {
	_, tenderedErr := s.money("tendered").OrZero("tendered", s.Rules.Places())
	_, secondErr := s.money("second_amount").OrZero("second_amount", s.Rules.Places())
	return check.All(tenderedErr, secondErr)
}

// change is what the cashier gives back, or why the sale would refuse the money. With too little it is negative.
func (s *sale) change() (decimal.Decimal, *refusal.Error) {
	if err := s.checkHandedOver(); err != nil {
		return decimal.Zero, refusal.From(err)
	}
	change, err := order.ChangeFrom(s.Rules, s.due(), s.payments())
	return change, refusal.From(err)
}
