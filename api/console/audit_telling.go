package console

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// telling puts an audit record into words. The record may be from any release, so any detail may be missing.
type telling struct {
	*visit
	record models.AuditRecord
	// family is the first part of the action, such as order.
	family string
	// customerID is whom the record names, if anyone.
	customerID string
}

func (v *visit) tell(record models.AuditRecord) telling {
	t := telling{visit: v, record: record}
	t.family, _, _ = strings.Cut(record.Action, ".")
	switch t.customerID = t.text("customer_id"); {
	case audit.NamesCustomer(record.Action):
		t.customerID = record.Subject
	case t.family == "withdrawal" && t.customerID == "":
		id, _ := uuid.Parse(record.Subject)
		if w, _ := withdrawal.Get(v.Read(), id); w != nil { // Without it, the link to the withdrawal still says whose it is.
			t.customerID = w.CustomerID
		}
	}
	return t
}

func (t telling) text(name string) string {
	text, _ := t.record.Details[name].(string)
	return text
}

func (t telling) is(name string) bool { return t.record.Details[name] == true }

func (t telling) number(name string) int {
	number, _ := t.record.Details[name].(float64)
	return int(number)
}

func (t telling) list(name string) (texts []string) {
	values, _ := t.record.Details[name].([]any)
	for _, value := range values {
		texts = append(texts, fmt.Sprint(value))
	}
	return texts
}

func (t telling) units() decimal.Decimal {
	units, _ := decimal.NewFromString(cmp.Or(t.text("amount"), t.text("remaining")))
	return units
}

func (t telling) sentence() string {
	if t.record.Action == "customer.changed" {
		return strings.Join(t.changes(), " ")
	}
	told, known := sentences[t.variant()]
	switch {
	case !known: // A later release wrote it.
		return t.record.Action + ": " + t.record.Subject
	case !strings.Contains(string(told), "%"):
		return t.say(told)
	default:
		return t.say(told, t.whom(), t.amount(), t.thing())
	}
}

// variant is the key of the record's sentence.
func (t telling) variant() string {
	switch action := t.record.Action; {
	case action == "adjustment.posted" && t.units().IsNegative():
		return "adjustment.posted out"
	case action == "staff.changed" && t.is("password_reset"):
		return "staff.changed password"
	case action == "staff.changed" && t.is("disabled"):
		return "staff.changed disabled"
	default:
		return action
	}
}

func (t telling) whom() string {
	switch {
	case t.family == "event":
		return t.count(t.number("customers"), "%s customer", "%s customers")
	case t.customerID == "":
		return t.say("a guest")
	case t.isUnknown():
		return t.say("someone who was not yet enrolled")
	default:
		return t.named(t.customerID)
	}
}

func (t telling) isUnknown() bool {
	return t.record.Action == "customer.token_minted" && strings.HasPrefix(t.customerID, audit.UnknownPrefix)
}

// amount is in the record's asset or, if it has none, in money.
func (t telling) amount() string {
	if asset := t.text("asset"); asset != "" {
		return t.Amount(asset, t.units().Abs())
	}
	return t.Money(t.units().Abs())
}

// thing names what the record is about, besides a customer.
func (t telling) thing() string {
	switch t.family {
	case "account":
		return t.Name(t.text("asset"))
	case "approval":
		return t.request(models.Approval{Type: t.text("type"), Asset: t.text("asset"), Amount: t.units()})
	case "customer":
		return t.count(t.number("devices"), "%s device", "%s devices")
	case "expiry":
		return t.count(t.number("accounts"), "%s account", "%s accounts")
	case "import":
		return t.count(t.number("rows"), "%s row", "%s rows")
	case "export":
		return t.listed(exportNames, t.record.Subject)
	case "settings":
		return t.listed(settingNames, t.list("changed")...)
	case "lot":
		until, _ := time.Parse(time.RFC3339, t.text("to"))
		return t.LastDay(until)
	case "referral":
		return t.named(t.text("referrer_customer_id"))
	case "staff":
		return t.who("staff:" + t.record.Subject)
	case "payout_provider":
		return ui.Capital(t.record.Subject)
	default:
		return cmp.Or(t.text("badge"), t.text("hint"), t.text("name"), t.text("host"), t.text("url"), t.text("from"), t.record.Subject)
	}
}

// listed says some codes by their names.
func (t telling) listed(names map[string]phrase, codes ...string) string {
	said := make([]string, len(codes))
	for i, code := range codes {
		said[i] = cmp.Or(t.say(names[code]), code)
	}
	return cmp.Or(strings.Join(said, ", "), "–")
}

