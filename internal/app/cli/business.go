package cli

import (
	"strings"

	"github.com/google/uuid"
	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// everything is a page that holds any list which a person manages by hand.
var everything = store.Paging{Limit: 100_000}

func businessCommand() *cobra.Command {
	var preset, file string
	create := inDatabase("create NAME", "Create a business, and print its first owner key", cobra.ExactArgs(1),
		func(c *cobra.Command, directory *tenant.Directory, args []string) error {
			source, err := program.Preset(preset)
			if file != "" {
				source, err = readProgram(file)
			}
			if err != nil {
				return err
			}
			created, err := business.Create(c.Context(), directory, args[0], source)
			if err != nil {
				return err
			}
			return printJSON(c, created)
		})
	create.Flags().StringVar(&preset, "preset", "", "start from one of: "+strings.Join(program.PresetNames(), ", "))
	create.Flags().StringVar(&file, "program", "", "start from this YAML file")
	create.MarkFlagsOneRequired("preset", "program")
	create.MarkFlagsMutuallyExclusive("preset", "program")

	list := inDatabase("list", "List the businesses", cobra.NoArgs, func(c *cobra.Command, directory *tenant.Directory, _ []string) error {
		businesses, err := business.List(c.Context(), directory.Store)
		if err != nil {
			return err
		}
		return printJSON(c, businesses)
	})
	return group("business", "Create and list businesses", create, list)
}

func keyCommand() *cobra.Command {
	var name, role string
	create := inBusiness("create", "Make an API key, and print it once", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		if name == "" {
			name = role
		}
		return business.CreateKey(c.Context(), scope, business.KeyRequest{Name: name, Role: tenant.Role(role)})
	})
	create.Flags().StringVar(&role, "role", "", "server, cashier, manager or owner")
	create.Flags().StringVar(&name, "name", "", "what the key is for")
	require(create, "role")

	list := inBusiness("list", "List API keys", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		keys, err := business.Keys(scope.Read(c.Context()), everything)
		return keys.Data, err
	})
	revoke := inBusiness("revoke ID", "Stop a key working", cobra.ExactArgs(1), func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
		id, err := uuid.Parse(args[0])
		if err != nil {
			return nil, refusal.Invalid("ID", "must be the id that scrip key list shows")
		}
		return business.RevokeKey(c.Context(), scope, id)
	})
	return group("key", "Make, list and revoke API keys", create, list, revoke)
}
