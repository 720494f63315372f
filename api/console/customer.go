package console

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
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

func nameOf(member *customer.Member) string { return cmp.Or(member.Name, member.ID) }

// about says how to recognise a member.
func about(member *customer.Member) string {
	parts := []string{member.ID, "member code " + member.MemberCode}
	if member.Phone != nil {
		parts = append(parts, *member.Phone)
	}
	if member.Email != nil {
		parts = append(parts, *member.Email)
	}
	if member.MergedIDs != nil {
		parts = append(parts, "also "+strings.Join(member.MergedIDs, ", "))
	}
	return strings.Join(parts, " · ")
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
	p.lots = map[string]store.Page[models.Lot]{}
	for _, balance := range p.Balances {
		if p.lots[balance.Asset], err = ledger.Lots(v.Read(), ledger.Ref{Customer: p.ID, Asset: balance.Asset}, store.Paging{Limit: 200}); err != nil {
			return err
		}
	}
	return v.render(nameOf(p.Member), customerPage(v, p))
}

func adjust(v *visit) error {
	asset := v.Asset(v.sent("asset"))
	units, err := v.typed("amount", asset.Places).Positive("amount", asset.Places)
	if err := check.All(err, check.OneOf("change", v.sent("change"), "add", "deduct"), check.Reason("reason", v.sent("reason"))); err != nil {
		return err
	}
	notice := "Added " + v.Amount(asset.Code, units) + "."
	if v.sent("change") == "deduct" {
		notice, units = "Deducted "+v.Amount(asset.Code, units)+".", units.Neg()
	}
	adjusted, err := v.Adjust(adjustment.Request{CustomerID: v.query("id"), Asset: asset.Code, Amount: amount.Of(units), Reason: v.sent("reason")})
	if adjusted.Status == adjustment.AwaitingApproval {
		notice = v.say("The adjustment is waiting for a manager's approval.")
	}
	return v.done(err, notice)
}

func issueCredit(v *visit) error {
	asset, err := v.Rules.StoreCredit()
	if err != nil {
		return err
	}
	money := v.typed("amount", asset.Places)
	_, err = v.Grant(movement.GrantRequest{
		Subject: movement.Subject{CustomerID: v.query("id"), Asset: asset.Code, Amount: money},
		Reason:  v.sent("reason"), ReferenceType: v.sent("reference_type"), ExpiresAt: program.Moment(v.sent("expires_at")),
	})
	return v.done(err, "Issued "+v.Amount(asset.Code, money.Checked())+".")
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

func tierOptions(rules *program.Program) []ui.Option {
	options := []ui.Option{{Label: "Follow spending"}}
	for _, tier := range rules.Tiers.Levels {
		options = append(options, ui.Options(tier.Name)...)
	}
	return options
}

func (p profile) fixedTier() string {
	if p.TierFixed {
		return *p.Tier
	}
	return ""
}
