package program

func (m *mistakes) checkActions(p *Program) {
	for name, action := range p.Actions {
		path := "actions." + name
		m.code(path, name)
		asset := m.asset(p, path+".asset", action.Asset)
		if asset == nil {
			continue
		}
		m.positive(path+".amount", action.Amount, asset.Places)
		if action.DailyCap != nil && action.DailyCap.LessThan(action.Amount) {
			m.add(path+".daily_cap", "must be at least the amount")
		}
	}
}
