package console

import (
	"slices"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// needsWorth is found at a rule, but is put right at the asset's worth.
const needsWorth = "needs the asset to have a value"

// plainMistakes reword those messages of the program's check that name its fields, by how they begin.
var plainMistakes = map[string]phrase{ //nolint:gosec // None is a credential.
	needsWorth:                                  "Give it a worth, so that it can pay for orders or be withdrawn",
	"must list from 1 to":                       "A program has from 1 to 32 assets",
	"must be shorter than":                      "Earnings would expire before they could be spent",
	"cannot be store_credit":                    "Only one asset can be store credit",
	"can never apply":                           "An earlier rule already covers these goods",
	"must give the least money":                 "Give the least that a reader or a creator may withdraw",
	"can be xendit only":                        "Xendit pays only in rupiah",
	"must be more than that of the tier before": "Two tiers cannot start at the same amount",
	"must be at least the amount":               "This must allow at least one reward",
	"must differ from from":                     "Choose two different assets",
	"repeats the conversion":                    "This conversion is already listed",
	"must be at least 1, or be left out":        "Write at least 1, or leave it empty",
	"must be the same asset as":                 "Choose the asset that items are priced in",
	"must name an asset of kind":                "Choose store credit",
	"must be a date such as":                    "Choose a day. Only an event that has other limits can do without",
	"must be after starts":                      "It must end after it begins",
	"must override at least one rate":           "Fill in at least one rate for the event to change",
	"must set both amount and per":              "Fill in both how much is earned and for how much money",
	"can set only earn":                         "An event for some branches, tiers or totals can change only what orders earn",
	"must be an ISO":                            "Write a currency's three capitals, such as IDR or USD",
	"must be an IANA":                           "Write a time zone such as Asia/Jakarta",
}

func (d *draft) reword(message string) string {
	for start, plain := range plainMistakes {
		if strings.HasPrefix(message, start) {
			return d.say(plain)
		}
	}
	if rest, overlaps := strings.CutPrefix(message, "overlaps the event "); overlaps {
		quoted, _ := strconv.QuotedPrefix(rest)
		name, _ := strconv.Unquote(quoted)
		return d.overlap(name)
	}
	return ui.Capital(d.In.Tell(message))
}

// place puts each mistake that the program's check found beside its control. One that is in another form links to that.
func (d *draft) place(found []refusal.Field, in *program.Program) {
	root := d.root(in)
	for _, wrong := range found {
		ours := slices.ContainsFunc(d.subject.fields, func(field string) bool { return program.Within(wrong.Field, field) })
		switch subject, id := subjectOf(wrong.Field); {
		case d.subject.name == sourceSubject:
			d.note(formMistake{message: ui.Capital(wrong.Text(d.In))})
		case ours && program.Within(wrong.Field, root) && !d.removes:
			field := strings.TrimPrefix(wrong.Field[len(root):], ".")
			d.refuse(d.controlFor(either(wrong.Message == needsWorth, "value", field)), d.reword(wrong.Message))
		case wrong.Field == "" || wrong.Field == "assets" || (ours && d.subject.name == eventSubject) || strings.HasPrefix(wrong.Message, "cannot be store_credit"):
			d.noteClash(wrong, in, id)
		default:
			name := subject.heading(ui.Format{Rules: in, In: d.In}, id)
			message := d.say("“%s” would no longer work. %s", name, d.reword(wrong.Message))
			if strings.HasPrefix(wrong.Message, "must name") || strings.HasPrefix(wrong.Message, "must be one of") {
				message = d.say("“%s” still depends on this. Change that first", name)
			}
			d.note(formMistake{message: message, link: formLink(subject.name, id)})
		}
	}
}

// noteClash is for a mistake that belongs to no one part. Of two events that overlap, the check blames the later.
func (d *draft) noteClash(wrong refusal.Field, in *program.Program, id string) {
	message := d.reword(wrong.Message)
	if at := eventPlace(id, in, in); d.subject.name == eventSubject && at < len(in.Events) {
		message = d.overlap(in.Events[at].Name)
	}
	d.note(formMistake{message: message})
}

func (d *draft) overlap(event string) string {
	return d.say("The event “%s” changes the same rate at the same time", event)
}

// controlFor finds a field's own control, or else the first within it. Failing both, it tries the field around it.
func (d *draft) controlFor(field string) (found *formControl) {
	for ; field != "" && found == nil; field = outerField(field) {
		for _, c := range d.controls {
			if !c.off && (c.field == field || (found == nil && program.Within(c.field, field))) {
				found = c
			}
		}
	}
	return found
}

// text says which control a mistake is in, for the list at the top of the form.
func (m formMistake) text() string {
	if m.control == nil {
		return m.message + "."
	}
	return strings.TrimPrefix(m.control.where+" · "+m.control.Label, " · ") + ": " + m.message + "."
}

// drawn is a control with any mistake in place of its hint.
func (f *programForm) drawn(c *formControl) ui.Field {
	field := c.Field
	if at := slices.IndexFunc(f.mistakes, func(m formMistake) bool { return m.control == c }); at >= 0 {
		field.Hint, field.More["aria-invalid"] = f.mistakes[at].message+".", "true"
	}
	if c.suggestions != nil {
		field.More["list"] = c.Name + "-suggestions"
	}
	return field
}
