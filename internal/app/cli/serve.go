package cli

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net"
	"time"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/platform/logging"
	"github.com/scrip-ledger/scrip/internal/platform/tracing"
)

func serveCommand() *cobra.Command {
	var noWorker bool
	var listen string
	command := &cobra.Command{Use: "serve", Short: "Run the API and a worker", Args: cobra.NoArgs, RunE: func(c *cobra.Command, _ []string) error {
		return runService(c, func(service *app.App, settings app.Settings) error {
			listener, err := new(net.ListenConfig).Listen(c.Context(), "tcp", cmp.Or(listen, settings.Listen))
			if err != nil {
				return err
			}
			return service.Run(c.Context(), listener, !noWorker)
		})
	}}
	command.Flags().BoolVar(&noWorker, "no-worker", false, "leave workflows to scrip worker")
	command.Flags().StringVar(&listen, "listen", "", "the address to serve on (default SCRIP_LISTEN, or 127.0.0.1:8080)")
	return command
}

func workerCommand() *cobra.Command {
	return &cobra.Command{Use: "worker", Short: "Run workflows, with no API", Args: cobra.NoArgs, RunE: func(c *cobra.Command, _ []string) error {
		return runService(c, func(service *app.App, _ app.Settings) error { return service.Run(c.Context(), nil, true) })
	}}
}

func runService(c *cobra.Command, run func(*app.App, app.Settings) error) error {
	settings, err := app.ReadSettings(nil)
	if err != nil {
		return err
	}
	slog.SetDefault(logging.New(c.ErrOrStderr(), settings.LogLevel))
	var options app.Options
	if traces, err := tracing.Start(c.Context(), app.Version); err != nil {
		return err
	} else if traces != nil {
		options.Traces = traces
		defer func() {
			ctx, cancel := context.WithTimeout(context.WithoutCancel(c.Context()), 3*time.Second)
			defer cancel()
			_ = traces.Shutdown(ctx) // A collector that is down is no reason to fail.
		}()
	}
	service, err := app.Open(c.Context(), settings, options)
	if err != nil {
		return err
	}
	return errors.Join(run(service, settings), service.Close())
}
