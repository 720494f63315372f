package once

import "github.com/scrip-ledger/scrip/internal/core/tenant"

func init() { toBusiness.Lanes, toBusiness.Patience = 1, 0 }

// HoldUp keeps a business's next convoy boarding until depart is called. Waiting counts its riders.
func HoldUp(scope *tenant.Scope) (waiting func() int, depart func()) {
	to := destination{store: scope.Store, business: scope.BusinessID, version: scope.ProgramVersion}
	ahead, cleared := make(chan struct{}), make(chan struct{})
	go toBusiness.Ride(to, nil, func([]*rider) {
		close(ahead)
		<-cleared
	})
	<-ahead
	return func() int { return toBusiness.Waiting(to) }, func() { close(cleared) }
}
