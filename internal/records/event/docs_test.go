package event_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/records/event"
)

func TestTheDocsListEveryType(t *testing.T) {
	docs, err := os.ReadFile("../../../docs/webhooks.md")
	require.NoError(t, err)
	for _, name := range event.Types() {
		family, kind, _ := strings.Cut(name, ".")
		listed := "(?m)^\\| `" + family + "` \\|[^|]*`" + kind + "`"
		if family == "ledger" {
			listed = "The types are [^.]*`" + kind + "`"
		}
		assert.Regexp(t, listed, string(docs), name)
	}
}