// changes has a sentence for each of a customer's details that changed.
func (t telling) changes() (said []string) {
	changed := t.list("changed")
	if _, compared := t.record.Details["changed"]; !compared {
		return t.sentDetails()
	} else if t.is("enrolled") {
		said = []string{t.say("%s was enrolled.", t.whom())}
		changed = slices.DeleteFunc(changed, func(name string) bool { return detailNames[name] != "" })
	}
	for _, name := range changed {
		said = append(said, t.change(name))
	}
	return said
}

func (t telling) change(name string) string {
	consent, _ := t.record.Details["mail_consent"].(map[string]any)
	switch whom, detail := t.whom(), t.listed(detailNames, name); {
	case name == "verified":
		return t.say(either[phrase](t.is(name), "%s was verified.", "%s lost their verification."), whom)
	case name == "mail_consent":
		return t.say(either[phrase](consent["given"] == true, "%s agreed to get mail.", "%s declined to get mail."), whom)
	case name == "role":
		return t.say("The role of %s became “%s”.", whom, t.In.Word(t.text(name)))
	case name == "tier" && t.text(name) == "":
		return t.say("The tier of %s follows their spending again.", whom)
	case name == "tier":
		return t.say("The tier of %s was fixed at %s.", whom, t.text(name))
	case slices.Contains(t.list("added"), name):
		return ui.Capital(t.say("The %s of %s was added.", detail, whom))
	case slices.Contains(t.list("removed"), name):
		return ui.Capital(t.say("The %s of %s was removed.", detail, whom))
	default:
		return ui.Capital(t.say("The %s of %s was changed.", detail, whom))
	}
}

// sentDetails tells a record from before details were compared. It has only which were sent, changed or not.
func (t telling) sentDetails() (said []string) {
	personal := slices.DeleteFunc([]string{"name", "phone", "email", "birthday", "language"}, func(name string) bool {
		return !t.is(name+"_set") && t.record.Details[name] == nil
	})
	if row, _ := customer.Find(t.Read(), t.customerID); row != nil && row.CreatedAt.Equal(t.record.CreatedAt) {
		said = append(said, t.say("%s was enrolled.", t.whom()))
	} else if len(personal) > 0 {
		said = append(said, t.say("These details of %s were saved, and may have changed: %s.", t.whom(), t.listed(detailNames, personal...)))
	}
	for _, name := range []string{"role", "tier", "verified", "mail_consent"} {
		if t.record.Details[name] != nil {
			said = append(said, t.change(name))
		}
	}
	return said
}

// remarks are what people typed, and what else the sentence leaves out.
func (t telling) remarks() (said []string) {
	add := func(label phrase, value string) {
		if value != "" {
			said = append(said, t.say(label, value))
		}
	}
	if t.family != "withdrawal" && t.family != "redemption" { // Theirs is a code.
		add("Reason: %s", t.text("reason"))
	}
	if t.family == "staff" || t.family == "key" {
		add("Role: %s", t.In.Word(t.text("role")))
	}
	if until, err := time.Parse(time.RFC3339, t.text("expires_at")); err == nil {
		add("Valid until: %s", t.Time(until))
	}
	add("Note: %s", either(t.record.Actor == tenant.System.ID, t.In.Tell(t.text("note")), t.text("note")))
	add("File: %s", t.text("file_name"))
	add("The duplicate's ID: %s", t.text("from_customer_id"))
	add("Branch: %s", t.text("branch_id"))
	return said
}

// links lead to what the record is about, except to one customer.
func (t telling) links(except string) (links []ui.Option) {
	add := func(applies bool, to, label string) {
		if applies {
			links = append(links, ui.Option{Value: to, Label: label})
		}
	}
	subject, order := t.record.Subject, t.text("order_id")
	if kind := t.text("type"); t.family == "order" {
		order = subject
	} else if kind == models.ApproveRefund || kind == models.ApproveRedemption {
		order = t.text("reference")
	}
	add(t.customerID != "" && t.customerID != except && !t.isUnknown(), link("/customer", "id", t.customerID), t.whom())
	add(order != "", link("/order", "id", order), t.say("Order %s", order))
	add(t.family == "withdrawal", link("/withdrawal", "id", subject), t.say("See the withdrawal"))
	add(t.family == "gift_card", link("/gift-card", "id", subject), t.say("See the gift card"))
	add(t.family == "import" && t.can(tenant.Import), link("/import", "id", subject), t.say("See the import"))
	add(t.family == "program", link("/program", "view", "versions"), t.say("See what changed"))
	add(t.family == "event", link("/transactions", "event", subject), t.say("See who got it"))
	return links
}
