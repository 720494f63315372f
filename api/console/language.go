package console

import (
	"context"
	"embed"
	"net/http"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

// phrase is English text that phrases/ has in Indonesian. A test holds the two to each other.
type phrase = i18n.Phrase

//go:embed phrases
var phraseFiles embed.FS

var phrasebook = i18n.ReadPhrasebook(phraseFiles, "phrases/*.yaml")

type languageKey struct{}

// languageOf is the language of the request that a context is from.
func languageOf(ctx context.Context) i18n.Language {
	language, _ := ctx.Value(languageKey{}).(i18n.Language)
	return language
}

func speak(g *gin.Context, language i18n.Language) {
	g.Request = g.Request.WithContext(context.WithValue(g.Request.Context(), languageKey{}, language))
}

// languageCookie keeps a browser's choice, for the pages before sign-in and for people who have made none.
const languageCookie = "scrip_language"

// hear picks a request's language from its link, then its browser's last choice, then the browser's own language.
func (c *console) hear(g *gin.Context) {
	chosen, _ := g.Cookie(languageCookie)
	if asked := g.Query("lang"); asked != "" {
		chosen = string(i18n.Negotiate(asked))
		c.rememberLanguage(g, i18n.Language(chosen))
	}
	if chosen == "" {
		chosen = string(edge.Language(g))
	}
	speak(g, i18n.Negotiate(chosen))
}

func (c *console) rememberLanguage(g *gin.Context, language i18n.Language) {
	const year = 365 * 24 * 60 * 60
	g.SetSameSite(http.SameSiteLaxMode)
	g.SetCookie(languageCookie, string(language), year, root, "", c.sessions.Cookie.Secure, true)
}

func otherLanguage(ctx context.Context) string {
	return string(either(languageOf(ctx) == i18n.English, i18n.Indonesian, i18n.English))
}

// chooseLanguage keeps the choice with the person, since several may share one till.
func chooseLanguage(v *visit) error {
	language := i18n.Negotiate(v.sent("language"))
	if err := staff.SetLanguage(v, v.Scope, v.Person.ID, language); err != nil {
		return err
	}
	v.page.rememberLanguage(v.Gin, language)
	return v.redirect(withinConsole(v.sent("next")))
}

// withinConsole is an address that a form gave, if that is one of the console's, and otherwise the first page.
func withinConsole(address string) string {
	if !strings.HasPrefix(address, root+"/") || strings.ContainsAny(address, "\\") || strings.Contains(address, "..") {
		return root
	}
	return address
}

// say is for a template that has no visit at hand.
func say(ctx context.Context, text phrase, values ...any) string {
	return phrasebook.Say(languageOf(ctx), text, values...)
}

func (v *visit) say(text phrase, values ...any) string { return phrasebook.Say(v.In, text, values...) }

// count picks the phrase for a number of things, and fills its %s with the number.
func (v *visit) count(n int, one, many phrase) string {
	return v.say(either(n == 1, one, many), v.Count(int64(n)))
}

// word is one of Scrip's own codes as a label, such as Needs attention.
func (v *visit) word(code string) string { return ui.Capital(v.In.Word(code)) }

// options makes a choice of such codes.
func (v *visit) options(codes ...string) []ui.Option {
	options := make([]ui.Option, len(codes))
	for i, code := range codes {
		options[i] = ui.Option{Value: code, Label: v.word(code)}
	}
	return options
}
