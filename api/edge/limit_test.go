package edge

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestACallerGetsItsBurstAndThenItsRateAndIsForgottenWhenIdle(t *testing.T) {
	var limits Limits
	began := time.Now()
	allowed := func(id string, second int) (count int) {
		for range 100 {
			if limits.take(caller{id: id}, 2, began.Add(time.Duration(second)*time.Second)) {
				count++
			}
		}
		return count
	}
	assert.Equal(t, 20, allowed("busy", 0))
	assert.Equal(t, 20, allowed("brief", 0))
	for second := 1; second <= 25; second++ {
		assert.Equal(t, 2, allowed("busy", second), "second %d", second)
	}
	assert.NotContains(t, limits.recent, caller{id: "brief"})
	assert.NotContains(t, limits.earlier, caller{id: "brief"})
}
