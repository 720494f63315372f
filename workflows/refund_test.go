package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/workflows"
)

func refund(t *testing.T) *stage { return newStage(t).on("PostRefund", finishes) }

func TestARefundReservesAndThenPosts(t *testing.T) {
	s := refund(t)
	require.NoError(t, s.play(workflows.Refund))
	s.ran("ReserveRefund PostRefund")
}

func TestAFailedRefundFreesWhatItReserved(t *testing.T) {
	eachFailure(t, workflows.Refund, refund,
		undoing{"ReserveRefund", "UnreserveRefund"},
		undoing{"PostRefund", "UnreserveRefund"},
	)
}
