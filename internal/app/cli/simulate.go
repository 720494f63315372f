package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/api/trial"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
)

type simulateFlags struct {
	reading                                                          importer.Options
	redeem, compare, html, until, prices, reward, referred, language string
	json                                                             bool
}

func simulateCommand() *cobra.Command {
	var f simulateFlags
	command := &cobra.Command{
		Use: "simulate PROGRAM ORDERS", Short: "Try a program on a file of past orders, with no database", Args: cobra.ExactArgs(2), RunE: f.run,
		Long: "Try a program on a file of past orders, with no database. ORDERS is CSV or xlsx, and may be -.\n" + simulation.Caveat,
	}
	flags := command.Flags()
	flags.StringVar(&f.redeem, "redeem", simulation.Always, "how often members redeem all they can: never, always, or a share of visits such as 0.3 or 30%")
	flags.StringVar(&f.compare, "compare", "", "a second program's file, to set beside the first")
	flags.BoolVar(&f.json, "json", false, "print the figures as JSON")
	flags.StringVar(&f.html, "html", "", "also write a page of charts to this file")
	flags.StringVar(&f.until, "until", "", "the last date, or an RFC 3339 time (default that of the last order)")
	flags.StringVar(&f.prices, "prices", "", "a file of variants' coin prices, as import prices takes it")
	flags.StringVar(&f.reward, "reward", "", "the least money that counts as a reward (default the least that can be redeemed)")
	flags.StringVar(&f.referred, "referred", "", "the share of members whom a friend sent, such as 10% (default none)")
	flags.StringVar(&f.language, "language", string(i18n.English), "of the text and the page: en or id")
	readingFlags(command, &f.reading, true)
	return command
}

func (f *simulateFlags) run(c *cobra.Command, args []string) error {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200) // The orders stay in memory to the end, and going over them is much of the work.
	}
	view := trial.View{Names: []string{filepath.Base(args[0])}, In: i18n.Language(f.language)}
	rules, err := parseProgram(args[0])
	var other *program.Program
	if err == nil && f.compare != "" {
		if view.Names = append(view.Names, filepath.Base(f.compare)); view.Names[0] == view.Names[1] {
			view.Names = []string{args[0], f.compare}
		}
		other, err = parseProgram(f.compare)
	}
	if err != nil {
		return err
	}
	options, err := f.options(c, rules, other)
	if err != nil {
		return err
	}
	if view.File, err = readAlone(c, args[1], rules, f.reading, importer.ReadOrders); err != nil {
		return withAdvice(err)
	}
	if view.Simulation, err = simulation.Run(c.Context(), view.File.Sales, options, rules, other); err != nil {
		return err
	}
	if f.html != "" {
		if err := writeWhole(f.html, func(out io.Writer) error { return view.Page().Render(c.Context(), out) }); err != nil {
			return err
		}
	}
	if f.json {
		return printJSON(c, withRows(view))
	}
	return view.WriteText(c.OutOrStdout())
}

func parseProgram(name string) (*program.Program, error) {
	source, err := readProgram(name)
	if err != nil {
		return nil, err
	}
	rules, err := program.Parse(source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return rules, nil
}

func (f *simulateFlags) options(c *cobra.Command, rules, other *program.Program) (options simulation.Options, err error) {
	var p check.Problems
	options.Habit, err = simulation.ParseHabit(f.redeem)
	p.Add(err, check.OneOf("language", f.language, string(i18n.English), string(i18n.Indonesian)))
	options.Referred = p.Amount(simulation.ParseReferred(f.referred))
	options.Reward = p.Amount(amount.Input(f.reward).OrZero("reward", rules.Places()))
	if f.until != "" {
		start, end, err := program.Moment(f.until).Span(rules.Zone())
		if options.Until = end; err != nil {
			p.Add(refusal.Invalid("until", "%v", err))
		} else if end.Year() < 1971 || end.Year() > 2200 {
			p.Add(refusal.Invalid("until", "must be in a year from 1971 to 2200"))
		} else if end.After(start) {
			options.Until = end.Add(-time.Second)
		}
	}
	if err = p.Err(); err != nil || f.prices == "" {
		return options, err
	}
	if rules.Carts.PricedIn == "" && other != nil {
		rules = other
	}
	if options.CoinPrices, err = readAlone(c, f.prices, rules, importer.Options{Decimal: f.reading.Decimal}, importer.ReadPrices); err != nil {
		err = fmt.Errorf("%s: %w", f.prices, err)
	}
	return options, err
}

func readAlone[T any](c *cobra.Command, name string, rules *program.Program, options importer.Options,
	read func(context.Context, *program.Program, *io.SectionReader, importer.Options) (T, error),
) (result T, err error) {
	file, release, err := openImport(c, name)
	if err != nil {
		return result, err
	}
	defer release()
	result, err = read(c.Context(), rules, file, options)
	if refused, ok := errors.AsType[*refusal.Error](err); ok && refused.Code == refusal.UnreadableFile {
		err = unreadableError{refused}
	}
	return result, err
}

// unreadableError is an import's refusal of a file, where nothing was to be imported.
type unreadableError struct{ refused *refusal.Error }

func (unreadableError) Error() string { return "The file cannot be read." }

func (e unreadableError) Unwrap() error { return e.refused }

// withRows adds what became of the file's rows to the figures.
func withRows(view trial.View) any {
	type leftOut struct {
		past.LeftOut
		Message string `json:"message"`
	}
	type rows struct {
		Read    int       `json:"read"`
		Unused  int       `json:"unused"`
		LeftOut []leftOut `json:"left_out"`
	}
	counted := rows{view.File.Rows, view.File.Unused(), []leftOut{}}
	for _, left := range view.File.LeftOut {
		counted.LeftOut = append(counted.LeftOut, leftOut{left, importer.Explain(left, view.In)})
	}
	return struct {
		*simulation.Simulation
		Rows  rows     `json:"rows"`
		Notes []string `json:"notes"`
	}{view.Simulation, counted, append([]string{}, view.File.Notes...)}
}
