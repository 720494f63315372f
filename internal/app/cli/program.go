package cli

import (
	"cmp"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
)

func programCommand() *cobra.Command {
	preset := &cobra.Command{Use: "preset NAME", Short: "Print a preset, to start from", Args: cobra.ExactArgs(1), ValidArgs: program.PresetNames(),
		RunE: func(c *cobra.Command, args []string) error {
			source, err := program.Preset(args[0])
			if err != nil {
				return err
			}
			return say(c, "%s", source)
		},
	}
	validate := &cobra.Command{Use: "check FILE", Short: "Check a program, with no database", Args: cobra.ExactArgs(1),
		RunE: func(c *cobra.Command, args []string) error {
			source, err := readProgram(args[0])
			if err == nil {
				_, err = program.Parse(source)
			}
			if err != nil {
				return err
			}
			return say(c, "%s is a valid program.\n", args[0])
		},
	}

	var version int
	show := inBusiness("show", "Print a business's program", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		rules, err := business.Program(scope.Read(c.Context()), cmp.Or(version, scope.ProgramVersion))
		if err != nil {
			return nil, err
		}
		return nil, say(c, "%s", rules.YAML)
	})
	show.Flags().IntVar(&version, "version", 0, "an earlier version")

	var reason string
	set := inBusiness("set FILE", "Make a file the business's program", cobra.ExactArgs(1), func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
		source, err := readProgram(args[0])
		if err != nil {
			return nil, err
		}
		rules, err := business.SetProgram(c.Context(), scope, business.ProgramRequest{YAML: source, Reason: reason})
		if err != nil {
			return nil, err
		}
		return rules.ProgramVersion, nil
	})
	set.Flags().StringVar(&reason, "reason", "", "why the program changes")
	require(set, "reason")

	history := inBusiness("history", "List every change to a business's program", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		versions, err := business.Versions(scope.Read(c.Context()), everything)
		return versions.Data, err
	})
	return group("program", "Check, try, show and change programs", preset, validate, simulateCommand(), show, set, history)
}

// readProgram also takes UTF-16 with a byte-order mark, which Windows PowerShell writes for a command's output.
// Of a file that is too large it reads only enough to be refused.
func readProgram(name string) (string, error) {
	file, err := os.Open(name) //nolint:gosec // The operator names the file.
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	text, err := io.ReadAll(io.LimitReader(transform.NewReader(file, unicode.BOMOverride(transform.Nop)), program.MaxSourceBytes+1))
	return string(text), err
}
