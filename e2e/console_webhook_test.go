package e2e

import (
	"html"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestAnOwnerAddsAWebhookReadsItsLogAndRedeliversInTheConsole(t *testing.T) {
	s := start(t, "shop")
	desk, hook := s.desk("owner"), subscriber{Receiver: testkit.NewReceiver(t)}
	desk.Get("/console/webhooks").Says("No webhooks")
	desk.Send("/console/webhooks/add", "url", hook.URL, "types", "ledger.nope").Is(422).Says(`aria-invalid="true"`, `value="ledger.nope"`)

	form := []string{"url", hook.URL + "/?token=hush", "description", "<b>CRM</b>", "types", "ledger.grant, approval.*", "_key", "reloaded"}
	hook.secret = shownOnce(t, desk.Send("/console/webhooks/add", form...))
	desk.Send("/console/webhooks/add", form...).Is(200)
	hook.id = s.Owner.Get("/v1/webhooks").Has(`{"data": [{"types": ["ledger.grant", "approval.*"]}]}`).Text("data.0.id")
	assert.NotRegexp(t, "whsec_|hush|<b>", desk.Get("/console/webhooks").Says("&lt;b&gt;CRM", "/console/webhook?id="+hook.id).Body)
	page := func(query string) testkit.Reply { return desk.Get("/console/webhook?id=" + hook.id + query) }
	act := func(action string, fields ...string) testkit.Reply {
		return desk.Send("/console/webhook/"+action+"?id="+hook.id, fields...)
	}
	logged := func(status string) bool {
		return s.Rows("deliveries WHERE status = ? AND attempts <> '[]'", status) == 1
	}

	const answer = "<script>alert(1)</script>"
	hook.Answer(500, answer)
	granted := s.Grant("ana", "coins", 5).Text("id")
	s.Eventually("the attempt is logged", func() bool { return logged("pending") })
	assert.NotRegexp(t, "whsec_|<script>alert", page("").Says("ledger.grant", granted, "Retrying", "Answered 500", html.EscapeString(answer)).Body)
	page("&status=delivered").Says("Nothing here")
	act("ping").Says("The test failed.", html.EscapeString(answer))

	act("switch", "to", "disabled").Says("The webhook is disabled.")
	s.SQL("UPDATE deliveries SET status = 'failed', next_attempt_at = NULL")
	hook.Answer(200, "")
	act("redeliver").Says("1 event will be sent again.")
	act("switch", "to", "enabled").Says("The webhook is enabled")
	s.Eventually("it is delivered", func() bool { return logged("delivered") })
	act("redeliver").Says("Nothing has failed")
	sent := hook.Events()[granted]
	act("redeliver", "row", s.Owner.Get("/v1/webhooks/"+hook.id+"/deliveries").Text("data.0.id")).Says("1 event will be sent again.")
	s.Eventually("it is sent again", func() bool { return hook.Events()[granted] > sent })

	// A reload must not replace the secret twice, which would end the one that the receiver still has.
	newer := shownOnce(t, act("secret", "_key", "replaced"))
	assert.Equal(t, newer, shownOnce(t, act("secret", "_key", "replaced")))
	act("ping").Says("The test arrived.", "The previous secret also signs")
	ping := hook.Calls()[len(hook.Calls())-1]
	assert.True(t, newer != hook.secret && signedWith(t, newer, ping) && signedWith(t, hook.secret, ping))

	act("save", "url", "nowhere").Is(422).Says(`value="nowhere"`)
	act("save", "url", hook.URL, "description", "Warehouse").Says("The webhook is saved.", "<h1>Warehouse</h1>")
	stranger := s.Found(t, "shop")
	stranger.SignIn(stranger.Hire("owner")).Send("/console/webhook/delete?id=" + hook.id).Is(404)
	act("delete").Says("The webhook is deleted.", "No webhooks")
	page("").Is(404)
}
