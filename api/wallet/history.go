package wallet

import (
	"net/http"
	"net/url"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

func (v *visit) paging() store.Paging { return store.Paging{Cursor: v.Gin.Query("cursor"), Limit: 20} }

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

// mostGoods is how many of an order's lines the history lists.
const mostGoods = 10

// history is a page of a customer's entries, each with what is behind it.
type history struct {
	store.Page[ledger.Line]
	behind []order.Detail
}

func showHistory(v *visit) error {
	var places int32
	for _, asset := range v.Rules.Assets {
		places = max(places, asset.Places)
	}
	typed := func(name string) string { return string(v.Rules.ReadTyped(v.Gin.Query(name), places)) }
	filter := ledger.Filter{
		Asset: v.Gin.Query("asset"), Direction: v.Gin.Query("direction"), From: v.Gin.Query("from"), To: v.Gin.Query("to"),
		MinAmount: typed("min_amount"), MaxAmount: typed("max_amount"),
	}
	lines, err := ledger.History(v.Read(), v.me, filter, v.paging())
	switch {
	case refusal.Is(err, refusal.InvalidRequest) && !v.continues():
		v.refused = v.reworded(refusal.From(err))
	case err != nil:
		return err
	}
	page := history{Page: lines}
	if page.behind, err = order.Behind(v.Read(), v.me, lines.Data, mostGoods); err != nil {
		return err
	} else if v.continues() {
		return ui.Render(v.Gin, http.StatusOK, historyLines(v, page))
	}
	return v.render("history", historyView(v, filter, page))
}

func showInbox(v *visit) error {
	inbox, err := notification.List(v.Read(), v.me, false, v.paging(), v.In)
	switch {
	case err != nil:
		return err
	case v.continues():
		return ui.Render(v.Gin, http.StatusOK, inboxLines(v, inbox))
	default:
		return v.render("inbox", inboxView(v, inbox))
	}
}

func markRead(v *visit) error {
	if _, err := notification.MarkRead(v, v.Scope, v.me, nil); err != nil {
		return err
	}
	return showInbox(v)
}
