package ui

import (
	"cmp"
	"context"
	"regexp"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Labels has the label of each control that was drawn with a mistake, by the name of its field.
type Labels map[string]string

type labelsKey struct{}

// NoteLabels gives a context in which forms add to the labels as they are drawn.
func NoteLabels(ctx context.Context, labels Labels) context.Context {
	return context.WithValue(ctx, labelsKey{}, labels)
}

func (f Form) noteLabel(ctx context.Context, field Field) {
	if labels, noting := ctx.Value(labelsKey{}).(Labels); noting && f.mistake(field) != "" {
		labels[field.Name] = field.Label
	}
}

// Mistakes words what is wrong with a request's fields, in English, for someone who has a form before them.
func Mistakes(refused *refusal.Error) []string { return Format{In: i18n.English}.Mistakes(refused) }

// Mistakes is the function of that name, in the reader's language.
func (f Format) Mistakes(refused *refusal.Error) []string { return f.LabelledMistakes(refused, nil) }

// LabelledMistakes is Mistakes for a page that has been drawn. A field with no name of its own goes by its label.
func (f Format) LabelledMistakes(refused *refusal.Error, labels Labels) []string {
	const most = 20
	var texts []string
	for _, wrong := range refused.Fields[:min(len(refused.Fields), most)] {
		texts = append(texts, Sentence(f.mistake(wrong, labels[wrong.Field])))
	}
	return texts
}

func (f Format) mistake(wrong refusal.Field, label string) string {
	message := f.Tell(wrong.Message)
	switch row, name, onRow := RowOf(wrong.Field); {
	case wrong.Line > 0, wrong.Field == "": // In a file, a field goes by what the file calls it.
		return wrong.Text(f.In)
	case onRow:
		return refusal.Field{Line: row + 1, Message: f.fieldName(name) + " " + message}.Text(f.In)
	case label != "" && f.In.Field(wrong.Field) == "":
		return label + ": " + message
	}
	return f.fieldName(wrong.Field) + " " + message
}

var pathStep = regexp.MustCompile(`([^.\[]+)(?:\[([0-9]{1,9})\])?`)

// fieldName follows a field's path in words, and counts from 1: payments 2 › amount.
func (f Format) fieldName(path string) string {
	if name := f.In.Field(path); name != "" {
		return name
	}
	var steps []string
	for _, step := range pathStep.FindAllStringSubmatch(path, -1) {
		name := cmp.Or(f.In.Field(step[1]), plainName(step[1]))
		if index, err := strconv.Atoi(step[2]); err == nil {
			name += " " + strconv.Itoa(index+1)
		}
		steps = append(steps, name)
	}
	return strings.Join(steps, " › ")
}

func plainName(field string) string {
	words := strings.Split(field, "_")
	if last := len(words) - 1; words[last] == "id" {
		words[last] = "ID"
	}
	return strings.Join(words, " ")
}

// Sentence gives a text a capital letter, and a full stop if it has no end.
func Sentence(text string) string {
	if !strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "?") {
		text += "."
	}
	return Capital(text)
}
