package program

import (
	"fmt"
)

func (m *mistakes) checkMilestones(p *Program) {
	badges := map[string]bool{}
	for i := range p.Milestones {
		milestone, path := &p.Milestones[i], fmt.Sprintf("milestones[%d]", i)
		if milestone.Badge == "" || len(milestone.Badge) > 80 || badges[milestone.Badge] {
			m.add(path+".badge", "must be a name of up to 80 characters that no other milestone has")
		}
		badges[milestone.Badge] = true
		m.oneOf(path+".measure", &milestone.Measure, MeasureOrders, MeasureSpend, MeasureAction)
		m.positive(path+".reaches", milestone.Reaches, p.Places())
		if milestone.Measure == MeasureAction && p.Actions[milestone.Action] == nil {
			m.add(path+".action", "must name one of the actions")
		} else if milestone.Measure != MeasureAction && milestone.Action != "" {
			m.add(path+".action", "needs measure: action")
		}
		m.bonus(p, path+".bonus", milestone.Bonus)
	}
}
