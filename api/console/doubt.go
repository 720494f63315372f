package console

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// This file queries sums that are more likely a slip, or a barcode, than what the cashier meant.

// sureField is the tick that confirms them. Its value stands for the doubts, so it confirms no others.
const sureField = "sure"

// largeNotes are the largest banknotes that a shop usually sees. Any other currency's is taken as 100,000 of its smallest unit.
var largeNotes = map[string]int64{"IDR": 100_000, "VND": 500_000, "JPY": 10_000, "USD": 100, "AUD": 100, "CAD": 100, "EUR": 200, "GBP": 50, "MYR": 100, "SGD": 100}

func (v *visit) largeNote() decimal.Decimal {
	if note, known := largeNotes[v.Rules.Currency]; known {
		return decimal.NewFromInt(note)
	}
	return decimal.New(100_000, -v.Rules.Places())
}

// doubtChange queries change that is a whole note or more, since nobody hands over a note that is not needed.
func (v *visit) doubtChange(change decimal.Decimal) []string {
	if change.LessThan(v.largeNote()) {
		return nil
	}
	return []string{v.say("Change of %s is unusually large.", v.Money(change))}
}

// doubtTotal queries nothing at all, and a total above both a hundred large notes and ten times any of the last hundred paid orders.
func (v *visit) doubtTotal(total decimal.Decimal) ([]string, error) {
	if total.IsZero() {
		return []string{v.say("The total is zero.")}, nil
	} else if total.LessThan(v.largeNote().Shift(2)) {
		return nil, nil
	}
	recent, err := order.List(v.Read(), order.Filter{Status: models.OrderPaid, Paging: store.Paging{Limit: 100}})
	for _, sold := range recent.Data {
		if total.LessThanOrEqual(sold.Total.Shift(1)) {
			return nil, err
		}
	}
	return []string{v.say("A total of %s is unusually large.", v.Money(total))}, err
}

func (v *visit) confirms(doubts []string) bool {
	return len(doubts) == 0 || v.sent(sureField) == digestOf(doubts)
}

func (s *sale) doubt() (err error) {
	s.doubts, err = s.doubtTotal(s.total())
	if change, refused := s.change(); refused == nil {
		s.doubts = append(s.doubts, s.doubtChange(change)...)
	}
	return err
}

func (s *sale) sure() bool { return s.confirms(s.doubts) }
