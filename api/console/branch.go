package console

import (
	"cmp"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/branch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func branchRoutes(r routes) {
	r.page("/branches", tenant.Administer, showBranches).action("add", tenant.Administer, addBranch).action("remove", tenant.Administer, removeBranch)
}

func showBranches(v *visit) error {
	listed, err := branch.List(v.Read())
	if err != nil {
		return err
	}
	return v.render(v.say("Branches"), branchesPage(v, listed.Data))
}

func addBranch(v *visit) error {
	_, err := branch.Put(v, v.Scope, v.sent("id"))
	return v.done(err, v.say("%s is on the list.", v.sent("id")))
}

func removeBranch(v *visit) error {
	_, err := branch.Remove(v, v.Scope, v.sent("id"))
	return v.done(err, v.say("%s is off the list. Its records keep its name.", v.sent("id")))
}

// branchOptions offers the listed branches after a first choice. It is nil for a business that lists none.
func (v *visit) branchOptions(first phrase) (options []ui.Option) {
	if v.branches == nil {
		listed, _ := branch.List(v.Read()) // A form that then lacks its branch is refused when it is sent.
		v.branches = listed.Data
	}
	for _, listed := range v.branches {
		options = append(options, ui.Option{Value: listed.ID, Label: listed.ID})
	}
	if options == nil {
		return nil
	}
	return append([]ui.Option{{Label: v.say(first)}}, options...)
}

// workplace is where the person last did something in this session or, failing that, their own branch.
func (v *visit) workplace() string {
	return cmp.Or(v.page.sessions.GetString(v, branchKey), v.Person.BranchID)
}

// sentBranch reads a branchField, and makes it the person's workplace. Whoever has a branch cannot leave it out.
func (v *visit) sentBranch() (string, error) {
	id := v.sent("branch_id")
	if id == "" && v.Person.BranchID != "" {
		return "", refusal.Invalid("branch_id", "is required")
	} else if err := branch.Check(v.Read(), "branch_id", id); err != nil {
		return "", err
	}
	v.page.sessions.Put(v, branchKey, id)
	return id, nil
}
