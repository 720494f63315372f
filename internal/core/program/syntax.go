package program

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// read gives the root of a program's YAML, or notes the one reason why there is none.
func (m *mistakes) read(source string) *yaml.Node {
	if len(source) > MaxSourceBytes {
		m.add("", "the file is larger than %d bytes", MaxSourceBytes)
		return nil
	}
	lines := lineSpelling.FindAllString(source, -1)
	// The YAML library also reads UTF-16, which PostgreSQL cannot store.
	if at := slices.IndexFunc(lines, func(line string) bool { return !utf8.ValidString(line) || strings.ContainsRune(line, 0) }); at >= 0 {
		m.lines[""] = at + 1
		m.add("", "this is not UTF-8 text: save the file with the encoding UTF-8")
		return nil
	}
	switch documents, err := firstDocuments(source); {
	case err != nil:
		at, cause := diagnose(lines, err)
		m.lines[""] = at + 1
		m.add("", "this is not YAML: %s", cause)
	case len(documents) == 0:
		m.add("", "the file is empty")
	case len(documents) > 1:
		m.lines[""] = documents[1].Line
		m.add("", "the file must hold one YAML document")
	default:
		return documents[0].Content[0]
	}
	return nil
}

// firstDocuments reads up to two, which is one too many.
func firstDocuments(source string) (documents []*yaml.Node, _ error) {
	for decoder := yaml.NewDecoder(strings.NewReader(source)); len(documents) < 2; {
		document := &yaml.Node{}
		if err := decoder.Decode(document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		documents = append(documents, document)
	}
	return documents, nil
}

var (
	lineSpelling = regexp.MustCompile(`[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+`)
	libraryError = regexp.MustCompile(`^yaml: (?:line [0-9]+: )?`)
	tightColon   = regexp.MustCompile(`^[ -]*([a-z_0-9]+):[^\s]`)
	noColon      = regexp.MustCompile(`^ *([a-z_0-9]+)(?:\s[^:]*)?$`)
	secondColon  = regexp.MustCompile(`^[ -]*[a-z_0-9]+: +[^{\["'#\s][^#]*:\s`)
	openQuote    = regexp.MustCompile(`(?:^ *-|[:,\[]) *(?:"[^"]*|'[^']*)$`)
	afterQuote   = regexp.MustCompile(`^[ -]*[a-z_0-9]+: +(?:"[^"]*"|'[^']*'|\{[^{}]*\}|\[[^\[\]]*\]) *[^\s#]`)
)

// diagnose finds the line of a syntax error, from 0, and says what to do about it. The library's own line is
// often that of the block around the mistake, so this looks for the shortest start of the file that fails alike.
func diagnose(lines []string, failure error) (at int, cause string) {
	errorBefore := func(end int) error {
		_, err := firstDocuments(strings.Join(lines[:end], ""))
		return err
	}
	at = sort.Search(len(lines)-1, func(i int) bool { return fmt.Sprint(errorBefore(i+1)) == failure.Error() })
	// Some mistakes show only on a later line: an open quotation runs to the next mark, and a bare word to the next colon.
	if quote := slices.IndexFunc(lines[:at+1], openQuote.MatchString); quote >= 0 && errorBefore(quote+1) != nil {
		return quote, "a quotation mark opens a value and does not close it"
	}
	above := at - 1
	for above >= 0 && isBlank(lines[above]) {
		above--
	}
	problem := libraryError.ReplaceAllString(failure.Error(), "")
	for _, i := range []int{at, above} {
		if i >= 0 {
			if cause := slip(lines[i]); cause != "" {
				return i, cause
			}
		}
	}
	switch line := lines[at]; {
	case strings.Contains(problem, "expected ',' or"):
		return at, "a bracket is not closed, or a comma is missing inside it"
	case strings.Contains(problem, "control characters"):
		return at, "the line has a control character, which may not show: type it again"
	case secondColon.MatchString(line):
		return at, "a value has a colon in it: put it in quotation marks, or give each setting a line of its own"
	case afterQuote.MatchString(line):
		return at, "there is more after the end of a value: remove it, or put all of it in quotation marks"
	case strings.Contains(problem, "cannot start any token"), strings.Contains(problem, "anchor"):
		return at, "a value begins with a sign that YAML keeps for itself: put it in quotation marks"
	case above >= 0 && misaligned.MatchString(problem):
		return at, fmt.Sprintf("the indentation is wrong: this line begins with %d spaces, and line %d with %d. Settings that belong together must line up",
			indentation(line), above+1, indentation(lines[above]))
	}
	return at, problem
}

var misaligned = regexp.MustCompile(`expected (key|'-' indicator|<document start>)|are not allowed in this context`)

// slip names a mistake that a line shows by itself, or is empty.
func slip(line string) string {
	margin := line[:len(line)-len(strings.TrimLeftFunc(line, unicode.IsSpace))]
	switch {
	case strings.Contains(margin, "\t"):
		return "the line is indented with a tab: indent with spaces"
	case isBlank(line):
		return ""
	case strings.Trim(margin, " ") != "":
		return unusualSpace
	case tightColon.MatchString(line):
		return "put a space after the colon of " + tightColon.FindStringSubmatch(line)[1]
	case noColon.MatchString(line):
		return "put a colon after " + noColon.FindStringSubmatch(line)[1]
	}
	return ""
}

const unusualSpace = "the line is indented with no-break or wide spaces, as text from a web page may be: indent with plain spaces"

func isBlank(line string) bool {
	text := strings.TrimSpace(line)
	return text == "" || text[0] == '#'
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }
