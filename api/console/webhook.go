package console

import (
	"cmp"
	"context"
	"net/url"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
	"github.com/scrip-ledger/scrip/models"
)

// A repeat of a form that made a signing secret shows the same secret again.
func webhookRoutes(r routes) {
	r.page("/webhooks", tenant.Administer, showWebhooks).
		repeatable("add", tenant.Administer, addWebhook)
	r.page("/webhook", tenant.Administer, showWebhook).
		action("save", tenant.Administer, saveWebhook).
		action("switch", tenant.Administer, switchWebhook).
		action("ping", tenant.Administer, pingWebhook).
		repeatable("secret", tenant.Administer, replaceWebhookSecret).
		action("redeliver", tenant.Administer, redeliver).
		action("delete", tenant.Administer, deleteWebhook)
}

func showWebhooks(v *visit) error { return showNewWebhook(v, nil) }

func showNewWebhook(v *visit, made *webhook.NewWebhook) error {
	hooks, err := webhook.List(v.Read(), v.paging())
	if err != nil {
		return err
	}
	return v.render(v.say("Webhooks"), webhooksPage(v, hooks.Data, made))
}

func addWebhook(v *visit) error {
	made, err := webhook.Create(v, v.Scope, v.Backend.Outbound, webhook.Request{URL: v.sent("url"), Description: v.sent("description"), Types: eventTypes(v)})
	if err != nil {
		return err
	}
	return showNewWebhook(v, made)
}

func eventTypes(v *visit) []string {
	return strings.Fields(strings.ReplaceAll(v.sent("types"), ",", " "))
}

// webhookNews is what an action has to show that no later visit can.
type webhookNews struct {
	secret string
	ping   *models.Attempt
}

func showWebhook(v *visit) error { return showWebhookWith(v, webhookNews{}) }

func showWebhookWith(v *visit, news webhookNews) error {
	hook, err := webhook.Get(v.Read(), v.id())
	if err != nil {
		return err
	}
	log, err := webhook.Deliveries(v.Read(), hook.ID, webhook.Filter{Status: v.query("status"), Paging: v.paging()})
	if err != nil {
		return err
	}
	return v.render(v.say("Webhook"), webhookPage(v, hook, log, news))
}

func saveWebhook(v *visit) error {
	details := webhook.Details{URL: new(v.sent("url")), Description: new(v.sent("description")), Types: new(eventTypes(v))}
	_, err := webhook.Change(v, v.Scope, v.Backend.Outbound, v.id(), details)
	return v.done(err, v.say("The webhook is saved."))
}

func switchWebhook(v *visit) error {
	enabled := v.sent("to") == "enabled"
	_, err := webhook.Change(v, v.Scope, v.Backend.Outbound, v.id(), webhook.Details{Enabled: &enabled})
	return v.done(err, either(enabled, v.say("The webhook is enabled, and is being sent what it missed."), v.say("The webhook is disabled. Its events wait until you enable it.")))
}

func pingWebhook(v *visit) error {
	attempt, err := webhook.Ping(context.WithoutCancel(v), v.Scope, v.Backend.Outbound, v.id())
	if err != nil {
		return err
	}
	v.ifRepeated(v.say("The test was already sent."))
	return showWebhookWith(v, webhookNews{ping: &attempt})
}

func replaceWebhookSecret(v *visit) error {
	hook, err := webhook.RotateSecret(v, v.Scope, v.id())
	if err != nil {
		return err
	}
	return showWebhookWith(v, webhookNews{secret: hook.Secret})
}

func redeliver(v *visit) error {
	var request webhook.Redelivery
	if v.sent("row") != "" {
		request.DeliveryID = new(v.row())
	}
	again, err := webhook.Redeliver(v, v.Scope, v.id(), request)
	return v.done(err, either(again.Deliveries == 0, v.say("Nothing has failed, or awaits a retry."),
		v.count(int(again.Deliveries), "%s event will be sent again.", "%s events will be sent again.")))
}

func deleteWebhook(v *visit) error {
	_, err := webhook.Delete(v, v.Scope, v.id())
	return v.doneAt(link("/webhooks"), err, v.say("The webhook is deleted."))
}

// hostOf leaves out the path and query, where many receivers put a secret.
func hostOf(hook *models.Webhook) string {
	address, err := url.Parse(hook.URL)
	if err != nil {
		return ""
	}
	return address.Host
}

func webhookName(hook *models.Webhook) string { return cmp.Or(hook.Description, hostOf(hook)) }

func webhookState(hook *models.Webhook) string {
	return either(hook.Enabled, either(hook.Failures > 0, "retrying", "active"), "disabled")
}

func deliveryState(d models.Delivery) string {
	return either(d.Status == models.DeliveryPending && d.Tries > 0, "retrying", d.Status)
}

// answered is such as: Answered 500 in 12 ms.
func (v *visit) answered(attempt models.Attempt) string {
	if attempt.Status == 0 {
		return v.say("No answer")
	}
	return v.say("Answered %d in %d ms", attempt.Status, attempt.Milliseconds)
}
