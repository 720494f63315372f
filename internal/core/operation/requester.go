package operation

import (
	"encoding/json"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// requester is the actor who began an operation, as its row stores them.
type requester struct {
	tenant.Actor
	// Newer keeps v0.1.0 out of the operation. Each of its steps first decodes the actor, and takes this
	// key for "id", which must be text. So the step fails as a fault would, before it can act or refuse.
	Newer bool `json:"ID,omitempty"`
}

func requesterOf(op *models.Operation) (tenant.Actor, error) {
	var stored requester
	err := json.Unmarshal(op.Actor, &stored)
	return stored.Actor, err
}
