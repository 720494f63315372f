package console

import (
	"context"
	"io"
	"slices"

	"github.com/a-h/templ"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
)

// firstStep is something that a new business does once.
type firstStep struct {
	name, path string
	// needless is the button that dismisses it.
	title, about, needless phrase
	// offered hides it from a program that has no use for it. Nil shows it.
	offered func(*program.Program) bool
}

var everyFirstStep = []firstStep{
	{business.StepProgram, "/program", "Check your program", "See what members earn and what that is worth, and change it to suit you.", "It is right as it is", nil},
	{business.StepBranches, "/branches", "Add your branches", "Reports then show each one by itself.", "I have one shop", sellsAtTills},
	{business.StepStaff, "/staff", "Add your staff", "Cashiers sell, and managers approve what is over a limit.", "I work alone", nil},
	{business.StepMembers, "/customers", "Enrol your first member", "Or import the members that you already have.", "Skip", nil},
	{business.StepSale, "/till", "Make a first sale", "Find a member at the till, and see what they earn.", "Skip", sellsAtTills},
	{business.StepKey, "/keys", "Make a key for your website or app", "A key lets your own systems use Scrip.", "I have neither", nil},
}

// firstSteps shows an owner what is still to do, and nothing once that is all done.
func firstSteps(v *visit) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		if !v.can(tenant.Administer) {
			return nil
		}
		progress, err := business.FirstSteps(v.Read())
		if err != nil {
			return err
		}
		steps := slices.DeleteFunc(slices.Clone(everyFirstStep), func(s firstStep) bool { return s.offered != nil && !s.offered(v.Rules) })
		left := slices.DeleteFunc(slices.Clone(steps), func(s firstStep) bool { return progress[s.name] != business.Progress{} })
		if len(left) == 0 {
			return nil
		}
		return firstStepsCard(v, steps, progress, len(steps)-len(left)).Render(ctx, w)
	})
}

func firstStepRoutes(r routes) {
	toOverview := func(v *visit) error { return v.redirect(link("/overview")) }
	r.page("/first-steps", tenant.Administer, toOverview).action("dismiss", tenant.Administer, func(v *visit) error {
		if err := business.DismissStep(v, v.Scope, v.sent("row")); err != nil {
			return err
		}
		return toOverview(v)
	})
}

func (s firstStep) dismissal(v *visit) form {
	f := v.form("dismiss", s.name)
	f.action = link("/first-steps/dismiss")
	return f
}
