package program

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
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
		m.add(path, "must be a mapping of names to values")
		return
	}
	if target.Kind() == reflect.Map {
		target.Set(reflect.MakeMap(target.Type()))
	}
	for i := 0; i < len(node.Content); i += 2 {
		key, value := node.Content[i], node.Content[i+1]
		fieldPath := strings.TrimPrefix(path+"."+key.Value, ".")
		_, repeated := m.lines[fieldPath]
		m.lines[fieldPath] = key.Line
		switch {
		case repeated:
			m.add(fieldPath, "is given twice")
		case target.Kind() == reflect.Map:
			element := reflect.New(target.Type().Elem()).Elem()
			m.decode(value, element, fieldPath)
			target.SetMapIndex(reflect.ValueOf(key.Value), element)
		default:
			if field, known := fieldNamed(target, key.Value); field.IsValid() {
				m.decode(value, field, fieldPath)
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

func decodeScalar(text string, target reflect.Value) error {
	switch pointer := target.Addr().Interface().(type) {
	case *decimal.Decimal:
		value, err := amount.Parse(text)
		*pointer = value
		return err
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
			return fmt.Errorf("must be a whole number, not %q", text)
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
