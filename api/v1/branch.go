package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/branch"
	"github.com/scrip-ledger/scrip/models"
)

func branchRoutes(s section) {
	route(s, reads("GET /v1/branches", tenant.Sell, "List the branches that staff choose from"), listBranches)
	route(s, changes("PUT /v1/branches/{id}", tenant.Administer, "Put a branch on the list"), putBranch)
	route(s, changes("DELETE /v1/branches/{id}", tenant.Administer, "Take a branch off the list"), removeBranch)
}

// ListedBranch is a branch under a name of its own in the spec, where Branch is a row of the report.
type ListedBranch models.Branch

// BranchList is the whole list.
type BranchList struct {
	Data []ListedBranch `json:"data"`
}

func listBranches(c *call, _ *none) (BranchList, error) {
	listed, err := branch.List(c.Read())
	answer := BranchList{Data: make([]ListedBranch, len(listed.Data))}
	for i := range listed.Data {
		answer.Data[i] = ListedBranch(listed.Data[i])
	}
	return answer, err
}

func putBranch(c *call, in *ByID) (*ListedBranch, error) {
	listed, err := branch.Put(c, c.Scope, in.ID)
	return (*ListedBranch)(listed), err
}

func removeBranch(c *call, in *ByID) (*ListedBranch, error) {
	listed, err := branch.Remove(c, c.Scope, in.ID)
	return (*ListedBranch)(listed), err
}
