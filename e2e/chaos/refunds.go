package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

func (s *shopper) refund(ctx context.Context, orderID string, share int) {
	if refund := s.giveBack(ctx, orderID, fmt.Sprintf(`"amount": %d`, share)); refund.ok && int(refund.Amount.IntPart()) != share {
		s.complain("a refund of %d of order %s was for %s", share, orderID, refund.Amount)
	}
}

// takeBack returns some of one line, and first of those paid in coins. It may ask for more than is left.
func (s *shopper) takeBack(ctx context.Context, o *sale) {
	i := slices.IndexFunc(o.lines, func(l line) bool { return l.inCoins && l.returned == 0 })
	if i < 0 {
		i = s.IntN(len(o.lines))
	}
	l := &o.lines[i]
	units := 1 + s.IntN(l.quantity)
	if !s.giveBack(ctx, o.id, fmt.Sprintf(`"items": [{"id": "%d", "quantity": %d}]`, i+1, units)).ok {
		return
	}
	if l.returned += units; l.returned > l.quantity {
		s.complain("%d of %d came back of line %d of order %s", l.returned, l.quantity, i+1, o.id)
	}
	if l.inCoins {
		s.saw(coinsReturned)
	}
}

func (s *shopper) giveBack(ctx context.Context, orderID, what string) answer {
	return s.undo(ctx, "POST /v1/orders/"+orderID+"/refunds", fmt.Sprintf(`%s, "to": %q`, what, s.anyOf("original", "store_credit")))
}

// undo asks for a refund or a void, and expects in the books whatever its answer says.
func (s *shopper) undo(ctx context.Context, route, fields string) answer {
	name := s.name()
	refund := s.do(ctx, tenant.Cashier, route, `{%s, "reason": %q}`, fields, name)
	if refund.Reason = name; !refund.ok {
		return refund
	}
	s.expect("refund", name, "", int(refund.Amount.IntPart()))
	s.expect("issue", name, "credit", int(refund.StoreCredit.IntPart()))
	s.expect("take_back", name, "points", -int(refund.Reversed["points"].IntPart()))
	for asset, units := range refund.Returned {
		s.expect("return", name, asset, int(units.IntPart()))
	}
	return refund
}
