package e2e

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"fmt"
	"html/template"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/devstack/mailbox"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// inbox is a real SMTP server on loopback, which a business sends its mail to.
type inbox struct {
	*mailbox.Mailbox
	s scene
}

func (s scene) mailServer(config mailbox.Config) inbox {
	s.t.Helper()
	box, err := mailbox.Start(s.t.Context(), config)
	require.NoError(s.t, err)
	s.t.Cleanup(box.Stop)
	return inbox{box, s}
}

func (s scene) sendThrough(port int, server, settings string) testkit.Reply {
	return s.Owner.Put("/v1/mail", `{"from": "Corner Shop <hello@shop.example>", "server": {"host": "127.0.0.1", "port": %d, %s}%s}`,
		port, cmp.Or(server, `"security": "none"`), strings.TrimSuffix(","+settings, ","))
}

func (s scene) mailOn(settings string) inbox {
	s.t.Helper()
	box := s.mailServer(mailbox.Config{})
	s.sendThrough(box.Port, "", settings).Is(200)
	return box
}

// await waits for the outbox to empty, requires so many messages to have come in all, and returns the last.
func (b inbox) await(count int) mailbox.Message {
	b.s.t.Helper()
	b.s.Eventually("the outbox is empty", func() bool { return b.s.Rows("mails WHERE status = 'pending'") == 0 })
	messages := b.Messages()
	require.Len(b.s.t, messages, count)
	if count == 0 {
		return mailbox.Message{}
	}
	return messages[count-1]
}

func (s scene) subscriber(id, details string) {
	s.t.Helper()
	s.Server.Put("/v1/customers/"+id, `{"email": "%s@example.com", "mail_consent": {"given": true}%s}`, id, strings.TrimSuffix(","+details, ",")).Is(200)
}

// linkIn is the path of the first link to Scrip in a message.
func (s scene) linkIn(m mailbox.Message) string {
	s.t.Helper()
	found := regexp.MustCompile(regexp.QuoteMeta(s.URL) + `(\S+)`).FindStringSubmatch(m.Text)
	require.NotNil(s.t, found, m.Text)
	require.Contains(s.t, m.HTML, `href="`+strings.ReplaceAll(found[0], "&", "&amp;"))
	return found[1]
}

func TestMembersWhoAgreeAreMailedInTheirLanguage(t *testing.T) {
	s := start(t, memberProgram)
	s.Clock.Set(t, "2027-03-01T10:00:00Z")
	s.subscriber("ana", `"name": "Ana", "verified": true`)
	s.subscriber("budi", `"name": "Budi", "language": "id"`)
	s.Server.Put("/v1/customers/silent", `{"email": "silent@example.com"}`).Is(200)
	s.Grant("ana", "credit", 1)
	s.Owner.Get("/v1/mail").Refused(409, "mail_off")
	box := s.mailOn(``)
	upload(s.Manager, "", "customer_id,credit\nana,5\n").Is(200)
	s.Grant("silent", "credit", 1)
	s.Grant("ana", "points", 1)
	s.sell("quiet", "budi", 100, 0).Is(201)
	box.await(0)

	says := func(m mailbox.Message, to, subject string, texts ...string) {
		t.Helper()
		assert.Equal(t, []string{to + "@example.com"}, m.Recipients)
		assert.Contains(t, m.Subject, subject)
		for _, text := range texts {
			assert.Contains(t, m.Text, text)
			assert.Contains(t, m.HTML, text)
		}
	}
	s.grantUntil("ana", "credit", 12, 100*day)
	says(box.await(1), "ana", "You have $12.00 to spend", "Hello Ana,", "Use it by 2027-06-09.")
	s.grantUntil("budi", "points", 30, 10*day)
	s.runExpiry()
	says(box.await(2), "budi", "paling lambat 2027-03-11", "Halo Budi,", "30 points akan kedaluwarsa pada 2027-03-11.", "Berhenti berlangganan")
	s.Grant("ana", "diamond", 50)
	s.decide(s.withdraw("diamond", "10").Is(202), "reject").Is(200)
	says(box.await(3), "ana", "was not paid", "10 diamond is yours to use again")
	requested := s.withdraw("diamond", "20").Is(202)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "T1"}`).Is(200)
	says(box.await(4), "ana", "was paid", "20 diamond")
	s.refund("quiet", `{"amount": 40, "to": "store_credit"}`).Is(201)
	says(box.await(5), "budi", "$40.00")

	s.sendThrough(box.Port, "", `"receipts": true`).Is(200)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "items": [{"variant_id": "mug", "name": "Mug", "quantity": 2, "unit_price": 20}],
		"redeem": [{"asset": "points", "amount": 1}], "payments": [{"method": "cash", "amount": 50}]}`).Is(201)
	receipt := box.await(6)
	says(receipt, "ana", "Your receipt", "2 × Mug")
	assert.Contains(t, receipt.Text, "Total: $40.00\n1 points: $1.00\nCash: $50.00\nChange: $11.00\nEarned: 4 points\n")
	assert.Contains(t, receipt.Raw, "multipart/alternative")
	s.Manager.Get("/v1/mail/outbox?customer_id=budi").Has(`{"data": [{"kind": "credit", "status": "sent"}, {"kind": "expiring"}]}`)
}

