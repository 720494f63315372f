package console

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/models"
)

// Each subject of the program has a form. Every form leads to one page, which says what would change, warns of what that does
// to what members hold, tries it on past orders, and asks why.
func programRoutes(r routes) {
	r.page("/program", tenant.ReadProgram, showProgram)
	r.page("/program/form", tenant.ReadProgram, showProgramForm).
		repeatable("edit", tenant.Administer, showProgramForm).
		repeatable("review", tenant.Administer, reviewDraft).
		action("save", tenant.Administer, saveDraft)
	firstStepRoutes(r)
}

// programSubject is a part of the program that has a form.
type programSubject struct {
	name  string
	title phrase
	lay   func(*programForm)
	// fields are the program's that it sets.
	fields []string
	// summary says how it stands, and is nil for a subject that has a place of its own on the page.
	summary func(*programSummary)
}

// The subjects of which there are many, and the one that is the whole program.
const (
	assetSubject  = "asset"
	eventSubject  = "event"
	sourceSubject = "source"
)

var programSubjects = []programSubject{
	{assetSubject, "New asset", assetForm, []string{"assets"}, nil},
	{eventSubject, "New event", eventForm, []string{"events"}, nil},
	{"tiers", "Tiers", tiersForm, []string{"tiers"}, (*programSummary).tiers},
	{"milestones", "Milestones", milestonesForm, []string{"milestones"}, (*programSummary).milestones},
	{"presents", "Welcome and birthday", presentsForm, []string{"welcome", "birthday"}, (*programSummary).presents},
	{"referrals", "Referrals", referralsForm, []string{"referrals"}, (*programSummary).referrals},
	{"gift-cards", "Gift cards", giftCardsForm, []string{"gift_cards"}, (*programSummary).giftCards},
	{"actions", "Rewarded actions", actionsForm, []string{"actions"}, (*programSummary).actions},
	{"conversions", "Conversions", conversionsForm, []string{"conversions"}, (*programSummary).conversions},
	{"limits", "Refunds and time limits", limitsForm, []string{"orders", "approvals"}, (*programSummary).limits},
	{"online", "Coin prices and apps", onlineForm, []string{"carts", "compatible"}, (*programSummary).online},
	{"accounts", "Accounts in the journal", accountsForm, []string{"accounts"}, (*programSummary).accounts},
	{"region", "Currency and time zone", regionForm, []string{"currency", "currency_places", "locale", "time_zone"}, (*programSummary).region},
	{sourceSubject, "The program as YAML", sourceForm, nil, nil},
}

func formLink(subject, id string) string { return link("/program/form", "subject", subject, "id", id) }

// heading names a subject in a program. id is that of an asset or an event.
func (s programSubject) heading(f ui.Format, id string) string {
	switch {
	case s.name == assetSubject && id != "":
		return ui.Capital(f.Name(id))
	case s.name == eventSubject && eventPlace(id, f.Rules, f.Rules) < len(f.Rules.Events):
		return f.Rules.Events[eventPlace(id, f.Rules, f.Rules)].Name
	default:
		return phrasebook.Say(f.In, s.title)
	}
}

// subjectOf finds the form that sets a field.
func subjectOf(field string) (subject programSubject, id string) {
	path := strings.FieldsFunc(field, func(r rune) bool { return strings.ContainsRune(".[]", r) })
	for _, subject = range programSubjects {
		if len(path) > 0 && slices.Contains(subject.fields, path[0]) {
			if subject.summary == nil && len(path) > 1 {
				id = path[1]
			}
			break
		}
	}
	return subject, id
}

func showProgram(v *visit) error {
	switch view := cmp.Or(v.query("view"), "rules"); view {
	case "events":
		return v.render(v.say("Program"), programPage(v, view, eventsView(v)))
	case "versions":
		versions, err := business.Versions(v.Read(), v.paging())
		if err != nil {
			return err
		}
		told, err := v.tellVersions(versions.Data)
		if err != nil {
			return err
		}
		return v.render(v.say("Program"), programPage(v, view, versionsView(v, told, versions.NextCursor)))
	default:
		return v.render(v.say("Program"), programPage(v, "rules", rulesView(v)))
	}
}

// toldVersion is a version, with what it changed in sentences.
type toldVersion struct {
	models.ProgramVersion
	sentences []string
}

func (v *visit) tellVersions(versions []models.ProgramVersion) (told []toldVersion, err error) {
	for _, version := range versions {
		var before, after *program.Program
		if before, err = v.Read().Rules(max(1, version.Version-1)); err != nil {
			return nil, err
		} else if after, err = v.Read().Rules(version.Version); err != nil {
			return nil, err
		}
		told = append(told, toldVersion{version, tellChanges(v.In, before, after)})
	}
	return told, nil
}

func (v *visit) versionName(version int) string { return v.say("Version %s", strconv.Itoa(version)) }
