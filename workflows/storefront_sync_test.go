package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/workflows"
)

func TestASyncTriesThreeTimesAndLeavesTheRestToTheJanitor(t *testing.T) {
	s := newStage(t).fails("SyncStorefrontCart", always, errFault)
	require.Error(t, s.execute(workflows.StorefrontSync, launch.SyncInput{}))
	assert.Equal(t, 3, s.attempts("SyncStorefrontCart"))
}
