package testkit

import (
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"
)

// Receiver is a business's server that takes webhooks.
type Receiver struct {
	URL string

	mutex  sync.Mutex
	answer http.HandlerFunc
	calls  []Reply
}

// NewReceiver starts a receiver that answers 200.
func NewReceiver(t testing.TB) *Receiver {
	r := &Receiver{}
	r.Answer(http.StatusOK, "")
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body, _ := io.ReadAll(request.Body)
		r.mutex.Lock()
		r.calls = append(r.calls, Reply{t: t, Request: "the webhook", Header: request.Header, Body: string(body)})
		answer := r.answer
		r.mutex.Unlock()
		answer(w, request)
	}))
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	r.URL = server.URL
	return r
}

// Answer sets what later calls are answered with.
func (r *Receiver) Answer(status int, body string) {
	r.Handle(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	})
}

// Handle hands later calls to a handler.
func (r *Receiver) Handle(answer http.HandlerFunc) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.answer = answer
}

// Calls lists the calls so far.
func (r *Receiver) Calls() []Reply {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Clone(r.calls)
}

// Events counts the calls so far by their webhook-id.
func (r *Receiver) Events() map[string]int {
	counts := map[string]int{}
	for _, call := range r.Calls() {
		counts[call.Header.Get("Webhook-Id")]++
	}
	return counts
}
