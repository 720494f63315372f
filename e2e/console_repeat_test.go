package e2e

import (
	"crypto/rand"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// unguarded are the console's forms that run each time they are sent, and why that is safe.
var unguarded = map[string]string{
	"/sign-in":             "a second session is harmless",
	"/reset":               "its link works once",
	"/account/sign-out":    "its session ends once",
	"/account/language":    "it sets the same again",
	"/sale/quote":          "it changes nothing",
	"/sale/member":         "it changes nothing",
	"/till/scan":           "it changes nothing",
	"/reward/preview":      "it changes nothing",
	"/reward/edit":         "it changes nothing",
	"/program/form/edit":   "it changes nothing",
	"/program/form/review": "it changes nothing",
	"/gift-cards/lookup":   "it changes nothing",
	"/withdrawal/reveal":   "each showing is to be logged",
	"/sale/sell":           "idempotency key",
	"/gift-cards/issue":    "idempotency key",
	"/gift-card/replace":   "idempotency key",
	"/webhooks/add":        "idempotency key",
	"/webhook/secret":      "idempotency key",
}

func TestEveryFormIsGuardedAgainstRepeatsOrIsKnownToBeSafe(t *testing.T) {
	s := start(t, "shop")
	s.SQL(`CREATE TABLE claims ()`)
	s.SQL(`CREATE FUNCTION count_claim() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO claims DEFAULT VALUES; RETURN NULL; END'`)
	s.SQL(`CREATE TRIGGER counted AFTER INSERT ON sent_forms FOR EACH ROW EXECUTE FUNCTION count_claim()`)
	desk, met := s.desk("owner"), 0
	for _, route := range api.NewRouter(s.App.Backend).Routes() {
		form, inConsole := strings.CutPrefix(route.Path, "/console")
		if !inConsole || route.Method != "POST" {
			continue
		} else if unguarded[form] != "" {
			met++
			continue
		}
		before := s.Rows("claims")
		desk.Send(route.Path)
		assert.Greater(t, s.Rows("claims"), before, "%s may act twice", form)
	}
	assert.Len(t, unguarded, met)
}

// twin is the address of a second server, which shares only the database and Temporal with the first.
func (s scene) twin() string {
	s.t.Helper()
	second, err := app.Open(s.t.Context(), s.Settings, app.Options{Clock: s.Clock.Now})
	require.NoError(s.t, err)
	server := httptest.NewServer(api.NewRouter(second.Backend))
	s.t.Cleanup(func() {
		server.Close()
		assert.NoError(s.t, second.Close())
	})
	return server.URL
}

func deskAt(desk world.Desk, address string) world.Desk {
	desk.BaseURL = address
	return desk
}

// insist sends a form to two servers, twice each at the same moment, and then once more.
func insist(desk world.Desk, twin string, send func(world.Desk) testkit.Reply) []testkit.Reply {
	desks := []world.Desk{desk, deskAt(desk, twin)}
	return append(world.Together(4, func(i int) testkit.Reply { return send(desks[i%2]) }), send(desk))
}

func TestEachFormThatMakesSomethingMakesOneHoweverOftenItIsSent(t *testing.T) {
	s := start(t, referringShop)
	desk, twin, box, receiver := s.desk("owner"), s.twin(), s.mailOn(``), testkit.NewReceiver(t)
	s.Grant("ana", "points", 100)
	s.grantUntil("twin", "points", 1, day)
	s.Grant("gone", "points", 1)
	s.Cashier.Post("/v1/orders", `{"id": "paid", "customer_id": "ana", "total": 50, "payments": [{"method": "cash", "amount": 50}]}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "guest", "guest": true, "total": 50, "payments": [{"method": "cash", "amount": 50}]}`).Is(201)
	asked := s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 5, "reason": "Sorry"}`).Is(202).Text("approval_id")
	s.Hire("cashier")
	cashier := s.Owner.Get("/v1/staff").Text("data.1.id")
	hook := s.Owner.Post("/v1/webhooks", `{"url": %q, "types": ["withdrawal.*"]}`, receiver.URL).Is(201).Text("id")
	card, moved := "?id="+s.issueCard(20).id, s.issueCard(10)
	s.referralCode("friend")

	rows := func(from string, args ...any) func() int { return func() int { return s.Rows(from, args...) } }
	logged := func(action string) func() int { return rows("audit_records WHERE action = ?", action) }
	for _, form := range []struct {
		path, fields string
		count        func() int
	}{
		{"/keys/create", "name=Warehouse&role=server", rows("api_keys")},
		{"/keys/origins", "origins=https://a.example", logged("settings.changed")},
		{"/staff/add", "name=Budi&email=budi@example.com&role=cashier", rows("staff")},
		{"/staff/change", "change=password&row=" + cashier, logged("staff.changed")},
		{"/customers/enrol", "name=Citra", rows("links")},
		{"/till/enrol", "name=Dewi&id=dewi", rows("links")},
		{"/customer/code?id=ana", "", rows("links")},
		{"/customer/adjust?id=ana", "change=add&asset=points&amount=5&reason=Goodwill", rows("transactions")},
		{"/customer/credit?id=ana", "amount=5&reference_type=gift&reason=Goodwill", rows("transactions")},
		{"/customer/gift-card?id=ana", "code=" + moved.code, logged("gift_card.moved")},
		{"/customer/referral?id=friend", "code=" + s.referralCode("ana"), rows("referrals")},
		{"/lot/extend?id=twin&asset=points&lot=" + s.firstLot("twin"), "expires_at=2099-01-31&reason=Ill", logged("lot.extended")},
		{"/merge/confirm?id=ana&from=twin", "reason=Twice", logged("customer.merged")},
		{"/personal-data/erase?id=gone", "confirm=gone&forfeit=yes", logged("customer.erased")},
		{"/order/refund?id=paid", "amount=10&to=store_credit", rows("refunds")},
		{"/order/claim?id=guest", "row=ana", logged("order.claimed")},
		{"/approvals/decide", "decision=approve&row=" + asked, logged("approval.approved")},
		{"/gift-cards/issue", "amount=5&reason=Prize", rows("gift_cards")},
		{"/gift-card/reload" + card, "amount=5&reason=Prize", logged("gift_card.reloaded")},
		{"/gift-card/replace" + card, "reason=Lost", logged("gift_card.replaced")},
		{"/mail/test", "to=owner@example.com", func() int { return len(box.Messages()) }},
		{"/gift-card/mail" + card, "email=eka@example.com", rows("mails WHERE kind = 'gift_card'")},
		{"/webhook/ping?id=" + hook, "", func() int { return len(receiver.Calls()) }},
		{"/webhook/secret?id=" + hook, "", logged("webhook.secret_rotated")},
		{"/webhooks/add", "url=" + receiver.URL, rows("webhooks")},
		{"/operations/expire", "", rows("expiry_runs")},
		{"/program/form/save?subject=source", "_base=1&_reviewed=1&reason=Autumn&yaml=" + url.QueryEscape(cardShop), rows("program_versions")},
		{"/branches/add", "id=Central", logged("branch.added")},
	} {
		values, err := url.ParseQuery(form.fields)
		require.NoError(t, err)
		fields := []string{"_key", rand.Text()}
		for name := range values {
			fields = append(fields, name, values.Get(name))
		}
		before := form.count()
		replies := insist(desk, twin, func(d world.Desk) testkit.Reply { return d.Send("/console"+form.path, fields...) })
		assert.Equal(t, map[int]int{200: 5}, world.Statuses(replies), form.path)
		assert.Equal(t, before+1, form.count(), form.path)
	}
}

func TestAFileSentTwiceIsCheckedOnceAndAnotherInItsPlaceIsChecked(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("manager")
	for _, reply := range insist(desk, s.twin(), func(d world.Desk) testkit.Reply {
		return s.sendFile(d, "/console/imports/check", "customer_id,coins\nana,5\n", "_key", "one")
	}) {
		reply.Says("Import 1 customer")
	}
	assert.Equal(t, 1, s.Rows("imports"))
	s.sendFile(desk, "/console/imports/check", "customer_id,coins\nana,5\nbob,7\n", "_key", "one").Says("Import 2 customers")
}

func TestALinkThatIsAskedForTwiceByOneFormIsMailedOnce(t *testing.T) {
	s := start(t, memberProgram)
	email, box, twin := s.Hire("cashier"), s.mailOn(``), s.twin()
	s.subscriber("ana", ``)
	for i, form := range [][2]string{{"/console/forgot", email}, {device.SignInPath(s.Scope.BusinessID), "ana@example.com"}} {
		key := world.Hidden(s.stranger().Get(form[0]), "_key")
		replies := insist(s.stranger(), twin, func(d world.Desk) testkit.Reply { return d.Send(form[0], "_key", key, "email", form[1]) })
		assert.Equal(t, map[int]int{200: 5}, world.Statuses(replies))
		box.await(i + 1)
	}
}

func makeKey(desk world.Desk, formKey, name string) testkit.Reply {
	return desk.Send("/console/keys/create", "_key", formKey, "name", name, "role", "server")
}

func (s scene) keysNamed(name string) int { return s.Rows("api_keys WHERE name = ?", name) }

func TestARepeatIsToldThatItsSecretWasMadeAndIsNotShownIt(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("owner")
	key := shownOnce(t, makeKey(desk, "one", "Warehouse"))
	assert.NotContains(t, makeKey(desk, "one", "Warehouse").Is(200).Says("The key Warehouse was already made, and cannot be shown again.").Body, key)
	testkit.NewClient(t, s.URL, key).Get("/v1/customers").Is(200)

	hire := func() testkit.Reply {
		return desk.Send("/console/staff/add", "_key", "two", "name", "Budi", "email", "budi@example.com", "role", "cashier")
	}
	password := shownOnce(t, hire())
	assert.NotContains(t, hire().Is(200).Says("had already gone through").Body, password)
	s.stranger().Send("/console/sign-in", "email", "budi@example.com", "password", password).Is(200)
}

func TestARefusedFormCanBeCorrectedAndOneThatActedCannotBeChangedUnawares(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("owner")
	makeKey(desk, "one", "").Is(422).Says(`value="one"`)
	assert.Zero(t, s.Rows("sent_forms"))
	shownOnce(t, makeKey(desk, "one", "Warehouse"))

	changed := makeKey(desk, "one", "Office").Is(409).Says(`value="Office"`)
	assert.Zero(t, s.keysNamed("Office"))
	_, form, _ := strings.Cut(changed.Body, "/console/keys/create")
	shownOnce(t, makeKey(desk, world.Hidden(testkit.Reply{Body: form}, "_key"), "Office"))

	// Someone else's form is their own, whatever its key.
	shownOnce(t, makeKey(s.desk("owner"), "one", "Warehouse"))
}

func TestAPreviewCanBeSentAgainWithOtherDetails(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("manager")
	for _, price := range []string{"5", "5", "7"} {
		desk.Send("/console/prices/review", "_key", "one", "prices[0].variant_id", "mug", "prices[0].payment_type", "points", "prices[0].point_price", price).
			Is(200).Says(price + " coins only")
	}
}

func TestAFormWhoseServerIsKilledHalfWayIsCarriedOutByAnother(t *testing.T) {
	s := start(t, "shop")
	desk, doomed := s.desk("owner"), install(t, s.Settings.DatabaseURL).start("serve", "--no-worker")
	address, lost := doomed.client("").BaseURL, make(chan testkit.Reply, 1)
	require.NoError(t, s.Scope.Store.Transact(t.Context(), func(tx *store.Tx) error {
		if err := tx.ORM().Exec(`LOCK api_keys IN SHARE MODE`).Error; err != nil {
			return err
		}
		go func() { lost <- makeKey(deskAt(desk, address), "one", "Warehouse") }()
		s.Eventually("it is about to store the key", func() bool {
			return s.Rows(`pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE '%api_keys%'`) == 1
		})
		doomed.Kill()
		return nil
	}))
	assert.Zero(t, (<-lost).Status)
	shownOnce(t, makeKey(desk, "one", "Warehouse"))
	assert.Equal(t, 1, s.keysNamed("Warehouse"))
}

func TestAFormWhoseAnswerIsLostAfterItActedDoesNotActAgain(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("owner")
	s.SQL(`ALTER TABLE sent_forms ADD CONSTRAINT lost CHECK (answer IS NULL)`)
	shownOnce(t, makeKey(desk, "one", "Warehouse"))
	makeKey(desk, "one", "Warehouse").Is(200).Says("had already gone through")
	assert.Equal(t, 1, s.keysNamed("Warehouse"))
}

func TestARequestThatStalledAndLostItsFormCannotCommit(t *testing.T) {
	s := start(t, "shop")
	var scopes []tenant.Scope
	for range 2 {
		sending, err := once.Send(t.Context(), s.Scope.Directory, once.Form{Key: "one"})
		require.NoError(t, err)
		t.Cleanup(func() { sending.End(t.Context(), nil) })
		scope := *s.Scope
		scope.Audited = sending.Witness
		scopes = append(scopes, scope)
		s.SQL(`UPDATE sent_forms SET busy_until = now()`)
	}
	for i, scope := range slices.Backward(scopes) {
		_, err := business.CreateKey(t.Context(), &scope, business.KeyRequest{Name: "Warehouse", Role: tenant.Server})
		assert.Equal(t, i == 0, err != nil, "%d: %v", i, err)
	}
	assert.Equal(t, 1, s.keysNamed("Warehouse"))
}

func TestWhatAFormAnsweredGoesWithAnErasureAndTheRestAfterADay(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("manager")
	enrol := func() testkit.Reply {
		return desk.Send("/console/customers/enrol", "_key", "one", "id", "ana", "name", "Ana Secret").Is(200)
	}
	enrol()
	enrol().Says("Ana Secret", "nothing was done twice")
	s.erase("ana").Is(200)
	assert.NotContains(t, enrol().Says("had already gone through").Body, "Secret")
	assert.Zero(t, s.Rows("customers WHERE id = 'ana'"))

	for _, left := range []int{1, 0} {
		s.Clock.Advance(13 * time.Hour)
		require.NoError(t, once.PruneForms(t.Context(), s.Scope.Store))
		assert.Equal(t, left, s.Rows("sent_forms"))
	}
}
