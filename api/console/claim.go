package console

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// claimants are the first few members that match what the cashier typed, if anything.
func (v *visit) claimants() (store.Page[customer.Member], error) {
	if strings.TrimSpace(v.query("q")) == "" {
		return store.Page[customer.Member]{}, nil
	}
	return customer.List(v.Read(), customer.Search{Query: v.query("q"), Paging: store.Paging{Limit: 5}})
}

func claim(v *visit) error {
	member, err := customer.Get(v.Read(), v.sent("row"))
	if err != nil {
		return err
	}
	claimed, err := order.Claim(v, v.Scope, v.query("id"), order.ClaimRequest{CustomerID: member.ID})
	if err != nil {
		return err
	}
	notice := v.say("The order now belongs to %s.", nameOf(member))
	if earned := v.Amounts(claimed.Receipt.Earned); earned != "" {
		notice = v.say("The order now belongs to %s, who earned %s.", nameOf(member), earned)
	}
	return v.doneAt(v.here("q", ""), nil, notice)
}
