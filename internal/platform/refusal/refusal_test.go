package refusal_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

var update = flag.Bool("update", false, "rewrite the table in docs/errors.md")

// message renders a code's message with each figure's name in its place.
func message(t *testing.T, code refusal.Code, language i18n.Language) string {
	t.Helper()
	files, err := os.ReadDir("../i18n/locales")
	require.NoError(t, err)
	names := map[string]string{}
	for _, file := range files {
		text, err := os.ReadFile("../i18n/locales/" + file.Name())
		require.NoError(t, err)
		for _, figure := range regexp.MustCompile(`{{\.(\w+)}}`).FindAllStringSubmatch(string(text), -1) {
			names[figure[1]] = "`" + figure[1] + "`"
		}
	}
	return (&refusal.Error{Code: code, Figures: names}).Message(language)
}

func TestEveryCodeIsTranslatedWithTheSameFigures(t *testing.T) {
	figures := regexp.MustCompile("`\\w+`")
	for _, code := range refusal.Codes() {
		english, indonesian := message(t, code, i18n.English), message(t, code, i18n.Indonesian)
		assert.NotEqual(t, english, indonesian, code)
		assert.ElementsMatch(t, figures.FindAllString(english, -1), figures.FindAllString(indonesian, -1), code)
	}
}

func TestTheDocsListEveryCode(t *testing.T) {
	const file, heading = "../../../docs/errors.md", "| Code | Status | Message |\n|---|---|---|\n"
	page, err := os.ReadFile(file)
	require.NoError(t, err)
	want, _, _ := strings.Cut(string(page), heading)
	want += heading
	for _, code := range refusal.Codes() {
		want += fmt.Sprintf("| `%s` | %d | %s |\n", string(code), code.Status(), message(t, code, i18n.English))
	}
	if *update {
		require.NoError(t, os.WriteFile(file, []byte(want), 0o600))
		return
	}
	assert.Equal(t, want, string(page), "run make generate")
}

func TestACodesMessagesAreInTheFilesNamedAfterItsOwn(t *testing.T) {
	sources, err := filepath.Glob("*.go")
	require.NoError(t, err)
	found := 0
	for _, file := range sources {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, code := range regexp.MustCompile(`= define\("(\w+)"`).FindAllSubmatch(source, -1) {
			found++
			for _, language := range []i18n.Language{i18n.English, i18n.Indonesian} {
				messages, err := os.ReadFile(fmt.Sprintf("../i18n/locales/%s.%s.yaml", strings.TrimSuffix(file, ".go"), language))
				require.NoError(t, err)
				assert.Contains(t, string(messages), fmt.Sprintf("\n  %s: ", code[1]), "%s, in %s", file, language)
			}
		}
	}
	assert.Len(t, refusal.Codes(), found)
}
