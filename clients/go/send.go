package scrip

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	random "math/rand/v2"
	"net/http"
	"strconv"
	"time"
)

const firstPause, longestPause = 200 * time.Millisecond, 2 * time.Second

var errRunning = errors.New("the operation is still running")

// outcome is what became of one attempt.
type outcome struct {
	body []byte
	err  error
	// again means that another attempt may do better, after wait. Unsure means that this one may have acted.
	again, unsure bool
	wait          time.Duration
}

// send repeats a request until it has a final answer. A repeat of one whose workflow is still running joins that run.
func (c Client) send(ctx context.Context, call call) ([]byte, error) {
	var key string
	if call.method != http.MethodGet {
		key = cmp.Or(c.idempotencyKey, rand.Text())
	}
	request, err := c.request(ctx, call, key)
	if err != nil {
		return nil, err
	}
	deadline, timeout, unsure := time.Now().Add(cmp.Or(c.Patience, time.Minute)), cmp.Or(c.Timeout, 30*time.Second), false
	for pause := firstPause; ; pause = min(2*pause, longestPause) {
		last := c.attempt(request, timeout, call.download)
		if !last.again {
			return last.body, last.err
		}
		unsure = unsure || last.unsure
		wait := last.wait + pause/2 + random.N(pause/2) //nolint:gosec // It only spreads clients out.
		if time.Until(deadline) < wait || !sleep(ctx, wait) {
			if unsure {
				return nil, &Unanswered{key, cmp.Or(ctx.Err(), last.err)}
			}
			return nil, last.err
		}
		timeout = min(timeout, max(time.Until(deadline), time.Second))
	}
}

func sleep(ctx context.Context, length time.Duration) (finished bool) {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(length):
		return true
	}
}

func (c Client) attempt(request *http.Request, timeout time.Duration, download bool) outcome {
	// A redirect would turn a POST into a GET, whose success would pass for this request's.
	web := http.Client{Transport: c.Transport, Timeout: timeout, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	request = request.Clone(request.Context())
	request.Body, _ = request.GetBody() // It reads from memory.
	response, err := web.Do(request)    //nolint:gosec // The program names its own Scrip.
	if err != nil {
		return outcome{err: err, again: true, unsure: true}
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	status, wait := response.StatusCode, retryAfter(response.Header)
	switch {
	case err != nil:
		return outcome{err: err, again: true, unsure: true}
	case status >= http.StatusMultipleChoices:
		refusal := refusalIn(status, body)
		failed := status == http.StatusRequestTimeout || status >= http.StatusInternalServerError && refusal.Code != "medusa_refused"
		return outcome{err: refusal, again: failed || status == http.StatusTooManyRequests || refusal.Code == "cart_busy", unsure: failed, wait: wait}
	case !download && !json.Valid(body):
		return outcome{err: errors.New("the answer is not Scrip's"), again: true, unsure: true}
	case status == http.StatusAccepted:
		return accepted(body, request.Header.Get("Idempotency-Key"), wait)
	default:
		return outcome{body: body}
	}
}

// accepted reads a 202. It is an operation to wait for, a request for approval, or the usual answer with a status such as pending.
func accepted(body []byte, key string, wait time.Duration) outcome {
	var answer struct {
		URL        string `json:"url"`
		Status     string `json:"status"`
		ApprovalID string `json:"approval_id"`
	}
	switch err := json.Unmarshal(body, &answer); {
	case answer.URL != "":
		return outcome{err: errRunning, again: true, unsure: true, wait: wait}
	case answer.Status == "awaiting_approval":
		return outcome{err: &AwaitingApproval{answer.ApprovalID, key}}
	default:
		return outcome{body: body, err: err}
	}
}

func retryAfter(header http.Header) time.Duration {
	if seconds, err := strconv.ParseUint(header.Get("Retry-After"), 10, 31); err == nil {
		return time.Duration(seconds) * time.Second
	} else if at, err := http.ParseTime(header.Get("Retry-After")); err == nil {
		return max(time.Until(at), 0)
	}
	return 0
}

func ask[Answer any](ctx context.Context, c Client, call call) (*Answer, error) {
	body, err := c.send(ctx, call)
	if err != nil {
		return nil, err
	}
	answer := new(Answer)
	if err := json.Unmarshal(body, answer); err != nil {
		return nil, fmt.Errorf("scrip: %s %s succeeded, but its answer cannot be read: %w", call.method, call.path, err)
	}
	return answer, nil
}

// rows ends after the first error. The feed of events always has a next cursor, and says by has_more whether to go on.
func rows[Row any](ctx context.Context, c Client, first call) iter.Seq2[Row, error] {
	type page struct {
		Data       []Row  `json:"data"`
		NextCursor string `json:"next_cursor"`
		HasMore    *bool  `json:"has_more"`
	}
	return func(yield func(Row, error) bool) {
		for call := first; ; {
			read, err := ask[page](ctx, c, call)
			if err != nil {
				yield(*new(Row), err)
				return
			}
			for _, row := range read.Data {
				if !yield(row, nil) {
					return
				}
			}
			if call.cursor = read.NextCursor; call.cursor == "" || read.HasMore != nil && !*read.HasMore {
				return
			}
		}
	}
}
