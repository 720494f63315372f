package scrip_test

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	scrip "github.com/scrip-ledger/scrip/clients/go"
)

// reply is one of a scripted server's answers. A status of zero drops the connection.
type reply struct {
	status           int
	body, retryAfter string
}

type heard struct {
	uri, key, body string
	at             time.Time
}

// scripted gives its replies in turn, and the last for ever.
func scripted(t *testing.T, replies ...reply) (scrip.Client, func() []heard) {
	t.Parallel()
	var mutex sync.Mutex
	var requests []heard
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		mutex.Lock()
		next := replies[min(len(requests), len(replies)-1)]
		requests = append(requests, heard{r.RequestURI, r.Header.Get("Idempotency-Key"), string(body), time.Now()})
		mutex.Unlock()
		if next.status == 0 {
			panic(http.ErrAbortHandler)
		}
		w.Header().Set("Retry-After", next.retryAfter)
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(next.status)
		_, _ = io.WriteString(w, next.body)
	}))
	t.Cleanup(server.Close)
	return scrip.Client{URL: server.URL, Token: "sk_test"}, func() []heard {
		mutex.Lock()
		defer mutex.Unlock()
		return requests
	}
}

const exact = "123456789012345678.12345678"

var grant = scrip.GrantRequest{CustomerID: "ana", Asset: "coins", Amount: decimal.RequireFromString(exact)}

func TestARequestIsRepeatedUnderOneKeyUntilItIsAnswered(t *testing.T) {
	client, requests := scripted(t, reply{}, reply{502, "<html>", ""}, reply{200, "<html>", ""}, reply{429, `{"code": "rate_limited"}`, "3"},
		reply{202, `{"url": "/v1/operations/1", "status": "running"}`, ""}, reply{201, `{"balance": "` + exact + `"}`, ""})
	granted, err := client.PostGrants(t.Context(), grant)
	require.NoError(t, err)
	assert.Equal(t, exact, granted.Balance.String())
	_, err = client.PostGrants(t.Context(), grant)
	require.NoError(t, err)

	sent := requests()
	require.Len(t, sent, 7)
	for _, request := range sent[:6] {
		assert.Equal(t, sent[0].key, request.key)
		assert.Contains(t, request.body, `"amount":"`+exact+`"`)
	}
	assert.NotEqual(t, sent[0].key, sent[6].key)
	assert.GreaterOrEqual(t, sent[4].at.Sub(sent[3].at), 3*time.Second)
}

func TestAFinalRefusalIsNotRepeated(t *testing.T) {
	for code, answer := range map[string]reply{
		"insufficient_balance": {422, `{"code": "insufficient_balance", "figures": {"available": "5"}}`, ""},
		"too_many_guesses":     {429, `{"code": "too_many_guesses"}`, "900"},
		"":                     {302, "", ""},
	} {
		t.Run(code, func(t *testing.T) {
			client, requests := scripted(t, answer)
			_, err := client.PostGrants(t.Context(), grant)
			assert.True(t, scrip.Refused(err, code), err)
			assert.Len(t, requests(), 1)
		})
	}
}

func TestARequestThatMayHaveActedIsNeverCalledRefused(t *testing.T) {
	client, requests := scripted(t, reply{}, reply{429, `{"code": "rate_limited"}`, "900"})
	_, err := client.PostGrants(t.Context(), grant)
	var unanswered *scrip.Unanswered
	require.ErrorAs(t, err, &unanswered)
	assert.Equal(t, requests()[0].key, unanswered.IdempotencyKey)
	assert.NotErrorAs(t, err, new(*scrip.Refusal))
}

func TestAContextEndsTheRepeats(t *testing.T) {
	client, _ := scripted(t, reply{503, `{"code": "unavailable"}`, "30"})
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	_, err := client.Once("mine").PostGrants(ctx, grant)
	assert.Equal(t, &scrip.Unanswered{IdempotencyKey: "mine", Last: context.DeadlineExceeded}, err)
}

