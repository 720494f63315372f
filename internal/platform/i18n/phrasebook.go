package i18n

import (
	"fmt"
	"io/fs"
	"maps"

	"go.yaml.in/yaml/v3"
)

// Phrase is English text, written where it is used, that a Phrasebook translates. It takes fmt's verbs.
// A string variable does not convert to it by itself, so nobody's own words can pass for one.
type Phrase string

// Phrasebook gives the Indonesian for each Phrase.
type Phrasebook map[Phrase]string

// ReadPhrasebook joins the embedded YAML files that match a pattern.
func ReadPhrasebook(files fs.FS, pattern string) Phrasebook {
	book := Phrasebook{}
	names, _ := fs.Glob(files, pattern)
	for _, name := range names {
		var part Phrasebook
		content, _ := fs.ReadFile(files, name)
		if err := yaml.Unmarshal(content, &part); err != nil {
			panic(fmt.Errorf("%s: %w", name, err)) // No build with a broken one passes a test.
		}
		maps.Copy(book, part)
	}
	return book
}

// Say gives a phrase in a language, with its values filled in. One that the book lacks stays English.
func (b Phrasebook) Say(language Language, phrase Phrase, values ...any) string {
	text, known := b[phrase]
	if !known || language != Indonesian {
		text = string(phrase)
	}
	if len(values) == 0 {
		return text
	}
	return fmt.Sprintf(text, values...)
}
