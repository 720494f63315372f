package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/internal/records/verify"
)

func verifyCommand() *cobra.Command {
	var rebuild, free bool
	command := inDatabase("verify", "Audit the whole ledger, and exit non-zero on any mismatch", cobra.NoArgs,
		func(c *cobra.Command, directory *tenant.Directory, _ []string) error {
			if rebuild {
				if err := books.Rebuild(c.Context(), directory); err != nil {
					return err
				}
			}
			if free {
				if err := verify.FreeHolds(c.Context(), directory); err != nil {
					return err
				}
			}
			report, err := verify.Run(c.Context(), directory.Store)
			if err != nil {
				return err
			}
			var text strings.Builder
			for _, finding := range report.Findings {
				if finding.Exceptions == 0 {
					fmt.Fprintf(&text, "ok    %s\n", finding.Invariant)
				} else {
					fmt.Fprintf(&text, "FAIL  %s (exceptions: %d)\n        %s\n", finding.Invariant, finding.Exceptions, strings.Join(finding.Examples, "\n        "))
				}
			}
			if err := say(c, "%sChecked %d transactions on %d accounts.\n", text.String(), report.Transactions, report.Accounts); err != nil {
				return err
			}
			if broken := report.Broken(); len(broken) > 0 {
				return fmt.Errorf("%d of %d checks failed", len(broken), len(report.Findings))
			}
			return nil
		})
	command.Flags().BoolVar(&rebuild, "rebuild-totals", false, "first sum the reports' daily totals again from the entries")
	command.Flags().BoolVar(&free, "free-holds", false, "first release the holds that no cart, order, conversion or withdrawal needs")
	return command
}
