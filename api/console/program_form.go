package console

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
)

// programForm is the form for one subject of the program. One function lays it out, and that both draws it and reads it:
// each control that it adds holds what was typed or else what is stored, and says what the program should then have.
type programForm struct {
	// Format is that of the version which the form began from.
	ui.Format
	// id is the asset or event that it is about. It is empty for a new one.
	id string
	// stored has the subject's settings, and the mappings and lists around them with no value.
	stored map[string]string
	source string
	// typed is nil until the form is sent. pressed is the button, if it was one that adds, moves or removes a row.
	typed   url.Values
	pressed rowButton
	// branches are those that the business lists.
	branches []string

	cards    []*formBlock
	controls []*formControl
	parts    []program.Part
	// code is what a new asset is to be known by.
	code     string
	mistakes []formMistake
	// tooLong is whether a stored list has more than mostFormRows.
	tooLong bool
}

// formBlock is a card, a row, or some other group of controls.
type formBlock struct {
	*programForm
	kind               blockKind
	title, hint, class string
	// name begins its controls' names, and field their settings' fields. They differ only where a mapping is drawn as rows.
	name, field string
	// owned is whether a part around it takes its settings. off is whether they count for nothing.
	owned, off bool
	// toggle turns it on, and button adds or removes a row.
	toggle  *formControl
	buttons []rowButton
	// Each child is a *formControl or a *formBlock.
	children []any
}

type blockKind int

const (
	plainBlock blockKind = iota
	optionBlock
	foldedBlock
	ticksBlock
	rowsBlock
	rowBlock
)

// formControl is an input. Its Value is the text to show.
type formControl struct {
	ui.Field
	// field is the setting that it stands for, and where is the row or option that it is in.
	field, where string
	off          bool
	// unit stands beside it, and suggestions are offered as it is typed in.
	unit        *formControl
	suggestions []string
}

// formMistake is what is wrong with a control or, if that is nil, with the form.
type formMistake struct {
	control *formControl
	message string
	// link leads to another form, in which it can be put right.
	link string
}

// remember takes the settings that lie within a field, each by the rest of its path.
func (f *programForm) remember(settings map[string]string, root string) {
	f.stored = map[string]string{}
	for field, value := range only(settings, root) {
		for f.stored[field] = value; outerField(field) != ""; f.stored[field] = "" {
			field = outerField(field)
		}
	}
}

func outerField(field string) string { return field[:max(0, strings.LastIndexAny(field, ".["))] }

func joinFields(outer, inner string) string {
	if outer == "" || inner == "" || inner[0] == '[' {
		return outer + inner
	}
	return outer + "." + inner
}

func (f *programForm) say(text phrase, values ...any) string {
	return phrasebook.Say(f.In, text, values...)
}

func (f *programForm) card(title, hint phrase) *formBlock {
	card := &formBlock{programForm: f, title: f.say(title), hint: f.say(hint)}
	f.cards = append(f.cards, card)
	return card
}

// inner adds a block for the settings within a field.
func (b *formBlock) inner(kind blockKind, field, title string) *formBlock {
	child := &formBlock{
		programForm: b.programForm, kind: kind, title: title,
		name: joinFields(b.name, field), field: joinFields(b.field, field), owned: b.owned, off: b.off,
	}
	b.children = append(b.children, child)
	return child
}

// own makes the block's field one part, which is replaced whole if anything in it changes.
func (b *formBlock) own() *formBlock {
	if !b.owned {
		b.parts, b.owned = append(b.parts, program.Part{Field: b.field}), true
	}
	return b
}

// group is a mapping that the program has only if something in it is set.
func (b *formBlock) group(field string) *formBlock { return b.inner(plainBlock, field, "").own() }

// folded is a group that few need, which is closed until it is used.
func (b *formBlock) folded(field string, title phrase) *formBlock {
	return b.inner(foldedBlock, field, b.say(title))
}

