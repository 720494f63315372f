package wallet

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
)

// continues reports whether the script asks for more lines of a list that it already shows.
func (v *visit) continues() bool { return v.Gin.Query("cursor") != "" }

// link is a view with this request's query, but for one name.
func (v *visit) link(view, name, value string) string {
	query := v.Gin.Request.URL.Query()
	if query.Set(name, value); value == "" {
		query.Del(name)
	}
	return (&url.URL{Path: view, RawQuery: query.Encode()}).String()
}

// totalOfTab gives the total that each tab of the history lists the entries of.
var totalOfTab = map[string]string{ledger.In: ledger.Earned, ledger.Out: ledger.Used}

// history is a page of a customer's entries.
type history struct {
	store.Page[passbook.Entry]
	filter ledger.Filter
	// sums are set on a tab's first page, unless it is narrowed by date or amount.
	sums []sum
}

// sum is what a tab's entries in one asset come to, and the balance that explains any difference.
type sum struct {
	total   passbook.LifetimeTotal
	balance ledger.Balance
}

// whole reports whether no date or amount narrows the list.
func (h history) whole() bool {
	return h.filter == ledger.Filter{Asset: h.filter.Asset, CountsAs: h.filter.CountsAs}
}

func showHistory(v *visit) error {
	var places int32
	for _, asset := range v.Rules.Assets {
		places = max(places, asset.Places)
	}
	typed := func(name string) string { return string(v.Rules.ReadTyped(v.Gin.Query(name), places)) }
	filter := ledger.Filter{
		Asset: v.Gin.Query("asset"), CountsAs: totalOfTab[v.Gin.Query("direction")], From: v.Gin.Query("from"), To: v.Gin.Query("to"),
		MinAmount: typed("min_amount"), MaxAmount: typed("max_amount"),
	}
	page, err := tenant.Snapshot(v, v.Scope, func(r tenant.Reader) (history, error) { return v.readHistory(r, filter) })
	switch {
	case refusal.Is(err, refusal.InvalidRequest) && !v.continues():
		v.refused = v.reworded(refusal.From(err))
	case err != nil:
		return err
	case v.continues():
		return ui.Render(v.Gin, http.StatusOK, historyLines(v, page))
	}
	return v.render("history", historyView(v, page))
}

func (v *visit) readHistory(r tenant.Reader, filter ledger.Filter) (h history, err error) {
	h.filter = filter
	if h.Page, err = passbook.Entries(r, v.me, filter, v.Gin.Query("cursor")); err != nil || v.continues() || !h.whole() {
		return h, err
	}
	balances, err := ledger.Balances(r, v.me)
	if err != nil {
		return h, err
	}
	balances = slices.DeleteFunc(v.PointsFirst(balances), func(b ledger.Balance) bool { return filter.Asset != "" && b.Asset != filter.Asset })
	if filter.CountsAs != ledger.Earned {
		h.Data = append(passbook.Overdue(r, balances), h.Data...)
	}
	if filter.CountsAs == "" {
		return h, nil
	}
	for _, balance := range balances {
		total, err := passbook.TotalBehind(r, v.me, balance)
		if err != nil {
			return h, err
		}
		if total.Earned.IsPositive() || balance.Pending.IsPositive() {
			h.sums = append(h.sums, sum{total, balance})
		}
	}
	return h, nil
}
