package console

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Every way of editing the program leads to one page, which shows what would change, tries it on past orders, and asks why.
func programRoutes(r routes) {
	r.page("/program", tenant.ReadProgram, showProgram).
		action("rates", tenant.Administer, review(editedRates)).
		action("event", tenant.Administer, review(addedEvent)).
		action("end-event", tenant.Administer, review(removedEvent)).
		action("source", tenant.Administer, reviewSource).
		action("try", tenant.Administer, reviewSource).
		action("save", tenant.Administer, saveProgram)
}

func showProgram(v *visit) error {
	view := cmp.Or(v.query("view"), "rates")
	switch view {
	case "events":
		return v.render(v.say("Program"), programPage(v, view, eventsView(v)))
	case "source":
		current, err := business.Program(v.Read(), v.Business.ProgramVersion)
		if err != nil {
			return err
		}
		return v.render(v.say("Program"), programPage(v, view, sourceView(v, current.YAML)))
	case "versions":
		versions, err := business.Versions(v.Read(), v.paging())
		if err != nil {
			return err
		}
		return v.render(v.say("Program"), programPage(v, view, versionsView(v, versions)))
	default:
		return v.render(v.say("Program"), programPage(v, "rates", ratesView(v)))
	}
}

// base is the version that the form was drawn from, which must still be current.
func (v *visit) base() (*business.Rules, error) {
	if drawn := v.sent("version"); drawn != strconv.Itoa(v.Business.ProgramVersion) {
		return nil, refusal.ProgramChanged.New("current", v.Business.ProgramVersion, "expected", drawn)
	}
	return business.Program(v.Read(), v.Business.ProgramVersion)
}

// review applies a form's edits to the source, and asks for confirmation.
func review(edits func(*visit) []program.Setting) handler {
	return func(v *visit) error {
		base, err := v.base()
		if err != nil {
			return err
		}
		source, err := program.Edit(base.YAML, edits(v)...)
		if err == nil {
			err = confirmProgram(v, source)
		}
		if refused := refusal.From(err); refused != nil {
			for i := range refused.Fields {
				refused.Fields[i].Line = 0 // Whoever fills in a form never sees the lines.
			}
		}
		return err
	}
}

// sentSource undoes the line endings that a browser adds.
func (v *visit) sentSource() string {
	return strings.ReplaceAll(v.Gin.Request.PostForm.Get("yaml"), "\r\n", "\n")
}

func reviewSource(v *visit) error {
	if _, err := v.base(); err != nil {
		return err
	}
	return confirmProgram(v, v.sentSource())
}

func confirmProgram(v *visit, source string) error {
	rules, err := program.Parse(source)
	if err != nil {
		return err
	}
	changes, err := program.Diff(v.Rules, rules)
	if err != nil {
		return err
	}
	if len(changes) == 0 && !slices.Contains([]string{"source", "try", "save"}, v.action) {
		return refusal.Invalid("program", "is as it was: change something first")
	}
	tried, err := v.tryDraft(rules)
	if err != nil {
		return err
	}
	return v.render(v.say("Confirm the program"), confirmProgramPage(v, source, changes, draftTrial(v, source, tried)))
}

func saveProgram(v *visit) error {
	base, err := v.base()
	if err != nil {
		return err
	}
	saved, err := business.SetProgram(v, v.Scope, business.ProgramRequest{YAML: v.sentSource(), Reason: v.sent("reason"), ExpectedVersion: base.Version})
	if refusal.Is(err, refusal.InvalidRequest) {
		v.refused = refusal.From(err)
		return confirmProgram(v, v.sentSource())
	} else if err != nil {
		return err
	}
	return v.doneAt(link("/program", "view", "versions"), nil, fmt.Sprintf("Version %d is in force.", saved.Version))
}

// editedRates leaves alone what was not touched, so that no default is written out.
func editedRates(v *visit) (edits []program.Setting) {
	for _, group := range v.settingGroups() {
		for _, s := range group.settings {
			if v.Gin.Request.PostForm.Has(s.Name) && v.sent(s.Name) != s.Value {
				edits = append(edits, v.edit(s))
			}
		}
	}
	return edits
}

func (v *visit) newEvent(field string) string {
	return fmt.Sprintf("events[%d].%s", len(v.Rules.Events), field)
}

func addedEvent(v *visit) (edits []program.Setting) {
	for _, name := range []string{"name", "starts", "ends"} {
		edits = append(edits, program.Setting{Field: v.newEvent(name), Value: v.sent(v.newEvent(name))})
	}
	routes := 0
	for _, rate := range v.eventRates() {
		edit := v.edit(rate.setting)
		if route := rate.route; route != nil && edit.Value != "" {
			item := v.newEvent(fmt.Sprintf("conversions[%d].", routes))
			edits = append(edits, program.Setting{Field: item + "from", Value: route.From}, program.Setting{Field: item + "to", Value: route.To})
			edit.Field = item + "rate"
			routes++
		}
		edits = append(edits, edit)
	}
	return edits
}

func removedEvent(v *visit) []program.Setting {
	if i, err := strconv.Atoi(v.sent("row")); err == nil {
		return []program.Setting{{Field: fmt.Sprintf("events[%d]", i)}}
	}
	return nil
}

// eventDates says when an event runs. One with other limits may lack either date.
func eventDates(event program.Event) string {
	switch starts, ends := string(event.Starts), string(event.Ends); {
	case starts == "" && ends == "":
		return "No first or last day"
	case starts == "":
		return "Until " + ends
	case ends == "":
		return "From " + starts
	default:
		return starts + " to " + ends
	}
}

// eventTerms says what an event overrides.
func (v *visit) eventTerms(event program.Event) (terms []string) {
	for code, override := range event.Earn {
		earn := override.Apply(*v.Asset(code).Earn)
		terms = append(terms, v.Amount(code, earn.Amount)+" for each "+v.Money(earn.Per))
	}
	for name, units := range event.Actions {
		terms = append(terms, v.Amount(v.Rules.Actions[name].Asset, units)+" for "+name)
	}
	for code, rate := range event.Sellers {
		terms = append(terms, "Sellers get "+v.Number(rate)+" for each of the "+v.Name(code))
	}
	for _, route := range event.Conversions {
		terms = append(terms, v.route(route.From, route.To)+" at "+v.Number(route.Rate))
	}
	slices.Sort(terms)
	return terms
}
