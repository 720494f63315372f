package wallet

import (
	"slices"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

func showWithdraw(v *visit) error {
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	latest, err := withdrawal.List(v.Read(), withdrawal.Filter{})
	if err != nil {
		return err
	}
	return v.render("withdraw", withdrawView(v, offers, latest.Data))
}

// lastUsable is the latest of some withdrawals whose account an offer can pay to, and that no bank has since turned away. It may be nil.
func lastUsable(latest []withdrawal.Masked, offer customer.WithdrawalOffer) *withdrawal.Masked {
	var refused []withdrawal.Destination
	for _, w := range latest {
		if w.Reason == models.PayoutBadAccount || w.Reason == models.PayoutBounced {
			refused = append(refused, w.Destination)
		}
		offered := offer.Channels == nil || slices.ContainsFunc(offer.Channels, func(c models.PayoutChannel) bool { return c.Code == w.Destination.Bank })
		if offered && !slices.Contains(refused, w.Destination) {
			return &w
		}
	}
	return nil
}

// bankName is the name of a destination's channel, or else its bank as that was typed.
func bankName(offers *customer.Wallet, to withdrawal.Destination) string {
	for _, offer := range offers.Withdrawals {
		if i := slices.IndexFunc(offer.Channels, func(c models.PayoutChannel) bool { return c.Code == to.Bank }); i >= 0 {
			return offer.Channels[i].Name
		}
	}
	return to.Bank
}

// destinationFields ask for an account. They can be left empty if there is an earlier one to choose.
func (v *visit) destinationFields(offer customer.WithdrawalOffer, required bool) (fields []ui.Field) {
	for _, name := range []string{"bank", "account_number", "account_name"} {
		fields = append(fields, ui.Field{Name: "destination." + name, Label: v.say("withdraw." + name), Required: required})
	}
	if offer.Channels == nil {
		return fields
	}
	bank := &fields[0]
	bank.Label, bank.Options, fields[1].Hint = v.say("withdraw.channel"), []ui.Option{{Label: v.say("withdraw.choose")}}, v.say("withdraw.number_hint")
	for _, channel := range offer.Channels {
		text := "withdraw.between"
		if channel.Maximum.IsZero() {
			text = "withdraw.at_least"
		}
		label := v.say(text, "name", channel.Name, "least", v.Money(channel.Minimum), "most", v.Money(channel.Maximum))
		bank.Options = append(bank.Options, ui.Option{Value: channel.Code, Label: label})
	}
	return fields
}

// whyEnded says why a withdrawal was not paid, if there is more to say than its status does.
func (v *visit) whyEnded(w withdrawal.Masked) string {
	switch note := w.Log[len(w.Log)-1].Note; {
	case w.Status == models.WithdrawalRejected && note != "":
		return v.say("withdraw.note", "note", note)
	case w.Status != models.WithdrawalFailed:
		return ""
	case w.Reason == models.PayoutBadAccount, w.Reason == models.PayoutBounced:
		return v.say("withdraw." + w.Reason)
	default:
		return v.say("withdraw.declined")
	}
}

func (v *visit) withdrawal() (request withdrawal.Request) {
	request.CustomerID, request.Asset = v.me, v.sent("asset")
	request.Amount = v.Rules.ReadTyped(v.sent("amount"), v.Asset(request.Asset).Places)
	request.Destination = withdrawal.Destination{
		Bank: v.sent("destination.bank"), AccountNumber: v.sent("destination.account_number"), AccountName: v.sent("destination.account_name"),
	}
	// Whoever types an account means that one.
	if earlier, err := uuid.Parse(v.sent("earlier")); err == nil && request.Destination == (withdrawal.Destination{}) {
		request.SameDestinationAs = &earlier
	}
	return request
}

func reviewWithdrawal(v *visit) error {
	preview, err := withdrawal.Preview(v.Read(), v.withdrawal())
	if err != nil {
		return err
	}
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	return v.render("withdraw", confirmWithdrawal(v, offers, preview))
}

func withdraw(v *visit) error {
	if v.sent("back") != "" {
		return showWithdraw(v)
	}
	requested, err := v.Withdraw(v.withdrawal())
	if err != nil {
		return err
	}
	return v.done(v.say("withdraw.done", "money", v.Money(requested.PayoutAmount)))
}

func cancelWithdrawal(v *visit) error {
	id, _ := uuid.Parse(v.sent("id"))
	if _, err := v.CancelWithdrawal(id); err != nil {
		return err
	}
	return v.done(v.say("withdraw.cancelled"))
}
