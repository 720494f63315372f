// Package letter writes out the mail in the outbox, and hands it to a mail server.
package letter

import (
	_ "embed"
	"errors"
	html "html/template"
	"net/mail"
	"strings"
	text "text/template"
	"unicode"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

// Letter is a message that is ready to send.
type Letter struct {
	// ID is the same at every try, so that a reader's program can drop a copy.
	ID         string
	From, To   mail.Address
	Subject    string
	Language   i18n.Language
	Text, HTML string
	// Unsubscribe is empty for mail that its reader has just asked for.
	Unsubscribe string
}

// content is what a letter says. Every part of it is text, which the templates escape.
type content struct {
	Language                    i18n.Language
	Business, Subject, Greeting string
	Paragraphs                  []string
	// Rows are labels and figures.
	Rows                [][2]string
	Button, Unsubscribe anchor
	Footer              string
}

type anchor struct{ Label, URL string }

var (
	//go:embed letter.txt
	textSource string
	//go:embed letter.html
	htmlSource string

	textTemplate = text.Must(text.New("").Parse(textSource))
	htmlTemplate = html.Must(html.New("").Parse(htmlSource))
)

func (c *content) render(l *Letter) error {
	var plain, marked strings.Builder
	err := errors.Join(textTemplate.Execute(&plain, c), htmlTemplate.Execute(&marked, c))
	l.Subject, l.Language, l.Text, l.HTML, l.Unsubscribe = forHeader(c.Subject), c.Language, plain.String(), marked.String(), c.Unsubscribe.URL
	return err
}

// oneLine keeps a name from starting a line of its own, or turning the text around it.
func oneLine(name string) string {
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	}), " ")
}

// forHeader also breaks up what a reader's program would decode, in a header, as other text.
func forHeader(name string) string { return strings.ReplaceAll(oneLine(name), "=?", "= ?") }
