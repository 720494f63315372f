package workflows_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

func TestMedusasCallsKeepTheNamesThatTheyWereReleasedWith(t *testing.T) {
	s := redemption(t)
	s.home = models.HomeIn(models.Medusa)
	require.NoError(t, s.play(workflows.CartRedemption))
	s.ran(strings.ReplaceAll(remoteSteps, "Storefront", "Medusa"), "TidyMedusaCart")

	s = keptRelease(t)
	s.home = models.HomeIn(models.Medusa)
	require.NoError(t, s.play(workflows.RedemptionRelease))
	s.ran("EndRedemptions CancelAfterAskingMedusa TidyMedusaCart ClearRedemptions")

	s = newStage(t)
	require.NoError(t, s.execute(workflows.MedusaSync, launch.SyncInput{}))
	s.ran("SyncMedusaCart")
}
