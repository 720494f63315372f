package operation

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/models"
)

// Watchers hands an operation's news from a worker to the requests in the same process that wait
// for it. It only saves time: a request whose worker is elsewhere reads the database instead.
type Watchers struct {
	mutex    sync.Mutex
	watching map[uuid.UUID][]chan *models.Operation
	told     atomic.Bool
}

// HaveWorker reports whether a worker in this process has ever had news.
func (w *Watchers) HaveWorker() bool { return w.told.Load() }

// Watch delivers the operation whenever this process changes it, until stop is called.
func (w *Watchers) Watch(id uuid.UUID) (news <-chan *models.Operation, stop func()) {
	channel := make(chan *models.Operation, 1)
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.watching == nil {
		w.watching = map[uuid.UUID][]chan *models.Operation{}
	}
	w.watching[id] = append(w.watching[id], channel)
	return channel, func() {
		w.mutex.Lock()
		defer w.mutex.Unlock()
		w.watching[id] = slices.DeleteFunc(w.watching[id], func(other chan *models.Operation) bool { return other == channel })
		if len(w.watching[id]) == 0 {
			delete(w.watching, id)
		}
	}
}

// Tell passes on an operation as it was just committed. News that a watcher has not read is replaced.
func (w *Watchers) Tell(op *models.Operation) {
	w.told.Store(true)
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for _, channel := range w.watching[op.ID] {
		select {
		case <-channel:
		default:
		}
		channel <- op
	}
}
