// Package convoy lets callers who want the same thing at the same time share one trip to get it.
package convoy

import (
	"sync"
	"time"
)

// MostRiders bounds a convoy, and so the work that one rider's failure can waste.
const MostRiders = 32

// Line has, for each destination in use, the latest convoy to set out or to wait its turn. The zero Line is ready.
type Line[Destination comparable, Rider any] struct {
	// Patience is how long a convoy waits for the one ahead. Zero is for as long as that takes.
	Patience time.Duration

	mutex  sync.Mutex
	latest map[Destination]*convoy[Rider]
}

type convoy[Rider any] struct {
	riders   []Rider
	departed bool
	ended    chan struct{}
}

// Ride returns once a trip with the rider on it has ended, which began after the call did. With nothing
// ahead the rider goes at once, alone. Those who come meanwhile go next, and the first of them drives.
func (l *Line[Destination, Rider]) Ride(to Destination, rider Rider, drive func([]Rider)) {
	c, ahead, drives := l.board(to, rider)
	if !drives {
		<-c.ended
		return
	}
	defer l.end(to, c) // Even after a panic.
	if ahead != nil {
		var impatient <-chan time.Time
		if l.Patience > 0 {
			impatient = time.After(l.Patience)
		}
		select {
		case <-ahead.ended:
		case <-impatient:
		}
	}
	l.mutex.Lock()
	c.departed = true
	l.mutex.Unlock()
	drive(c.riders)
}

func (l *Line[Destination, Rider]) board(to Destination, rider Rider) (c, ahead *convoy[Rider], drives bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	c = l.latest[to]
	if drives = c == nil || c.departed || len(c.riders) == MostRiders; drives {
		if l.latest == nil {
			l.latest = map[Destination]*convoy[Rider]{}
		}
		c, ahead = &convoy[Rider]{ended: make(chan struct{})}, c
		l.latest[to] = c
	}
	c.riders = append(c.riders, rider)
	return c, ahead, drives
}

func (l *Line[Destination, Rider]) end(to Destination, c *convoy[Rider]) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if close(c.ended); l.latest[to] == c {
		delete(l.latest, to)
	}
}

// Waiting counts the riders of the convoy that is boarding for a destination.
func (l *Line[Destination, Rider]) Waiting(to Destination) int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if c := l.latest[to]; c != nil && !c.departed {
		return len(c.riders)
	}
	return 0
}
