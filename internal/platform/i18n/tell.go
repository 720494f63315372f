package i18n

import (
	"regexp"
	"strings"
	"sync"
)

// The files in phrases/messages have the English format of each thing that Scrip says about a request, a file or a
// piece of work. Those in phrases/parts have what is only ever a value in another text, and so is never looked for in
// somebody else's words. A verb in the Indonesian says what to do with the value that it stands for:
//
//	%s  keep it: a number, a name, or somebody else's words
//	%v  tell it: another message
//	%w  word it: one of Scrip's codes, a part, a message, or a list of those
//	%a  name it: the code of an asset
//	%l  keep it, but for "and" and "or": a list of names
//
// As in fmt, %[2]s takes the second value.
var (
	messages = sync.OnceValue(readMessages)
	parts    = sync.OnceValue(func() []pattern { return compile(ReadPhrasebook(phrases, "phrases/parts/*")) })
)

func readMessages() []pattern {
	const fewWords = 14
	all := compile(ReadPhrasebook(phrases, "phrases/messages/*"), quotedFormats())
	for i := range all {
		all[i].common = all[i].weight < fewWords
	}
	return all
}

// Tell gives one of Scrip's English messages in a language. Messages cross Temporal and are stored as finished
// text, some by earlier releases, so it works back from the text to its format. Any other text stays as it is.
func (l Language) Tell(message string) string { return l.TellNaming(message, nil) }

// TellNaming is Tell with what to call each asset, by its code.
func (l Language) TellNaming(message string, assets map[string]string) string {
	if l != Indonesian {
		return message
	}
	lines := strings.Split(message, "\n")
	t := newTeller()
	t.assets = assets
	for i, line := range lines {
		lines[i] = t.tell(line).text
	}
	return strings.Join(lines, "\n")
}

// telling is one way to read a text.
type telling struct {
	text string
	// known counts the bytes of the English that it accounts for. The best reading has the most.
	known int
}

func better(a, b telling) telling {
	if b.known > a.known {
		return b
	}
	return a
}

// teller searches for the best reading of one message.
type teller struct {
	told, worded map[string]telling
	assets       map[string]string
	// effort is how many more bytes it may look at. A message can quote a file, so the search needs an end.
	effort int
}

func newTeller() *teller {
	return &teller{told: map[string]telling{}, worded: map[string]telling{}, effort: 1 << 19}
}

func (t *teller) tell(text string) telling { return t.search(text, messages(), t.told) }

func (t *teller) search(text string, among []pattern, found map[string]telling) telling {
	best, seen := found[text]
	if seen {
		return best
	}
	best = telling{text: text}
	for i := 0; i < len(among) && t.effort >= 0; i++ {
		for values := range among[i].readings(text, &t.effort) {
			best = better(best, t.fill(among[i], values))
		}
	}
	found[text] = best
	return best
}

// figureShape matches a quotation, or a number with any sign or currency.
var figureShape = regexp.MustCompile(`^"|^[^ ]*[0-9][^a-z]*$`)

func (t *teller) fill(p pattern, values []string) telling {
	var text strings.Builder
	known := p.weight
	for i, verb := range p.indonesian.verbs {
		value := t.value(verb.letter, values[verb.index])
		if p.common && value.known == 0 && !figureShape.MatchString(value.text) {
			return telling{}
		}
		text.WriteString(p.indonesian.literals[i] + value.text)
		known += value.known
	}
	return telling{text.String() + p.indonesian.literals[len(p.indonesian.verbs)], known}
}

func (t *teller) value(verb byte, text string) telling {
	switch verb {
	case 'v':
		return t.tell(text)
	case 'w':
		return better(t.word(text), list(text, t.word))
	case 'a':
		if name := t.assets[text]; name != "" {
			return telling{text: name}
		}
		return t.tell(text)
	case 'l':
		return list(text, func(item string) telling { return telling{text: item} })
	}
	return telling{text: text}
}

func (t *teller) word(code string) telling {
	if word, known := words[Phrase(strings.ReplaceAll(code, "_", " "))]; known {
		return telling{word, len(code)}
	}
	return better(t.search(code, parts(), t.worded), t.tell(code))
}

var (
	// separators also matches quotations, to pass over what is inside them.
	separators   = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|,? (?:or|and) |, `)
	conjunctions = strings.NewReplacer(" or ", " atau ", " and ", " dan ")
)

func list(text string, tell func(item string) telling) telling {
	var told strings.Builder
	known, start := 0, 0
	for _, at := range append(separators.FindAllStringIndex(text, -1), []int{len(text), len(text)}) {
		if separator := text[at[0]:at[1]]; !strings.HasPrefix(separator, `"`) {
			item := tell(text[start:at[0]])
			told.WriteString(item.text + conjunctions.Replace(separator))
			known, start = known+item.known, at[1]
		}
	}
	return telling{told.String(), known}
}
