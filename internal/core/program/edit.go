package program

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Setting is a value for one field, such as assets.points.earn.per or conversions[1].rate. An empty
// value removes the field, and the index just past the end of a list adds an item.
type Setting struct{ Field, Value string }

// Edit rewrites some fields of a program's source, and keeps its order and comments. The result is not yet checked.
func Edit(source string, settings ...Setting) (string, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(source), &document); err != nil || len(document.Content) == 0 {
		return "", refusal.InvalidProgram.New()
	}
	for _, setting := range settings {
		path := strings.FieldsFunc(setting.Field, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
		if len(path) == 0 || !set(document.Content[0], path, setting.Value) {
			return "", refusal.Invalid(setting.Field, "is not in the program")
		}
	}
	clarify(document.Content[0], func(string) bool { return true }) // A form has shown each of them as a decimal.
	return encode(&document)
}

func set(node *yaml.Node, path []string, value string) bool {
	index, err := strconv.Atoi(path[0])
	if node.Kind == 0 { // The caller has just added it.
		if node.Kind = yaml.MappingNode; err == nil {
			node.Kind = yaml.SequenceNode
		}
	}
	at, entry := index, []*yaml.Node{{}}
	switch {
	case node.Kind == yaml.MappingNode:
		entry = []*yaml.Node{{Kind: yaml.ScalarNode, Value: path[0]}, {}}
		for at = 0; at < len(node.Content) && node.Content[at].Value != path[0]; {
			at += 2
		}
	case node.Kind != yaml.SequenceNode || err != nil || index < 0 || index > len(node.Content):
		return false
	}
	if at == len(node.Content) {
		if value == "" {
			return true
		}
		node.Content = append(node.Content, entry...)
	}
	switch child := node.Content[at+len(entry)-1]; {
	case len(path) > 1:
		return set(child, path[1:], value)
	case value == "":
		node.Content = slices.Delete(node.Content, at, at+len(entry))
	default:
		*child = yaml.Node{Kind: yaml.ScalarNode, Value: value, LineComment: child.LineComment}
		if child.ShortTag() == "!!null" { // Text such as null or ~ stays text.
			child.Style = yaml.DoubleQuotedStyle
		}
	}
	return true
}

func encode(root *yaml.Node) (string, error) {
	var source strings.Builder
	encoder := yaml.NewEncoder(&source)
	encoder.SetIndent(2)
	if err := errors.Join(encoder.Encode(root), encoder.Close()); err != nil {
		return "", fmt.Errorf("write program as YAML: %w", err)
	}
	return source.String(), nil
}
