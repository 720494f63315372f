package cli

import (
	"github.com/spf13/cobra"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/staff"
)

func staffCommand() *cobra.Command {
	var request staff.Request
	create := inBusiness("create", "Add a person, and print their password once", cobra.NoArgs,
		func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
			return staff.Create(c.Context(), scope, request)
		})
	create.Flags().StringVar(&request.Email, "email", "", "what they sign in with")
	create.Flags().StringVar(&request.Role, "role", "", "cashier, manager or owner")
	create.Flags().StringVar(&request.Name, "name", "", "what records call them")
	require(create, "email", "role")

	list := inBusiness("list", "List the staff", cobra.NoArgs, func(c *cobra.Command, scope *tenant.Scope, _ []string) (any, error) {
		people, err := staff.List(scope.Read(c.Context()), everything)
		return people.Data, err
	})
	return group("staff", "Manage who can sign in to the console", create, list,
		changeStaff("reset EMAIL", "Let a person in again, with a new password that is printed once", staff.Changes{ResetPassword: true, Disabled: new(false)}),
		changeStaff("disable EMAIL", "Sign a person out, and keep them out", staff.Changes{Disabled: new(true)}))
}

func changeStaff(use, about string, changes staff.Changes) *cobra.Command {
	return inBusiness(use, about, cobra.ExactArgs(1), func(c *cobra.Command, scope *tenant.Scope, args []string) (any, error) {
		person, err := staff.WithEmail(scope.Read(c.Context()), args[0])
		if err != nil {
			return nil, err
		}
		return staff.Change(c.Context(), scope, person.ID, changes)
	})
}
