package console

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/importer"
)

// This file words what a file's columns may hold, and the questions about them.

// columnChoice is the select above a column. Each of its values is a setting of the option column.
func (v *visit) columnChoice(upload *importer.Upload, place int) ui.Field {
	c := upload.Glimpse[place]
	field := ui.Field{Name: columnField(place), Label: cmp.Or(c.Heading, v.say("Column %s", c.Name)), Options: []ui.Option{{Label: v.say("Not read")}}}
	switch {
	case c.Chosen != "":
		field.Value, field.Options[0].Label = c.Name+"="+c.Chosen, v.say(workItOut.label)
	case c.Asked:
		field.Options[0].Label = v.say("Choose…")
	case c.Field != "":
		field.Options[0].Label = v.say("Read as: %s", v.columnLabel(c.Field))
	}
	for _, holds := range importer.Fields(v.Rules, upload.Options.Kind) {
		field.Options = append(field.Options, ui.Option{Value: c.Name + "=" + holds, Label: v.columnLabel(holds)})
	}
	return field
}

var (
	columnLabels = map[string]phrase{
		"customer_id": "Customer's ID", "phone_key": "Customer, by phone", "email_key": "Customer, by e-mail", "email": "E-mail", "phone": "Phone",
		"name": "Name", "first_name": "First name", "middle_name": "Middle name", "last_name": "Last name", "member_code": "Member code",
		"role": "Role", "tier": "Tier", "verified": "Verified", "birthday": "Birthday", "language": "Language",
		"mail_consent": "Consent to mail", "mail_consent_at": "When they consented", "mail_consent_source": "How they consented",
		"asset": "Asset", "currency": "Currency", "balance": "Balance", "expires_at": "Expiry", "pending": "Pending", "pending_until": "Pending until",
		"debt": "Debt", "held": "On hold", "lot_id": "Lot's ID", "active": "Account is open", "closed": "Account is closed", "frozen": "Account is frozen",
		"variant_id": "Variant's ID", "point_price": "Coin price", "payment_type": "Payment type", "code": "Gift card's code", "ignore": "Leave out",
		"order_id": "Order's ID", "occurred_at": "Date of the order", "time": "Time of day", "status": "Status", "type": "Type", "branch_id": "Branch",
		"cancelled_at": "Date of cancellation", "categories": "Categories", "quantity": "Quantity", "unit_price": "Unit price", "surcharges": "Surcharges",
		"total": "Order's total", "order_discount": "Order's discount", "order_tax": "Order's tax",
		"line_total": "Line's total", "discount": "Line's discount", "tax": "Line's tax", "refunded": "Amount refunded", "refund_of": "Order that it returns",
	}
	// assetColumnLabels are for the fields that begin with an asset's code.
	assetColumnLabels = map[string]phrase{"balance": "Balance of %s", "expires_at": "Expiry of %s", "pending": "Pending %s", "debt": "Debt of %s"}
)

func (v *visit) columnLabel(field string) string {
	for _, code := range v.Rules.AssetCodes() {
		if part, ok := strings.CutPrefix(field, code+"_"); ok && assetColumnLabels[part] != "" {
			return v.say(assetColumnLabels[part], v.Name(code))
		}
	}
	return v.labelled(columnLabels, field)
}

// byOption finds the end of a question that tells a program how to answer it.
var byOption = regexp.MustCompile(`(?s)^(.*): (set the option|add a header, or set) `)

// asked words a file's question for someone who has the form before them, not the options' names.
func (v *visit) asked(question refusal.Field) string {
	parts := byOption.FindStringSubmatch(question.Message)
	switch {
	case parts != nil && len(question.Options) > 0:
		answers := v.answer(question.Options[0])
		for _, option := range question.Options[1:] {
			answers = v.say("%s, or %s", answers, v.answer(option))
		}
		return ui.Capital(v.say("%s: choose %s.", v.Tell(parts[1]), answers))
	case parts != nil && strings.HasPrefix(parts[2], "add"):
		return ui.Capital(v.say("%s: choose it above its column, or add a header.", v.Tell(parts[1])))
	}
	text := v.Tell(question.Message)
	if question.Line > 0 && !strings.HasPrefix(question.Message, "the ") {
		if question.Field != "" {
			text = question.Field + ": " + text
		}
		return v.say("Line %d: %s.", question.Line, text)
	}
	return ui.Capital(text) + "."
}

var optionAnswers = map[string]phrase{
	"open": "“%s” as one of the open statuses", "closed": "“%s” as one of the closed statuses",
	"decimal": "the decimal “%s”", "dates": "the dates “%s”", "sheet": "the sheet “%s”", "encoding": "the encoding “%s”",
}

// answer says where on the form a setting of an option is made.
func (v *visit) answer(option string) string {
	switch name, value, _ := strings.Cut(option, "="); {
	case name == "column":
		at := strings.LastIndex(value, "=")
		return v.say("“%s” above %s", v.columnLabel(value[at+1:]), value[:max(at, 0)])
	case name == "asset":
		return v.say("the asset “%s”", v.Name(value))
	case name == "decimal":
		return v.say(optionAnswers[name], v.say(either(value == sheet.Comma, decimalMarks[2], decimalMarks[1]).label))
	case optionAnswers[name] != "":
		return v.say(optionAnswers[name], value)
	}
	return option
}
