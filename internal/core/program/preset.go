package program

import (
	"embed"
	"io/fs"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

//go:embed presets/*.yaml
var presets embed.FS

// PresetNames lists the programs that ship with Scrip.
func PresetNames() []string {
	files, _ := fs.Glob(presets, "presets/*.yaml")
	for i, file := range files {
		files[i] = strings.TrimSuffix(strings.TrimPrefix(file, "presets/"), ".yaml")
	}
	return files
}

// Preset returns the source of a program that ships with Scrip.
func Preset(name string) (string, error) {
	source, err := presets.ReadFile("presets/" + name + ".yaml")
	if err != nil {
		return "", refusal.Invalid("preset", "must be one of: %s", strings.Join(PresetNames(), ", "))
	}
	return string(source), nil
}
