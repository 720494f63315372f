package simulation

import (
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// shop runs a program for one member after another, and tallies what happens.
type shop struct {
	Options
	*tally
	rules   *program.Program
	rewards models.Amounts
	// kinds has what the rules make of some goods, if any rule is about goods.
	kinds map[*past.Goods]string
}

func newShop(rules *program.Program, options Options, span months) *shop {
	s := &shop{Options: options, tally: newTally(rules, span), rules: rules, rewards: rewardsOf(rules, options)}
	for _, asset := range rules.Assets {
		if asset.Restricted() || asset.Earn != nil && len(asset.Earn.Items) > 0 {
			s.kinds = map[*past.Goods]string{}
		}
	}
	return s
}

// rewardsOf is the least of each asset that gets a member something. It lacks an asset that pays for nothing.
func rewardsOf(rules *program.Program, options Options) models.Amounts {
	rewards := models.Amounts{}
	for code, asset := range rules.Assets {
		if asset.Redeem != nil && rules.Gives(asset) {
			money := decimal.Max(options.Reward, decimal.New(1, -rules.Places()))
			rewards[code] = decimal.Max(asset.Redeem.Minimum, amount.CeilDiv(money, asset.Value, asset.Places))
		}
	}
	if coins := rules.Assets[rules.Carts.PricedIn]; coins != nil && rules.Gives(coins) && len(options.CoinPrices) > 0 {
		cheapest := slices.MinFunc(slices.Collect(maps.Values(options.CoinPrices)), decimal.Decimal.Cmp)
		if least, ok := rewards[coins.Code]; !ok || cheapest.LessThan(least) {
			rewards[coins.Code] = cheapest
		}
	}
	return rewards
}

// happening is a sale, a return or a present.
type happening struct {
	at   time.Time
	play func()
}

// serve plays all the sales of one member, or those of all the guests.
func (s *shop) serve(id string, sales []*past.Sale, turns []turn) {
	m := newMember(s, id, sales)
	all := m.birthdays()
	for i, sale := range sales {
		all = append(all, happening{sale.At, func() { m.buy(i) }})
		for _, back := range sale.Returns {
			if !back.At.After(s.Until) {
				all = append(all, happening{back.At, func() { m.giveBack(i, back) }})
			}
		}
	}
	for _, t := range turns {
		all = append(all, happening{t.at, func() { m.take(t) }})
	}
	slices.SortStableFunc(all, func(a, b happening) int { return a.at.Compare(b.at) })
	for _, next := range all {
		m.catchUp(next.at)
		next.play()
	}
	m.catchUp(s.Until)
	m.leave()
}

// paper is a sale as an order. Working through its lines takes most of the time, so it joins those that the
// rules cannot tell apart, wherever that changes no result. A return names lines, and a redemption is rounded line by line.
func (s *shop) paper(sale *past.Sale, redeems bool) order.Paper {
	byPayment := redeems && s.rules.EarnsByPayment() && (s.kinds != nil || sale.Tax.IsPositive() || sale.Surcharges.IsPositive())
	if sale.ByLine() || byPayment || redeems && len(s.CoinPrices) > 0 {
		return order.Paper{Order: sale.Order(), Rules: s.rules}
	}
	joined := *sale
	if joined.Lines = nil; s.kinds != nil && sale.CustomerID != "" {
		joined.Lines = s.join(sale.Lines)
	}
	return order.Paper{Order: joined.Order(), Rules: s.rules}
}

func (s *shop) join(lines []past.Line) (joined []past.Line) {
	var kinds []string
	var totals, taxes [][]decimal.Decimal
	for _, line := range lines {
		kind, known := s.kinds[line.Goods]
		if !known {
			kind = s.rules.KindOf(program.Line{VariantID: line.VariantID, Categories: line.Categories})
			s.kinds[line.Goods] = kind
		}
		i := slices.Index(kinds, kind)
		if i < 0 {
			i, kinds, joined = len(kinds), append(kinds, kind), append(joined, past.Line{Goods: line.Goods, Charge: &past.Charge{}})
			totals, taxes = append(totals, nil), append(taxes, nil)
		}
		if joined[i].Quantity, totals[i] = joined[i].Quantity+line.Quantity, append(totals[i], line.Total); !line.Tax.IsZero() {
			taxes[i] = append(taxes[i], line.Tax)
		}
	}
	for i := range joined {
		joined[i].Total, joined[i].Tax = amount.Total(totals[i]), amount.Total(taxes[i])
	}
	return joined
}