func TestASaleThatWaitsForAManagerDoesNotPassForPaid(t *testing.T) {
	client, _ := scripted(t, reply{202, `{"id": "o", "status": "awaiting_approval", "approval_id": "a"}`, ""}, reply{202, `{"status": "pending", "approval_id": "b"}`, ""})
	_, err := client.Once("mine").PostOrders(t.Context(), scrip.OrderRequest{})
	assert.Equal(t, &scrip.AwaitingApproval{ApprovalID: "a", IdempotencyKey: "mine"}, err)
	requested, err := client.PostWithdrawals(t.Context(), scrip.WithdrawalRequest{})
	require.NoError(t, err)
	assert.EqualValues(t, "pending", requested.Status)
}

func TestTheFeedIsReadPastAnEmptyPageToItsEnd(t *testing.T) {
	client, requests := scripted(t, reply{200, `{"data": [], "next_cursor": "a", "has_more": true}`, ""},
		reply{200, `{"data": [{"position": 7}], "next_cursor": "b", "has_more": false}`, ""})
	var positions []int64
	for event, err := range client.AllEvents(t.Context(), scrip.GetEventsParams{Limit: 5}) {
		require.NoError(t, err)
		positions = append(positions, event.Position)
	}
	assert.Equal(t, []int64{7}, positions)
	assert.Equal(t, "/v1/events?cursor=a&limit=5", requests()[1].uri)
}

func TestAnIDCannotChangeTheRoute(t *testing.T) {
	client, requests := scripted(t, reply{200, `{}`, ""})
	for _, id := range []string{"", ".."} {
		_, err := client.GetCustomerBalances(t.Context(), id)
		assert.ErrorContains(t, err, "cannot be")
	}
	_, err := client.For("").GetOrders(t.Context(), scrip.GetOrdersParams{})
	assert.ErrorContains(t, err, "cannot be empty")
	_, err = client.GetCustomerBalances(t.Context(), "a/b?c#{id}")
	require.NoError(t, err)
	assert.Equal(t, "/v1/customers/a%2Fb%3Fc%23%7Bid%7D/balances", requests()[0].uri)
}

func TestABatchTellsItsSalesFromItsRefusals(t *testing.T) {
	client, _ := scripted(t, reply{200, `{"results": [{"id": "o", "status": "paid"}, {"status": 422, "code": "below_minimum"}]}`, ""})
	batch, err := client.PostOrdersBatch(t.Context(), scrip.OrderBatch{})
	require.NoError(t, err)
	assert.Equal(t, "o", batch.Results[0].Order.ID)
	assert.Equal(t, "below_minimum", batch.Results[1].Refusal.Code)
}

func TestOnlyAFreshDeliveryWithTheRightSignatureIsAnEvent(t *testing.T) {
	const secret, body = "whsec_c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0", `{"id": "e", "type": "ledger.grant"}`
	signed := func(at time.Time) http.Header {
		signer, err := standardwebhooks.NewWebhook(secret)
		require.NoError(t, err)
		signature, err := signer.Sign("e", at, []byte(body))
		require.NoError(t, err)
		return http.Header{"Webhook-Id": {"e"}, "Webhook-Timestamp": {strconv.FormatInt(at.Unix(), 10)}, "Webhook-Signature": {signature}}
	}
	event, err := scrip.VerifyWebhook(secret, signed(time.Now()), []byte(body))
	require.NoError(t, err)
	assert.Equal(t, "ledger.grant", event.Type)
	_, err = scrip.VerifyWebhook(secret, signed(time.Now()), []byte(body+" "))
	assert.Error(t, err)
	_, err = scrip.VerifyWebhook(secret, signed(time.Now().Add(-6*time.Minute)), []byte(body))
	assert.Error(t, err)
	_, err = scrip.VerifyWebhook("", signed(time.Now()), []byte(body))
	assert.ErrorContains(t, err, "empty")
}
