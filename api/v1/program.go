package v1

import (
	"encoding/json"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/simulation"
	"github.com/scrip-ledger/scrip/models"
)

func programRoutes(s section) {
	route(s, reads("GET /v1/program", tenant.ReadProgram, "Read the program, with its latest versions"), readProgram)
	route(s, changes("PUT /v1/program", tenant.Administer, "Make a new version of the program"), write(business.SetProgram))
	route(s, reads("POST /v1/program/simulation", tenant.Administer, "Try a draft on the last year's orders, changing nothing"), simulate)
	route(s, reads("GET /v1/program/versions", tenant.ReadProgram, "List every change to the program"), list(business.Versions))
	route(s, reads("GET /v1/program/versions/{version}", tenant.ReadProgram, "Read a version of the program"), readVersion)
}

// CurrentProgram is the program in force.
type CurrentProgram struct {
	business.Rules
	Versions []models.ProgramVersion `json:"versions" doc:"The latest 50, newest first."`
}

func readProgram(c *call, _ *none) (*CurrentProgram, error) {
	rules, err := business.Program(c.Read(), c.Scope.ProgramVersion)
	if err != nil {
		return nil, err
	}
	versions, err := business.Versions(c.Read(), store.Paging{})
	return &CurrentProgram{Rules: *rules, Versions: versions.Data}, err
}

// SimulationRequest is a program that is not yet in force.
type SimulationRequest struct {
	YAML     string          `json:"yaml,omitempty" doc:"The whole draft. Send this or program."`
	Program  json.RawMessage `json:"program,omitempty" doc:"The whole draft as JSON."`
	Redeem   string          `json:"redeem,omitempty" doc:"How often members redeem all they can: never, a share of visits such as 0.3, or always, the default."`
	Referred string          `json:"referred,omitempty" doc:"The share of members with no known referrer whom a friend is taken to have sent, such as 0.1."`
}

// simulate answers with the draft's figures, and those of the program in force under compare.
func simulate(c *call, in *body[SimulationRequest]) (*simulation.Simulation, error) {
	habit, badHabit := simulation.ParseHabit(in.Body.Redeem)
	source, err := business.ProgramRequest{YAML: in.Body.YAML, Program: in.Body.Program}.Source()
	referred, badShare := simulation.ParseReferred(in.Body.Referred)
	if err := check.All(err, badHabit, badShare); err != nil {
		return nil, err
	}
	draft, err := program.Parse(source)
	if err != nil {
		return nil, err
	}
	return simulation.TryDraft(c, c.Scope, draft, habit, referred)
}

func readVersion(c *call, in *struct {
	Version int `path:"version"`
},
) (*business.Rules, error) {
	return business.Program(c.Read(), in.Version)
}
