package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/workflows"
)

func conversion(t *testing.T) *stage { return newStage(t).on("PostConversion", finishes) }

func TestAConversionHoldsAndThenPosts(t *testing.T) {
	s := conversion(t)
	require.NoError(t, s.play(workflows.Conversion))
	s.ran("HoldConversion PostConversion")
}

func TestAFailedConversionReleasesItsHold(t *testing.T) {
	eachFailure(t, workflows.Conversion, conversion,
		undoing{"HoldConversion", "ReleaseConversion"},
		undoing{"PostConversion", "ReleaseConversion"},
	)
}
