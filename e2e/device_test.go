package e2e

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) askForLink(email string) testkit.Reply {
	return s.stranger().Send(device.SignInPath(s.Scope.BusinessID), "email", email)
}

// enter sends the form on a link's page, and calls as the device that it has signed in.
func (s scene) enter(address string, form url.Values) testkit.Client {
	s.t.Helper()
	request, err := http.NewRequestWithContext(s.t.Context(), http.MethodPost, s.URL+address, strings.NewReader(form.Encode()))
	require.NoError(s.t, err)
	request.Header = http.Header{"Content-Type": {"application/x-www-form-urlencoded"}, "User-Agent": {"Mozilla/5.0 (Linux; Android 14) Chrome/130.0 Safari/537.36"}}
	response, err := http.DefaultTransport.RoundTrip(request)
	require.NoError(s.t, err)
	require.NoError(s.t, response.Body.Close())
	require.Equal(s.t, http.StatusSeeOther, response.StatusCode)
	fragment, err := url.ParseQuery(strings.TrimPrefix(response.Header.Get("Location"), "/wallet/#"))
	require.NoError(s.t, err)
	return testkit.NewClient(s.t, s.URL, fragment.Get("token"))
}

func (s scene) code(by testkit.Client, id string) string {
	s.t.Helper()
	return strings.TrimPrefix(by.Post("/v1/customers/"+id+"/wallet-links", ``).Is(200).Text("url"), s.URL)
}

func (s scene) scanCode(id string) testkit.Client {
	s.t.Helper()
	return s.enter(s.code(s.Manager, id), nil)
}

func TestAMemberSignsInByALinkThatAScannerDoesNotUseUp(t *testing.T) {
	s := start(t, memberProgram)
	s.Server.Put("/v1/customers/ana", `{"email": "ana@example.com"}`).Is(200)
	s.stranger().Get(device.SignInPath(s.Scope.BusinessID)).Is(200).Says("Ask at the till")
	box := s.mailOn(``)
	member, outsider := s.askForLink("Ana@example.com").Is(200), s.askForLink("Eve@example.com").Is(200)
	assert.Equal(t, strings.ReplaceAll(member.Body, "Ana@", "Eve@"), outsider.Body)
	s.askForLink("not an address").Is(422).Says("Enter one e-mail address")
	mail := box.await(1)
	address := s.linkIn(mail)
	assert.False(t, mail.Header.Has("List-Unsubscribe"))

	for range 3 {
		s.stranger().Get(address).Is(200).Says("Sign in on this device")
	}
	s.stranger().Get(address[:len(address)-3] + "AAA").Is(410)
	phone := s.enter(address, nil)
	phone.Get("/v1/customers/me").Has(`{"id": "ana"}`)
	phone.Get("/v1/customers/bob").Refused(403, "not_owner")
	s.stranger().Send(address).Is(410)
	stored := dump(t, s.Settings.DatabaseURL, "--data-only") + testkit.Log.String()
	assert.NotContains(t, stored, strings.TrimPrefix(phone.Header.Get("Authorization"), "Bearer "))
	assert.NotContains(t, stored, strings.TrimPrefix(address, "/wallet/link/"))

	s.askForLink("ana@example.com").Is(200)
	late := s.linkIn(box.await(2))
	s.Clock.Advance(31 * time.Minute)
	s.stranger().Send(late).Is(410)

	for range 3 {
		s.Clock.Advance(170 * day)
		phone.Get("/wallet/views/home").Is(200)
	}
	s.Clock.Advance(181 * day)
	phone.Get("/wallet/views/home").Is(401)
}

func TestAnAddressOpensAWalletOnlyWhileItIsTheMembers(t *testing.T) {
	s := start(t, memberProgram)
	box := s.mailOn(``)
	s.Cashier.Put("/v1/customers/ana", `{"email": "typo@example.com"}`).Is(200)
	s.askForLink("typo@example.com").Is(200)
	stranger, hers := s.enter(s.linkIn(box.await(1)), nil), s.scanCode("ana")
	s.askForLink("typo@example.com").Is(200)
	unused := s.linkIn(box.await(2))

	s.Cashier.Put("/v1/customers/ana", `{"email": "ana@example.com"}`).Is(200)
	s.stranger().Send(unused).Is(410)
	stranger.Get("/v1/customers/me").Is(401)
	hers.Get("/v1/customers/me").Is(200)
	s.Clock.Advance(2 * time.Hour)
	s.Cashier.Put("/v1/customers/ana", `{"email": "till@example.com"}`).Is(403)
	s.Cashier.Put("/v1/customers/ana", `{"name": "Ana", "email": "ANA@example.com"}`).Is(200)
}

