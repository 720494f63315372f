package wallet

import (
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/internal/value/welcome"
)

func showInvite(v *visit) error {
	if v.Rules.Referrals == nil {
		return v.render("invite", ui.Empty(v.say("invite.none"), v.say("not_offered")))
	}
	standing, err := v.Referrals(v.me)
	if refusal.Is(err, refusal.NotFound) { // A token may come before the first credit.
		standing, err = &referral.Standing{CanName: true}, nil
	}
	if err != nil {
		return err
	}
	return v.render("invite", inviteView(v, standing))
}

func nameReferrer(v *visit) error {
	if _, err := referral.Name(v, v.Scope, v.me, referral.Request{Code: v.sent("code")}); err != nil {
		return err
	}
	v.notice = v.say("invite.named")
	return showInvite(v)
}

// referralTerms says who gets what, to the reader whose texts begin with an ID: a member who invites, or a friend who is invited.
func referralTerms(f ui.Format, reader string) (said []string) {
	rules := f.Rules.Referrals
	order := text(f.In, "invite.any_order")
	if rules.LeastOrder.IsPositive() {
		order = text(f.In, "invite.least_order", "money", f.Money(rules.LeastOrder))
	}
	add := func(id string, bonus *program.Bonus) {
		if bonus != nil {
			said = append(said, text(f.In, "invite."+id, "amount", f.Amount(bonus.Asset, bonus.Amount), "order", order))
		}
	}
	if add(reader+"_friend", rules.Friend); reader == asMember {
		add("member_referrer", rules.Referrer)
		if rules.Referrer != nil && rules.MostPerYear > 0 {
			said = append(said, text(f.In, "invite.most", "count", f.Count(int64(rules.MostPerYear))))
		}
	}
	return said
}

const asMember, asFriend = "member", "friend"

// showInvitation is where a shared link leads. It says nothing of who shared it.
func showInvitation(c *caller) error {
	owner, err := referral.Owner(c.Read(), c.Gin.Param("code"))
	if err != nil {
		return err
	}
	settings, err := outbox.Settings(c.Read())
	if err != nil {
		return err
	}
	return c.render("invitation", invitation(c, owner.ReferralCode, settings != nil && settings.WalletJoin))
}

func acceptInvitation(c *caller) error {
	owner, err := referral.Owner(c.Read(), c.Gin.Param("code"))
	if err != nil {
		return err
	}
	return mailLink(c, owner.ReferralCode)
}

// greet welcomes someone who joins by a link, and names whoever invited them. A code that has since ended keeps nobody out.
func (c *caller) greet(tx *tenant.Tx, id string) error {
	if c.link.ReferralCode != "" {
		if _, err := (referral.Request{Code: c.link.ReferralCode}).Record(tx, id); err != nil && refusal.From(err) == nil {
			return err
		}
	}
	return welcome.Give(tx, id)
}
