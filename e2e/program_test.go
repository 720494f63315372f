package e2e

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/testkit"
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

func TestAnEventOverridesRatesForItsDays(t *testing.T) {
	s := start(t, "comics")
	s.setProgram(edited(t, "comics", "actions:", `events:
  - {name: Festival, starts: 2027-08-17, ends: 2027-08-17, actions: {page_read: 5}, conversions: [{from: reward, to: diamond, rate: 0.02}]}
actions:`)).Is(200)
	s.Grant("ana", "reward", 1000)
	for when, reward := range map[string]int{"16T23:59:00": 1, "17T00:00:00": 5, "17T23:59:00": 5, "18T00:00:00": 1} {
		s.Clock.Set(t, "2027-08-"+when+"+07:00")
		s.act("page_read", when).Has(`{"amount": "%d"}`, reward)
		s.convert("reward", "diamond", 100).Has(`{"credited": "%d"}`, min(reward, 2))
	}
	s.Clock.Set(t, "2027-08-18T00:00:00+07:00")
	s.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": "reward", "to": "diamond", "amount": 100, "expected_rate": 0.02}`).
		Refused(409, "rate_changed").Has(`{"figures": {"rate": "0.01"}}`)
}

// airline is a program that no preset resembles, defined in YAML alone.
func airline(t *testing.T) scene {
	t.Helper()
	source, err := os.ReadFile("testdata/airline.yaml")
	require.NoError(t, err)
	return start(t, string(source))
}

func (s scene) fly(id string, fare int) testkit.Reply {
	return s.Server.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "total": %[2]d, "payments": [{"method": "card", "amount": %[2]d}]}`, id, fare)
}

func TestAFifthProgramRunsFromYAMLAlone(t *testing.T) {
	s := airline(t)
	s.fly("f1", 400).Has(`{"receipt": {"earned": {"miles": "2000", "carbon": "1"}}}`)
	s.Balance("ana", "miles").Has(`{"balance": "0", "pending": "2000"}`)
	s.spend("ana", "miles", 1).Refused(422, "insufficient_balance")
	s.Clock.Advance(14 * day)
	s.Balance("ana", "miles").Has(`{"available": "2000", "pending": "0", "value": "8"}`)

	s.act("survey", "s1").Has(`{"asset": "carbon", "amount": "0.125"}`)
	s.convert("miles", "voucher", 1001).Has(`{"debited": "1000", "credited": "3"}`)
	s.Server.Post("/v1/orders", `{"id": "f2", "customer_id": "ana", "total": "10.00", "payments": [{"method": "cash", "amount": 5}],
		"redeem": [{"asset": "voucher", "amount": 3}, {"asset": "miles", "amount": 502}]}`).Is(201).
		Has(`{"change": "0", "payments": [{"asset": "miles", "amount": "500", "value": "2"}, {"asset": "voucher"}, {}]}`)
	s.refund("f2", `{}`).Has(`{"money": "5", "returned": {"miles": "500", "voucher": "3"}, "reversed": {"miles": "50"}}`)
	s.Balance("ana", "miles").Has(`{"available": "1000", "pending": "0"}`)

	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.withdraw("carbon", "1.125").Is(201).Has(`{"status": "approved", "payout_amount": "22.5", "approval_id": null}`)
}
