package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func importCommand() *cobra.Command {
	confirm := inBusiness("confirm ID", "Import a file that a dry run previewed, or resume an import", cobra.ExactArgs(1),
		func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
			id, err := uuid.Parse(args[0])
			if err != nil {
				return nil, refusal.Invalid("ID", "must be the id that scrip import list shows")
			}
			job, err := importer.Confirm(c.Context(), scope, id)
			return nil, finishImport(c, scope, job, err)
		})
	list := inBusiness("list", "List imports", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		imports, err := importer.List(scope.Read(c.Context()), everything)
		return imports.Data, err
	})
	return group("import", "Import customers, opening balances, coin prices, past orders and gift cards from CSV or xlsx",
		importFileCommand(models.ImportCustomers, "Import customers and their opening balances"),
		importFileCommand(models.ImportPrices, "Import variants' coin prices"),
		importFileCommand(models.ImportOrders, "Record past orders, which moves no value"),
		importFileCommand(models.ImportGiftCards, "Import another system's gift cards, with their codes"), confirm, list)
}

func importFileCommand(kind, about string) *cobra.Command {
	options, dryRun := importer.Options{Kind: kind}, false
	use := strings.ReplaceAll(kind, "_", "-") + " FILE"
	command := inBusiness(use, about+" (FILE may be -)", cobra.ExactArgs(1), func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
		if kind == models.ImportGiftCards {
			if err := app.Unlock(c.Context(), scope.Directory); err != nil {
				return nil, err
			}
		}
		file, release, err := openImport(c, args[0])
		if err != nil {
			return nil, err
		}
		defer release()
		start, checking := importer.Begin, meter{out: c.ErrOrStderr(), task: "Checking "}
		if dryRun {
			start = importer.Preview
		}
		options.FileName = strings.ToValidUTF8(filepath.Base(args[0]), "?")
		job, err := start(c.Context(), scope, file, options, checking.show)
		checking.end()
		return nil, finishImport(c, scope, job, err)
	})
	flags := command.Flags()
	flags.BoolVar(&dryRun, "dry-run", false, "show the totals and every bad row, and import nothing")
	readingFlags(command, &options, kind != models.ImportPrices)
	if kind == models.ImportCustomers {
		flags.StringVar(&options.Asset, "asset", "", "the asset of a balance column, if the file does not name it")
		flags.BoolVar(&options.Sum, "sum", false, "add up a customer's rows that have the same asset and expiry")
	}
	if kind == models.ImportCustomers || kind == models.ImportGiftCards {
		flags.StringArrayVar(&options.Open, "open", nil, "a value of a status that means an open account; repeatable")
		flags.StringArrayVar(&options.Closed, "closed", nil, "a value of a status whose rows are left out; repeatable")
		flags.BoolVar(&options.SkipExpired, "skip-expired", false, "leave out balances whose expiry has passed")
	}
	return command
}

// readingFlags settle what any file may leave open.
func readingFlags(command *cobra.Command, options *importer.Options, dated bool) {
	options.ByCommand = true
	flags := command.Flags()
	flags.StringVar(&options.Decimal, "decimal", "", "the decimal mark: point (1.500 is 1.5) or comma (1.500 is 1500)")
	flags.StringVar(&options.Encoding, "encoding", "", "of a CSV file that is neither Unicode nor Windows-1252, such as windows-1251")
	flags.StringVar(&options.Sheet, "sheet", "", "the workbook's sheet")
	flags.StringArrayVar(&options.Columns, "column", nil, `what a column holds, such as "Card No=customer_id" or "Notes=ignore", or "#3=phone" for the third; repeatable`)
	if dated {
		flags.StringVar(&options.Dates, "dates", "", "the order of a date's parts: dmy, mdy or ymd")
	}
}

// openImport reads a file where it lies, and a pipe through a temporary copy.
func openImport(c *cobra.Command, name string) (file *io.SectionReader, release func(), err error) {
	if name == "-" {
		return importer.Spool(c.InOrStdin())
	}
	opened, err := os.Open(name) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, nil, err
	}
	release = func() { _ = opened.Close() }
	if info, err := opened.Stat(); err == nil && info.Mode().IsRegular() {
		return io.NewSectionReader(opened, 0, info.Size()), release, nil
	}
	defer release()
	return importer.Spool(opened)
}

// finishImport takes a confirmed import to its end in this process, so it needs no Temporal. It then
// prints the import, and every bad row on standard error.
func finishImport(c *cobra.Command, scope *tenant.Scope, job *models.Import, err error) error {
	if err != nil && !refusal.Is(err, refusal.BadRows) {
		return withAdvice(err)
	}
	importing := meter{out: c.ErrOrStderr(), task: "Importing"}
	for id := job.ID; job.Status == models.ImportImporting; importing.show(job.Totals.Done, job.Totals.Records) {
		if job, err = importer.Advance(c.Context(), scope, id); err != nil {
			importing.end()
			return fmt.Errorf("the import stopped partway, and running the command again resumes it: %w", err)
		}
	}
	importing.end()
	if job.Kind == models.ImportPrices && job.Status == models.ImportCompleted {
		app.PricesChanged(c.Context(), scope)
	}
	report := struct {
		*models.Import
		Summary string `json:"summary"`
	}{job, importer.Summary(scope.Program, job, i18n.English)}
	if err := errors.Join(printJSON(c, report), printBadRows(c, scope, job.ID)); err != nil || job.BadRows == 0 {
		return err
	}
	if job.Status == models.ImportCompleted {
		return fmt.Errorf("the rest was imported, but these rows clashed with changes made meanwhile: %d", job.BadRows)
	}
	return advised{refusal.BadRows.New("count", job.BadRows), settlingFlags(job.Advice)}
}

func printBadRows(c *cobra.Command, scope *tenant.Scope, id uuid.UUID) error {
	out := bufio.NewWriter(c.ErrOrStderr())
	for paging := (store.Paging{Limit: 1000}); ; {
		page, err := importer.BadRows(scope.Read(c.Context()), id, paging)
		for _, row := range page.Data {
			for _, cause := range importer.Causes(row) {
				_, _ = fmt.Fprintln(out, cause) // Flush reports the error.
			}
		}
		if err != nil || page.NextCursor == nil {
			return errors.Join(err, out.Flush())
		}
		paging.Cursor = *page.NextCursor
	}
}

// meter is a progress bar that appears once there is progress to show.
type meter struct {
	out  io.Writer
	task string
	bar  *progressbar.ProgressBar
}

func (m *meter) show(done, total int) {
	if m.bar == nil {
		pause := 10 * time.Second // A log keeps every redrawing.
		if file, ok := m.out.(*os.File); ok {
			if info, err := file.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
				pause = 100 * time.Millisecond
			}
		}
		m.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(m.out), progressbar.OptionSetDescription(m.task),
			progressbar.OptionShowCount(), progressbar.OptionSetWidth(30), progressbar.OptionThrottle(pause))
	}
	_ = m.bar.Set(done)
}

func (m *meter) end() {
	if m.bar != nil {
		_, _ = fmt.Fprintln(m.out)
	}
}
