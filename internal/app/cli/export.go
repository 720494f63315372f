package cli

import (
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/export"
)

var formatsByEnding = map[string]string{".xlsx": export.XLSX, ".journal": export.Hledger, ".hledger": export.Hledger}

func exportCommand() *cobra.Command {
	var query export.Query
	var output string
	command := inBusiness("export KIND", "Write records as CSV or xlsx: "+strings.Join(export.Kinds(), ", "), cobra.ExactArgs(1),
		func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
			query.Format = cmp.Or(query.Format, formatsByEnding[strings.ToLower(filepath.Ext(output))])
			write := func(out io.Writer) error { return export.Write(c.Context(), scope, args[0], query, out) }
			if output == "" || output == "-" {
				return nil, write(c.OutOrStdout())
			}
			return nil, writeWhole(output, write)
		})
	command.ValidArgs = export.Kinds()
	flags := command.Flags()
	flags.StringVarP(&output, "output", "o", "", "the file to write, which appears only once it is whole (default standard output)")
	flags.StringVar(&query.From, "from", "", "the first date, or an RFC 3339 time")
	flags.StringVar(&query.To, "to", "", "the last date, or an RFC 3339 time")
	flags.StringVar(&query.Asset, "asset", "", "only this asset")
	flags.StringVar(&query.CustomerID, "customer-id", "", "only this customer")
	flags.StringVar(&query.Type, "type", "", "only transactions of these types, with commas between")
	flags.StringVar(&query.Status, "status", "", "only withdrawals with this status")
	flags.StringVar(&query.BranchID, "branch-id", "", "only the transactions or the summary of one branch")
	flags.StringVar(&query.Direction, "direction", "", "only transactions that go in, or out")
	flags.StringVar(&query.MinAmount, "min-amount", "", "only transactions of at least this amount, ignoring the sign")
	flags.StringVar(&query.Event, "event", "", "only what a grant to many customers gave for this event")
	flags.StringVar(&query.Actor, "actor", "", "only the transactions or audit records of this actor, such as staff:ID")
	flags.StringVar(&query.StaffID, "staff-id", "", "only audit records by or about this member of staff")
	flags.StringVar(&query.Subject, "subject", "", "only audit records with this subject")
	flags.StringVar(&query.Action, "action", "", "only audit records of this action")
	flags.StringVar(&query.Format, "format", "", "csv, xlsx or, for the journal, hledger (default csv, unless the output's name ends in .xlsx or .journal)")
	flags.BoolVar(&query.BOM, "bom", false, "begin with a byte-order mark, without which Excel misreads accents")
	return command
}

// writeWhole gives a file its name last, so that a failure leaves any earlier file as it was. A device
// or a pipe is written to, not replaced.
func writeWhole(name string, write func(io.Writer) error) error {
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		device, err := os.OpenFile(name, os.O_WRONLY, 0) //nolint:gosec // The operator names the file.
		if err != nil {
			return err
		}
		return errors.Join(write(device), device.Close())
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	partial, err := os.CreateTemp(filepath.Dir(name), "."+filepath.Base(name)+".*.partial")
	if err != nil {
		return err
	}
	if err = errors.Join(write(partial), partial.Sync(), partial.Close()); err == nil {
		err = os.Rename(partial.Name(), name)
	}
	if err != nil {
		_ = os.Remove(partial.Name())
	}
	return err
}
