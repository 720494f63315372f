package console

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/welcome"
	"github.com/scrip-ledger/scrip/models"
)

// enrol makes a customer and opens a page about them. One with no ID of the business's own is given one
// from the form's key, so that sending the form twice makes one customer.
func enrol(then string) handler {
	return func(v *visit) error {
		id := cmp.Or(v.sent("id"), "m-"+strings.ToLower(v.sent(keyField)[:min(10, len(v.sent(keyField)))]))
		if err := tenant.OtherCustomer("id", id); err != nil {
			return err
		}
		if _, err := customer.Get(v.Read(), id); err == nil && v.sent("id") != "" {
			return refusal.Invalid("id", "already belongs to a customer")
		}
		member, err := customer.Put(v, v.Scope, id, v.typedDetails(), v.referOnEnrolling, welcome.Give)
		if err != nil {
			return err
		}
		code := ""
		if member.Email == nil { // They cannot ask for a link themselves.
			if made, err := device.Invite(v, v.Scope, id); err == nil {
				code = made.ID.String()
			} else if !refusal.Is(err, refusal.Forbidden) { // The form was sent again, after they had earned.
				return err
			}
		}
		return v.doneAt(link(then, "id", id, "code", code), nil, v.say("%s is enrolled.", nameOf(member)))
	}
}

// change sets details of the page's customer, who must exist.
func change(v *visit, details customer.Details, notice string) error {
	_, err := customer.Get(v.Read(), v.query("id"))
	if err == nil {
		_, err = customer.Put(v, v.Scope, v.query("id"), details, welcome.Give)
	}
	return v.done(err, notice)
}

func changeDetails(v *visit) error {
	return change(v, v.typedDetails(), v.say("The details are saved."))
}

// typedDetails reads the fields that a form has. Consent changes only if its box differs from how the form was drawn,
// so a page that has been open a while does not undo an unsubscription.
func (v *visit) typedDetails() customer.Details {
	given := func(name string) *string {
		if !v.Gin.Request.PostForm.Has(name) {
			return nil
		}
		return new(v.sent(name))
	}
	details := customer.Details{
		Name: given("name"), Phone: given("phone"), Email: given("email"), Role: given("role"), Tier: given("tier"),
		Birthday: given("birthday"), Language: given("language"),
	}
	if ticked := v.sent("mail_consent") != ""; ticked != (v.sent("consented") == "true") {
		details.MailConsent = &customer.ConsentRequest{Given: ticked, Source: "told to staff"}
	}
	return details
}

func (v *visit) languageOptions() []ui.Option {
	return []ui.Option{{Label: v.say("The business's")}, {Value: "en", Label: "English"}, {Value: "id", Label: "Bahasa Indonesia"}}
}

// consentHint says when and how a customer last spoke about mail.
func (v *visit) consentHint(c *models.Consent) string {
	if c == nil {
		return v.say("Tick it only if they have said so.")
	}
	return v.say(either[phrase](c.Given, "Given on %s: %s.", "Withdrawn on %s: %s."), v.Time(c.At), cmp.Or(v.say(consentSources[c.Source]), c.Source))
}

// consentSources are those that Scrip itself records. Any other is a caller's own words.
var consentSources = map[string]phrase{"told to staff": "told to staff", "unsubscribe": "unsubscribe"}
