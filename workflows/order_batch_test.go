package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

func batch(t *testing.T) *stage {
	return newStage(t).on("AcceptBatch", promises).on("SellBatch", finishes)
}

func TestAnAcceptedBatchIsSoldThroughFaults(t *testing.T) {
	s := batch(t).fails("SellBatch", 5, errFault)
	require.NoError(t, s.play(workflows.OrderBatch))
	s.ran("AcceptBatch SellBatch")
	assert.Equal(t, models.OperationDone, s.op.Status)
}

func TestABatchThatCannotBeAcceptedSellsNothing(t *testing.T) {
	eachFailure(t, workflows.OrderBatch, batch, undoing{"AcceptBatch", ""})
}

func TestCancellingABatchUndoesNoSaleAndLeavesTheRestToTheJanitor(t *testing.T) {
	s := batch(t).fails("SellBatch", always, errFault)
	s.cancelAfter(1500 * time.Millisecond) // Between two attempts.
	require.True(t, temporal.IsCanceledError(s.play(workflows.OrderBatch)))
	s.ran("AcceptBatch SellBatch Fence")
	assert.Equal(t, models.OperationRunning, s.op.Status)
}
