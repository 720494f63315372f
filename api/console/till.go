package console

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

func tillRoutes(r routes) {
	r.page("/till", tenant.Sell, findMember).action("enrol", tenant.Enrol, enrol("/sale")).repeatable("scan", tenant.Sell, findScanned)
	r.page("/sale", tenant.Sell, showSale).
		repeatable("quote", tenant.Sell, showQuote).
		repeatable("member", tenant.Sell, changeMember).
		repeatable("sell", tenant.Sell, sell)
}

func findMember(v *visit) (err error) {
	var found store.Page[customer.Member]
	if v.query("q") != "" {
		if found, err = v.search(); err != nil {
			return err
		}
	}
	if len(found.Data) == 1 && v.query("cursor") == "" && v.refused == nil {
		return v.redirect(link("/sale", "id", found.Data[0].ID))
	}
	return v.render(v.say("Till"), tillPage(v, found))
}
