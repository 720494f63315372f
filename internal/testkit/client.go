package testkit

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Client calls Scrip's routes with some headers. Bodies are format strings of JSON.
type Client struct {
	T       testing.TB
	BaseURL string
	Header  http.Header
}

// NewClient calls with a key or a token.
func NewClient(t testing.TB, baseURL, bearer string) Client {
	return Client{T: t, BaseURL: baseURL, Header: http.Header{}}.With("Authorization", "Bearer "+bearer)
}

// With sets a header, or removes it if the value is empty.
func (c Client) With(name, value string) Client {
	if c.Header = c.Header.Clone(); value == "" {
		c.Header.Del(name)
	} else {
		c.Header.Set(name, value)
	}
	return c
}

// Once sets the idempotency key.
func (c Client) Once(key string) Client { return c.With("Idempotency-Key", key) }

// Get reads a path, which is a format string.
func (c Client) Get(path string, args ...any) Reply {
	c.T.Helper()
	return c.Do(http.MethodGet, format(path, args), "")
}

// Post sends a body.
func (c Client) Post(path, body string, args ...any) Reply {
	c.T.Helper()
	return c.Do(http.MethodPost, path, format(body, args))
}

// Put sends a body.
func (c Client) Put(path, body string, args ...any) Reply {
	c.T.Helper()
	return c.Do(http.MethodPut, path, format(body, args))
}

func format(text string, args []any) string {
	if len(args) == 0 {
		return text
	}
	return fmt.Sprintf(text, args[:len(args):len(args)]...)
}

// Do sends a request. A failure to get any answer has the status 0, so that Do is safe in any goroutine.
func (c Client) Do(method, path, body string) Reply {
	reply := Reply{t: c.T, Request: method + " " + path}
	request, err := http.NewRequestWithContext(context.Background(), method, c.BaseURL+path, strings.NewReader(body))
	if err != nil {
		reply.Body = err.Error()
		return reply
	}
	if request.Header = c.Header.Clone(); request.Header.Get("Content-Type") == "" {
		request.Header.Set("Content-Type", "application/json")
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		reply.Body = err.Error()
		return reply
	}
	defer func() { _ = response.Body.Close() }()
	content, _ := io.ReadAll(response.Body)
	reply.Status, reply.Header, reply.Body = response.StatusCode, response.Header, string(content)
	return reply
}

// Reply is an answer, with assertions on it.
type Reply struct {
	Request string
	Status  int
	Header  http.Header
	Body    string
	t       testing.TB
}

// Is requires a status.
func (r Reply) Is(status int) Reply {
	r.t.Helper()
	require.Equal(r.t, status, r.Status, "%s answered %s", r.Request, r.Body)
	return r
}

// Has requires the answer to contain some JSON: an object may have more fields, and a list may not have more items.
func (r Reply) Has(want string, args ...any) Reply {
	r.t.Helper()
	wanted := parse(r.t, format(want, args))
	require.Equal(r.t, wanted, prune(parse(r.t, r.Body), wanted), "%s answered %d %s", r.Request, r.Status, r.Body)
	return r
}

// Refused requires a status and a refusal's code.
func (r Reply) Refused(status int, code string) Reply {
	r.t.Helper()
	return r.Is(status).Has(`{"code": %q}`, code)
}

// Says requires the answer to include each text.
func (r Reply) Says(texts ...string) Reply {
	r.t.Helper()
	for _, text := range texts {
		require.Contains(r.t, r.Body, text, r.Request)
	}
	return r
}

// At is the value at a path such as data.0.id.
func (r Reply) At(path string) any {
	r.t.Helper()
	node := parse(r.t, r.Body)
	for name := range strings.SplitSeq(path, ".") {
		found := false
		switch parent := node.(type) {
		case map[string]any:
			node, found = parent[name]
		case []any:
			i, err := strconv.Atoi(name)
			if found = err == nil && i < len(parent); found {
				node = parent[i]
			}
		}
		require.True(r.t, found, "%s has no %s: %s", r.Request, path, r.Body)
	}
	return node
}

// Text is the value at a path, as text.
func (r Reply) Text(path string) string {
	r.t.Helper()
	return fmt.Sprint(r.At(path))
}

// Count is the length of the list at a path.
func (r Reply) Count(path string) int {
	r.t.Helper()
	list, ok := r.At(path).([]any)
	require.True(r.t, ok, "%s is not a list: %s", path, r.Body)
	return len(list)
}

func parse(t testing.TB, text string) (tree any) {
	t.Helper()
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	require.NoError(t, decoder.Decode(&tree), "not JSON: %s", text)
	return tree
}

// prune drops from got the fields that wanted does not mention.
func prune(got, wanted any) any {
	switch got := got.(type) {
	case map[string]any:
		fields, _ := wanted.(map[string]any)
		for name, value := range got {
			if want, ok := fields[name]; ok {
				got[name] = prune(value, want)
			} else {
				delete(got, name)
			}
		}
	case []any:
		items, _ := wanted.([]any)
		for i := range min(len(got), len(items)) {
			got[i] = prune(got[i], items[i])
		}
	}
	return got
}

// Printed lets a test make assertions on JSON that a command printed.
func Printed(t testing.TB, output string) Reply {
	return Reply{t: t, Request: "the command", Body: output}
}
