package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestAMemberHasABirthdayALanguageAndAConsent(t *testing.T) {
	s := start(t, "retail")
	s.Clock.Set(t, "2027-03-01T10:00:00Z")
	put := func(body string) testkit.Reply { return s.Cashier.Put("/v1/customers/ana", body) }
	put(`{}`).Has(`{"birthday": null, "language": null, "mail_consent": null}`)
	put(`{"birthday": "1990-03-14", "language": "id-ID"}`).Has(`{"birthday": "1990-03-14", "language": "id"}`)
	put(`{"birthday": "02-29"}`).Has(`{"birthday": "--02-29", "language": "id"}`)
	for _, bad := range []string{
		`"birthday": "1990-02-29"`, `"birthday": "13-01"`, `"birthday": "2027-03-02"`, `"birthday": "1890-01-01"`, `"birthday": "14/03/1990"`, `"language": "fr"`,
		`"mail_consent": {}`, `"mail_consent": {"given": true, "at": "2027-03-05"}`, `"mail_consent": {"given": true, "at": "soon"}`,
	} {
		put(`{"name": "Changed", `+bad+`}`).Refused(422, "invalid_request")
	}
	put(`{"birthday": "", "language": ""}`).Has(`{"name": "", "birthday": null, "language": null}`)

	given := `{"mail_consent": {"given": true, "source": "paper form", "at": "2027-01-05T03:00:00Z"}}`
	put(given).Has(given)
	put(`{"mail_consent": {"given": true}}`).Has(given)
	put(`{"mail_consent": {"given": false}}`).Has(`{"mail_consent": {"given": false, "source": "api"}}`).Says(`"at":"2027-03-01T10:0`)
	put(given).Has(`{"mail_consent": {"given": false}}`)
	assert.NotContains(t, s.Owner.Get("/v1/events").Says(`"birthday_set":true`, "paper form").Body, "1990")
}

func TestOnlyAManagerChangesTheEmailOfSomeoneWhoCanWithdraw(t *testing.T) {
	s := start(t, "comics")
	s.Server.Put("/v1/customers/ana", `{"verified": true, "email": "ana@example.com"}`).Is(200)
	s.Cashier.Put("/v1/customers/ana", `{"email": "cashier@example.com"}`).Refused(403, "forbidden")
	s.Cashier.Put("/v1/customers/ana", `{"name": "Ana", "email": "ANA@example.com"}`).Is(200)
	s.Manager.Put("/v1/customers/ana", `{"email": "new@example.com"}`).Is(200)
}

func TestDetailsAreImportedAndExported(t *testing.T) {
	s := start(t, "retail")
	s.Clock.Set(t, "2027-03-01T10:00:00Z")
	upload(s.Manager, "", "customer_id,email,Date of Birth,language,mail_consent,mail_consent_at,mail_consent_source\n"+
		"a,a@example.com,25/12/90,Bahasa Indonesia,yes,02/01/2027,old till\nb,b@example.com,03/04,en-GB,no,,\nc,,14 March,fr,,,\nd,,0000-00-00,,,,\n").
		Has(`{"status": "completed"}`).Says("other than English or Indonesian")
	const imported = `{"data": [
		{"birthday": "1990-12-25", "language": "id", "mail_consent": {"given": true, "at": "2027-01-01T17:00:00Z", "source": "old till"}},
		{"birthday": "--04-03", "language": "en", "mail_consent": {"given": false, "source": "import"}},
		{"birthday": "--03-14", "language": null, "mail_consent": null}, {"birthday": null}]}`
	here := s.Server.Get("/v1/customers").Has(imported)
	for _, format := range []string{"csv", "xlsx"} {
		other := s.Found(t, "retail")
		upload(other.Manager, "", s.Manager.Get("/v1/exports/customers?format="+format).Is(200).Body).Has(`{"status": "completed"}`)
		assert.Equal(t, here.At("data.1.mail_consent"), other.Server.Get("/v1/customers").Has(imported).At("data.1.mail_consent"))
	}

	upload(s.Manager, "", "customer_id,birthday\na,31/02/1990\n").Is(422).Says("is not a birthday")
	upload(s.Manager, "", "customer_id,birthday\na,03/04/1990\n").Is(422).Says("is ambiguous")
	upload(s.Manager, "", "customer_id,mail_consent\nb,yes\nc,yes\na,no\n").Has(`{"status": "completed"}`)
	s.Server.Get("/v1/customers").Has(`{"data": [{"mail_consent": {"given": false}}, {"mail_consent": {"given": false}}, {"mail_consent": {"given": true}}, {}]}`)
}
