//go:build xendit

package fakexendit

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestXenditsOwnSDKUnderstandsTheFake(t *testing.T) {
	fake := Start(false)
	defer fake.Close()
	node := exec.CommandContext(t.Context(), "node", "sdk.test.cjs")
	node.Env = append(os.Environ(), "XENDIT_URL="+fake.URL, "XENDIT_KEY="+SecretKey)
	output, err := node.CombinedOutput()
	require.NoError(t, err, string(output))
	require.Len(t, fake.Payouts(""), 2, string(output))
}
