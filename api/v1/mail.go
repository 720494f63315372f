package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/models"
)

func mailRoutes(s section) {
	route(s, reads("GET /v1/mail", tenant.Administer, "Read the settings for mail"), readMail)
	route(s, changes("PUT /v1/mail", tenant.Administer, "Turn mail on, or change its settings"), configureMail)
	route(s, changes("DELETE /v1/mail", tenant.Administer, "Turn mail off"), turnMailOff)
	route(s, changes("POST /v1/mail/test", tenant.Administer, "Send a test message now"), testMail)
	route(s, reads("GET /v1/mail/outbox", tenant.Oversee, "List the mail that is waiting, and that of the last 30 days"), list(outbox.List))
	route(s, changes("POST /v1/mail/outbox/retry", tenant.Oversee, "Try all failed and waiting mail again now"), retryMail)
}

// MailProfile is a business's settings for mail, with no stored password.
type MailProfile struct {
	*models.MailSettings
	SignInURL string `json:"sign_in_url" doc:"The page on which members ask for a link to their wallet."`
}

func (c *call) mailProfile(settings *models.MailSettings, err error) (MailProfile, error) {
	return MailProfile{settings, c.SignInURL()}, err
}

func readMail(c *call, _ *none) (MailProfile, error) { return c.mailProfile(outbox.Required(c.Read())) }

func configureMail(c *call, in *body[outbox.Setup]) (MailProfile, error) {
	return c.mailProfile(c.Backend.Mail.Configure(c, c.Scope, c.Backend.BaseURL(c.Gin), in.Body))
}

func turnMailOff(c *call, _ *none) (MailProfile, error) {
	return c.mailProfile(outbox.TurnOff(c, c.Scope))
}

func testMail(c *call, in *body[letter.Test]) (letter.Test, error) {
	return c.Backend.Mail.SendTest(c, c.Scope, in.Body, c.Language)
}

func retryMail(c *call, _ *none) (outbox.Retried, error) { return outbox.Retry(c, c.Scope) }
