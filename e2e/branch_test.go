package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

func TestAnOwnerListsBranchesAndTheAPITakesAny(t *testing.T) {
	s := start(t, cornerShop)
	s.Manager.Put("/v1/branches/Central", "").Is(403)
	for range 2 {
		s.Owner.Put("/v1/branches/Central", "").Is(200)
	}
	s.Owner.Put("/v1/branches/central", "").Is(422).Says("already listed as Central")
	s.Cashier.Post("/v1/orders", `{"id": "o-1", "guest": true, "total": 0, "branch_id": "pop-up"}`).Is(201)
	assert.NotContains(t, s.Cashier.Get("/v1/branches").Is(200).Says("Central").Body, "pop-up")
	s.Owner.Do("DELETE", "/v1/branches/pop-up", "").Is(404)
}

func TestStaffSellInTheirOwnBranchUntilItIsRemoved(t *testing.T) {
	s := start(t, cornerShop)
	s.Owner.Put("/v1/branches/Central", "").Is(200)
	const person = `{"email": "dewi@example.com", "name": "Dewi", "role": "cashier", "password": %q, "branch_id": %q}`
	s.Owner.Post("/v1/staff", person, world.Password, "centrl").Is(422)
	s.Owner.Post("/v1/staff", person, world.Password, "Central").Is(201)
	till := s.SignIn("dewi@example.com")
	till.Get("/console/sale?guest=true").Says(`<option value="Central" selected>`)
	_, form := ringUp(till, "guest=true", "", tenDollars)
	assert.Equal(t, []string{"branch_id"}, refusedFields(till.Send("/console/sale/sell?guest=true", form...).Is(422)))
	till.Send("/console/sale/sell?guest=true", append(form, "branch_id", "Central")...).Says("Print receipt")

	s.Owner.Do("DELETE", "/v1/branches/Central", "").Is(200)
	assert.NotContains(t, s.Owner.Get("/v1/staff").Says("Dewi").Body, "Central")
	assert.Equal(t, "Central", s.Cashier.Get("/v1/orders").Text("data.0.branch_id"))
	_, form = ringUp(till, "guest=true", "", tenDollars)
	till.Send("/console/sale/sell?guest=true", form...).Says("Print receipt")
}
