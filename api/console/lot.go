package console

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
)

func (v *visit) lot() (ledger.Ref, uuid.UUID) {
	id, _ := uuid.Parse(v.query("lot"))
	return ledger.Ref{Customer: v.query("id"), Asset: v.query("asset")}, id
}

func showLot(v *visit) error {
	ref, id := v.lot()
	member, err := customer.Get(v.Read(), ref.Customer)
	if err != nil {
		return err
	}
	lot, err := ledger.FindLot(v.Read(), ref, id)
	if err != nil {
		return err
	}
	return v.render(v.say("Extend a lot"), lotPage(v, member, ref.Asset, lot))
}

func extendLot(v *visit) error {
	ref, id := v.lot()
	lot, err := expiry.Extend(v, v.Scope, ref, id, expiry.Extension{ExpiresAt: program.Moment(v.sent("expires_at")), Reason: v.sent("reason")})
	if err != nil {
		return err
	}
	return v.doneAt(link("/customer", "id", ref.Customer), nil, v.say("%s can now be used until %s.", v.Amount(ref.Asset, lot.Remaining), v.LastDay(*lot.ExpiresAt)))
}
