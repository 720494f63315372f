package program

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkConversions(p *Program) {
	for i, route := range p.Conversions {
		path := fmt.Sprintf("conversions[%d]", i)
		m.asset(p, path+".from", route.From)
		m.asset(p, path+".to", route.To)
		m.positive(path+".rate", route.Rate, amount.MaxPlaces)
		if route.From == route.To {
			m.add(path+".to", "must differ from from")
		}
		if p.route(route.From, route.To) != &p.Conversions[i] {
			m.add(path, "repeats the conversion of %s to %s", route.From, route.To)
		}
		for j, role := range route.Roles {
			m.role(fmt.Sprintf("%s.roles[%d]", path, j), role)
		}
	}
}
