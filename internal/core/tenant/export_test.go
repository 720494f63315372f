package tenant

import "github.com/google/uuid"

// Waiting counts the riders of the convoy that is boarding for an account.
func (s *Scope) Waiting(account uuid.UUID) int {
	s.convoys.mutex.Lock()
	defer s.convoys.mutex.Unlock()
	if c := s.convoys.latest[destination{account, s.ProgramVersion}]; c != nil && !c.departed {
		return len(c.riders)
	}
	return 0
}
