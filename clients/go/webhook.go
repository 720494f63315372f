package scrip

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
)

// VerifyWebhook reads a delivery's event, if it is signed with a webhook's secret and at most five minutes old.
// Pass the body exactly as it came. An event can arrive more than once: drop repeats by its ID.
func VerifyWebhook(secret string, header http.Header, body []byte) (*Event, error) {
	if strings.TrimPrefix(secret, "whsec_") == "" { // Anyone could sign with that.
		return nil, errors.New("scrip: the webhook's secret is empty")
	}
	verifier, err := standardwebhooks.NewWebhook(secret)
	if err == nil {
		err = verifier.Verify(body, header)
	}
	event := new(Event)
	if err == nil {
		err = json.Unmarshal(body, event)
	}
	if err != nil {
		return nil, fmt.Errorf("scrip: verify a webhook: %w", err)
	}
	return event, nil
}
