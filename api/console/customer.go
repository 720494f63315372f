package console

import (
	"cmp"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/auth"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

func customerRoutes(r routes) {
	r.page("/customers", tenant.Enrol, showCustomers).action("enrol", tenant.Enrol, enrol("/customer"))
	r.page("/customer", tenant.Enrol, showCustomer).
		action("adjust", tenant.AskAdjustment, adjust).
		action("credit", tenant.Credit, issueCredit).
		action("details", tenant.Enrol, changeDetails).
		action("verify", tenant.ManageCustomer, verify).
		action("freeze", tenant.ManageCustomer, freeze).
		action("wallet", tenant.ManageCustomer, makeWalletLink)
}

func (v *visit) search() (store.Page[customer.Member], error) {
	return customer.List(v.Read(), customer.Search{Query: v.query("q"), Paging: v.paging()})
}

func showCustomers(v *visit) error {
	found, err := v.search()
	if err != nil {
		return err
	}
	return v.render("Customers", customersPage(v, found))
}

// enrol makes a customer and opens a page about them. One with no ID of the business's own is given one
// from the form's key, so that sending the form twice makes one customer.
func enrol(then string) handler {
	return func(v *visit) error {
		id := cmp.Or(v.sent("id"), "m-"+strings.ToLower(v.sent(keyField)[:min(10, len(v.sent(keyField)))]))
		if err := tenant.OtherCustomer("id", id); err != nil {
			return err
		}
		if _, err := customer.Get(v.Read(), id); err == nil && v.sent("id") != "" {
			return refusal.Invalid("id", "already belongs to a customer")
		}
		member, err := customer.Put(v, v.Scope, id, customer.Details{Name: new(v.sent("name")), Phone: new(v.sent("phone")), Email: new(v.sent("email"))})
		if err != nil {
			return err
		}
		return v.doneAt(link(then, "id", id), nil, nameOf(member)+" is enrolled.")
	}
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
	walletURL string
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
		notice = "The adjustment is waiting for a manager's approval."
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

// change sets details of the page's customer, who must exist.
func change(v *visit, details customer.Details, notice string) error {
	_, err := customer.Get(v.Read(), v.query("id"))
	if err == nil {
		_, err = customer.Put(v, v.Scope, v.query("id"), details)
	}
	return v.done(err, notice)
}

func changeDetails(v *visit) error {
	given := func(name string) *string {
		if !v.Gin.Request.PostForm.Has(name) {
			return nil
		}
		return new(v.sent(name))
	}
	details := customer.Details{Name: given("name"), Phone: given("phone"), Email: given("email"), Role: given("role"), Tier: given("tier")}
	return change(v, details, "The details are saved.")
}

func verify(v *visit) error {
	if v.sent("verified") == "true" {
		return change(v, customer.Details{Verified: new(true)}, "The customer is verified.")
	}
	return change(v, customer.Details{Verified: new(false)}, "The customer is no longer verified.")
}

func freeze(v *visit) error {
	request := customer.FreezeRequest{Frozen: v.sent("frozen") == "true"}
	_, err := customer.Freeze(v, v.Scope, ledger.Ref{Customer: v.query("id"), Asset: v.sent("row")}, request)
	if request.Frozen {
		return v.done(err, "The account is frozen. It can receive, but not spend.")
	}
	return v.done(err, "The account can spend again.")
}

func makeWalletLink(v *visit) error {
	token, _, err := auth.Mint(v.Scope, v.query("id"), time.Hour)
	if err != nil {
		return err
	}
	return showProfile(v, profile{walletURL: v.WalletURL(token)})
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
