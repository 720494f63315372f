package i18n

import (
	"io/fs"
	"regexp"
	"strings"
	"sync"
)

// Messages are the English formats of what Scrip says about a request, a file or a piece of work,
// each with its Indonesian. A verb in the Indonesian says what to do with the value that it stands for:
//
//	%s  keep it, as a number, a name or somebody else's words
//	%v  tell it, as another of these messages
//	%w  word it, as one of Scrip's codes or a list of them, or else tell it
//	%l  keep it, as a list of which only "and" and "or" are Scrip's
//
// As in fmt, %[2]s takes the second value.
var Messages = sync.OnceValue(func() Phrasebook { return ReadPhrasebook(phrases, MessageFiles) })

// MessageFiles matches the files of Messages in Files.
const MessageFiles = "phrases/messages/*.yaml"

// Files are the phrasebooks of this package.
func Files() fs.FS { return phrases }

var patterns = sync.OnceValue(func() []pattern { return compile(Messages(), refusalFormats()) })

// Tell gives one of Scrip's English messages in a language. Messages cross Temporal and are stored as finished
// text, some by earlier releases, so it works back from the text to its format. Any other text stays as it is.
func (l Language) Tell(message string) string {
	if l != Indonesian {
		return message
	}
	lines := strings.Split(message, "\n")
	t := newTeller()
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

// teller searches for the best reading of one message.
type teller struct {
	told map[string]telling
	// effort is how many more bytes it may look at. A message can quote a file, so the search needs an end.
	effort int
}

func newTeller() *teller { return &teller{told: map[string]telling{}, effort: 1 << 18} }

func (t *teller) tell(text string) telling {
	best, seen := t.told[text]
	if seen {
		return best
	}
	best = telling{text: text}
	for _, p := range patterns() {
		if t.effort < 0 {
			break
		}
		for values := range p.readings(text, &t.effort) {
			if reading := t.fill(p, values); reading.known > best.known {
				best = reading
			}
		}
	}
	t.told[text] = best
	return best
}

func (t *teller) fill(p pattern, values []string) telling {
	var text strings.Builder
	known := p.weight
	for i, verb := range p.indonesian.verbs {
		value := t.value(verb.letter, values[verb.index])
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
		whole, items := t.word(text), list(text, t.word)
		if items.known > whole.known {
			return items
		}
		return whole
	case 'l':
		return list(text, func(item string) telling { return telling{text: item} })
	}
	return telling{text: text}
}

func (t *teller) word(code string) telling {
	if word, known := words[Phrase(strings.ReplaceAll(code, "_", " "))]; known {
		return telling{word, len(code)}
	}
	return t.tell(code)
}

var (
	// separators also matches quotations, to pass over what is inside them.
	separators   = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|,? (?:or|and) |, `)
	conjunctions = strings.NewReplacer(" or ", " atau ", " and ", " dan ")
)

func list(text string, tell func(item string) telling) (all telling) {
	start := 0
	for _, at := range append(separators.FindAllStringIndex(text, -1), []int{len(text), len(text)}) {
		if separator := text[at[0]:at[1]]; !strings.HasPrefix(separator, `"`) {
			item := tell(text[start:at[0]])
			all, start = telling{all.text + item.text + conjunctions.Replace(separator), all.known + item.known}, at[1]
		}
	}
	return all
}
