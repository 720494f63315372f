package program

import (
	"fmt"
	"reflect"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

var (
	// twoReadings matches a number whose one mark may be a decimal point, or may set off thousands.
	twoReadings = regexp.MustCompile(`^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$`)
	// inGroups matches a number with marks that a program does not take, such as 1.000.000, 0,5 or 10 000.
	inGroups = regexp.MustCompile(`^[+-]?[0-9]+(?:[.,_ '’\x{a0}\x{202f}][0-9]+)+$`)
)

// doubt is a number with two readings, and the field that has it.
type doubt struct {
	path string
	node *yaml.Node
}

func (m *mistakes) decodeNumber(node *yaml.Node, path string) decimal.Decimal {
	value, err := amount.Parse(node.Value)
	if err != nil {
		m.add(path, "%s", misspelt(node.Value, err.Error()))
	} else if twoReadings.MatchString(node.Value) {
		m.doubts = append(m.doubts, doubt{path, node})
	}
	return value
}

func (m *mistakes) refuseDoubtful() {
	for _, d := range m.doubts {
		m.add(d.path, "%s", misspelt(d.node.Value, ""))
	}
}

// misspelt says how to write a number whose marks are at fault. Of any other text it says otherwise.
func misspelt(text, otherwise string) string {
	switch {
	case twoReadings.MatchString(text):
		mark := text[len(text)-4:][:1]
		return fmt.Sprintf("%s is ambiguous: write %s if the mark sets off thousands, or %s if it is a decimal point",
			text, strings.Replace(text, mark, "", 1), unmistakable(strings.Replace(text, mark, ".", 1)))
	case inGroups.MatchString(text) && (strings.Count(text, ".") != 1 || strings.Trim(strings.Replace(text, ".", "", 1), "+-0123456789") != ""):
		return fmt.Sprintf("%s must be written with no thousands marks, and with a point before any decimals, as in 1500000 or 0.5", text)
	}
	return otherwise
}

// unmistakable spells a decimal of three places so that it has one reading: 1.500 is 1.5, and 1.125 is 1.1250.
func unmistakable(number string) string {
	if strings.HasSuffix(number, "0") {
		return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
	}
	return number + "0"
}

// clarify respells those of a program's numbers with two readings that are known to be decimals.
func clarify(root *yaml.Node, isDecimal func(number string) bool) {
	m := &mistakes{lines: map[string]int{}}
	m.decode(root, reflect.ValueOf(&Program{}).Elem(), "")
	for _, d := range m.doubts {
		if isDecimal(d.node.Value) {
			d.node.Value, d.node.Tag, d.node.Style = unmistakable(d.node.Value), "", 0
		}
	}
}

var digitsFirst = regexp.MustCompile(`^[+-]?[0-9][0-9.,]*$`)

// rejoined undoes what YAML does to a number with commas between braces, where {per: 1,000} is a per of 1
// and a key 000. It returns the mapping's keys and values in turn.
func rejoined(mapping *yaml.Node) (content []*yaml.Node) {
	for i := 0; i < len(mapping.Content); i += 2 {
		key, value := mapping.Content[i], mapping.Content[i+1]
		if last := len(content) - 1; last > 0 && mapping.Style&yaml.FlowStyle != 0 && value.Tag == "!!null" &&
			digitsFirst.MatchString(key.Value) && digitsFirst.MatchString(content[last].Value) {
			content[last] = &yaml.Node{Kind: yaml.ScalarNode, Value: content[last].Value + "," + key.Value}
		} else {
			content = append(content, key, value)
		}
	}
	return content
}
