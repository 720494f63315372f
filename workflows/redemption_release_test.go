package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

func release(t *testing.T) *stage {
	return newStage(t).on("EndRedemptions", promises).on("ClearRedemptions", finishes)
}

// keptRelease is of a remote cart that has been to its checkout, so that EndRedemptions may end nothing.
func keptRelease(t *testing.T) *stage {
	s := newStage(t).on("CancelAfterAskingStorefront", promises).on("ClearRedemptions", finishes)
	s.home = models.HomeIn("Kiosk")
	return s
}

func TestAReleaseEndsTheRedemptionAndThenClearsItAway(t *testing.T) {
	s := release(t)
	require.NoError(t, s.play(workflows.RedemptionRelease))
	s.ran("EndRedemptions ClearRedemptions")
}

func TestAReleaseThatEndedNothingHasNothingToUndo(t *testing.T) {
	eachFailure(t, workflows.RedemptionRelease, keptRelease,
		undoing{"EndRedemptions", ""},
		undoing{"CancelAfterAskingStorefront", ""},
	)
}

func TestOnceTheDiscountIsGoneAReleaseOnlyGoesForward(t *testing.T) {
	s := release(t).fails("TidyStorefrontCart", always, errFault).fails("ClearRedemptions", 15, errFault)
	s.home = models.HomeIn("Kiosk")
	require.NoError(t, s.play(workflows.RedemptionRelease))
	s.ran("EndRedemptions TidyStorefrontCart ClearRedemptions")
	assert.Equal(t, models.OperationDone, s.op.Status)
}

func TestAKeptRedemptionIsReleasedOnlyAfterItsStorefrontIsAsked(t *testing.T) {
	s := keptRelease(t)
	require.NoError(t, s.play(workflows.RedemptionRelease))
	s.ran("EndRedemptions CancelAfterAskingStorefront TidyStorefrontCart ClearRedemptions")
}

func TestARefusalToClearDoesNotBringTheDiscountBack(t *testing.T) {
	s := release(t).refuses("ClearRedemptions")
	require.Error(t, s.play(workflows.RedemptionRelease))
	s.ran("EndRedemptions ClearRedemptions Fence Close")
}
