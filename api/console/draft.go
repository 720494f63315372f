package console

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/branch"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// What a program's form sends besides its controls. Nothing of a draft is stored: each page passes the whole form on.
const (
	// baseField is the version that the form began from.
	baseField = "_base"
	// seenField is a later version whose changes the person has been shown, and may overrule.
	seenField = "_seen"
	// reviewedField is the version that the review compared the draft with.
	reviewedField = "_reviewed"
	rowField      = "_row"
	removeField   = "_remove"
)

// draft is a form's changes to one version of the program, which can be made to a later version too.
type draft struct {
	*programForm
	subject programSubject
	base    *business.Rules
	// untouched is the form as it was first drawn.
	untouched *programForm
	removes   bool
}

// sourceForm is the whole program as its owner or a programmer wrote it.
func sourceForm(f *programForm) {
	c := f.card("", "For programmers, and for copying a program. The forms set all that this can.").
		ask("yaml", ui.Field{Label: f.say("The whole program, in YAML"), Type: "textarea", Value: f.source})
	if c.More["rows"], c.More["spellcheck"] = "28", "false"; f.typed != nil {
		c.Value = strings.ReplaceAll(f.typed.Get(c.Name), "\r\n", "\n") // A browser adds those.
	}
}

// readDraft lays out the form that the page is about, with whatever it sent.
func (v *visit) readDraft() (*draft, error) {
	at := slices.IndexFunc(programSubjects, func(s programSubject) bool { return s.name == v.query("subject") })
	if at < 0 {
		return nil, refusal.Missing("page", v.query("subject"))
	}
	var typed url.Values
	version := v.Business.ProgramVersion
	if v.action != "" {
		typed = v.Gin.Request.PostForm
		version, _ = strconv.Atoi(v.sent(baseField))
	}
	base, err := business.Program(v.Read(), version)
	if err != nil {
		return nil, err
	}
	listed, err := branch.List(v.Read())
	if err != nil {
		return nil, err
	}
	blank := programForm{Format: ui.Format{Rules: base.Program, In: v.In}, id: v.query("id")}
	for _, b := range listed.Data {
		blank.branches = append(blank.branches, b.ID)
	}
	return newDraft(programSubjects[at], base, blank, typed)
}

func newDraft(subject programSubject, base *business.Rules, blank programForm, typed url.Values) (*draft, error) {
	d := &draft{programForm: &blank, subject: subject, base: base, untouched: new(blank)}
	settings, err := base.Program.Settings()
	if err != nil {
		return nil, err
	}
	d.code = d.id
	root := d.root(base.Program)
	for _, f := range []*programForm{d.untouched, d.programForm} {
		f.source = base.YAML
		f.remember(settings, root)
	}
	if d.id != "" && (root == "" || len(d.stored) == 0 || strings.ContainsAny(d.id, ".[")) {
		return nil, refusal.Missing("page", d.id)
	}
	d.typed, d.pressed, d.removes = typed, readRowButton(typed.Get(rowField)), d.id != "" && typed.Get(removeField) != ""
	if subject.lay(d.untouched); d.untouched.tooLong {
		return nil, refusal.Invalid("program", "has a list that is too long for a form: change it as YAML")
	}
	subject.lay(d.programForm)
	return d, nil
}

// root is where the draft's subject is, or would be, in a version of the program. It is empty for a subject that has no ID.
func (d *draft) root(in *program.Program) string {
	switch d.subject.name {
	case assetSubject:
		return "assets." + d.code
	case eventSubject:
		return itemField("events", eventPlace(d.id, d.base.Program, in))
	default:
		return ""
	}
}

// changed is the parts in which the form differs from how it was drawn.
func (d *draft) changed() []program.Part {
	drawn := map[string][]program.Setting{}
	for _, part := range d.untouched.parts {
		drawn[part.Field] = part.Settings
	}
	return slices.DeleteFunc(slices.Clone(d.parts), func(part program.Part) bool { return slices.Equal(part.Settings, drawn[part.Field]) })
}

// apply makes the draft's changes to a version. It clashes if, since the draft's base, someone else has changed any of the same parts.
func (d *draft) apply(to *business.Rules) (source string, clashes bool, err error) {
	if d.subject.name == sourceSubject {
		return d.controls[0].Value, to.Version != d.base.Version, nil
	}
	root := d.root(to.Program)
	was, err := settingsWithin(d.base.Program, d.root(d.base.Program))
	if err != nil {
		return "", false, err
	}
	is, err := settingsWithin(to.Program, root)
	if err != nil {
		return "", false, err
	}
	parts := d.changed()
	switch whole := (program.Part{Settings: []program.Setting{{}}}); {
	case d.removes:
		parts = []program.Part{{}}
	case root != "" && (d.id == "" || len(is) == 0): // It is new, or has been removed since.
		parts = append([]program.Part{whole}, d.parts...)
	}
	for i, part := range parts {
		clashes = clashes || !maps.Equal(only(was, part.Field), only(is, part.Field))
		parts[i] = rooted(root, part)
	}
	source, err = program.Edit(to.YAML, parts...)
	return source, clashes, err
}

// rooted gives a part its place in the whole program.
func rooted(root string, part program.Part) program.Part {
	placed := program.Part{Field: joinFields(root, part.Field)}
	for _, setting := range part.Settings {
		placed.Settings = append(placed.Settings, program.Setting{Field: joinFields(root, setting.Field), Value: setting.Value})
	}
	return placed
}

func settingsWithin(rules *program.Program, root string) (map[string]string, error) {
	settings, err := rules.Settings()
	return only(settings, root), err
}

// only is the settings that lie within a field, each by the rest of its path.
func only(settings map[string]string, field string) map[string]string {
	within := map[string]string{}
	for path, value := range settings {
		if program.Within(path, field) {
			within[strings.TrimPrefix(path[len(field):], ".")] = value
		}
	}
	return within
}

func (d *draft) title() string { return d.subject.heading(d.Format, d.id) }
