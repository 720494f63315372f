package e2e

import (
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const signInPage = "<h1>Sign in</h1>"

// desks lists who may use each of the console's routes besides an owner: a cashier, or a manager. The
// first pattern that matches counts, and a route that matches none is for owners alone.
var desks = []struct{ pattern, roles string }{
	{`/customer/(credit|verify|freeze|wallet)|/approvals/decide|/(lot|merge)(/.*)?|/personal-data(\.json)?|/mail(/retry)?`, "m"},
	{`/?|/(account|customers?|till|sale|orders?|return|approvals)(/.*)?|/program(/form)?|/gift-cards(/lookup)?`, "cm"},
	{`/(overview|journal|withdrawals?|prices|operations|audit|transactions|reward|gift-cards?|imports?|exports?|files)(/.*|\.xlsx)?`, "m"},
}

func (s scene) stranger() world.Desk { return world.Desk{Client: s.Owner.With("Authorization", "")} }

func (s scene) desk(role string) world.Desk { return s.SignIn(s.Hire(role)) }

func TestEveryConsoleRouteNeedsASessionItsTokenAndARole(t *testing.T) {
	s := start(t, "shop")
	owner, people := s.desk("owner"), map[rune]world.Desk{'c': s.desk("cashier"), 'm': s.desk("manager")}
	posts := map[string]bool{}
	routes := api.NewRouter(s.App.Backend).Routes()
	for _, route := range routes {
		posts[route.Path] = posts[route.Path] || route.Method == "POST"
	}
	for path, posted := range posts {
		page, inConsole := strings.CutPrefix(path, "/console")
		if !inConsole || slices.Contains([]string{"/sign-in", "/forgot", "/reset", "/account/sign-out"}, page) {
			continue
		}
		use := func(d world.Desk, fields ...string) testkit.Reply {
			if posted {
				return d.Send(path, fields...)
			}
			return d.Get(path)
		}
		assert.Contains(t, use(s.stranger()).Body, signInPage, path)
		assert.Contains(t, use(world.Desk{Client: s.Owner}).Body, signInPage, "%s with an API key", path)
		if posted {
			assert.Equal(t, 403, use(owner, "_token", people['m'].Token).Status, "%s with another session's token", path)
			assert.Equal(t, 403, use(world.Desk{Client: owner.With("Sec-Fetch-Site", "cross-site"), Token: owner.Token}).Status, "%s from another site", path)
		}
		roles := ""
		for _, d := range desks {
			if regexp.MustCompile(`^(` + d.pattern + `)$`).MatchString(page) {
				roles = d.roles
				break
			}
		}
		for role, person := range people {
			assert.Equal(t, !strings.ContainsRune(roles, role), use(person).Status == 403, "%s as %c", path, role)
		}
		reply := use(owner)
		assert.Less(t, reply.Status, 500, "%s with an empty form: %s", path, reply.Body)
		assert.Contains(t, reply.Header.Get("Content-Security-Policy"), "default-src 'none'", path)
	}
}

func TestEachRoleIsOfferedOnlyWhatItMayDo(t *testing.T) {
	s := start(t, "retail")
	cashier := s.desk("cashier").Get("/console").Says("<h1>Till</h1>", "/console/customers")
	for _, hidden := range []string{"overview", "audit", "operations", "keys", "staff"} {
		assert.NotContains(t, cashier.Body, "/console/"+hidden)
	}
	manager := s.desk("manager").Get("/console").Says("<h1>Overview</h1>", "/console/audit")
	assert.NotContains(t, manager.Body, "/console/keys")
}

func TestGuessingAPasswordIsThrottled(t *testing.T) {
	s := start(t, "shop")
	email, other := s.Hire("owner"), s.Hire("cashier")
	try := func(email, password string) testkit.Reply {
		return s.stranger().Send("/console/sign-in", "email", email, "password", password)
	}
	unknown := try("nobody@example.com", world.Password).Status
	guesses := world.Together(8, func(int) testkit.Reply { return try(email, "a wrong password") })
	assert.Equal(t, map[int]int{unknown: 5, 429: 3}, world.Statuses(guesses))
	try(email, world.Password).Is(429)
	s.SignIn(other)
	s.Clock.Advance(16 * time.Minute)
	s.SignIn(email)
}

func TestOnlyATrustedProxySaysWhoIsGuessing(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		trusted string
		status  int
	}{"trusted": {"127.0.0.0/8", 401}, "not trusted": {"10.0.0.0/8", 429}} {
		t.Run(name, func(t *testing.T) {
			s := start(t, "shop", func(settings *app.Settings, _ *app.Options) {
				settings.TrustedProxies = []netip.Prefix{netip.MustParsePrefix(c.trusted)}
			})
			guess := func(from string) testkit.Reply {
				return world.Desk{Client: s.stranger().With("X-Forwarded-For", from)}.Send("/console/sign-in", "email", "a@example.com", "password", "wrong")
			}
			for range 5 {
				guess("203.0.113.1").Is(401)
			}
			guess("203.0.113.1").Is(429)
			guess("203.0.113.2").Is(c.status)
		})
	}
}

func TestASessionEndsWhenItShould(t *testing.T) {
	s := start(t, "shop")
	signedIn := func(d world.Desk) bool { return !strings.Contains(d.Get("/console/account").Body, signInPage) }
	change := func(body string) testkit.Reply {
		return s.Owner.Do("PATCH", "/v1/staff/"+s.Owner.Get("/v1/staff").Text("data.0.id"), body).Is(200)
	}
	email := s.Hire("manager")

	left, stays := s.SignIn(email), s.SignIn(email)
	left.Send("/console/account/sign-out").Says(signInPage)
	require.False(t, signedIn(left))
	require.True(t, signedIn(stays))

	change(`{"role": "cashier"}`)
	stays.Get("/console/audit").Is(403)

	change(`{"disabled": true}`)
	require.False(t, signedIn(stays))
	change(`{"disabled": false}`)
	require.False(t, signedIn(stays), "enabling someone does not revive their sessions")

	here, elsewhere := s.SignIn(email), s.SignIn(email)
	here.Send("/console/account/password", "current_password", "not the password", "new_password", "another long password").Is(422)
	require.True(t, signedIn(elsewhere))
	here.Send("/console/account/password", "current_password", world.Password, "new_password", "another long password")
	require.False(t, signedIn(elsewhere))

	require.NotEmpty(t, change(`{"reset_password": true}`).Text("password"))
	assert.NotContains(t, s.Owner.Get("/v1/staff").Body+s.Owner.Get("/v1/audit-log").Body, `"password"`)
}

func TestStaffSeeNothingOfAnotherBusiness(t *testing.T) {
	s := start(t, "retail")
	s.Server.Put("/v1/customers/ana", `{"name": "Ana Secret"}`).Is(200)
	s.sell("o1", "ana", 5000, 0).Is(201)
	s.Hire("cashier")
	rival := s.Found(t, "retail")
	desk := rival.SignIn(rival.Hire("owner"))

	desk.Get("/console/customer?id=ana").Is(404)
	desk.Get("/console/order?id=o1").Is(404)
	desk.Send("/console/order/refund?id=o1").Is(404)
	desk.Send("/console/staff/change", "row", s.Owner.Get("/v1/staff").Text("data.0.id"), "change", "password").Is(404)
	desk.Send("/console/keys/revoke", "row", s.Owner.Get("/v1/keys").Text("data.0.id")).Is(404)
	assert.NotContains(t, desk.Get("/console/customers?q=ana").Is(200).Body, "Secret")
}