// option is a mapping that a tick box turns on.
func (b *formBlock) option(field string, label, hint phrase) *formBlock {
	child := b.inner(optionBlock, field, b.say(label)).own()
	child.toggle = child.control("", ui.Field{Label: child.title, Hint: b.say(hint), Type: "checkbox", Value: "true", Ticked: child.has("")})
	if child.off = b.off || !child.toggle.Ticked; !child.off {
		child.keep(program.Setting{Field: child.field})
	}
	return child
}

// unless adds a block whose settings count for nothing in some case. The stylesheet hides its class in that same case.
func (b *formBlock) unless(off bool, class string) *formBlock {
	child := b.inner(plainBlock, "", "")
	child.off, child.class = b.off || off, class
	return child
}

func (b *formBlock) has(field string) bool {
	_, has := b.stored[joinFields(b.field, field)]
	return has
}

func (b *formBlock) was(field string) string { return b.stored[joinFields(b.field, field)] }

// wasListed is the stored items of a list of single values.
func (b *formBlock) wasListed(field string) (items []string) {
	for i := 0; b.has(itemField(field, i)); i++ {
		items = append(items, b.was(itemField(field, i)))
	}
	return items
}

func itemField(list string, index int) string { return list + "[" + strconv.Itoa(index) + "]" }

// set says what a field should hold. An empty value leaves it out.
func (b *formBlock) set(field, value string) {
	field = joinFields(b.field, field)
	if !b.owned {
		b.parts = append(b.parts, program.Part{Field: field})
	}
	if value != "" && !b.off {
		b.keep(program.Setting{Field: field, Value: value})
	}
}

// keep adds a setting to the part that it lies in.
func (f *programForm) keep(setting program.Setting) {
	for i := range slices.Backward(f.parts) {
		if part := &f.parts[i]; program.Within(setting.Field, part.Field) {
			part.Settings = append(part.Settings, setting)
			return
		}
	}
}

func (b *formBlock) setList(field string, items []string) {
	list := *b
	list.field = joinFields(b.field, field)
	list.own()
	for i, item := range items {
		list.set(itemField("", i), item)
	}
}

// control makes a control that shows what was typed or, until then, what the field gives it.
func (b *formBlock) control(name string, field ui.Field) *formControl {
	c := &formControl{Field: field, field: joinFields(b.field, name), off: b.off}
	c.Name, c.More = joinFields(b.name, name), templ.Attributes{}
	if b.kind == rowBlock || b.kind == ticksBlock || (b.kind == optionBlock && name != "") {
		c.where = b.title
	}
	switch {
	case b.typed == nil:
	case c.Type == "checkbox":
		c.Ticked = b.typed.Get(c.Name) != ""
	default:
		c.Value = strings.TrimSpace(b.typed.Get(c.Name))
	}
	if c.Options != nil && !slices.ContainsFunc(c.Options, func(o ui.Option) bool { return o.Value == c.Value }) {
		c.Value = c.Options[0].Value
	}
	b.controls = append(b.controls, c)
	return c
}

// ask adds a control that sets nothing by itself.
func (b *formBlock) ask(name string, field ui.Field) *formControl {
	c := b.control(name, field)
	b.children = append(b.children, c)
	return c
}

// refuse notes the first thing that is wrong with a control, unless that is turned off.
func (f *programForm) refuse(c *formControl, message string) {
	if c == nil || !c.off {
		f.note(formMistake{control: c, message: message})
	}
}

func (f *programForm) note(mistake formMistake) {
	const most = 50
	repeats := func(m formMistake) bool { return m == mistake || (m.control != nil && m.control == mistake.control) }
	if len(f.mistakes) < most && !slices.ContainsFunc(f.mistakes, repeats) {
		f.mistakes = append(f.mistakes, mistake)
	}
}

// need refuses a control that was left empty.
func (f *programForm) need(c *formControl) *formControl {
	if c.More["aria-required"] = "true"; c.Value == "" {
		f.refuse(c, f.say("Fill this in"))
	}
	return c
}

