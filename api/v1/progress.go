package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
)

func readProgress(c *call, in *ByID) (progress passbook.CustomerProgress, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return progress, err
	}
	return tenant.Snapshot(c, c.Scope, func(r tenant.Reader) (passbook.CustomerProgress, error) { return passbook.Progress(r, id) })
}