func TestAskingForLinksIsThrottledAlikeForMembersAndOthers(t *testing.T) {
	s := start(t, memberProgram)
	s.Server.Put("/v1/customers/ana", `{"email": "ana@example.com"}`).Is(200)
	box := s.mailOn(``)
	for _, email := range []string{"ana@example.com", "eve@example.com"} {
		assert.Equal(t, map[int]int{200: 3, 429: 2}, world.Statuses(world.Together(5, func(int) testkit.Reply { return s.askForLink(email) })), email)
	}
	box.await(3)
	others := world.Together(30, func(i int) testkit.Reply { return s.askForLink(fmt.Sprint(i, "@example.com")) })
	assert.Equal(t, map[int]int{200: 24, 429: 6}, world.Statuses(others))
	s.Clock.Advance(16 * time.Minute)
	s.askForLink("ana@example.com").Is(200)
}

func TestSomeoneJoinsOnlyWithAnAddressOfTheirOwnAndIfTheBusinessAllows(t *testing.T) {
	s := start(t, memberProgram)
	box := s.mailOn(`"join": true`)
	var links []string
	for i, email := range []string{"budi@example.com", "budi@example.com", "cy@example.com"} {
		s.stranger().Send(device.SignInPath(s.Scope.BusinessID)+"?lang=id", "email", email).Is(200).Says("Periksa email Anda")
		links = append(links, s.linkIn(box.await(i+1)))
	}
	s.stranger().Get(links[0]).Is(200).Says("Jadi anggota")
	s.stranger().Send(links[0], "name", " ", "birthday", "2999-01-01").Is(422).Says("Masukkan nama Anda", "Masukkan tanggal")
	s.Server.Get("/v1/customers").Has(`{"data": []}`)

	const budi = `{"name": "Budi", "email": "budi@example.com", "birthday": "1990-03-14", "language": "id", "mail_consent": {"given": true, "source": "joining"}}`
	s.enter(links[0], url.Values{"name": {"Budi"}, "birthday": {"1990-03-14"}, "consent": {"yes"}}).Get("/v1/customers/me").Has(budi)
	s.enter(links[1], url.Values{"name": {"Twice"}}).Get("/v1/customers/me").Has(budi)
	s.sendThrough(box.Port, "", "").Is(200)
	s.stranger().Send(links[2], "name", "Cy").Is(410)
	s.Server.Get("/v1/customers").Has(`{"data": [%s]}`, budi)
}

func TestATillsCodeSignsInOneDeviceWhichStaffCanSignOut(t *testing.T) {
	s := start(t, memberProgram)
	s.Cashier.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	printed := s.code(s.Cashier, "ana")
	s.sell("o", "ana", 100, 0).Is(201)
	s.Cashier.Post("/v1/customers/ana/wallet-links", ``).Refused(403, "forbidden")
	s.Clock.Advance(6 * day)
	replies := world.Together(4, func(int) testkit.Reply { return s.stranger().Send(printed) })
	assert.Equal(t, map[int]int{200: 1, 410: 3}, world.Statuses(replies))

	tablet, phone, unused := s.scanCode("ana"), s.scanCode("ana"), s.code(s.Server, "ana")
	listed := s.Cashier.Get("/v1/customers/ana/devices").Has(`{"data": [{"name": "Chrome on Android", "via": "code"}, {}, {}]}`)
	s.Grant("bob", "points", 1)
	s.Cashier.Do("DELETE", "/v1/customers/bob/devices/"+listed.Text("data.0.id"), ``).Is(404)
	s.Cashier.Do("DELETE", "/v1/customers/ana/devices/"+listed.Text("data.0.id"), ``).Has(`{"devices": 1}`)
	phone.Get("/v1/customers/me").Is(401)
	s.merge("bob", "ana").Is(200)
	tablet.Get("/v1/customers/me").Has(`{"id": "bob"}`)
	tablet.Post("/wallet/views/sign-out", ``).Is(204)
	tablet.Get("/v1/customers/me").Is(401)
	s.Cashier.Do("DELETE", "/v1/customers/bob/devices", ``).Has(`{"devices": 1}`)
	s.stranger().Send(unused).Is(410)
}
