package console

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
)

func keyRoutes(r routes) {
	r.page("/keys", tenant.Administer, showKeys).
		action("create", tenant.Administer, createKey).
		action("revoke", tenant.Administer, revokeKey).
		action("origins", tenant.Administer, setOrigins)
}

func showKeys(v *visit) error { return showNewKey(v, "") }

func showNewKey(v *visit, made string) error {
	keys, err := business.Keys(v.Read(), v.paging())
	if err != nil {
		return err
	}
	return v.render(v.say("Keys"), keysPage(v, keys, made))
}

func createKey(v *visit) error {
	made, err := business.CreateKey(v, v.Scope, business.KeyRequest{Name: v.sent("name"), Role: tenant.Role(v.sent("role"))})
	if err != nil {
		return err
	}
	v.ifRepeated(v.say("The key %s was already made, and cannot be shown again. If you did not copy it, revoke it and make another.", made.Name))
	return showNewKey(v, made.Key)
}

func revokeKey(v *visit) error {
	_, err := business.RevokeKey(v, v.Scope, v.row())
	return v.done(err, v.say("The key no longer works."))
}

func setOrigins(v *visit) error {
	_, err := business.Configure(v, v.Scope, v.Backend.Outbound, business.SettingsRequest{AllowedOrigins: new(strings.Fields(v.sent("origins")))})
	return v.done(err, v.say("The sites are saved."))
}
