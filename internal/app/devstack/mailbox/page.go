package mailbox

import (
	_ "embed"
	"encoding/json"
	"html/template"
	"net/http"
	"slices"
	"strconv"
)

var (
	//go:embed page.html
	pageSource string
	page       = template.Must(template.New("").Parse(pageSource))
)

// Handler shows the messages, newest first: on a page at /, and as JSON at /messages.json.
func (b *Mailbox) Handler() http.Handler {
	newest := func() []Message {
		messages := b.Messages()
		slices.Reverse(messages)
		return messages
	}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		messages := newest()
		shown := max(0, slices.IndexFunc(messages, func(m Message) bool { return strconv.Itoa(m.Number) == r.URL.Query().Get("number") }))
		w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
		_ = page.Execute(w, map[string]any{"Messages": messages, "Shown": messages[shown:min(shown+1, len(messages))]}) // Only a reader who has gone fails it.
	})
	routes.HandleFunc("GET /messages.json", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(newest())
	})
	return routes
}
