package console

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/models"
)

func staffRoutes(r routes) {
	r.page("/staff", tenant.Administer, showStaff).action("add", tenant.Administer, addStaff).action("change", tenant.Administer, changeStaff)
}

func showStaff(v *visit) error { return showLogin(v, nil) }

// showLogin shows the staff, under any password that has just been made.
func showLogin(v *visit, login *staff.Login) error {
	people, err := staff.List(v.Read(), v.paging())
	if err != nil {
		return err
	}
	return v.render(v.say("Staff"), staffPage(v, people, login))
}

func addStaff(v *visit) error {
	login, err := staff.Create(v, v.Scope, staff.Request{Email: v.sent("email"), Name: v.sent("name"), Role: v.sent("role"), BranchID: v.sent("branch_id")})
	if err != nil {
		return err
	}
	return showLogin(v, login)
}

func changeStaff(v *visit) error {
	var changes staff.Changes
	switch change := v.sent("change"); change {
	case "password":
		changes.ResetPassword = true
	case "disable", "enable":
		changes.Disabled = new(change == "disable")
	default:
		changes.Role = new(v.sent("role"))
		if v.Gin.Request.PostForm.Has("branch_id") {
			changes.BranchID = new(v.sent("branch_id"))
		}
	}
	login, err := staff.Change(v, v.Scope, v.row(), changes)
	switch {
	case err != nil:
		return err
	case login.Password != "":
		return showLogin(v, login)
	case login.Disabled:
		return v.done(nil, v.say("%s is now disabled.", login.Name))
	case login.BranchID != "":
		return v.done(nil, v.say("%s is now an active %s at %s.", login.Name, v.In.Word(login.Role), login.BranchID))
	default:
		return v.done(nil, v.say("%s is now an active %s.", login.Name, v.In.Word(login.Role)))
	}
}

// job is such as Cashier · Central.
func (v *visit) job(person models.Staff) string {
	return strings.TrimSuffix(v.word(person.Role)+" · "+person.BranchID, " · ")
}
