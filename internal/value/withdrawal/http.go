package withdrawal

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
)

// ownService is one that a business runs itself. The only way to ask it about a payout is to send that again.
type ownService struct {
	client      *http.Client
	url, secret string
}

func openOwnService(r tenant.Reader, client *http.Client) (service Service, account string, err error) {
	owner, err := business.Get(r)
	if err != nil {
		return nil, "", err
	} else if owner.Settings.Payout == nil {
		return nil, "", fmt.Errorf("%w: the business has none", ErrUnreachable)
	}
	secret, err := r.Secrets.Open(business.PayoutSecretLabel(owner), owner.Settings.Payout.SealedSecret)
	return ownService{client, owner.Settings.Payout.URL, string(secret)}, fingerprint(owner.Settings.Payout.URL), err
}

// Send takes only an explicit verdict as one. A status code alone may come from a proxy.
func (s ownService) Send(ctx context.Context, instruction Instruction) (answer Verdict, err error) {
	body, err := json.Marshal(instruction)
	if err != nil {
		return answer, err
	}
	request, err := outbound.SignedPost(ctx, s.url, s.secret, instruction.ID.String(), body)
	if err != nil {
		return answer, err
	}
	request.Header.Set("Idempotency-Key", instruction.ID.String())
	status, body, err := Call(s.client, request, outbound.MaxAnswerBytes)
	if err != nil {
		return answer, err
	}
	_ = json.Unmarshal(body, &answer) // Anything unreadable leaves no verdict.
	if check.OptionalID("reference", answer.Reference) != nil {
		answer.Reference = ""
	}
	// To refuse a repeat says nothing of a payout that is already in hand.
	succeeded, refused := status/100 == 2, status/100 == 4 && !instruction.Accepted
	if ((answer.Status == Paid || answer.Status == Pending) && succeeded) || (answer.Status == Failed && (succeeded || refused)) {
		return answer, nil
	}
	return Verdict{}, fmt.Errorf("the payout service answered %d without a status of paid, pending or failed", status)
}
