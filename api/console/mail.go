package console

import (
	"cmp"
	"context"
	"strconv"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/models"
)

func mailRoutes(r routes) {
	r.page("/mail", tenant.Oversee, showMail).
		action("retry", tenant.Oversee, retryMail).
		action("save", tenant.Administer, configureMail).
		action("test", tenant.Administer, testMail).
		action("off", tenant.Administer, turnMailOff)
}

func showMail(v *visit) error {
	settings, err := outbox.Settings(v.Read())
	if err != nil {
		return err
	}
	mails, err := outbox.List(v.Read(), outbox.Filter{Status: v.query("status"), Paging: v.paging()})
	if err != nil {
		return err
	}
	return v.render(v.say("Mail"), mailPage(v, settings, mails))
}

func configureMail(v *visit) error {
	setup := outbox.Setup{From: v.sent("from"), Receipts: v.sent("receipts") != "", Join: v.sent("join") != ""}
	if host := v.sent("server.host"); host != "" {
		port, err := strconv.Atoi(cmp.Or(v.sent("server.port"), "0"))
		if err != nil {
			return refusal.Invalid("server.port", "must be a number")
		}
		setup.Server = &models.MailServer{
			Host: host, Port: port, Security: v.sent("server.security"), Username: v.sent("server.username"), Password: v.Gin.Request.PostForm.Get("server.password"),
		}
	}
	_, err := v.Backend.Mail.Configure(v, v.Scope, v.Backend.BaseURL(v.Gin), setup)
	return v.done(err, v.say("The settings are saved. Send a test to see that they work."))
}

// testMail goes on if the browser hangs up, as it does to send the form again: the repeat must learn whether the mail went.
func testMail(v *visit) error {
	sent, err := v.Backend.Mail.SendTest(context.WithoutCancel(v), v.Scope, letter.Test{To: v.sent("to")}, v.In)
	return v.done(err, v.say("The server took a test message for %s.", sent.To))
}

func retryMail(v *visit) error {
	_, err := outbox.Retry(v, v.Scope)
	return v.done(err, v.say("All that has failed or is waiting will be tried again now."))
}

func turnMailOff(v *visit) error {
	_, err := outbox.TurnOff(v, v.Scope)
	return v.done(err, v.say("Mail is off."))
}

var (
	securities = []alternative{{models.MailStartTLS, "STARTTLS"}, {models.MailTLS, "TLS"}, {models.MailPlain, "None"}}
	mailKinds  = map[string]phrase{
		"expiring": "Expiry warning", "withdrawal_paid": "Withdrawal paid", "withdrawal_returned": "Withdrawal not paid", "credit": "Store credit issued",
		"added": "Added to a balance", "deducted": "Deducted from a balance", "birthday": "Birthday", "receipt": "Receipt", "gift_card": "Gift card",
		models.LinkSignIn: "Link to sign in", models.LinkJoin: "Link to join", models.LinkPassword: "Link to set a password",
	}
)
