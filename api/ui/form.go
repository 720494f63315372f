package ui

import (
	"cmp"
	"net/url"
	"regexp"
	"strconv"

	"github.com/a-h/templ"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Form draws controls. If it was just sent and refused, they show what was typed and what is wrong with it.
type Form struct {
	// ID keeps the controls' IDs apart from those of other forms on the page.
	ID string
	// Sent is nil for a form that has not been sent.
	Sent    url.Values
	Refused *refusal.Error
	// In is the language of its mistakes.
	In i18n.Language
}

// Field is one labelled control.
type Field struct {
	Name, Label, Value, Hint string
	// Type is an input's type, or amount, or textarea. A ticked checkbox sends its Value. A field with Options is a select.
	Type    string
	Options []Option
	// Quiet leaves the label to screen readers, for a control that a column heading already explains.
	Quiet, Required bool
	// Ticked is how a checkbox stands until its form is sent.
	Ticked bool
	More   templ.Attributes
}

// Option is one choice in a select.
type Option struct{ Value, Label string }

// Options makes a choice of codes, each labelled with its words.
func Options(codes ...string) []Option {
	options := make([]Option, len(codes))
	for i, code := range codes {
		options[i] = Option{code, Words(code)}
	}
	return options
}

// Value is what was sent under a name or, in a form that has not been sent, a default.
func (f Form) Value(name, initial string) string {
	if f.Sent.Has(name) {
		return f.Sent.Get(name)
	}
	return initial
}

func (f Form) id(field Field) string { return f.ID + "-" + field.Name }

func (f Form) mistake(field Field) string {
	if f.Refused != nil {
		for _, wrong := range f.Refused.Fields {
			if wrong.Field == field.Name {
				return Sentence(f.In.Tell(wrong.Message))
			}
		}
	}
	return ""
}

func (f Form) note(field Field) string { return cmp.Or(f.mistake(field), field.Hint) }

func (f Form) attributes(field Field) templ.Attributes {
	attributes := templ.Attributes{"id": f.id(field), "name": field.Name, "required": field.Required}
	switch {
	case field.Options != nil, field.Type == "textarea":
	case field.Type == "amount":
		attributes["type"], attributes["inputmode"], attributes["autocomplete"] = "text", "decimal", "off"
	default:
		attributes["type"], attributes["autocomplete"] = cmp.Or(field.Type, "text"), "off"
	}
	if f.note(field) != "" {
		attributes["aria-describedby"] = f.id(field) + "-note"
	}
	if f.mistake(field) != "" {
		attributes["aria-invalid"] = "true"
	}
	for name, value := range field.More {
		attributes[name] = value
	}
	return attributes
}

// RowField names a field of one of a form's lines, as a request does: items[2].quantity. Rows count from 0.
func RowField(row int, name string) string { return "items[" + strconv.Itoa(row) + "]." + name }

var rowField = regexp.MustCompile(`^items\[(0|[1-9][0-9]{0,8})\]\.([\w.]+)$`)

// RowOf undoes RowField. It reports false for any other field.
func RowOf(field string) (row int, name string, ok bool) {
	parts := rowField.FindStringSubmatch(field)
	if parts == nil {
		return 0, "", false
	}
	row, _ = strconv.Atoi(parts[1]) // The pattern allows only digits.
	return row, parts[2], true
}