func TestANameStaysTextInAMail(t *testing.T) {
	s := start(t, memberProgram)
	box := s.mailOn(``)
	for i, name := range []string{"Ana\r\nBcc: eve@example.com", `<b>"Ana"</b> <eve@example.com>, {{.business}}`, "=?utf-8?q?Eve?=", `Élodie \ (O'Brien)`} {
		encoded, err := json.Marshal(name)
		require.NoError(t, err)
		s.subscriber("ana", `"name": `+string(encoded))
		s.Grant("ana", "credit", 1)
		m, shown := box.await(i+1), strings.Join(strings.Fields(name), " ")
		to, err := m.Header.AddressList("To")
		require.NoError(t, err)
		require.Len(t, to, 1)
		assert.Equal(t, strings.ReplaceAll(shown, "=?", "= ?"), to[0].Name)
		assert.Equal(t, []string{"ana@example.com"}, m.Recipients)
		assert.False(t, m.Header.Has("Bcc"))
		assert.Contains(t, m.Text, "Hello "+shown+",")
		assert.Contains(t, m.HTML, "Hello "+template.HTMLEscapeString(shown)+",")
	}
}

func TestOneClickUnsubscribesAndOpeningTheLinkDoesNot(t *testing.T) {
	s := start(t, memberProgram)
	box := s.mailOn(``)
	s.subscriber("old", ``)
	s.Grant("old", "credit", 1)
	m := box.await(1)
	assert.Equal(t, "List-Unsubscribe=One-Click", m.Header.Get("List-Unsubscribe-Post"))
	address := strings.TrimPrefix(strings.Trim(m.Header.Get("List-Unsubscribe"), "<>"), s.URL)
	assert.Contains(t, m.Text, address)
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	s.merge("ana", "old").Is(200)

	s.stranger().Get(address).Is(200).Says("Stop the mail")
	s.stranger().Send(address + "x").Is(410)
	s.Server.Get("/v1/customers/ana").Has(`{"mail_consent": {"given": true}}`)
	s.stranger().With("Content-Type", "multipart/form-data; boundary=b").
		Post(address, "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n").Is(200)
	s.Server.Get("/v1/customers/ana").Has(`{"mail_consent": {"given": false, "source": "unsubscribe"}}`)
	s.stranger().Send(address, "List-Unsubscribe", "One-Click").Is(200)
	s.Grant("ana", "credit", 1)
	box.await(1)

	wallet := world.Desk{Client: s.Customer("ana").With("Accept-Language", "id")}
	wallet.Send("/wallet/views/home/mail", "mail", "on").Is(200).Says("Hentikan email")
	s.Grant("ana", "credit", 1)
	assert.Contains(t, box.await(2).Text, "Halo,")
}

func TestAServerThatIsDownDelaysNoSaleAndLosesNoMail(t *testing.T) {
	s := start(t, memberProgram)
	down := s.mailOn(`"receipts": true`)
	down.Stop()
	for _, id := range []string{"ana", "moved", "left"} {
		s.subscriber(id, ``)
		s.sell(id, id, 100, 0).Is(201)
	}
	s.Eventually("the failure shows", func() bool { return s.Owner.Get("/v1/mail").Text("failures") != "0" })
	s.Owner.Post("/v1/mail/test", `{"to": "owner@example.com"}`).Refused(422, "mail_refused").Says("refused")
	s.Server.Put("/v1/customers/moved", `{"email": "new@example.com"}`).Is(200)
	s.Server.Put("/v1/customers/left", `{"mail_consent": {"given": false}}`).Is(200)
	s.Clock.Advance(40 * day)
	require.NoError(t, outbox.Prune(t.Context(), s.App.Directory.Store))

	up := s.mailServer(mailbox.Config{Port: down.Port})
	up.await(2)
	assert.ElementsMatch(t, []string{"ana@example.com", "new@example.com"}, append(up.Messages()[0].Recipients, up.Messages()[1].Recipients...))
	s.Manager.Get("/v1/mail/outbox?status=dropped").Has(`{"data": [{"customer_id": "left"}]}`)
	s.Eventually("the failure is cleared", func() bool { return s.Owner.Get("/v1/mail").Text("failures") == "0" })
}

func TestAReaderWhomTheServerRefusesHoldsUpNobodyElse(t *testing.T) {
	s := start(t, memberProgram)
	var mended atomic.Bool
	box := s.mailServer(mailbox.Config{Refuse: func(to string) int {
		if mended.Load() {
			return 0
		}
		return map[string]int{"gone@example.com": 550, "full@example.com": 452}[to]
	}})
	s.sendThrough(box.Port, "", "").Is(200)
	for _, id := range []string{"gone", "full", "ana"} {
		s.subscriber(id, ``)
		s.Grant(id, "credit", 1)
	}
	s.Eventually("each is tried", func() bool { return s.Rows("mails WHERE tries = 1") == 3 })
	listed := s.Manager.Get("/v1/mail/outbox").Has(`{"data": [{"status": "sent"}, {"status": "pending"}, {"status": "failed"}]}`).Says("550")
	assert.NotContains(t, listed.Body, "@example.com")
	mended.Store(true)
	s.Clock.Advance(2 * time.Minute)
	box.await(2)
	s.Manager.Post("/v1/mail/outbox/retry", ``).Has(`{"mails": 1}`)
	box.await(3)
}

