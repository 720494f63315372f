// Package convoy lets callers who want the same thing at the same time share one trip to get it.
package convoy

import (
	"sync"
	"time"
)

// MostRiders bounds a convoy, and so the work that one rider's failure can waste.
const MostRiders = 32

// Line has the convoys to each destination that is in use. The zero Line is ready, and has one lane.
type Line[Destination comparable, Rider any] struct {
	// Lanes is how many convoys may be on their way to one destination.
	Lanes int
	// Patience is how long a convoy waits for a lane before it goes without. Zero is for as long as that takes.
	Patience time.Duration

	mutex sync.Mutex
	roads map[Destination]*road[Rider]
}

type road[Rider any] struct {
	lanes    chan struct{}
	boarding *convoy[Rider]
	convoys  int
}

type convoy[Rider any] struct {
	riders []Rider
	ended  chan struct{}
}

// Ride returns once a trip with the rider on it has ended, which began after the call did. If a lane is
// free the rider goes at once, alone. Those who come while none is go together, and the first of them drives.
func (l *Line[Destination, Rider]) Ride(to Destination, rider Rider, drive func([]Rider)) {
	r, c, drives := l.board(to, rider)
	if !drives {
		<-c.ended
		return
	}
	defer l.end(to, r, c) // Even after a panic.
	var impatient <-chan time.Time
	if l.Patience > 0 {
		impatient = time.After(l.Patience)
	}
	select {
	case r.lanes <- struct{}{}:
		defer func() { <-r.lanes }()
	case <-impatient:
	}
	l.mutex.Lock()
	if r.boarding == c {
		r.boarding = nil
	}
	l.mutex.Unlock()
	drive(c.riders)
}

func (l *Line[Destination, Rider]) board(to Destination, rider Rider) (r *road[Rider], c *convoy[Rider], drives bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.roads == nil {
		l.roads = map[Destination]*road[Rider]{}
	}
	if r = l.roads[to]; r == nil {
		r = &road[Rider]{lanes: make(chan struct{}, max(l.Lanes, 1))}
		l.roads[to] = r
	}
	if drives = r.boarding == nil || len(r.boarding.riders) == MostRiders; drives {
		r.boarding = &convoy[Rider]{ended: make(chan struct{})}
		r.convoys++
	}
	r.boarding.riders = append(r.boarding.riders, rider)
	return r, r.boarding, drives
}

func (l *Line[Destination, Rider]) end(to Destination, r *road[Rider], c *convoy[Rider]) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	close(c.ended)
	if r.convoys--; r.convoys == 0 {
		delete(l.roads, to)
	}
}

// Waiting counts the riders of the convoy that is boarding for a destination.
func (l *Line[Destination, Rider]) Waiting(to Destination) int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if r := l.roads[to]; r != nil && r.boarding != nil {
		return len(r.boarding.riders)
	}
	return 0
}
