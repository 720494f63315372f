package wallet

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/a-h/templ"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// doorRoutes adds the pages for someone who is not signed in. Opening one changes nothing, so a mail scanner may.
func doorRoutes(group *gin.RouterGroup, backend *edge.Backend) {
	add := func(path string, enter func(*caller) error, show, do func(*caller) error) {
		group.GET(path, serveDoor(backend, enter, show, show))
		group.POST(path, serveDoor(backend, enter, show, do))
	}
	add("/sign-in/:business", enterBusiness, showSignIn, askForLink)
	add("/invitation/:business/:code", enterBusiness, showInvitation, acceptInvitation)
	add("/gift-card/:business", enterBusiness, showCardDoor, checkCard)
	add("/link/:token", enterLink, showLink, useLink)
	add("/unsubscribe/:token", enterSubscriber, showUnsubscribe, unsubscribe)
}

// caller is one request at the door. It has no business until its address has named one.
type caller struct {
	*edge.Call
	link *models.Link
	form ui.Form
}

func serveDoor(backend *edge.Backend, enter, show, do func(*caller) error) gin.HandlerFunc {
	return func(g *gin.Context) {
		c := &caller{Call: &edge.Call{Context: g.Request.Context(), Language: edge.Language(g), Gin: g, Backend: backend}, form: ui.Form{ID: "door"}}
		err := edge.ScreenHead(g.Request)
		if err == nil {
			err = enter(c)
		}
		if chosen := g.Query("lang"); chosen != "" {
			c.Language = i18n.Negotiate(chosen)
		}
		if err == nil {
			edge.Identify(g, c.Scope)
			c.Business, err = business.Get(c.Read())
		}
		if err == nil && g.Request.Method == http.MethodPost {
			err = edge.ReadForm(g)
		}
		if err == nil {
			err = do(c)
		}
		if err == nil {
			return
		}
		c.form.Sent, c.form.Refused = g.Request.PostForm, edge.Explain(g, err)
		if c.form.Refused.Code == refusal.InvalidRequest && c.Business != nil {
			for i, wrong := range c.form.Refused.Fields {
				c.form.Refused.Fields[i].Message = c.say("mistake." + wrong.Field)
			}
			if show(c) == nil {
				return
			}
		}
		_ = c.render("trouble", trouble(c)) // Nothing is left to try.
	}
}

// say is one of the door's texts.
func (c *caller) say(id string) string {
	values := map[string]string{"email": c.sent("email"), "minutes": fmt.Sprint(link.Life.Minutes())}
	if c.Business != nil {
		values["business"] = c.Business.Name
	}
	return c.Language.Text("door."+id, values)
}

func (c *caller) format() ui.Format { return ui.Format{Rules: c.Scope.Program, In: c.Language} }

func (c *caller) sent(name string) string { return strings.TrimSpace(c.Gin.Request.PostForm.Get(name)) }

func (c *caller) render(title string, body templ.Component) error {
	return ui.Render(c.Gin, ui.StatusOf(c.form.Refused), door(c, c.say(title), body))
}

func (c *caller) otherLanguage() i18n.Language {
	if c.Language == i18n.English {
		return i18n.Indonesian
	}
	return i18n.English
}

func enterSubscriber(c *caller) (err error) {
	c.Scope, err = outbox.Subscriber(c, c.Backend.Directory, c.Gin.Param("token"))
	return err
}

func showUnsubscribe(c *caller) error {
	return c.render("unsubscribe", question(c, "unsubscribe_body", "unsubscribe"))
}

// unsubscribe also serves the one click of RFC 8058, which a mail program posts with no cookie and follows no redirect from.
func unsubscribe(c *caller) error {
	if err := outbox.Unsubscribe(c, c.Scope); err != nil {
		return err
	}
	return c.render("unsubscribed", statement(c.say("unsubscribed_body")))
}
