package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

func redemption(t *testing.T) *stage { return newStage(t).on("ActivateAndUnlock", finishes) }

func remoteRedemption(t *testing.T) *stage {
	s := redemption(t)
	s.home = models.HomeIn("Kiosk")
	return s
}

func TestARedemptionLocksHoldsPromotesDescribesAndUnlocks(t *testing.T) {
	s := redemption(t)
	require.NoError(t, s.play(workflows.CartRedemption))
	s.ran("LockCart PriceRedemption HoldCoins CreatePromotion ApplyPromotion WriteMetadata ActivateAndUnlock")
}

func TestAFailedRedemptionIsUndoneInReverse(t *testing.T) {
	eachFailure(t, workflows.CartRedemption, redemption,
		undoing{"LockCart", "UnlockCart"},
		undoing{"PriceRedemption", "DiscardRedemption UnlockCart"},
		undoing{"HoldCoins", "ReleaseCoins DiscardRedemption UnlockCart"},
		undoing{"CreatePromotion", "DeletePromotion ReleaseCoins DiscardRedemption UnlockCart"},
		undoing{"ApplyPromotion", "RemovePromotion DeletePromotion ReleaseCoins DiscardRedemption UnlockCart"},
		undoing{"WriteMetadata", "RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins DiscardRedemption UnlockCart"},
		undoing{"ActivateAndUnlock", "RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins DiscardRedemption UnlockCart"},
	)
}

const remoteSteps = `LockCart ReadStorefrontCart PriceRedemption HoldCoins CreatePromotion CreateStorefrontPromotion
	ApplyPromotion ApplyStorefrontPromotion WriteMetadata WriteStorefrontMetadata ActivateAndUnlock`

func TestARemoteStorefrontIsToldAfterEachStep(t *testing.T) {
	s := remoteRedemption(t)
	require.NoError(t, s.play(workflows.CartRedemption))
	s.ran(remoteSteps, "TidyStorefrontCart")
}

func TestAFailedRemoteRedemptionFreesTheCoinsAndThenTidiesBeforeItUnlocks(t *testing.T) {
	const priced = "DiscardRedemption TidyStorefrontCart UnlockCart"
	eachFailure(t, workflows.CartRedemption, remoteRedemption,
		undoing{"LockCart", "UnlockCart"},
		undoing{"ReadStorefrontCart", "TidyStorefrontCart UnlockCart"},
		undoing{"PriceRedemption", priced},
		undoing{"HoldCoins", "ReleaseCoins " + priced},
		undoing{"CreatePromotion", "DeletePromotion ReleaseCoins " + priced},
		undoing{"CreateStorefrontPromotion", "DeletePromotion ReleaseCoins " + priced},
		undoing{"ApplyPromotion", "RemovePromotion DeletePromotion ReleaseCoins " + priced},
		undoing{"ApplyStorefrontPromotion", "RemovePromotion DeletePromotion ReleaseCoins " + priced},
		undoing{"WriteMetadata", "RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins " + priced},
		undoing{"WriteStorefrontMetadata", "RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins " + priced},
		undoing{"ActivateAndUnlock", "RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins " + priced},
	)
}

func TestAStorefrontThatIsDownKeepsNothingLocked(t *testing.T) {
	s := remoteRedemption(t).fails("ReadStorefrontCart", always, errFault).fails("TidyStorefrontCart", always, errFault)
	require.Error(t, s.play(workflows.CartRedemption))
	s.ran("LockCart ReadStorefrontCart Fence TidyStorefrontCart UnlockCart Close")
	assert.Equal(t, 3, s.attempts("ReadStorefrontCart"))
	s.undoneFor(refusal.Abandoned)
}

func TestARedemptionStandsThoughTheOneItReplacedCannotBeTidied(t *testing.T) {
	s := remoteRedemption(t).fails("TidyStorefrontCart", always, errFault)
	require.NoError(t, s.play(workflows.CartRedemption))
	s.ran(remoteSteps, "TidyStorefrontCart")
}
