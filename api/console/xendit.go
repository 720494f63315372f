package console

import (
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
)

func xenditRoutes(r routes) {
	r.page("/xendit", tenant.Administer, showXendit).
		action("connect", tenant.Administer, connectXendit).
		action("disconnect", tenant.Administer, disconnectXendit)
}

func showXendit(v *visit) error {
	connected, err := withdrawal.Connected(v.Read(), program.PayoutXendit)
	if err != nil && !refusal.Is(err, refusal.NotFound) {
		return err
	}
	return v.render(v.say("Xendit"), xenditPage(v, connected))
}

// connectXendit keeps any address that was set through the API.
func connectXendit(v *visit) error {
	connection := withdrawal.Connection{Keys: withdrawal.Keys{SecretKey: v.sent("secret_key"), CallbackToken: v.sent("callback_token")}}
	if connected, err := withdrawal.Connected(v.Read(), program.PayoutXendit); err == nil {
		connection.URL = connected.URL
	} else if !refusal.Is(err, refusal.NotFound) {
		return err
	}
	_, err := v.Backend.Payer.Connect(v, v.Scope, v.Backend.Outbound, program.PayoutXendit, connection)
	return v.done(err, v.say("Xendit accepted the key, and it is saved."))
}

func disconnectXendit(v *visit) error {
	_, err := withdrawal.Disconnect(v, v.Scope, program.PayoutXendit)
	return v.done(err, v.say("Xendit is disconnected."))
}

func paysByXendit(rules *program.Program) bool {
	return anyAsset(rules, func(a *program.Asset) bool { return a.Withdraw != nil && a.Withdraw.Payout == program.PayoutXendit })
}
