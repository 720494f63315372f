package xendit

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"

	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

const payouts = "/v2/payouts"

// payout is as much of Xendit's record as Scrip reads.
type payout struct {
	ID          string `json:"id"`
	ReferenceID string `json:"reference_id"`
	Status      string `json:"status"`
	FailureCode string `json:"failure_code"`
}

// idSpelling keeps an ID from changing the path that it is put in.
var idSpelling = regexp.MustCompile(`^[\w-]{1,100}$`)

func (p payout) isOf(instruction withdrawal.Instruction) bool {
	return p.ReferenceID == instruction.ID.String() && idSpelling.MatchString(p.ID)
}

var reasons = map[string]string{"INSUFFICIENT_BALANCE": models.PayoutUnfunded, "INVALID_DESTINATION": models.PayoutBadAccount}

// verdict takes a status that it does not know as not final.
func (p payout) verdict() withdrawal.Verdict {
	v := withdrawal.Verdict{Status: withdrawal.Pending, Reference: p.ID, OfRecord: true}
	switch p.Status {
	case "SUCCEEDED":
		v.Status = withdrawal.Paid
	case "REVERSED":
		v.Status, v.Code = withdrawal.Returned, p.Status
	case "FAILED", "CANCELLED", "COMPLIANCE_REJECTED":
		if v.Status, v.Code, v.Reason = withdrawal.Failed, p.Status, reasons[p.FailureCode]; codeSpelling.MatchString(p.FailureCode) {
			v.Code = p.FailureCode
		}
	}
	return v
}

var (
	duplicates = []string{"DUPLICATE_ERROR", "DUPLICATE_TRANSACTION_ERROR"}
	// invalid are the refusals of a request that Xendit has read, and will never pay.
	invalid = []string{
		"API_VALIDATION_ERROR", "CHANNEL_CODE_NOT_SUPPORTED", "MINIMUM_TRANSFER_LIMIT_ERROR", "MAXIMUM_TRANSFER_LIMIT_ERROR", "AMOUNT_INCREMENT_NOT_SUPPORTED",
	}
)

// Send creates the payout or, if an earlier call did, finds it.
func (c client) Send(ctx context.Context, instruction withdrawal.Instruction) (withdrawal.Verdict, error) {
	var made payout
	id, to := instruction.ID.String(), instruction.Destination
	err := c.do(ctx, http.MethodPost, payouts, id, map[string]any{
		"reference_id": id, "channel_code": to.Bank, "amount": json.Number(instruction.Amount.String()), "currency": instruction.Currency,
		"channel_properties": map[string]string{"account_number": to.AccountNumber, "account_holder_name": to.AccountName},
	}, &made)
	switch refused, _ := errors.AsType[*refusedError](err); {
	case err == nil && made.isOf(instruction):
		return made.verdict(), nil
	case refused != nil && (refused.status == http.StatusConflict || slices.Contains(duplicates, refused.Code)):
		return c.findDuplicate(ctx, instruction)
	case refused != nil && refused.status == http.StatusBadRequest && slices.Contains(invalid, refused.Code):
		return withdrawal.Verdict{Status: withdrawal.Failed, Code: refused.Code}, nil
	}
	return withdrawal.Verdict{}, cmp.Or(err, errUnreadable)
}

// findDuplicate wraps no error: that this call was not made must not pass for there being no payout.
func (c client) findDuplicate(ctx context.Context, instruction withdrawal.Instruction) (withdrawal.Verdict, error) {
	v, err := c.Ask(ctx, instruction)
	if err != nil || v.Status == "" {
		return v, fmt.Errorf("there is a payout at Xendit already, which cannot be read: %s", cmp.Or(err, errors.New("it is not listed")).Error())
	}
	return v, nil
}

// Ask reads the payout by its ID or, if Xendit has not given one, by its reference.
func (c client) Ask(ctx context.Context, instruction withdrawal.Instruction) (withdrawal.Verdict, error) {
	found, err := c.find(ctx, instruction)
	if err != nil || found == nil {
		return withdrawal.Verdict{}, err
	}
	return found.verdict(), nil
}

// Recall cancels a payout that has not yet gone to the bank.
func (c client) Recall(ctx context.Context, instruction withdrawal.Instruction) (withdrawal.Verdict, error) {
	found, err := c.find(ctx, instruction)
	if err != nil || found == nil {
		return withdrawal.Verdict{}, err
	}
	// If this fails, the payout may have moved on, or the answer been lost. It stays pending until it is next read.
	var cancelled payout
	if found.Status == "ACCEPTED" && c.do(ctx, http.MethodPost, payouts+"/"+found.ID+"/cancel", "", nil, &cancelled) == nil && cancelled.isOf(instruction) {
		found = &cancelled
	}
	return found.verdict(), nil
}

func (c client) find(ctx context.Context, instruction withdrawal.Instruction) (*payout, error) {
	if instruction.ProviderID != "" {
		var found payout
		err := c.do(ctx, http.MethodGet, payouts+"/"+instruction.ProviderID, "", nil, &found)
		if err == nil && !found.isOf(instruction) {
			err = errUnreadable
		}
		return &found, err
	}
	var listed listing
	err := c.do(ctx, http.MethodGet, payouts+"?limit=100&reference_id="+instruction.ID.String(), "", nil, &listed)
	if refused, _ := errors.AsType[*refusedError](err); refused != nil && refused.Code == "DATA_NOT_FOUND" {
		return nil, nil
	}
	listed = slices.DeleteFunc(listed, func(p payout) bool { return !p.isOf(instruction) })
	if err != nil || len(listed) == 0 {
		return nil, err
	}
	// Someone may have used the reference again, to pay by hand. It has failed only if they all have.
	weights := []string{withdrawal.Failed, withdrawal.Returned, withdrawal.Pending, withdrawal.Paid}
	return new(slices.MaxFunc(listed, func(a, b payout) int {
		return slices.Index(weights, a.verdict().Status) - slices.Index(weights, b.verdict().Status)
	})), nil
}

// listing is a list of payouts. Xendit's SDK reads it from a page's data, and its docs show it bare.
type listing []payout

func (l *listing) UnmarshalJSON(text []byte) error {
	var page struct{ Data *[]payout }
	if json.Unmarshal(text, &page) == nil && page.Data != nil {
		*l = *page.Data
		return nil
	}
	return json.Unmarshal(text, (*[]payout)(l))
}
