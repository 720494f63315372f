package webhook

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/records/event"
	"github.com/scrip-ledger/scrip/models"
)

// mostDetail bounds what the log keeps of an answer, in bytes.
const mostDetail = 300

// Ping sends a webhook an event of type ping, once and now. The event is in neither the feed nor the log.
func Ping(ctx context.Context, scope *tenant.Scope, policy outbound.Policy, id uuid.UUID) (models.Attempt, error) {
	r := scope.Read(ctx)
	hook, err := Get(r, id)
	if err != nil {
		return models.Attempt{}, err
	}
	client := policy.Client()
	defer client.CloseIdleConnections()
	ping := models.Event{ID: models.NewID(), BusinessID: r.BusinessID, Type: "ping", CreatedAt: r.Now}
	return call(ctx, scope, client, hook, event.Event{Event: ping, Data: struct{}{}})
}

// call makes one attempt. Its error is a fault of Scrip's: whatever the receiver does is in the attempt.
func call(ctx context.Context, scope *tenant.Scope, client *http.Client, hook *models.Webhook, e event.Event) (models.Attempt, error) {
	attempt, began := models.Attempt{At: scope.Store.Now()}, time.Now()
	sealed := [][]byte{hook.SealedSecret}
	if hook.OldSecretExpiresAt != nil && hook.OldSecretExpiresAt.After(attempt.At) {
		sealed = append(sealed, hook.SealedOldSecret)
	}
	var secrets []string
	for _, each := range sealed {
		secret, err := scope.Secrets.Open(secretLabel(hook), each)
		if err != nil {
			return attempt, err
		}
		secrets = append(secrets, string(secret))
	}
	body, err := json.Marshal(e)
	if err != nil {
		return attempt, err
	}
	request, err := outbound.SignedPost(ctx, hook.URL, secrets[0], e.ID.String(), body, secrets[1:]...)
	if err != nil {
		return attempt, err
	}
	status, answer, err := outbound.Do(client, request)
	if err != nil {
		answer = []byte(err.Error())
	}
	attempt.Status, attempt.Milliseconds = status, time.Since(began).Milliseconds()
	if !attempt.Succeeded() {
		text := strings.ToValidUTF8(string(answer[:min(len(answer), mostDetail)]), "")
		attempt.Detail = strings.TrimSpace(strings.ReplaceAll(text, "\x00", ""))
	}
	return attempt, nil
}
