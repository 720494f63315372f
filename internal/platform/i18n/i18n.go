// Package i18n holds the text that Scrip shows to people, in English and Indonesian.
package i18n

import (
	"embed"
	"io/fs"
	"maps"
	"strings"

	goi18n "github.com/nicksnyder/go-i18n/v2/i18n"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"
)

// Language is one of the languages in locales/.
type Language string

// The languages that Scrip speaks.
const (
	English    Language = "en"
	Indonesian Language = "id"
)

//go:embed locales/*.yaml
var locales embed.FS

var (
	languages = []Language{English, Indonesian}
	matcher   = language.NewMatcher([]language.Tag{language.English, language.Indonesian})

	localizers, quotedTemplates = load()
)

// load also gives the English template of each text that a stored message may quote, by its ID.
func load() (map[Language]*goi18n.Localizer, map[string]string) {
	quoted := map[string]string{}
	bundle := goi18n.NewBundle(language.English)
	bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
	files, _ := fs.Glob(locales, "locales/*.yaml")
	for _, file := range files {
		read, err := bundle.LoadMessageFileFS(locales, file)
		if err != nil {
			panic(err) // The files are embedded, so no build with a broken one passes a test.
		}
		for _, message := range read.Messages {
			if read.Tag == language.English && (strings.HasPrefix(message.ID, "refusal.") || strings.HasPrefix(message.ID, "left_out.")) {
				quoted[message.ID] = message.Other
			}
		}
	}
	loaded := map[Language]*goi18n.Localizer{}
	for _, lang := range languages {
		loaded[lang] = goi18n.NewLocalizer(bundle, string(lang))
	}
	return loaded, quoted
}

// Negotiate picks a language from an Accept-Language header. The default is English.
func Negotiate(header string) Language {
	_, index := language.MatchStrings(matcher, header)
	return languages[index]
}

// Text renders a message. Later value maps override earlier ones. An unknown ID renders as itself.
func (l Language) Text(id string, values ...map[string]string) string {
	data := map[string]string{}
	for _, layer := range values {
		maps.Copy(data, layer)
	}
	text, _ := localizers[l].Localize(&goi18n.LocalizeConfig{MessageID: id, TemplateData: data})
	if text == "" {
		return id
	}
	return text
}

// Has reports whether there is a message with an ID.
func (l Language) Has(id string) bool { return l.Text(id) != id }
