package program

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/models"
)

// Diff lists the settings that differ between two programs, defaults included, in order of field.
func Diff(before, after *Program) ([]models.ProgramChange, error) {
	from, err := before.flatten(itemName)
	if err != nil {
		return nil, err
	}
	to, err := after.flatten(itemName)
	if err != nil {
		return nil, err
	}
	fields := maps.Clone(from)
	maps.Copy(fields, to)
	changes := []models.ProgramChange{}
	for _, field := range slices.Sorted(maps.Keys(fields)) {
		if from[field] != to[field] {
			changes = append(changes, models.ProgramChange{Field: field, From: from[field], To: to[field]})
		}
	}
	return changes, nil
}

// Settings gives the value of each field, defaults included.
func (p *Program) Settings() (map[string]string, error) {
	return p.flatten(func(index int, _ any) string { return fmt.Sprint(index) })
}

func (p *Program) flatten(itemName func(index int, item any) string) (map[string]string, error) {
	encoded, err := json.Marshal(p)
	if err != nil {
		return nil, err
	}
	var tree any
	if err := json.Unmarshal(encoded, &tree); err != nil {
		return nil, err
	}
	flat := map[string]string{}
	var walk func(path string, node any)
	walk = func(path string, node any) {
		switch node := node.(type) {
		case map[string]any:
			for key, child := range node {
				walk(strings.TrimPrefix(path+"."+key, "."), child)
			}
		case []any:
			for i, child := range node {
				walk(fmt.Sprintf("%s[%s]", path, itemName(i, child)), child)
			}
		default:
			flat[path] = fmt.Sprint(node)
		}
	}
	walk("", tree)
	return flat, nil
}

// itemName names a conversion by its route, so that inserting one does not seem to change the rest.
func itemName(index int, item any) string {
	if fields, ok := item.(map[string]any); ok && fields["from"] != nil {
		return fmt.Sprintf("%v>%v", fields["from"], fields["to"])
	}
	return fmt.Sprint(index)
}
