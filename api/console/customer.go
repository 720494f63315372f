package console

import (
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/models"
)

func customerRoutes(r routes) {
	r.page("/customers", tenant.Enrol, showCustomers).action("enrol", tenant.Enrol, enrol("/customer"))
	r.page("/customer", tenant.Enrol, showCustomer).
		action("adjust", tenant.AskAdjustment, adjust).
		action("credit", tenant.Credit, issueCredit).
		action("gift-card", tenant.Redeem, moveCard).
		action("referral", tenant.Refer, nameReferrer).
		action("details", tenant.Enrol, changeDetails).
		action("verify", tenant.ManageCustomer, verify).
		action("freeze", tenant.ManageCustomer, freeze).
		action("wallet", tenant.ManageCustomer, makeWalletLink).
		action("code", tenant.Enrol, makeCode).
		action("sign-out", tenant.Enrol, signOutDevice)
	r.page("/lot", tenant.Adjust, showLot).action("extend", tenant.Adjust, extendLot)
	r.page("/merge", tenant.Merge, showMerge).action("confirm", tenant.Merge, mergeCustomers)
	r.page("/personal-data", tenant.Export, showPersonalData).action("erase", tenant.Erase, eraseCustomer)
	r.page("/personal-data.json", tenant.Export, downloadPersonalData)
}

func (v *visit) search() (store.Page[customer.Member], error) {
	return customer.List(v.Read(), customer.Search{Query: v.query("q"), Paging: v.paging()})
}

func showCustomers(v *visit) error {
	found, err := v.search()
	if err != nil {
		return err
	}
	return v.render(v.say("Customers"), customersPage(v, found))
}

func holdings(member customer.Member) models.Amounts {
	amounts := models.Amounts{}
	for _, balance := range member.Balances {
		amounts[balance.Asset] = balance.Balance
	}
	return amounts
}

// profile is all that the console shows of one customer.
type profile struct {
	*customer.Member
	history   store.Page[ledger.Line]
	lots      map[string]store.Page[models.Lot]
	devices   store.Page[models.Device]
	walletURL string
	// referrals is nil if the program has none.
	referrals *referral.Standing
	requests  []request
	// deeds are the latest things that staff did to them, for someone who may read the audit log.
	deeds store.Page[models.AuditRecord]
}

func showCustomer(v *visit) error { return showProfile(v, profile{}) }

func showProfile(v *visit, p profile) (err error) {
	if p.Member, err = customer.Get(v.Read(), v.query("id")); err != nil {
		return err
	}
	filter := ledger.Filter{Asset: v.query("asset"), Direction: v.query("direction")}
	if p.history, err = ledger.History(v.Read(), p.ID, filter, v.paging()); err != nil {
		return err
	}
	if p.devices, err = device.List(v.Read(), p.ID, store.Paging{}); err != nil {
		return err
	}
	if v.Rules.Referrals != nil {
		if p.referrals, err = v.Referrals(p.ID); err != nil {
			return err
		}
	}
	if p.requests, err = v.requestsOf(p.ID); err != nil {
		return err
	}
	if v.can(tenant.Oversee) {
		if p.deeds, err = audit.ListByStaff(v.Read(), audit.Filter{CustomerID: p.ID, Paging: store.Paging{Cursor: v.query("earlier"), Limit: 10}}); err != nil {
			return err
		}
	}
	p.lots = map[string]store.Page[models.Lot]{}
	for _, balance := range p.Balances {
		if p.lots[balance.Asset], err = ledger.Lots(v.Read(), ledger.Ref{Customer: p.ID, Asset: balance.Asset}, store.Paging{Limit: 200}); err != nil {
			return err
		}
	}
	return v.render(v.nameFor(&p.Customer), customerPage(v, p))
}

func verify(v *visit) error {
	if v.sent("verified") == "true" {
		return change(v, customer.Details{Verified: new(true)}, v.say("The customer is verified."))
	}
	return change(v, customer.Details{Verified: new(false)}, v.say("The customer is no longer verified."))
}

func freeze(v *visit) error {
	request := customer.FreezeRequest{Frozen: v.sent("frozen") == "true"}
	_, err := customer.Freeze(v, v.Scope, ledger.Ref{Customer: v.query("id"), Asset: v.sent("row")}, request)
	if request.Frozen {
		return v.done(err, v.say("The account is frozen. It can receive, but not spend."))
	}
	return v.done(err, v.say("The account can spend again."))
}

func (v *visit) tierOptions() []ui.Option {
	options := []ui.Option{{Label: v.say("Follow spending")}}
	for _, tier := range v.Rules.Tiers.Levels {
		options = append(options, ui.Option{Value: tier.Name, Label: ui.Capital(tier.Name)})
	}
	return options
}

func (p profile) fixedTier() string {
	if p.TierFixed {
		return *p.Tier
	}
	return ""
}
