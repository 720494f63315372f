// Package wallet is the pages that customers open on their phones.
//
// The shell is the same for everyone, so a service worker can keep it. Its script holds the customer's
// token, and fetches each view from here as HTML. No cookie is involved, so no other site can send a form.
package wallet

import (
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Register adds the wallet.
func Register(router *gin.Engine, backend *edge.Backend) {
	group := router.Group("/wallet", ui.Confine, func(g *gin.Context) { g.Header("Referrer-Policy", "no-referrer") })
	group.GET("", func(g *gin.Context) { g.Redirect(http.StatusFound, "/wallet/") })
	group.GET("/", func(g *gin.Context) { _ = ui.Render(g, http.StatusOK, shell()) }) // Nothing is left to try.
	group.GET("/worker.js", func(g *gin.Context) { ui.Serve(g, "worker.js") })

	doorRoutes(group, backend)

	views := routes{group.Group("/views"), backend}
	views.view("home", showHome).action("cancel", cancelWithdrawal).action("mail", chooseMail)
	views.group.POST("sign-out", views.serve(signOut))
	views.view("history", showHistory)
	views.view("inbox", showInbox).action("read", markRead)
	views.view("rules", showRules)
	views.view("gift-card", showGiftCard).action("review", reviewGiftCard).action("confirm", moveGiftCard)
	views.view("invite", showInvite).action("confirm", nameReferrer)
	views.view("convert", showConvert).action("review", reviewConversion).action("confirm", convert)
	views.view("withdraw", showWithdraw).action("review", reviewWithdrawal).action("confirm", withdraw)
}

type routes struct {
	group   *gin.RouterGroup
	backend *edge.Backend
}

// handler ends a visit by rendering, or returns why it cannot.
type handler func(*visit) error

type view struct {
	routes
	name string
	show handler
}

func (r routes) view(name string, show handler) view {
	r.group.GET(name, r.serve(show))
	return view{r, name, show}
}

// action adds what a form in the view does. If that is refused for good, the view is shown again with
// the reason. If it may yet succeed, the script keeps the form as it is, and so its idempotency key.
func (w view) action(name string, do handler) view {
	w.group.POST(w.name+"/"+name, w.serve(func(v *visit) error {
		if err := edge.ReadForm(v.Gin); err != nil {
			return err
		}
		err := do(v)
		if refusal.From(err) == nil || refusal.From(err).Code.Status() >= http.StatusTooManyRequests {
			return err
		}
		v.refused = v.reworded(edge.Explain(v.Gin, err))
		return w.show(v)
	}))
	return w
}

func (r routes) serve(handle handler) gin.HandlerFunc {
	return func(g *gin.Context) {
		call, err := r.backend.Admit(g, tenant.Spend)
		if err == nil {
			v := &visit{Call: call, Format: ui.Format{Rules: call.Scope.Program, In: call.Language}}
			if v.me, err = call.Customer(tenant.Me); err == nil {
				err = handle(v)
			}
		}
		if err != nil {
			refused := edge.Explain(g, err)
			g.String(refused.Code.Status(), "%s", refused.Message(edge.Language(g)))
		}
	}
}

// visit is one request by a customer.
type visit struct {
	*edge.Call
	ui.Format

	me      string
	refused *refusal.Error
	notice  string
}

func (v *visit) say(id string, figures ...string) string { return text(v.In, id, figures...) }

// text is one of the wallet's texts, filled from alternating names and values.
func text(language i18n.Language, id string, figures ...string) string {
	values := map[string]string{}
	for i := 0; i+1 < len(figures); i += 2 {
		values[figures[i]] = figures[i+1]
	}
	return language.Text("wallet."+id, values)
}

func (v *visit) sent(name string) string { return strings.TrimSpace(v.Gin.Request.PostForm.Get(name)) }

// form shows what was typed, if it is the one that was sent.
func (v *visit) form(id string) ui.Form {
	if v.sent("form") != id {
		return ui.Form{ID: id}
	}
	return ui.Form{ID: id, Sent: v.Gin.Request.PostForm, Refused: v.refused}
}

// reworded puts a refusal's mistakes, which are in English and for programmers, in the customer's words.
func (v *visit) reworded(refused *refusal.Error) *refusal.Error {
	for i, wrong := range refused.Fields {
		kind := "text"
		switch {
		case strings.HasSuffix(wrong.Field, "amount"):
			kind = "amount"
		case wrong.Field == "from", wrong.Field == "to":
			kind = "date"
		case wrong.Field == "destination.bank", wrong.Field == "destination.account_number":
			kind = strings.TrimPrefix(wrong.Field, "destination.")
		}
		refused.Fields[i].Message = v.say("mistake." + kind)
	}
	return refused
}

func (v *visit) render(name string, body templ.Component) error {
	unread, err := notification.CountUnread(v.Read(), v.me)
	if err != nil {
		return err
	}
	return ui.Render(v.Gin, ui.StatusOf(v.refused), frame(v, name, unread.UnreadCount, body))
}

// done shows the balances under a notice.
func (v *visit) done(notice string) error {
	v.notice = notice
	return showHome(v)
}
