package i18n

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"strings"
)

// figureVerbs has the figures of a refusal that can hold Scrip's own English, each with the verb that translates it.
var figureVerbs = map[string]byte{
	"allowed": 'w', "field": 'w', "key": 'w', "kind": 'w', "needed": 'w', "permission": 'w', "reason": 'w', "role": 'w',
	"service": 'w', "setting": 'w', "status": 'w', "type": 'w', "what": 'w',
	"asset": 'a', "assets": 'v', "line": 'v', "problem": 'v',
}

// Figures gives a refusal's figures for a sentence in a language.
func (l Language) Figures(figures map[string]string) map[string]string {
	if l != Indonesian {
		return figures
	}
	told, t := maps.Clone(figures), newTeller()
	for name, value := range figures {
		told[name] = t.value(figureVerbs[name], value).text
	}
	return told
}

var (
	figureSpelling    = regexp.MustCompile(`{{\.(\w+)}}`)
	conditionSpelling = regexp.MustCompile(`{{if \.(\w+)}}`)
	figureMark        = regexp.MustCompile("\x00(\\w+)\x00")
)

// quotedFormats has the texts of locales/ that messages quote, in the form of messages.
func quotedFormats() Phrasebook {
	book := Phrasebook{}
	for id, template := range quotedTemplates {
		conditions := conditionSpelling.FindAllStringSubmatch(template, -1)
		for unmet := range 1 << len(conditions) {
			marks := map[string]string{}
			for _, figure := range append(figureSpelling.FindAllStringSubmatch(template, -1), conditions...) {
				marks[figure[1]] = "\x00" + figure[1] + "\x00"
			}
			for i, condition := range conditions {
				if unmet>>i&1 == 1 {
					marks[condition[1]] = ""
				}
			}
			english, indonesian := formats(English.Text(id, marks), Indonesian.Text(id, marks))
			book[Phrase(english)] = indonesian
		}
	}
	return book
}

// formats puts verbs in place of the marks in a sentence and its translation.
func formats(english, indonesian string) (string, string) {
	english, indonesian = strings.ReplaceAll(english, "%", "%%"), strings.ReplaceAll(indonesian, "%", "%%")
	for i, mark := range figureMark.FindAllStringSubmatch(english, -1) {
		indonesian = strings.ReplaceAll(indonesian, mark[0], fmt.Sprintf("%%[%d]%c", i+1, cmp.Or(figureVerbs[mark[1]], 's')))
	}
	return figureMark.ReplaceAllLiteralString(english, "%s"), indonesian
}
