package console

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/audit"
)

func TestEveryActionHasASentence(t *testing.T) {
	recorded := regexp.MustCompile(`(?:[rR]ecord|RecordAs|begin)\([^"\n]*(?:"staff:"[^"\n]*)?"([a-z_]+\.[a-z_]+)"`)
	actions, source := slices.Clone(audit.Announced), os.DirFS("../../internal")
	require.NoError(t, fs.WalkDir(source, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		content, err := fs.ReadFile(source, path)
		for _, found := range recorded.FindAllSubmatch(content, -1) {
			actions = append(actions, string(found[1]))
		}
		return err
	}))
	assert.Subset(t, actions, []string{"key.revoked", "webhook.deleted", "staff.password_reset", "export.requested"}, "the search must find each way of recording")
	for _, action := range actions {
		assert.True(t, sentences[action] != "" || action == "customer.changed", "add %s to sentences", action)
	}
}

// A sentence is given every value, so it must say which it takes.
func TestASentenceNumbersItsValues(t *testing.T) {
	for _, told := range sentences {
		assert.NotRegexp(t, `%[^\[]`, string(told)+phrasebook[told])
	}
}
