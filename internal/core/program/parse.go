package program

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// MaxSourceBytes bounds the text of a program.
const MaxSourceBytes = 256 << 10

var syntaxError = regexp.MustCompile(`(?s)^yaml: (?:line ([0-9]+): )?(.*)$`)

// Parse reads and checks a program. Its refusal lists every mistake by line and field.
func Parse(source string) (*Program, error) {
	m := &mistakes{lines: map[string]int{}}
	p := &Program{}
	if root := m.read(source); root != nil {
		m.decode(root, reflect.ValueOf(p).Elem(), "")
	}
	if len(m.found) == 0 {
		m.checkProgram(p)
	}
	if len(m.found) > 0 {
		slices.SortStableFunc(m.found, func(a, b refusal.Field) int { return cmp.Compare(a.Line, b.Line) })
		return nil, &refusal.Error{Code: refusal.InvalidProgram, Fields: m.found}
	}
	return p, nil
}

func (m *mistakes) read(source string) *yaml.Node {
	if len(source) > MaxSourceBytes {
		m.add("", "the file is larger than %d bytes", MaxSourceBytes)
		return nil
	}
	var document, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(source))
	switch err := decoder.Decode(&document); {
	case errors.Is(err, io.EOF):
		m.add("", "the file is empty")
	case err != nil:
		message := err.Error()
		if parts := syntaxError.FindStringSubmatch(message); parts != nil {
			m.lines[""], _ = strconv.Atoi(parts[1])
			message = parts[2]
		}
		m.add("", "this is not YAML: %s", message)
	case !errors.Is(decoder.Decode(&second), io.EOF):
		m.lines[""] = second.Line
		m.add("", "the file must hold one YAML document")
	default:
		return document.Content[0]
	}
	return nil
}

// SourceFromJSON rewrites a program given as JSON in block YAML, keeping its order and its digits.
func SourceFromJSON(document []byte) (string, error) {
	var compact bytes.Buffer
	if err := json.Compact(&compact, document); err != nil {
		return "", refusal.Invalid("program", "must be JSON: %v", err)
	}
	var root yaml.Node
	if err := yaml.Unmarshal(compact.Bytes(), &root); err != nil {
		return "", refusal.Invalid("program", "cannot be written as YAML: %v", err)
	}
	var unstyle func(*yaml.Node)
	unstyle = func(node *yaml.Node) {
		node.Style = 0
		for _, child := range node.Content {
			unstyle(child)
		}
	}
	unstyle(&root)
	return encode(&root)
}
