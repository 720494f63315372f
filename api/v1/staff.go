package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/staff"
)

func staffRoutes(s section) {
	route(s, reads("GET /v1/staff", tenant.Administer, "List the people who can sign in to the console"), list(staff.List))
	route(s, creates("POST /v1/staff", tenant.Administer, "Add a person"), writeCredential(staff.Create))
	route(s, changes("PATCH /v1/staff/{id}", tenant.Administer, "Change, disable or reset a person"), writeTo(staff.Change))
}
