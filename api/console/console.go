// Package console is the pages that staff work in. Each file holds one section: its routes, and what
// its forms ask of the domain packages. The templ file of the same name draws it.
package console

import (
	"net/http"
	"strings"

	"github.com/alexedwards/scs/v2"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const root = "/console"

// section is a group of pages, and its link in the navigation.
type section struct {
	group, title phrase
	icon         string
	// path and permission are those of the section's first page.
	path       string
	permission tenant.Permission
	add        func(routes)
	// offered hides the link from a program that has no use for it. Nil shows it.
	offered func(*program.Program) bool
}

// The groups of the navigation, in order.
const (
	daily    phrase = ""
	manage   phrase = "Manage"
	settings phrase = "Settings"
)

var sections = []section{
	{daily, "Overview", "chart", "/overview", tenant.Oversee, overviewRoutes, nil},
	{daily, "Customers", "people", "/customers", tenant.Enrol, customerRoutes, nil},
	{daily, "Till", "till", "/till", tenant.Sell, tillRoutes, sellsAtTills},
	{daily, "Orders and returns", "receipt", "/orders", tenant.Sell, orderRoutes, nil},
	{daily, "Gift cards", "gift", "/gift-cards", tenant.LookUpCard, giftCardRoutes, hasGiftCards},
	{daily, "Approvals", "check", "/approvals", tenant.Sell, approvalRoutes, nil},
	{daily, "Withdrawals", "bank", "/withdrawals", tenant.Decide, withdrawalRoutes, paysOut},
	{manage, "Transactions", "swap", "/transactions", tenant.Oversee, transactionRoutes, nil},
	{manage, "Coin pricing", "tag", "/prices", tenant.SetPrices, priceRoutes, pricesInCoins},
	{manage, "Program", "sliders", "/program", tenant.ReadProgram, programRoutes, nil},
	{manage, "Journal", "book", "/journal", tenant.Oversee, journalRoutes, nil},
	{manage, "Import and export", "file", "/imports", tenant.Import, importRoutes, nil},
	{manage, "Operations", "pulse", "/operations", tenant.Oversee, operationRoutes, nil},
	{manage, "Audit log", "list", "/audit", tenant.Oversee, auditRoutes, nil},
	{settings, "Staff", "badge", "/staff", tenant.Administer, staffRoutes, nil},
	{settings, "Branches", "shop", "/branches", tenant.Administer, branchRoutes, nil},
	{settings, "Keys", "key", "/keys", tenant.Administer, keyRoutes, nil},
	{settings, "Mail", "mail", "/mail", tenant.Oversee, mailRoutes, nil},
	{settings, "Xendit", "bank", "/xendit", tenant.Administer, xenditRoutes, mayUseXendit},
	{settings, "Webhooks", "send", "/webhooks", tenant.Administer, webhookRoutes, nil},
}

type console struct {
	backend  *edge.Backend
	sessions *scs.SessionManager
	sections []section
}

// Register adds the console.
func Register(router *gin.Engine, backend *edge.Backend) {
	c := &console{backend: backend, sessions: newSessions(backend), sections: sections}
	group := router.Group(root, ui.Confine, c.hear, c.loadSession)
	c.sessionRoutes(group)
	for _, s := range sections {
		s.add(routes{c, group, s.path})
	}
}

// routes is where one section's pages are added.
type routes struct {
	*console
	group   *gin.RouterGroup
	section string
}

// handler ends a visit by rendering or redirecting, or returns why it cannot.
type handler func(*visit) error

// page is something to look at, and the forms on it.
type page struct {
	routes
	path string
	show handler
	// read fills the request's PostForm from what one of its forms sent.
	read handler
}

// page adds a page. Neither it nor an action can be written without a permission, so none is open by accident.
func (r routes) page(path string, permission tenant.Permission, show handler) page {
	p := page{r, path, show, readFields}
	r.group.GET(path, p.serve(permission, show))
	return p
}

// action adds what a form on the page does, once however often the form is sent. If that is refused, the
// page is shown again with the reason, and with what was typed.
func (p page) action(name string, permission tenant.Permission, do handler) page {
	return p.repeatable(name, permission, onlyOnce(do))
}

// repeatable adds an action that runs each time its form is sent. It must change nothing, or itself tell a repeat by its idempotency key.
func (p page) repeatable(name string, permission tenant.Permission, do handler) page {
	p.group.POST(p.path+"/"+name, p.serve(permission, func(v *visit) error {
		v.action = name
		err := do(v)
		if err == nil {
			return nil
		}
		v.refused = edge.Explain(v.Gin, err)
		return p.show(v)
	}))
	// Someone who reloads a refused form's address gets its page.
	p.group.GET(p.path+"/"+name, func(g *gin.Context) {
		g.Redirect(http.StatusSeeOther, strings.TrimSuffix(root+p.path+"?"+g.Request.URL.RawQuery, "?"))
	})
	return p
}

func (p page) serve(permission tenant.Permission, handle handler) gin.HandlerFunc {
	return func(g *gin.Context) {
		v, err := p.admit(g)
		if v == nil && err == nil {
			toSignIn(g)
			return
		}
		if err == nil {
			err = v.Scope.Actor.Require(permission)
		}
		if err == nil {
			err = p.readForm(v)
		}
		if err == nil {
			err = handle(v)
		}
		if err != nil && !g.Writer.Written() {
			fail(g, v, edge.Explain(g, err))
		}
	}
}

// fail says why there is no page. A visit, if there is one, keeps the navigation around it.
func fail(g *gin.Context, v *visit, refused *refusal.Error) {
	if v != nil {
		v.refused = refused
		if v.render(v.say("This page cannot be shown"), deadEnd()) == nil {
			return
		}
	}
	_ = ui.Render(g, refused.Code.Status(), door("This page cannot be shown", refused, startAgain())) // Nothing is left to try.
}
