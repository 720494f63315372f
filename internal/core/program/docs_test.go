package program_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestTheManualsExampleIsValidAndHasEverySetting(t *testing.T) {
	page, err := os.ReadFile("../../../docs/programs.md")
	require.NoError(t, err)
	_, example, _ := strings.Cut(string(page), "```yaml\n")
	example, _, _ = strings.Cut(example, "```")
	_, err = program.Parse(example)
	require.NoError(t, err)

	var walk func(reflect.Type)
	walk = func(kind reflect.Type) {
		switch kind.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			walk(kind.Elem())
		case reflect.Struct:
			for field := range kind.Fields() {
				if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" && name != "-" {
					assert.Contains(t, example, name+":")
					walk(field.Type)
				}
			}
		}
	}
	walk(reflect.TypeFor[program.Program]())
}
