// Package fakexendit keeps the documented contract of Xendit's Payouts API v2, on loopback.
// make test-xendit checks it with Xendit's own SDK.
package fakexendit

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/google/uuid"
)

// The fake's only account has these.
const (
	SecretKey     = "xnd_development_made_up_for_tests"
	CallbackToken = "callback-token-made-up-for-tests"
)

// Payout is one as Xendit shows it.
type Payout struct {
	ID          string      `json:"id"`
	ReferenceID string      `json:"reference_id"`
	ChannelCode string      `json:"channel_code"`
	Amount      json.Number `json:"amount"`
	Currency    string      `json:"currency"`
	Properties  struct {
		AccountNumber string `json:"account_number"`
		HolderName    string `json:"account_holder_name"`
	} `json:"channel_properties"`
	Status      string    `json:"status"`
	FailureCode string    `json:"failure_code,omitempty"`
	BusinessID  string    `json:"business_id"`
	Created     time.Time `json:"created"`
	Updated     time.Time `json:"updated"`
	Arrival     time.Time `json:"estimated_arrival_time"`
}

// Fault runs in place of a call. Serve does the call's work and gives its answer.
type Fault func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter))

// Fake is a running server. A payout stays ACCEPTED until it is Set.
type Fake struct {
	*httptest.Server
	// other makes it answer in the other way wherever Xendit's sources disagree.
	other bool

	mutex   sync.Mutex
	payouts []*Payout
	keys    map[string]bool
	fault   Fault
}

// Start starts one, which answers as Xendit's SDK expects or, if other is set, as its docs sometimes show.
func Start(other bool) *Fake {
	f := &Fake{other: other, keys: map[string]bool{}}
	mux := http.NewServeMux()
	for route, handle := range map[string]func(*http.Request, []byte) (int, any){
		"POST /v2/payouts": f.create, "GET /v2/payouts": f.list, "GET /v2/payouts/{id}": f.read, "POST /v2/payouts/{id}/cancel": f.cancel,
		"GET /payouts_channels": listChannels,
	} {
		mux.HandleFunc(route, func(w http.ResponseWriter, r *http.Request) { f.serve(w, r, handle) })
	}
	f.Server = httptest.NewServer(mux)
	return f
}

func (f *Fake) serve(w http.ResponseWriter, r *http.Request, handle func(*http.Request, []byte) (int, any)) {
	body, _ := io.ReadAll(r.Body)
	serve := func(w http.ResponseWriter) {
		f.mutex.Lock()
		defer f.mutex.Unlock()
		status, answer := f.refuse(http.StatusUnauthorized, "INVALID_API_KEY")
		if key, password, _ := r.BasicAuth(); key == SecretKey && password == "" {
			status, answer = handle(r, body)
		}
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(answer) // The caller may be dead.
	}
	f.mutex.Lock()
	fault := f.fault
	f.mutex.Unlock()
	if fault == nil {
		serve(w)
	} else {
		fault(w, r, serve)
	}
}

// Fail breaks every call, or with nil mends them.
func (f *Fake) Fail(fault Fault) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.fault = fault
}

func (f *Fake) refuse(status int, code string) (int, any) {
	if f.other {
		return status, map[string]string{"error_code": code, "error_message": "Refused"}
	}
	return status, map[string]string{"error_code": code, "message": "Refused"}
}

func (f *Fake) create(r *http.Request, body []byte) (int, any) {
	p, key := &Payout{}, r.Header.Get("Idempotency-Key")
	if json.Unmarshal(body, p) != nil || bytes.Contains(body, []byte(`"amount":"`)) || key == "" || len(key) > 100 ||
		slices.Contains([]string{p.ReferenceID, p.Currency, string(p.Amount), p.Properties.AccountNumber, p.Properties.HolderName}, "") {
		return f.refuse(http.StatusBadRequest, "API_VALIDATION_ERROR")
	}
	if code := checkChannel(p); code != "" {
		return f.refuse(http.StatusBadRequest, code)
	} else if f.keys[key] && f.other {
		return f.refuse(http.StatusConflict, "DUPLICATE_TRANSACTION_ERROR")
	} else if f.keys[key] {
		return f.refuse(http.StatusBadRequest, "DUPLICATE_ERROR")
	}
	if p.ID = "disb-" + uuid.NewString(); f.other {
		p.ID = strings.ReplaceAll(p.ID, "-", "")[:29]
	}
	now := time.Now().UTC()
	p.Status, p.BusinessID, p.Created, p.Updated, p.Arrival = "ACCEPTED", "business", now, now, now.Add(15*time.Minute)
	f.keys[key], f.payouts = true, append(f.payouts, p)
	return http.StatusOK, p
}

func (f *Fake) matching(matches func(*Payout) bool) []*Payout {
	return slices.DeleteFunc(append([]*Payout{}, f.payouts...), func(p *Payout) bool { return !matches(p) })
}

func (f *Fake) list(r *http.Request, _ []byte) (int, any) {
	found := f.matching(func(p *Payout) bool { return p.ReferenceID == r.URL.Query().Get("reference_id") })
	if f.other {
		return http.StatusOK, found
	}
	return http.StatusOK, map[string]any{"data": found, "has_more": false}
}

func (f *Fake) read(r *http.Request, _ []byte) (int, any) {
	if found := f.matching(func(p *Payout) bool { return p.ID == r.PathValue("id") }); len(found) > 0 {
		return http.StatusOK, found[0]
	}
	return f.refuse(http.StatusNotFound, "DATA_NOT_FOUND")
}

func (f *Fake) cancel(r *http.Request, _ []byte) (int, any) {
	status, answer := f.read(r, nil)
	if p, found := answer.(*Payout); found && p.Status != "ACCEPTED" {
		return f.refuse(http.StatusBadRequest, "CANCELLATION_NOT_ALLOWED")
	} else if found {
		p.Status = "CANCELLED"
	}
	return status, answer
}

// Payouts lists those that were made with a reference, or with none, all of them.
func (f *Fake) Payouts(reference string) (payouts []Payout) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, p := range f.matching(func(p *Payout) bool { return reference == "" || p.ReferenceID == reference }) {
		payouts = append(payouts, *p)
	}
	return payouts
}

// Set gives a reference's payouts a status, and for FAILED a code. One that was cancelled stays so. It tells nobody.
func (f *Fake) Set(reference, status, failureCode string) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, p := range f.matching(func(p *Payout) bool { return p.ReferenceID == reference && p.Status != "CANCELLED" }) {
		p.Status, p.FailureCode, p.Updated = status, failureCode, time.Now().UTC()
	}
}

// Callback tells an address that a payout has a status, which need not be true, and returns the status of the answer, or zero.
func Callback(ctx context.Context, url, token, reference, status string) int {
	body, _ := json.Marshal(map[string]any{ // It has only text and times.
		"event": "payout." + strings.ToLower(status), "business_id": "business", "created": time.Now(),
		"data": Payout{ReferenceID: reference, Status: status, Amount: "0"},
	})
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return 0
	}
	request.Header.Set("X-Callback-Token", token)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0
	}
	_ = response.Body.Close()
	return response.StatusCode
}
