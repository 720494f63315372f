package outbound

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/base64"
	"net/http"
	"strconv"
	"strings"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
)

// NewSigningSecret makes a secret in the form that Standard Webhooks libraries take.
func NewSigningSecret() string {
	key := make([]byte, 32)
	rand.Read(key)
	return "whsec_" + base64.StdEncoding.EncodeToString(key)
}

// SignedPost makes a JSON request that is signed per Standard Webhooks. Every attempt at one message has the same ID.
// Old secrets sign it too, so that a receiver can change over when it likes.
func SignedPost(ctx context.Context, url, secret, id string, body []byte, oldSecrets ...string) (*http.Request, error) {
	now := time.Now()
	var signatures []string
	for _, each := range append([]string{secret}, oldSecrets...) {
		signer, err := standardwebhooks.NewWebhook(each)
		if err != nil {
			return nil, err
		}
		signature, err := signer.Sign(id, now, body)
		if err != nil {
			return nil, err
		}
		signatures = append(signatures, signature)
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set(standardwebhooks.HeaderWebhookID, id)
	request.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standardwebhooks.HeaderWebhookSignature, strings.Join(signatures, " "))
	return request, nil
}
