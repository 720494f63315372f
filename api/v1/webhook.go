package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
	"github.com/scrip-ledger/scrip/models"
)

func webhookRoutes(s section) {
	route(s, reads("GET /v1/webhooks", tenant.Administer, "List webhooks"), list(webhook.List))
	route(s, creates("POST /v1/webhooks", tenant.Administer, "Add a webhook"), createWebhook)
	route(s, reads("GET /v1/webhooks/{id}", tenant.Administer, "Read a webhook"), byUUID(webhook.Get))
	route(s, changes("PATCH /v1/webhooks/{id}", tenant.Administer, "Change, disable or enable a webhook"), changeWebhook)
	route(s, changes("DELETE /v1/webhooks/{id}", tenant.Administer, "Delete a webhook and its log"), deleteWebhook)
	route(s, changes("POST /v1/webhooks/{id}/secret", tenant.Administer, "Replace a webhook's secret"), rotateWebhookSecret)
	route(s, changes("POST /v1/webhooks/{id}/ping", tenant.Administer, "Send a test event, and show the answer"), pingWebhook)
	route(s, reads("GET /v1/webhooks/{id}/deliveries", tenant.Administer, "Read a webhook's delivery log"), listDeliveries)
	route(s, changes("POST /v1/webhooks/{id}/redeliveries", tenant.Administer, "Send deliveries again"), writeTo(webhook.Redeliver))
}

func createWebhook(c *call, in *body[webhook.Request]) (*webhook.NewWebhook, error) {
	return webhook.Create(c, c.Scope, c.Backend.Outbound, in.Body)
}

func changeWebhook(c *call, in *byIDWith[webhook.Details]) (*models.Webhook, error) {
	return webhook.Change(c, c.Scope, c.Backend.Outbound, in.uuid(), in.Body)
}

func deleteWebhook(c *call, in *ByID) (*models.Webhook, error) {
	return webhook.Delete(c, c.Scope, in.uuid())
}

func rotateWebhookSecret(c *call, in *ByID) (*webhook.NewWebhook, error) {
	return webhook.RotateSecret(c, c.Scope, in.uuid())
}

func pingWebhook(c *call, in *ByID) (models.Attempt, error) {
	return webhook.Ping(c, c.Scope, c.Backend.Outbound, in.uuid())
}

func listDeliveries(c *call, in *struct {
	ByID
	webhook.Filter
},
) (store.Page[models.Delivery], error) {
	return webhook.Deliveries(c.Read(), in.uuid(), in.Filter)
}
