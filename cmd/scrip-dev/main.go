// Command scrip-dev runs PostgreSQL, Temporal, the Temporal UI and Scrip on one machine.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/app/cli"
)

func main() {
	s := &stack{}
	command := &cobra.Command{
		Use:   "scrip-dev --data-dir DIR",
		Short: "Run PostgreSQL, Temporal, its UI and Scrip on loopback. DATABASE_URL, if set, replaces the private PostgreSQL.",
		Args:  cobra.NoArgs,
		RunE:  func(c *cobra.Command, _ []string) error { return s.run(c.Context(), c.OutOrStdout()) },
	}
	flags := command.Flags()
	flags.StringVar(&s.dir, "data-dir", ".scrip", "where data, secrets and logs are kept")
	flags.BoolVar(&s.demo, "demo", false, "make a business for each preset, with some activity, on the first run")
	flags.IntVar(&s.port, "port", 8080, "the API's port; 0 picks free ports for everything")
	flags.IntVar(&s.temporalPort, "temporal-port", 0, "Temporal's port (default 7233 if it is free)")
	flags.StringVar(&s.readyFile, "ready-file", "", "write the addresses and demo keys here, as JSON, once all is up")
	flags.BoolVar(&s.noService, "no-service", false, "run only PostgreSQL and Temporal, for your own scrip serve")
	os.Exit(cli.Main(command))
}
