package importer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

const mostQuestions, mostOptions = 50, 20

// questions are what keeps a whole file from being read. They are all asked at once.
type questions []refusal.Field

// question says what is in doubt. Each option, such as asset=credit, is an answer that could be right.
func question(line int, options []string, format string, args ...any) refusal.Field {
	message, name := fmt.Sprintf(format, args...), ""
	for _, option := range options {
		next, value, _ := strings.Cut(option, "=")
		if next != "asset" {
			value = fmt.Sprintf("%q", value)
		}
		switch name {
		case "":
			message += ": set the option " + next + " to " + value
		case next:
			message += " or " + value
		default:
			message += ", or the option " + next + " to " + value
		}
		name = next
	}
	return refusal.Field{Line: line, Message: message, Options: options}
}

func (q questions) refusal() error {
	if len(q) == 0 {
		return nil
	}
	return &refusal.Error{Code: refusal.UnreadableFile, Fields: q}
}

// ask adds a question about some columns, which then need no other.
func (p *parser) ask(about []*column, options []string, format string, args ...any) {
	for _, c := range about {
		c.asked = true
	}
	if len(p.questions) < mostQuestions {
		p.questions = append(p.questions, question(p.header.Line, options[:min(len(options), mostOptions)], format, args...))
	}
}

// askOf adds a question about one column, whose answers are the fields that it may hold.
func (p *parser) askOf(c *column, fields []string, format string, args ...any) {
	var options []string
	for _, field := range fields {
		options = append(options, c.as(field))
	}
	p.ask([]*column{c}, options, "the column %s %s", c, fmt.Sprintf(format, args...))
}

func listed(items []string, between string) string {
	const most = 20
	if len(items) > most {
		items = append(slices.Clone(items[:most]), "…")
	}
	return strings.Join(items, between)
}

func quoted(texts []string) string {
	quotes := make([]string, len(texts))
	for i, text := range texts {
		quotes[i] = sheet.Quote(text)
	}
	return listed(quotes, ", ")
}