func TestMailGoesOnlyOverTheEncryptionAndToTheServerThatWasAskedFor(t *testing.T) {
	certified := httptest.NewTLSServer(nil) // Its certificate is for 127.0.0.1.
	certified.Close()
	roots, security := x509.NewCertPool(), &tls.Config{Certificates: certified.TLS.Certificates, MinVersion: tls.VersionTLS12}
	roots.AddCert(certified.Certificate())
	s := start(t, memberProgram, func(_ *app.Settings, options *app.Options) { options.MailRoots = roots })
	test := func() testkit.Reply { return s.Owner.Post("/v1/mail/test", `{"to": "owner@example.com"}`) }
	const password = "open sesame"
	for _, kind := range []string{"starttls", "tls"} {
		box := s.mailServer(mailbox.Config{TLS: security, ImplicitTLS: kind == "tls", Login: "shop:" + password})
		server := `"security": "` + kind + `", "username": "shop"`
		s.sendThrough(box.Port, server, "").Refused(422, "invalid_request")
		s.sendThrough(box.Port, server+`, "password": "wrong"`, "").Is(200)
		test().Refused(422, "mail_refused").Says("535")
		s.sendThrough(box.Port, server+`, "password": "`+password+`"`, "").Is(200)
		s.sendThrough(box.Port, server, `"receipts": true`).Is(200)
		test().Is(200)
		assert.Equal(t, `"Corner Shop" <hello@shop.example>`, box.await(1).From)
	}
	assert.NotContains(t, s.Owner.Get("/v1/mail").Body+dump(t, s.Settings.DatabaseURL, "--data-only"), password)

	plain := s.mailServer(mailbox.Config{})
	s.sendThrough(plain.Port, `"security": "starttls"`, "").Is(200)
	test().Refused(422, "mail_refused").Says("STARTTLS")
	plain.await(0)
	for _, bad := range []string{`{"from": "hello@shop.example"}`, `{"from": "nobody", "server": {"host": "127.0.0.1"}}`, `{"from": "a@shop.example", "server": {"host": "smtp://x:25"}}`} {
		s.Owner.Put("/v1/mail", bad).Refused(422, "invalid_request")
	}
}

func TestABusinessCannotNameAPrivateMailServerButMayUseTheInstallations(t *testing.T) {
	box, err := mailbox.Start(t.Context(), mailbox.Config{})
	require.NoError(t, err)
	t.Cleanup(box.Stop)
	s := start(t, memberProgram, func(settings *app.Settings, _ *app.Options) {
		settings.AllowPrivateURLs, settings.SMTPURL = false, fmt.Sprint("smtp+plain://127.0.0.1:", box.Port)
	})
	s.sendThrough(box.Port, "", "").Refused(422, "invalid_request").Says("private")
	s.Owner.Put("/v1/mail", `{"from": "hello@shop.example"}`).Has(`{"server": null}`)
	s.Owner.Post("/v1/mail/test", `{"to": "owner@example.com"}`).Is(200)
	s.SQL(`UPDATE mail_settings SET server = ?`, fmt.Sprintf(`{"host": "localhost", "port": %d, "security": "none"}`, box.Port))
	s.Owner.Post("/v1/mail/test", `{"to": "owner@example.com"}`).Refused(422, "mail_refused").Says("private")
	assert.Len(t, box.Messages(), 1)
}

func TestStaffResetAPasswordByMail(t *testing.T) {
	s := start(t, memberProgram)
	email := s.Hire("cashier")
	session := s.SignIn(email)
	ask := func(email string) testkit.Reply { return s.stranger().Send("/console/forgot", "email", email) }
	answer := ask(email).Is(200).Body
	box := s.mailOn(``)
	assert.Equal(t, answer, ask("nobody@example.com").Body)
	box.await(0)
	assert.Equal(t, answer, ask(email).Body)
	earlier := s.linkIn(box.await(1))
	ask(email).Is(200)
	address := s.linkIn(box.await(2))
	ask(email).Is(429)

	const password = "a password of my own"
	s.stranger().Get(address).Is(200)
	s.stranger().Send(address, "new_password", "short").Is(422)
	s.stranger().Send(strings.NewReplacer("/console/reset?token=", "/wallet/link/", "&lang=", "?lang=").Replace(address)).Is(410)
	s.stranger().Send(address, "new_password", password).Is(200)
	for _, ended := range []string{address, earlier} {
		s.stranger().Send(ended, "new_password", "somebody else's password").Is(410)
	}
	session.Get("/console/account").Says(signInPage)
	s.stranger().Send("/console/sign-in", "email", email, "password", world.Password).Is(401)
	s.stranger().Send("/console/sign-in", "email", email, "password", password).Is(200)
}
