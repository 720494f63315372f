package wallet

import (
	"cmp"
	"net/http"
	"net/url"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

func enterBusiness(c *caller) error {
	owner, err := business.Named(c, c.Backend.Directory.Store, c.Gin.Param("business"))
	if err == nil {
		c.Scope, err = c.Backend.Directory.Enter(c, owner.ID, tenant.Stranger)
	}
	return err
}

func showSignIn(c *caller) error {
	settings, err := outbox.Settings(c.Read())
	if err != nil {
		return err
	} else if settings == nil {
		return c.render("sign_in", statement(c.say("no_mail")))
	}
	return c.render("sign_in", signInForm(c, ifJoining(settings, "intro")))
}

// ifJoining picks the text that fits whether the business lets people join.
func ifJoining(settings *models.MailSettings, id string) string {
	if settings.WalletJoin {
		return id + "_join"
	}
	return id
}

func askForLink(c *caller) error { return mailLink(c, "") }

func mailLink(c *caller, referralCode string) error {
	settings, err := outbox.Required(c.Read())
	if err == nil {
		form := once.Form{BusinessID: &c.Scope.BusinessID, Key: c.sent("_key"), Content: once.Name(c.Gin.Request.URL.Path, c.sent("email"))}
		err = once.Submit(c, c.Scope.Directory, form, func() error {
			return device.Ask(c, c.Scope, device.Request{Email: c.sent("email"), Language: c.Language, Address: c.Gin.ClientIP(), ReferralCode: referralCode})
		})
	}
	if err != nil {
		return err
	}
	return c.render("sent", statement(c.say(ifJoining(settings, "sent_body"))))
}

func enterLink(c *caller) (err error) {
	if c.Scope, c.link, err = link.Open(c, c.Backend.Directory, c.Gin.Param("token"), models.LinkSignIn, models.LinkJoin); err == nil {
		c.Language = cmp.Or(i18n.Language(c.link.Language), c.Language)
	}
	return err
}

func showLink(c *caller) error {
	if c.link.Purpose == models.LinkJoin {
		return c.render("join", joinForm(c))
	}
	return c.render("open", question(c, "open_body", "open_button"))
}

func useLink(c *caller) error {
	arrival := device.Arrival{UserAgent: c.Gin.Request.UserAgent(), Greet: c.greet, Joining: customer.Details{
		Name: new(c.sent("name")), Birthday: new(c.sent("birthday")), Language: new(string(c.Language)),
	}}
	if c.sent("consent") != "" {
		arrival.Joining.MailConsent = &customer.ConsentRequest{Given: true, Source: "joining"}
	}
	token, err := device.Enter(c, c.Scope, c.link, arrival)
	if err == nil {
		fragment := url.Values{"token": {token}, "lang": {string(c.Language)}, "business": {c.Business.ID.String()}}
		c.Gin.Redirect(http.StatusSeeOther, "/wallet/#"+fragment.Encode())
	}
	return err
}

// signOut ends the token that the request came with, if it is a device's.
func signOut(v *visit) error {
	_, token, _ := strings.Cut(v.Gin.GetHeader("Authorization"), " ")
	signedIn, err := device.Resume(v, v.Scope.Store, token)
	if signedIn != nil {
		_, err = device.SignOut(v, v.Scope, v.me, &signedIn.ID)
	}
	if err == nil {
		v.Gin.Status(http.StatusNoContent)
	}
	return err
}
