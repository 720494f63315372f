package world

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/net/html"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// Page is one of the console's, whose forms can be sent as a browser with no scripts would send them.
type Page struct {
	testkit.Reply
	desk Desk
}

// Open reads a page.
func (d Desk) Open(path string) Page { return Page{d.Get("%s", path), d} }

// Press sends the form that has a button, after changing some of its alternating names and values. An empty value unticks a box.
func (p Page) Press(button string, changes ...string) Page {
	p.desk.T.Helper()
	action, fields := p.form(p.desk.T, button)
	for pair := range slices.Chunk(changes, 2) {
		require.True(p.desk.T, fields.Has(pair[0]), "the form has no %s:\n%s", pair[0], p.Body)
		fields.Set(pair[0], pair[1])
	}
	var sent []string
	for name := range fields {
		sent = append(sent, name, fields.Get(name))
	}
	return Page{p.desk.Send(action, sent...), p.desk}
}

func (p Page) form(t testing.TB, button string) (action string, fields url.Values) {
	t.Helper()
	document, err := html.Parse(strings.NewReader(p.Body))
	require.NoError(t, err)
	for form := range document.Descendants() {
		if form.Data != "form" {
			continue
		}
		fields = url.Values{}
		for node := range form.Descendants() {
			name, _ := attribute(node, "name")
			if label, _ := attribute(node, "aria-label"); node.Data == "button" && (label == button || textOf(node) == button) && action == "" {
				if action, _ = attribute(node, "formaction"); action == "" {
					action, _ = attribute(form, "action")
				}
			} else if node.Data == "button" {
				continue
			}
			if name != "" {
				fields.Set(name, valueOf(node))
			}
		}
		if action != "" {
			return action, fields
		}
	}
	require.FailNow(t, "no button "+button, p.Body)
	return "", nil
}

func valueOf(control *html.Node) string {
	value, _ := attribute(control, "value")
	if kind, _ := attribute(control, "type"); kind == "checkbox" {
		if _, ticked := attribute(control, "checked"); !ticked {
			return ""
		}
	} else if control.Data == "textarea" {
		return strings.ReplaceAll(textOf(control), "\n", "\r\n")
	}
	for option := range control.ChildNodes() {
		if _, chosen := attribute(option, "selected"); option.Data == "option" && (chosen || option == control.FirstChild) {
			value, _ = attribute(option, "value")
		}
	}
	return value
}

func attribute(node *html.Node, name string) (value string, has bool) {
	if at := slices.IndexFunc(node.Attr, func(a html.Attribute) bool { return a.Key == name }); at >= 0 {
		return node.Attr[at].Val, true
	}
	return "", false
}

func textOf(node *html.Node) (text string) {
	for inner := range node.Descendants() {
		if inner.Type == html.TextNode {
			text += inner.Data
		}
	}
	return text
}
