package e2e

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app/devstack/mailbox"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// withKeys is the scene's installation, with two secret keys. The second may be empty.
func (s scene) withKeys(current, other string) installation {
	return install(s.t, s.Settings.DatabaseURL, "SCRIP_SECRET_KEY="+current, "SCRIP_OTHER_SECRET_KEY="+other, "TEMPORAL_TASK_QUEUE="+s.Settings.Temporal.TaskQueue)
}

// ends runs a command to its end, and returns what it printed.
func (i installation) ends(status int, args ...string) string {
	i.t.Helper()
	command, err := testkit.Command(i.env, "scrip", args...)
	require.NoError(i.t, err)
	out, _ := command.CombinedOutput()
	require.Equal(i.t, status, command.ProcessState.ExitCode(), "%s", out)
	return string(out)
}

// calling is a client's credential, at another process.
func (n node) calling(c testkit.Client) testkit.Client {
	c.BaseURL = n.client("").BaseURL
	return c
}

func TestTheSecretKeyIsChangedWhileScripServes(t *testing.T) {
	s := creator(t, edited(t, "comics", "actions:", "carts: {priced_in: reader}\ngift_cards: {most: 100}\nactions:"))
	old, fresh := testkit.SecretKey, secret.Token("")

	// One value of each kind is sealed under the old key.
	s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"secret": "`+secret.Token("")+`"}, "payout": {"url": "`+s.URL+`"}}`).Is(200)
	connectXendit(t, s.Owner, false)
	medusaShop{scene: s}.connect(newFakeMedusa(t).URL, medusaSecret, medusaPublishable).Is(200)
	s.sendThrough(s.mailServer(mailbox.Config{}).Port, `"security": "starttls", "username": "shop", "password": "hush"`, "").Is(200)
	hook := subscribe(t, s.Owner, `"program.changed"`)
	hookSecret := s.Owner.Post(hook.path+"/secret", ``).Is(200).Text("secret")
	withdraw := func(server testkit.Client, key string) testkit.Reply {
		return server.Once(key).Post("/v1/withdrawals", withdrawal, "diamond", "300").Is(202)
	}
	requested, issued := withdraw(s.Server, "first"), s.issueCard(20)
	const cards = "code,balance\nOLD-SYSTEM-1,7\n"
	upload(s.Manager, "kind=gift_cards", cards).Is(200)
	checked := upload(s.Manager, "kind=gift_cards&dry_run=true", "code,balance\nOLD-SYSTEM-2,9\n").Is(200).Text("id")
	s.sendFile(s.desk("owner"), "/console/imports/check", "Who,reward\nana,5\n").Is(200)
	token, link, unsubscribe := s.Customer("ana"), s.code(s.Server, "ana"), outbox.UnsubscribePath(s.Scope, "ana")

	// Processes that seal with either key serve side by side.
	before, after := s.withKeys(old, fresh).start("serve"), s.withKeys(fresh, old).start("serve")
	after.logs("working")
	before.logs("working")
	s.Stop()
	second := withdraw(after.calling(s.Server), "second")
	before.calling(s.Manager).Get(path(second) + "/destination").Is(200).Says(accountNumber)
	newToken := s.Server.With("Authorization", "Bearer "+after.calling(s.Server).Post("/v1/customers/ana/tokens", ``).Is(201).Text("token"))
	for _, n := range []node{before, after} {
		n.calling(token).Get("/v1/customers/me").Is(200)
		n.calling(newToken).Get("/v1/customers/me").Is(200)
		n.calling(s.Public).Get(link).Is(200)
	}
	assert.Contains(t, s.withKeys(fresh, old).ends(1, "secret", "reseal"), "restart every process with the new one")
	for _, only := range []string{old, fresh} {
		assert.Contains(t, s.withKeys(only, "").ends(1, "worker"), "is being changed")
	}

	require.NoError(t, before.Stop())
	s.SQL(`UPDATE secret_keys SET used_at = used_at - interval '31 seconds'`)
	assert.Contains(t, s.withKeys(fresh, old).ends(0, "secret", "reseal"), "Values resealed: 16.")
	assert.Contains(t, s.withKeys(fresh, old).ends(0, "secret", "reseal"), "Values resealed: 0.")
	assert.Contains(t, s.withKeys(old, "").ends(1, "worker"), "SCRIP_SECRET_KEY is not the key")

	last := s.withKeys(fresh, "").start("serve")
	last.logs("working")
	require.NoError(t, after.Stop())
	for _, client := range []*testkit.Client{&s.Server, &s.Cashier, &s.Manager, &s.Manager2, &s.Owner, &s.Public, &token, &newToken} {
		*client = last.calling(*client)
	}
	token.Get("/v1/customers/me").Is(401)
	newToken.Get("/v1/customers/me").Is(200)
	assert.NotEqual(t, 200, s.Public.Get(link).Status)
	s.Public.Get(unsubscribe).Is(200)

	assert.Equal(t, requested.Text("id"), withdraw(s.Server, "first").Text("id"))
	s.Manager.Get(path(requested) + "/destination").Is(200).Says(accountNumber)
	s.Holds("ana", "diamond", 1000, 400)
	upload(s.Manager, "kind=gift_cards", cards).Is(200)
	s.Manager.Post("/v1/imports/"+checked+"/confirm", ``).Is(200)
	s.cardHas(issued, 20, 20)
	s.cardHas(card{code: "OLD-SYSTEM-1"}, 7, 7)
	s.cardHas(card{code: "OLD-SYSTEM-2"}, 9, 9)
	assert.Equal(t, 3, s.Rows("gift_cards"))
	s.Owner.Post(hook.path+"/ping", ``).Is(200)
	assert.True(t, slices.ContainsFunc(hook.Calls(), func(call testkit.Reply) bool { return signedWith(t, hookSecret, call) }))
	assert.NotContains(t, last.Output.String(), "decrypt")
}

func TestAKeyIsChangedAfterAMergeAndAnErasure(t *testing.T) {
	s := creator(t, "comics")
	s.decide(s.withdraw("diamond", "300").Is(202), "reject").Is(200)
	s.Settle()
	s.Grant("bob", "diamond", 1)
	s.Manager.Post("/v1/customers/bob/merge", `{"from": "ana", "reason": "Twice"}`).Is(200)
	s.Stop()
	keys := []string{testkit.SecretKey, secret.Token(""), secret.Token("")}
	change := func(from, to string) string {
		s.SQL(`UPDATE secret_keys SET used_at = '-infinity'`)
		return s.withKeys(to, from).ends(0, "secret", "reseal")
	}
	assert.Contains(t, change(keys[0], keys[1]), "Values resealed: 3.")
	serving := s.withKeys(keys[1], "").start("serve")
	serving.calling(s.Owner).Do("DELETE", "/v1/customers/bob?forfeit=true", ``).Is(200)
	require.NoError(t, serving.Stop())
	assert.Contains(t, change(keys[1], keys[2]), "Values resealed: 1.")
}
