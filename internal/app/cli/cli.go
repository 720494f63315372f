// Package cli is the scrip command. Its admin commands call the same operations as the API.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

var commands = []func() *cobra.Command{
	serveCommand, workerCommand, migrateCommand, businessCommand, programCommand, keyCommand, staffCommand, verifyCommand, versionCommand,
	importCommand, exportCommand, secretCommand,
}

// New builds the command tree.
func New() *cobra.Command {
	root := group("scrip", "Loyalty points, app coins and store credit on one ledger.\n\n"+
		"Commands read DATABASE_URL. serve and worker also read TEMPORAL_ADDRESS and SCRIP_SECRET_KEY.")
	for _, command := range commands {
		root.AddCommand(command())
	}
	return root
}

// Main runs a command until it ends or the process is told to stop, and returns the exit status.
func Main(root *cobra.Command) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // A second signal ends the process at once.
	root.SilenceErrors, root.SilenceUsage = true, true
	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	var fields []refusal.Field
	if refused := refusal.From(err); refused != nil {
		fields, refused.Fields = refused.Fields, nil
	}
	root.PrintErrln(root.Name()+":", err)
	for _, field := range fields {
		root.PrintErrln(" ", field)
	}
	if next, ok := errors.AsType[advised](err); ok && next.advice != "" {
		root.PrintErrln(next.advice)
	}
	return 1
}

func group(name, about string, commands ...*cobra.Command) *cobra.Command {
	command := &cobra.Command{Use: name, Short: about, Args: cobra.NoArgs, RunE: func(c *cobra.Command, _ []string) error { return c.Help() }}
	command.AddCommand(commands...)
	return command
}

// inDatabase makes a command that needs only the database.
func inDatabase(use, about string, args cobra.PositionalArgs, run func(*cobra.Command, *tenant.Directory, []string) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: about, Args: args, RunE: func(c *cobra.Command, args []string) error {
		settings, err := app.ReadSettings(nil)
		if err != nil {
			return err
		}
		directory, err := app.OpenDirectory(c.Context(), settings)
		if err != nil {
			return err
		}
		return errors.Join(run(c, directory, args), directory.Store.Close())
	}}
}

// inBusiness makes a command that acts in one business, and prints its result, if it has one, as JSON.
func inBusiness(use, about string, args cobra.PositionalArgs, run func(*cobra.Command, *tenant.Scope, []string) (any, error)) *cobra.Command {
	var name string
	command := inDatabase(use, about, args, func(c *cobra.Command, directory *tenant.Directory, args []string) error {
		chosen, err := business.Named(c.Context(), directory.Store, name)
		if err != nil {
			return err
		}
		scope, err := directory.Enter(c.Context(), chosen.ID, tenant.CommandLine)
		if err != nil {
			return err
		}
		result, err := run(c, scope, args)
		if err != nil || result == nil {
			return err
		}
		return printJSON(c, result)
	})
	command.Flags().StringVarP(&name, "business", "b", "", "the business's name or ID")
	require(command, "business")
	return command
}

func require(command *cobra.Command, flags ...string) {
	for _, flag := range flags {
		cobra.CheckErr(command.MarkFlagRequired(flag))
	}
}

func printJSON(c *cobra.Command, value any) error {
	encoder := json.NewEncoder(c.OutOrStdout())
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func say(c *cobra.Command, format string, args ...any) error {
	_, err := fmt.Fprintf(c.OutOrStdout(), format, args...)
	return err
}

func versionCommand() *cobra.Command {
	return &cobra.Command{Use: "version", Short: "Print the version", Args: cobra.NoArgs, RunE: func(c *cobra.Command, _ []string) error {
		return say(c, "scrip %s\n", app.Version)
	}}
}

func migrateCommand() *cobra.Command {
	return inDatabase("migrate", "Bring the database's schema up to date, as every other command also does", cobra.NoArgs,
		func(c *cobra.Command, _ *tenant.Directory, _ []string) error {
			return say(c, "The schema is up to date.\n")
		})
}