// mostFormRows keeps a list's controls under the number that one request may send.
const mostFormRows = 1500

// rowButton adds a row to a list, or moves or removes one.
type rowButton struct {
	verb, list  string
	row         int
	label, name string
	focused     bool
}

func (r rowButton) value() string { return fmt.Sprint(r.verb, " ", r.list, " ", r.row) }

func readRowButton(value string) (r rowButton) {
	if _, err := fmt.Sscan(value, &r.verb, &r.list, &r.row); err != nil {
		return rowButton{}
	}
	return r
}

// rowList describes a list whose items are rows of controls.
type rowList struct {
	field string
	// title names a row by its number.
	title, add phrase
	// stored counts the rows of a mapping. A list's are counted for it.
	stored int
	// ordered lets a row be moved up. sort, if it is set, orders the rows by the names of their controls when they are sent.
	ordered bool
	sort    func(a, b string) int
}

func (b *formBlock) rows(list rowList, each func(row *formBlock, index int)) *formBlock {
	rows := b.inner(rowsBlock, list.field, "").own()
	count, focus := cmp.Or(list.stored, len(rows.wasListed(""))), -1
	if b.tooLong = b.tooLong || count > mostFormRows; b.typed != nil {
		count, focus = rows.rearrange(list)
	}
	for i := range count {
		row, first := rows.inner(rowBlock, itemField("", i), b.say(list.title, i+1)), len(b.controls)
		each(row, i)
		if list.ordered && i > 0 {
			row.buttons = append(row.buttons, rowButton{"up", rows.name, i, b.say("Move up"), b.say("Move up: %s", row.title), false})
		}
		row.buttons = append(row.buttons, rowButton{"remove", rows.name, i, b.say("Remove"), b.say("Remove %s", row.title), false})
		if i == focus {
			b.controls[first].More["autofocus"] = true
		}
	}
	rows.buttons = []rowButton{{"add", rows.name, count, b.say(list.add), b.say(list.add), focus == count}}
	return rows
}

// rearrange renumbers what was typed in a list's rows, as its button asks. focus is the row to go on from, or the count, or -1.
func (b *formBlock) rearrange(list rowList) (count, focus int) {
	count, _ = strconv.Atoi(b.typed.Get(b.name + "#"))
	order := make([]int, min(max(count, 0), mostFormRows))
	for i := range order {
		order[i] = i
	}
	switch row := b.pressed.row; {
	case b.pressed.verb == "" && list.sort != nil:
		slices.SortStableFunc(order, func(i, j int) int { return list.sort(itemField(b.name, i), itemField(b.name, j)) })
		focus = -1
	case b.pressed.list != b.name:
		focus = -1
	case b.pressed.verb == "add" && len(order) < mostFormRows:
		order, focus = append(order, len(order)), len(order)
	case b.pressed.verb == "remove" && row >= 0 && row < len(order):
		order = slices.Delete(order, row, row+1)
		focus = len(order)
	case b.pressed.verb == "up" && row > 0 && row < len(order):
		order[row-1], order[row], focus = row, row-1, row-1
	}
	moved := map[string]string{}
	for to, from := range order {
		moved[strconv.Itoa(from)] = itemField(b.name, to)
	}
	typed := url.Values{}
	for name, values := range b.typed {
		if rest, inList := strings.CutPrefix(name, b.name+"["); !inList {
			typed[name] = values
		} else if from, inner, _ := strings.Cut(rest, "]"); moved[from] != "" {
			typed[moved[from]+inner] = values
		}
	}
	b.typed = typed
	return len(order), focus
}

// open reports whether a folded block has something to show.
func (b *formBlock) open() bool {
	return slices.ContainsFunc(b.children, func(child any) bool {
		if c, ok := child.(*formControl); ok {
			return c.Ticked || (c.Value != "" && c.Type != "checkbox")
		}
		inner, ok := child.(*formBlock)
		return ok && inner.open()
	})
}
