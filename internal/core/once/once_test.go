package once_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

func TestAnEmptyAnswerIsRememberedToo(t *testing.T) {
	scope, request := shop(t), once.Request{Kind: "test", Natural: "the only one"}
	for _, fresh := range [][]string{nil, {"second"}} {
		answer, err := once.Do(t.Context(), scope, request, func(*tenant.Tx) ([]string, error) { return fresh, nil })
		require.NoError(t, err)
		assert.Empty(t, answer)
	}
}
