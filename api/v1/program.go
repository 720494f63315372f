package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

func programRoutes(s section) {
	route(s, reads("GET /v1/program", tenant.ReadProgram, "Read the program, with its latest versions"), readProgram)
	route(s, changes("PUT /v1/program", tenant.Administer, "Make a new version of the program"), write(business.SetProgram))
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

func readVersion(c *call, in *struct {
	Version int `path:"version"`
},
) (*business.Rules, error) {
	return business.Program(c.Read(), in.Version)
}
