//go:build browser

package browser

import (
	"strings"
	"testing"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestAnOwnerAddsAWebhookAndSendsAFailedDeliveryAgain(t *testing.T) {
	w, receiver := world.New(t, "shop"), testkit.NewReceiver(t)
	b := signIn(t, w, "owner")
	b.press("Webhooks")
	b.fill("Address", receiver.URL+"/scrip")
	b.fill("What it is for", "CRM "+markup)
	b.fill("Event types", "ledger.*, withdrawal.paid")
	b.press("Add webhook")
	b.sees("whsec_")
	b.check("webhook-added")

	w.Grant("ana", "coins", 5)
	w.Eventually("one is delivered", func() bool { return w.Rows("deliveries WHERE status = 'delivered'") == 1 })
	receiver.Answer(500, markup+strings.Repeat("long", 40))
	w.Grant("ana", "coins", 5)
	w.Eventually("one fails", func() bool { return w.Rows("deliveries WHERE status = 'pending' AND tries > 0") == 1 })
	// Its next retry is put off, so that only the button can deliver it.
	w.SQL("UPDATE deliveries SET next_attempt_at = now() + interval '1 hour' WHERE status = 'pending'")
	b.press("CRM " + markup)
	b.press("Send a test")
	b.sees("The test failed.")
	b.press(b.ask(nameOf + `(document.querySelector("td summary"))`))
	b.sees("Next attempt", "Answered 500")
	b.check("webhook")

	receiver.Answer(200, "")
	b.press(b.ask(nameOf + `(document.querySelector("td button"))`))
	b.sees("1 event will be sent again.")
	w.Eventually("both are delivered", func() bool { return w.Rows("deliveries WHERE status = 'delivered'") == 2 })
}
