package i18n

import (
	"embed"
	"strings"
)

//go:embed phrases
var phrases embed.FS

var words = ReadPhrasebook(phrases, "phrases/words.id.yaml")

// Word is what people call one of Scrip's own codes, such as a status, a role or a kind of record.
func (l Language) Word(code string) string {
	return words.Say(l, Phrase(strings.ReplaceAll(code, "_", " ")))
}
