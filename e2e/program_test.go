package e2e

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestEveryChangeToAProgramIsAVersion(t *testing.T) {
	s := start(t, "retail")
	s.setProgram(edited(t, "retail", "max_share: 0.3", "max_share: 30")).Refused(422, "invalid_program").
		Has(`{"errors": [{"line": 19, "field": "assets.points.redeem.max_share"}]}`)
	for range 2 {
		s.setProgram(edited(t, "retail", "minimum: 100", "minimum: 50")).Is(200).Has(`{"version": 2}`)
	}
	s.Owner.Put("/v1/program", `{"yaml": %q, "reason": "r", "expected_version": 1}`, edited(t, "retail")).Refused(409, "program_changed")
	s.Cashier.Get("/v1/program").Has(`{"version": 2, "versions": [
		{"reason": "Test", "changes": [{"field": "assets.points.redeem.minimum", "from": "100", "to": "50"}]}, {"version": 1}]}`)
	s.Cashier.Get("/v1/program/versions/1").Has(`{"program": {"assets": {"points": {"redeem": {"minimum": "100"}}}}}`)
	s.Manager.Get("/v1/audit-log?action=program.changed&limit=1").Has(`{"data": [{"subject": "2"}]}`)
}

func TestAProgramReadAsJSONCanBeSentBack(t *testing.T) {
	s := airline(t)
	for _, b := range append([]string{""}, program.PresetNames()...) {
		owner := s.Owner
		if b != "" {
			owner = s.Found(t, b).Owner
		}
		rules, err := json.Marshal(owner.Get("/v1/program").At("program"))
		require.NoError(t, err)
		owner.Put("/v1/program", `{"program": %s, "reason": "r"}`, rules).Is(200).Has(`{"changes": []}`)
	}
}

func TestAChangeThatWouldStrandOrRescaleBalancesIsRefused(t *testing.T) {
	s := start(t, "parking")
	s.setProgram(edited(t, "parking", "value: 100", "value: 100\n    places: 1")).Is(200)
	s.Grant("ana", "points", "0.5")
	for _, source := range []string{
		edited(t, "parking"),
		edited(t, "parking", "value: 100", "value: 100\n    places: 1", "IDR", "JPY"),
		"{currency: IDR, currency_places: 0, assets: {stars: {}}}",
	} {
		s.setProgram(source).Refused(409, "program_strands_balances").Says("points")
	}
	s.Holds("ana", "points", "0.5", "0.5")
}

func TestTheSpecAndItsReferencePageNeedNoNetwork(t *testing.T) {
	s := start(t, "shop")
	s.Public.Get("/openapi.json").Is(200).Has(`{"openapi": "3.1.0", "paths": {"/v1/grants": {"post": {"x-roles": ["server", "manager", "owner"]}}},
		"components": {"schemas": {"GrantRequest": {"properties": {"amount": {"type": ["string", "number"]}}},
			"Line": {"properties": {"amount": {"type": "string"}, "rate": {"type": ["string", "null"]}}}}}}`)
	assert.NotRegexp(t, `(src|href)="(https?:)?//`, s.Public.Get("/docs").Is(200).Says("/v1/carts/{id}/redemption").Body)
}

func TestAnAssetThatCustomersHaveKeepsAUse(t *testing.T) {
	s := start(t, "comics")
	useless := edited(t, "comics", "  creator:\n", "  creator:\n    spendable: false\n")
	s.Grant("ana", "creator", 1)
	s.setProgram(useless).Refused(409, "program_strands_balances").Says("creator")
	s.spend("ana", "creator", 1).Is(201)
	s.setProgram(useless).Is(200)
}
