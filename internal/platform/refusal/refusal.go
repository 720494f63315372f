// Package refusal names every reason for which Scrip declines a request.
//
// A refusal is an answer, not a fault: it moves nothing, is never retried, and reaches the caller
// with a stable code and the figures behind it. Any other error is a fault, and callers see only 500.
//
// Each subject has a file here for its codes, and a file of the same name in i18n/locales for their messages.
package refusal

import (
	"errors"
	"fmt"
	"slices"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

// Code identifies a kind of refusal. It is the code of an HTTP problem, the type of a Temporal
// error and the ID of a message.
type Code string

// Error is one refusal. It survives a round trip through JSON, so a workflow can store it.
type Error struct {
	Code Code `json:"code"`
	// Figures are the values behind the refusal, for programs.
	Figures map[string]string `json:"figures,omitempty"`
	// Labels replace the figures of the same name in the message, such as "50 (Rp5.000)" for "50".
	Labels map[string]string `json:"labels,omitempty"`
	// Fields say which parts of the request are wrong.
	Fields []Field `json:"fields,omitempty"`
}

// Field is one mistake in a request or a file.
type Field struct {
	Field   string   `json:"field" doc:"Where the mistake is, such as items[0].quantity."`
	Line    int      `json:"line,omitempty" doc:"The line, when the mistake is in a file."`
	Message string   `json:"message"`
	Options []string `json:"options,omitempty" doc:"For a file: settings such as asset=credit, any one of which answers this. Only you know which is right."`
}

func (f Field) String() string { return f.Text(i18n.English) }

// Text is the mistake with its line and field, in a language.
func (f Field) Text(language i18n.Language) string {
	text := language.Tell(f.Message)
	if f.Field != "" {
		text = f.Field + ": " + text
	}
	if f.Line > 0 {
		text = fmt.Sprintf("%s %d: %s", language.Word("line"), f.Line, text)
	}
	return text
}

// Figure is a value that reads differently to a program and to a person.
type Figure struct{ Value, Label string }

// New makes a refusal from alternating figure names and values.
func (c Code) New(figures ...any) *Error {
	e := &Error{Code: c, Figures: map[string]string{}, Labels: map[string]string{}}
	for i := 0; i+1 < len(figures); i += 2 {
		name := fmt.Sprint(figures[i])
		if figure, ok := figures[i+1].(Figure); ok {
			e.Figures[name], e.Labels[name] = figure.Value, figure.Label
		} else {
			e.Figures[name] = fmt.Sprint(figures[i+1])
		}
	}
	return e
}

// Invalid refuses a request because of one field.
func Invalid(field, format string, args ...any) *Error {
	return &Error{Code: InvalidRequest, Fields: []Field{{Field: field, Message: fmt.Sprintf(format, args...)}}}
}

// Missing refuses a request for a record that the caller's business does not have.
func Missing(kind string, id any) *Error {
	return NotFound.New("kind", kind, "id", id)
}

// From returns the refusal in err's chain, or nil if err is a fault.
func From(err error) *Error {
	refused, _ := errors.AsType[*Error](err)
	return refused
}

// Is reports whether err is a refusal with the given code.
func Is(err error, code Code) bool {
	refused := From(err)
	return refused != nil && refused.Code == code
}

func (e *Error) Error() string { return e.Message(i18n.English) }

// Message explains the refusal to a person.
func (e *Error) Message(language i18n.Language) string {
	const mostFields = 5
	text := language.Text("refusal."+string(e.Code), language.Figures(e.Figures), e.Labels)
	for _, field := range e.Fields[:min(len(e.Fields), mostFields)] {
		text += " " + field.Text(language) + "."
	}
	return text
}

// FieldsIn is Fields with their messages in a language.
func (e *Error) FieldsIn(language i18n.Language) []Field {
	fields := slices.Clone(e.Fields)
	for i := range fields {
		fields[i].Message = language.Tell(fields[i].Message)
	}
	return fields
}
