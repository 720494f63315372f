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
// value makes the field a mapping, which later settings may fill. A list's items come in order.
type Setting struct{ Field, Value string }

// Part is all that a field is to hold. One with no settings removes the field.
type Part struct {
	Field    string
	Settings []Setting
}

// Within reports whether a field is another, or lies inside it. Every field is within the empty one.
func Within(field, outer string) bool {
	rest, ok := strings.CutPrefix(field, outer)
	return ok && (outer == "" || rest == "" || rest[0] == '.' || rest[0] == '[')
}

// Edit replaces some parts of a program's source, and keeps its order and comments. The result is not yet checked.
func Edit(source string, parts ...Part) (string, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(source), &document); err != nil || len(document.Content) == 0 {
		return "", refusal.InvalidProgram.New()
	}
	root := document.Content[0]
	for _, part := range parts {
		if len(part.Settings) == 0 {
			remove(root, steps(part.Field))
			continue
		}
		var wanted yaml.Node
		for _, setting := range part.Settings {
			node := reach(&wanted, steps(strings.TrimPrefix(setting.Field, part.Field)))
			if node == nil || !Within(setting.Field, part.Field) {
				return "", refusal.Invalid(setting.Field, "is not in the program")
			}
			*node = nodeOf(setting.Value)
		}
		node := reach(root, steps(part.Field))
		if node == nil {
			return "", refusal.Invalid(part.Field, "is not in the program")
		}
		reshape(node, &wanted)
	}
	clarify(root, func(string) bool { return true }) // A form has shown each of them as a decimal.
	return encode(&document)
}

func steps(field string) []string {
	return strings.FieldsFunc(field, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
}

func nodeOf(value string) yaml.Node {
	if value == "" {
		return yaml.Node{Kind: yaml.MappingNode}
	}
	node := yaml.Node{Kind: yaml.ScalarNode, Value: value}
	if node.ShortTag() == "!!null" { // Text such as null or ~ stays text.
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

// locate finds where the entry for a step lies in a node's content. It reports false if there is none.
func locate(node *yaml.Node, step string) (from, to int, found bool) {
	if index, err := strconv.Atoi(step); node.Kind == yaml.SequenceNode {
		return index, index + 1, err == nil && index >= 0 && index < len(node.Content)
	}
	for at := 0; at < len(node.Content); at += 2 {
		if node.Content[at].Value == step {
			return at, at + 2, true
		}
	}
	return 0, 0, false
}

// reach finds the node at a path, and adds what is missing on the way. It is nil if the path cannot be there.
func reach(node *yaml.Node, path []string) *yaml.Node {
	for _, step := range path {
		if node.Kind == 0 { // It has just been added.
			if node.Kind = yaml.MappingNode; step == "0" {
				node.Kind = yaml.SequenceNode
			}
		}
		if len(node.Content) == 0 {
			node.Style = 0 // An empty one can only be written in brackets, which it should not keep.
		}
		_, to, found := locate(node, step)
		switch {
		case found:
			node = node.Content[to-1]
			continue
		case node.Kind == yaml.MappingNode:
			node.Content = append(node.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: step})
		case node.Kind != yaml.SequenceNode || step != strconv.Itoa(len(node.Content)):
			return nil
		}
		added := &yaml.Node{}
		node.Content, node = append(node.Content, added), added
	}
	return node
}

func remove(node *yaml.Node, path []string) {
	for i, step := range path {
		switch from, to, found := locate(node, step); {
		case !found:
			return
		case i == len(path)-1:
			node.Content = slices.Delete(node.Content, from, to)
		default:
			node = node.Content[to-1]
		}
	}
}

// reshape makes a node say what another does, and keeps the comments, style and order of whatever they share.
func reshape(node, wanted *yaml.Node) {
	switch {
	case node.Kind != wanted.Kind, len(node.Content) == 0:
		if node.Kind != yaml.ScalarNode || node.Value != wanted.Value {
			wanted.HeadComment, wanted.LineComment, wanted.FootComment = node.HeadComment, node.LineComment, node.FootComment
			*node = *wanted
		}
	case node.Kind == yaml.MappingNode:
		var kept []*yaml.Node
		for entry := range slices.Chunk(node.Content, 2) {
			if from, to, found := locate(wanted, entry[0].Value); found {
				reshape(entry[1], wanted.Content[to-1])
				kept, wanted.Content = append(kept, entry...), slices.Delete(wanted.Content, from, to)
			}
		}
		node.Content = slices.Concat(kept, wanted.Content)
	default:
		old := map[string]*yaml.Node{}
		for _, item := range node.Content {
			old[identity(item)] = item
		}
		for i, item := range wanted.Content {
			if name := identity(item); old[name] != nil {
				reshape(old[name], item)
				wanted.Content[i], old[name] = old[name], nil
			}
		}
		node.Content = wanted.Content
	}
}

// identity tells an item from the others in its list, so that its comments follow it when they come and go.
func identity(item *yaml.Node) string {
	name := item.Value
	for _, key := range []string{"name", "badge", "category", "variant", "from", "to"} {
		if _, to, found := locate(item, key); found {
			name += "\n" + item.Content[to-1].Value
		}
	}
	return name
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
