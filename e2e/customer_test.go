package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAMemberIsFoundHoweverTheirPhoneIsTyped(t *testing.T) {
	s := start(t, "retail")
	code := s.Cashier.Put("/v1/customers/ana", `{"name": "Ana 100%", "phone": "0812-3456-7890"}`).Has(`{"phone": "+6281234567890"}`).Text("member_code")
	s.Cashier.Put("/v1/customers/bob", `{"name": "Bob", "phone": "+62 812 3456 7890"}`).Refused(409, "phone_taken")
	s.Cashier.Put("/v1/customers/bob", `{"phone": "12"}`).Refused(422, "invalid_request")
	s.Cashier.Put("/v1/customers/bob", `{"verified": true}`).Refused(403, "forbidden")
	s.Cashier.Put("/v1/customers/bob", `{"name": "Bob"}`).Is(200)
	s.Grant("ana", "points", 7)
	for _, query := range []string{
		"phone=0812-3456-7890", "phone=%2B62+812+3456+7890", "phone=+6281234567890", "phone=6281234567890", "phone=(0812)34567890",
		"q=081234567890", "q=ANA", "q=%25", "q=" + code, "member_code=" + code,
	} {
		s.Cashier.Get("/v1/customers?" + query).Has(`{"data": [{"id": "ana", "balances": [{"asset": "credit"}, {"balance": "7"}]}]}`)
	}
	page := s.Cashier.Get("/v1/customers?limit=1").Has(`{"data": [{"id": "ana"}]}`)
	s.Cashier.Get("/v1/customers?limit=1&cursor=" + page.Text("next_cursor")).Has(`{"data": [{"id": "bob"}], "next_cursor": null}`)
}

func TestAnEmailBelongsToOneCustomerWhateverItsCase(t *testing.T) {
	s := start(t, "retail")
	s.Cashier.Put("/v1/customers/ana", `{"email": " Ána+Shop@Example.com "}`).Has(`{"email": "ána+shop@example.com"}`)
	taken := `{"email": "ÁNA+SHOP@EXAMPLE.COM"}`
	s.Cashier.Put("/v1/customers/bob", taken).Refused(409, "email_taken")
	s.Cashier.With("Accept-Language", "id").Put("/v1/customers/bob", taken).Says("sudah dipakai")
	s.Found(t, "retail").Cashier.Put("/v1/customers/bob", taken).Is(200)
	for _, bad := range []string{"ana", "ana@example", "Ana <a@example.com>", "a@example.com, b@example.com", `a@example.com\r\nBcc: b@example.com`, `a\u200b@example.com`} {
		s.Cashier.Put("/v1/customers/bob", `{"email": "`+bad+`"}`).Refused(422, "invalid_request")
	}
	for _, query := range []string{"email=%C3%81NA%2Bshop@example.com", "email=%C3%A1na+shop@example.com", "q=%C3%A1na%2Bshop@EXAMPLE.com"} {
		s.Cashier.Get("/v1/customers?%s", query).Has(`{"data": [{"id": "ana"}]}`)
	}
	assert.NotContains(t, s.Owner.Get("/v1/audit-log").Is(200).Body+s.Owner.Get("/v1/events").Is(200).Body, "example.com")
	s.Cashier.Put("/v1/customers/ana", `{"email": ""}`).Has(`{"email": null}`)
	s.Cashier.Put("/v1/customers/bob", taken).Is(200)
}

func TestCustomersAreNotifiedInTheirLanguage(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 5000)
	s.sell("o", "ana", 100_000, 2000).Is(201)
	s.refund("o", `{}`).Is(201)
	ana := s.Customer("ana")
	inbox := ana.Get("/v1/customers/me/notifications").Has(`{"unread_count": 3, "data": [{"type": "taken_back", "balance": "5000"},
		{"type": "refunded", "amount": "2000"}, {"type": "earned", "message": "You earned 100 points. Your balance is now 3.100."}]}`)
	ana.With("Accept-Language", "id-ID,id;q=0.9").Get("/v1/customers/me/notifications").Says("Anda mendapat 100 poin. Saldo Anda sekarang 3.100.")

	read := `{"ids": ["` + inbox.Text("data.0.id") + `"]}`
	s.Customer("bob").Post("/v1/customers/me/notifications/read", read).Is(200)
	ana.Get("/v1/customers/me/notifications?unread=true").Has(`{"unread_count": 3}`)
	ana.Post("/v1/customers/me/notifications/read", read).Has(`{"unread_count": 2}`)
	ana.Post("/v1/customers/me/notifications/read", ``).Has(`{"unread_count": 0}`)
}
