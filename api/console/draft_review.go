package console

import (
	"maps"
	"net/http"
	"slices"
	"strconv"

	"github.com/a-h/templ"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/trial"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
	"github.com/scrip-ledger/scrip/models"
)

func showProgramForm(v *visit) error {
	d, err := v.readDraft()
	if err != nil {
		return err
	}
	d.mistakes = nil // A form that is still being filled in is not yet wrong.
	return v.render(d.title(), programFormPage(v, d, v.sent(seenField), nil))
}

// draftReview is what a draft would do to the program in force.
type draftReview struct {
	*draft
	draftImpact
	sentences []string
	changes   []models.ProgramChange
	// meanwhile are the versions that others have saved since the form was drawn.
	meanwhile []toldVersion
	// tried is nil if there are no orders to try it on.
	tried *trial.View
}

// sendBack shows a page that explains for itself why nothing was saved.
func (v *visit) sendBack(status int, title string, page templ.Component) error {
	return ui.Render(v.Gin, status, layout(v, title, page))
}

func reviewDraft(v *visit) error {
	d, err := v.readDraft()
	if err != nil {
		return err
	}
	wrong := func() error {
		return v.sendBack(http.StatusUnprocessableEntity, d.title(), programFormPage(v, d, v.sent(seenField), nil))
	}
	if d.removes {
		d.mistakes = nil
	} else if d.mistakes != nil {
		return wrong()
	}
	current, err := business.Program(v.Read(), v.Business.ProgramVersion)
	if err != nil {
		return err
	}
	review := draftReview{draft: d}
	if review.meanwhile, err = v.versionsSince(d.base.Version); err != nil {
		return err
	}
	source, clashes, err := d.apply(current)
	if err != nil {
		return err
	} else if seen := strconv.Itoa(current.Version); clashes && v.sent(seenField) != seen {
		return v.sendBack(http.StatusConflict, d.title(), programFormPage(v, d, seen, review.meanwhile))
	}
	rules, err := program.Parse(source)
	if refused := refusal.From(err); refused != nil {
		d.place(refused.Fields, current.Program)
		return wrong()
	}
	if review.changes, err = program.Diff(current.Program, rules); err != nil {
		return err
	} else if len(review.changes) == 0 && (d.subject.name != sourceSubject || source == current.YAML) {
		d.refuse(nil, v.say("The program is already like this. Change something first"))
		return wrong()
	}
	return v.showReview(review, rules)
}

func (v *visit) showReview(review draftReview, rules *program.Program) (err error) {
	review.sentences = tellChanges(v.In, v.Rules, rules)
	review.draftImpact, err = tenant.Snapshot(v, v.Scope, func(r tenant.Reader) (draftImpact, error) { return readImpact(r, v.In, rules) })
	if err != nil {
		return err
	} else if review.barred != "" {
		return v.sendBack(http.StatusConflict, v.say("Change the program?"), reviewPage(v, review))
	}
	if review.tried, err = v.tryDraft(rules); err != nil {
		return err
	}
	if v.action == "save" && v.refused == nil {
		return v.sendBack(http.StatusConflict, v.say("Change the program?"), reviewPage(v, review))
	}
	return v.render(v.say("Change the program?"), reviewPage(v, review))
}

// versionsSince tells of the latest few that came after one.
func (v *visit) versionsSince(version int) ([]toldVersion, error) {
	const most = 10
	if version >= v.Business.ProgramVersion {
		return nil, nil
	}
	latest, err := business.Versions(v.Read(), store.Paging{Limit: most})
	if err != nil {
		return nil, err
	}
	return v.tellVersions(slices.DeleteFunc(latest.Data, func(later models.ProgramVersion) bool { return later.Version <= version }))
}

// saveDraft saves exactly what was reviewed. If the program has moved on since, the draft is reviewed again.
func saveDraft(v *visit) error {
	d, err := v.readDraft()
	if err != nil {
		return err
	} else if d.mistakes != nil && !d.removes {
		return reviewDraft(v)
	}
	version, _ := strconv.Atoi(v.sent(reviewedField))
	reviewed, err := business.Program(v.Read(), version)
	if err != nil {
		return err
	}
	source, _, err := d.apply(reviewed)
	if err != nil {
		return err
	}
	saved, err := business.SetProgram(v, v.Scope, business.ProgramRequest{YAML: source, Reason: v.sent("reason"), ExpectedVersion: version})
	switch {
	case err == nil:
		return v.doneAt(link("/program", "view", either(d.subject.name == eventSubject, "events", "")), nil, v.say("Version %d is in force.", saved.Version))
	case refusal.Is(err, refusal.InvalidRequest):
		v.refused = refusal.From(err)
	case refusal.From(err) == nil, refusal.Is(err, refusal.ProgramChanged) && version == v.Business.ProgramVersion: // It moved on during this request.
		return err
	}
	return reviewDraft(v)
}

// carried are the names of what the review passes on from the form.
func carried(v *visit) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(v.Gin.Request.PostForm)), func(name string) bool {
		return slices.Contains([]string{tokenField, keyField, reviewedField, rowField, "reason", "habit"}, name)
	})
}

func (v *visit) habits() []ui.Option {
	return []ui.Option{
		{Value: simulation.Always, Label: v.say("On every visit")}, {Value: "0.5", Label: v.say("On half of their visits")},
		{Value: "0.25", Label: v.say("On one visit in four")}, {Value: "0.1", Label: v.say("On one visit in ten")}, {Value: simulation.Never, Label: v.say("Never")},
	}
}

// tryDraft is nil if there are no orders to try it on.
func (v *visit) tryDraft(draft *program.Program) (*trial.View, error) {
	habit, err := simulation.ParseHabit(v.sent("habit"))
	if err != nil {
		return nil, err
	}
	tried, err := simulation.TryDraft(v, v.Scope, draft, habit, decimal.Zero)
	if refusal.Is(err, refusal.NoOrders) {
		return nil, nil
	}
	return &trial.View{Simulation: tried, Names: []string{v.say("Draft"), v.say("In force")}, In: v.In}, err
}
