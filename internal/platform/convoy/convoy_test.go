package convoy_test

import (
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/platform/convoy"
)

// trips has riders come a millisecond apart, while each trip takes a second, and lists who went together.
func trips(t *testing.T, line *convoy.Line[string, int], riders int) (went [][]int) {
	synctest.Test(t, func(*testing.T) {
		var mutex sync.Mutex
		var rides sync.WaitGroup
		for rider := range riders {
			rides.Go(func() {
				line.Ride("town", rider, func(aboard []int) {
					mutex.Lock()
					went = append(went, aboard)
					mutex.Unlock()
					time.Sleep(time.Second)
				})
			})
			time.Sleep(time.Millisecond)
		}
		rides.Wait()
	})
	return went
}

func TestNobodyJoinsATripThatHasBegun(t *testing.T) {
	assert.Equal(t, [][]int{{0}, {1, 2, 3}}, trips(t, &convoy.Line[string, int]{}, 4))
}

func TestEachLaneTakesAConvoy(t *testing.T) {
	assert.Equal(t, [][]int{{0}, {1}, {2, 3}}, trips(t, &convoy.Line[string, int]{Lanes: 2}, 4))
}

func TestAFullConvoyTakesNoMore(t *testing.T) {
	went := trips(t, &convoy.Line[string, int]{}, convoy.MostRiders+2)
	assert.Len(t, went[1], convoy.MostRiders)
	assert.Equal(t, []int{convoy.MostRiders + 1}, went[2])
}

func TestAConvoyOutOfPatienceGoesWithoutWaiting(t *testing.T) {
	assert.Equal(t, [][]int{{0}, {1, 2}, {3, 4}}, trips(t, &convoy.Line[string, int]{Patience: 1500 * time.Microsecond}, 5))
}
