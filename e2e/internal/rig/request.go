package rig

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
)

// connections keeps one open for every client, which the default of two would not.
var connections = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 128}, Timeout: 5 * time.Minute}

// Request can be sent any number of times, to any server.
type Request struct {
	// Route is a method and a path, such as "POST /v1/grants".
	Route                        string
	Bearer, IdempotencyKey, Body string
}

// Answer is what came back. If nothing did, its status is zero and its body says why.
type Answer struct {
	Status int
	Body   []byte
}

// OK reports whether the status is one of success.
func (a Answer) OK() bool { return a.Status/100 == 2 }

// Send sends the request once.
func (r Request) Send(ctx context.Context, baseURL string) Answer {
	method, path, _ := strings.Cut(r.Route, " ")
	request, err := http.NewRequestWithContext(ctx, method, baseURL+path, strings.NewReader(r.Body))
	if err != nil {
		return Answer{Body: []byte(err.Error())}
	}
	request.Header.Set("Content-Type", "application/json")
	if r.Bearer != "" {
		request.Header.Set("Authorization", "Bearer "+r.Bearer)
	}
	if r.IdempotencyKey != "" {
		request.Header.Set("Idempotency-Key", r.IdempotencyKey)
	}
	response, err := connections.Do(request)
	if err != nil {
		return Answer{Body: []byte(err.Error())}
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		return Answer{Body: []byte(err.Error())}
	}
	return Answer{Status: response.StatusCode, Body: body}
}

// Require sends the request once, and fails unless it is carried out.
func (r Request) Require(ctx context.Context, baseURL string) error {
	if answer := r.Send(ctx, baseURL); !answer.OK() || answer.Status == http.StatusAccepted {
		return fmt.Errorf("%s answered %d %s", r.Route, answer.Status, answer.Body)
	}
	return nil
}
