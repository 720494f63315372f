package cli

import (
	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/keyring"
)

func secretCommand() *cobra.Command {
	reseal := inDatabase("reseal", "Encrypt everything under SCRIP_SECRET_KEY, so that SCRIP_OTHER_SECRET_KEY is no longer needed", cobra.NoArgs,
		func(c *cobra.Command, directory *tenant.Directory, _ []string) error {
			if err := app.Unlock(c.Context(), directory); err != nil {
				return err
			}
			resealed, err := keyring.Reseal(c.Context(), directory.Store, directory.Secrets)
			if err != nil {
				return err
			}
			return say(c, "Values resealed: %d. Restart every process without SCRIP_OTHER_SECRET_KEY. Keep that key for as long as you keep older backups.\n", resealed)
		})
	return group("secret", "Change the installation's secret key", reseal)
}
