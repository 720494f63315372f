package scrip

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
)

// Refusal is Scrip's answer that it has not carried a request out. Decide by its Code.
type Refusal Problem //nolint:errname // The manual calls it so.

func (r *Refusal) Error() string { return fmt.Sprintf("scrip: %s (%d %s)", r.Detail, r.Status, r.Code) }

// Refused reports whether err is a Refusal with a code, such as insufficient_balance.
func Refused(err error, code string) bool {
	var refusal *Refusal
	return errors.As(err, &refusal) && refusal.Code == code
}

// refusalIn reads an answer that is no success. One from a proxy has no code.
func refusalIn(status int, body []byte) *Refusal {
	refusal := &Refusal{Detail: http.StatusText(status)}
	_ = json.Unmarshal(body, refusal)
	refusal.Status = int64(status)
	return refusal
}

// AwaitingApproval means that a request, such as a sale or a refund over a limit, waits for a manager. Once they have
// decided, repeating it with [Client.Once] and IdempotencyKey gives its answer or its refusal.
type AwaitingApproval struct{ ApprovalID, IdempotencyKey string } //nolint:errname // It is no fault.

func (a *AwaitingApproval) Error() string {
	return "scrip: the request waits for approval " + a.ApprovalID
}

// Unanswered means that time ran out with no final answer. The request may have been carried out, or may yet be.
// Repeating it with [Client.Once] and IdempotencyKey is safe, and gives its answer.
type Unanswered struct { //nolint:errname // It reads as what happened.
	IdempotencyKey string
	// Last is what became of the last attempt.
	Last error
}

func (u *Unanswered) Error() string { return fmt.Sprint("scrip: no final answer: ", u.Last) }

// Unwrap leaves out a Refusal, such as a 503, which would read as proof that nothing has moved.
func (u *Unanswered) Unwrap() error {
	if refusal := new(*Refusal); errors.As(u.Last, refusal) {
		return nil
	}
	return u.Last
}

// BatchResult is what became of one sale of a batch. One of its fields is nil.
type BatchResult struct {
	Order   *Order
	Refusal *Refusal
}

// UnmarshalJSON tells the two apart by a refusal's code.
func (b *BatchResult) UnmarshalJSON(data []byte) error {
	var refused struct{ Code string }
	if err := json.Unmarshal(data, &refused); err != nil {
		return err
	} else if refused.Code != "" {
		return json.Unmarshal(data, &b.Refusal)
	}
	return json.Unmarshal(data, &b.Order)
}
