package program

import (
	"bytes"
	"cmp"
	"encoding/json"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// MaxSourceBytes bounds the text of a program.
const MaxSourceBytes = 256 << 10

// Parse reads and checks a program that someone has just written. Its refusal lists every mistake by line and field.
func Parse(source string) (*Program, error) { return parse(source, false) }

// Load reads a program that is already stored. A number that Parse would refuse for having two
// readings keeps the one that it has always had: 1.000 is one.
func Load(source string) (*Program, error) { return parse(source, true) }

func parse(source string, stored bool) (*Program, error) {
	m := &mistakes{lines: map[string]int{}}
	p := &Program{}
	if root := m.read(source); root != nil {
		m.decode(root, reflect.ValueOf(p).Elem(), "")
	}
	if !stored {
		m.refuseDoubtful()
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
	// JSON that Scrip wrote must be good to send back. It may have 1.125, but never 1.000 or 1.500.
	clarify(root.Content[0], func(number string) bool { return !strings.HasSuffix(number, "0") })
	return encode(&root)
}
