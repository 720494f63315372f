package console

import (
	"github.com/a-h/templ"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/once"
	singleuse "github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/models"
)

// resetRoutes adds the pages on which someone who has lost their password gets a link by mail, and sets another.
func (c *console) resetRoutes(group *gin.RouterGroup) {
	directory := c.backend.Directory
	// Nothing is left to try if a page cannot be drawn.
	show := func(g *gin.Context, title phrase, draw func(ui.Form) templ.Component, err error) {
		form := ui.Form{ID: "reset", Sent: g.Request.PostForm, In: languageOf(g.Request.Context())}
		if err != nil {
			form.Refused = edge.Explain(g, err)
		}
		_ = ui.Render(g, ui.StatusOf(form.Refused), door(title, form.Refused, draw(form)))
	}
	group.GET("/forgot", func(g *gin.Context) { show(g, "Lost your password?", forgotForm, nil) })
	group.POST("/forgot", func(g *gin.Context) {
		err := edge.ReadForm(g)
		if err == nil {
			ctx, email := g.Request.Context(), g.Request.PostForm.Get("email")
			err = once.Submit(ctx, directory, once.Form{Key: g.Request.PostForm.Get(keyField), Content: email}, func() error {
				return staff.AskReset(ctx, directory, email, g.ClientIP(), languageOf(ctx))
			})
		}
		if err != nil {
			show(g, "Lost your password?", forgotForm, err)
		} else {
			show(g, "Check your mail", resetAsked, nil)
		}
	})
	group.GET("/reset", func(g *gin.Context) {
		_, _, err := singleuse.Open(g.Request.Context(), directory, g.Query("token"), models.LinkPassword)
		show(g, "Set a new password", resetForm, err)
	})
	group.POST("/reset", func(g *gin.Context) {
		err := edge.ReadForm(g)
		if err == nil {
			err = staff.Reset(g.Request.Context(), directory, g.Query("token"), g.Request.PostForm.Get("new_password"))
		}
		if err != nil {
			show(g, "Set a new password", resetForm, err)
		} else {
			show(g, "Your password is set", func(ui.Form) templ.Component { return startAgain() }, nil)
		}
	})
}
