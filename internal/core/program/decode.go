package program

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// decode fills target from a YAML node by its JSON tags. The YAML library's own decoder reads
// numbers through floats, and its errors name a Go type where a person needs the field.
func (m *mistakes) decode(node *yaml.Node, target reflect.Value, path string) {
	switch {
	case node.Kind == yaml.AliasNode:
		m.add(path, "must be written out: aliases are not supported")
	case node.Tag == "!!null":
		m.add(path, "has no value")
	case target.Kind() == reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		m.decode(node, target.Elem(), path)
	case target.Kind() == reflect.Slice:
		m.decodeList(node, target, path)
	case target.Kind() == reflect.Map, target.Kind() == reflect.Struct && target.Type() != reflect.TypeFor[decimal.Decimal]():
		m.decodeMapping(node, target, path)
	case node.Kind != yaml.ScalarNode:
		m.add(path, "must be a single value")
	case target.Type() == reflect.TypeFor[decimal.Decimal]():
		target.Set(reflect.ValueOf(m.decodeNumber(node, path)))
	default:
		if err := decodeScalar(node.Value, target); err != nil {
			m.add(path, "%v", err)
		}
	}
}

func (m *mistakes) decodeList(node *yaml.Node, target reflect.Value, path string) {
	if node.Kind != yaml.SequenceNode {
		m.add(path, "must be a list")
		return
	}
	target.Set(reflect.MakeSlice(target.Type(), len(node.Content), len(node.Content)))
	for i, item := range node.Content {
		itemPath := fmt.Sprintf("%s[%d]", path, i)
		m.lines[itemPath] = item.Line
		m.decode(item, target.Index(i), itemPath)
	}
}

func (m *mistakes) decodeMapping(node *yaml.Node, target reflect.Value, path string) {
	if node.Kind != yaml.MappingNode {
		if cause := slip(node.Value); strings.HasPrefix(cause, "put a space") {
			m.found = append(m.found, refusal.Field{Field: path, Line: node.Line, Message: cause})
		} else {
			m.add(path, "must be a mapping of names to values")
		}
		return
	}
	if target.Kind() == reflect.Map {
		target.Set(reflect.MakeMap(target.Type()))
	}
	content := rejoined(node)
	for i := 0; i < len(content); i += 2 {
		key, value := content[i], content[i+1]
		fieldPath := strings.TrimPrefix(path+"."+key.Value, ".")
		_, repeated := m.lines[fieldPath]
		m.lines[fieldPath] = key.Line
		switch {
		case repeated:
			m.add(fieldPath, "is given twice")
		case key.Style == 0 && strings.TrimLeftFunc(key.Value, unicode.IsSpace) != key.Value:
			m.found = append(m.found, refusal.Field{Line: key.Line, Message: unusualSpace})
		case target.Kind() == reflect.Map:
			element := reflect.New(target.Type().Elem()).Elem()
			m.decode(value, element, fieldPath)
			target.SetMapIndex(reflect.ValueOf(key.Value), element)
		default:
			if field, known := fieldNamed(target, key.Value); field.IsValid() {
				m.decode(value, field, fieldPath)
			} else if homes := homesOf(key.Value); len(homes) > 0 {
				m.add(fieldPath, "is not a setting here, but is one %s: check its indentation. The settings here are: %s",
					strings.Join(homes, " and "), strings.Join(known, ", "))
			} else {
				m.add(fieldPath, "is not a setting; these are: %s", strings.Join(known, ", "))
			}
		}
	}
}

// fieldNamed finds a struct's field by JSON name, or else lists the names there are.
func fieldNamed(target reflect.Value, name string) (field reflect.Value, known []string) {
	for i := range target.NumField() {
		tag, _, _ := strings.Cut(target.Type().Field(i).Tag.Get("json"), ",")
		if tag == "" || tag == "-" {
			continue
		}
		if tag == name {
			return target.Field(i), nil
		}
		known = append(known, tag)
	}
	return reflect.Value{}, known
}

// homesOf says where a setting belongs, for one that is indented to the wrong depth.
func homesOf(setting string) (homes []string) {
	var search func(kind reflect.Type, home string)
	search = func(kind reflect.Type, home string) {
		switch kind.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			search(kind.Elem(), home)
		case reflect.Struct:
			for field := range kind.Fields() {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				if name == "" || name == "-" {
					continue
				}
				if name == setting && !slices.Contains(homes, home) {
					homes = append(homes, home)
				}
				search(field.Type, "under "+name)
			}
		}
	}
	search(reflect.TypeFor[Program](), "at the left margin")
	return homes
}

func decodeScalar(text string, target reflect.Value) error {
	switch pointer := target.Addr().Interface().(type) {
	case encoding.TextUnmarshaler:
		return pointer.UnmarshalText([]byte(text))
	case *bool:
		if text != "true" && text != "false" {
			return fmt.Errorf("must be true or false, not %q", text)
		}
		*pointer = text == "true"
	case *int, *int32:
		value, err := strconv.ParseInt(text, 10, 32)
		if err != nil {
			return errors.New(misspelt(text, fmt.Sprintf("must be a whole number, not %q", text)))
		}
		target.SetInt(value)
	default:
		if strings.ContainsRune(text, 0) {
			return errors.New("must not contain a NUL character")
		}
		target.SetString(text)
	}
	return nil
}
