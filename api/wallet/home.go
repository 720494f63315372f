package wallet

import (
	"slices"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
)

// home is all that the first view shows.
type home struct {
	*customer.Member
	progress    passbook.CustomerProgress
	offers      *customer.Wallet
	withdrawals []withdrawal.Masked
	// getsMail is whether the business could write to the customer.
	getsMail bool
}

func showHome(v *visit) (err error) {
	var h home
	h.progress, err = tenant.Snapshot(v, v.Scope, func(r tenant.Reader) (passbook.CustomerProgress, error) { return passbook.Progress(r, v.me) })
	if err != nil {
		return err
	}
	h.Member = h.progress.Member
	// What the customer has comes before what they have none of.
	h.Balances = v.PointsFirst(h.Balances)
	slices.SortStableFunc(h.Balances, func(a, b ledger.Balance) int { return b.Balance.Sign() - a.Balance.Sign() })
	if h.offers, err = customer.WalletOf(v.Read(), v.me); err != nil {
		return err
	}
	latest, err := withdrawal.List(v.Read(), withdrawal.Filter{Paging: store.Paging{Limit: 5}})
	if err != nil {
		return err
	}
	mail, err := outbox.Settings(v.Read())
	if err != nil {
		return err
	}
	h.withdrawals, h.getsMail = latest.Data, mail != nil && h.Email != nil
	return v.render("home", homeView(v, h))
}

// chooseMail records whether the customer wants mail. They get it in the language in which they asked.
func chooseMail(v *visit) error {
	details := customer.Details{MailConsent: &customer.ConsentRequest{Given: v.sent("mail") == "on", Source: "wallet"}}
	if details.MailConsent.Given {
		details.Language = new(string(v.In))
	}
	if _, err := customer.Put(v, v.Scope, v.me, details); err != nil {
		return err
	}
	return v.done(v.say("mail.saved"))
}

func convertible(offers *customer.Wallet, route customer.ConversionOffer) bool {
	return offers.Coins[route.From].GreaterThanOrEqual(route.Minimum)
}

func (h home) canConvert(balance ledger.Balance) bool {
	return !balance.Frozen && slices.ContainsFunc(h.offers.Conversions, func(route customer.ConversionOffer) bool {
		return route.From == balance.Asset && convertible(h.offers, route)
	})
}

// whyNot says what keeps a customer from withdrawing.
func (v *visit) whyNot(offers *customer.Wallet, offer customer.WithdrawalOffer) string {
	if !offers.Verified {
		return v.say("withdraw.unverified")
	} else if offers.Barred != nil {
		return v.Refusal(edge.Explain(v.Gin, offers.Barred))
	}
	return v.say("withdraw.from", "amount", v.Amount(offer.Asset, offer.Minimum), "money", v.Money(offer.MinimumValue))
}
