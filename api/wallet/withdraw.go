package wallet

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
)

func showWithdraw(v *visit) error {
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	return v.render("withdraw", withdrawView(v, offers))
}

func (v *visit) withdrawal() (request withdrawal.Request) {
	request.CustomerID, request.Asset = v.me, v.sent("asset")
	request.Amount = v.Rules.ReadTyped(v.sent("amount"), v.Asset(request.Asset).Places)
	request.Destination = withdrawal.Destination{
		Bank: v.sent("destination.bank"), AccountNumber: v.sent("destination.account_number"), AccountName: v.sent("destination.account_name"),
	}
	return request
}

func reviewWithdrawal(v *visit) error {
	request := v.withdrawal()
	if err := withdrawal.Preview(v.Read(), request); err != nil {
		return err
	}
	return v.render("withdraw", confirmWithdrawal(v, request))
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
