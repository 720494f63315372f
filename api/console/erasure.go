package console

import (
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/erasure"
	"github.com/scrip-ledger/scrip/models"
)

func showPersonalData(v *visit) error {
	member, err := customer.Get(v.Read(), v.query("id"))
	if err != nil {
		return err
	}
	return v.render(v.say("Personal data"), personalDataPage(v, member))
}

func downloadPersonalData(v *visit) error { return v.ExportPerson(v.query("id")) }

func eraseCustomer(v *visit) error {
	if v.sent("confirm") != v.query("id") {
		return refusal.Invalid("confirm", "must be the customer's ID")
	}
	_, err := erasure.Erase(v, v.Scope, v.query("id"), erasure.Request{Forfeit: v.sent("forfeit") != ""})
	return v.doneAt(link("/customers"), err, v.say("The customer is erased."))
}

// atStake is all that a customer has and owes.
func (v *visit) atStake(member *customer.Member) string {
	has, owes := models.Amounts{}, models.Amounts{}
	for _, balance := range member.Balances {
		has[balance.Asset], owes[balance.Asset] = balance.Balance.Add(balance.Pending), balance.Debt
	}
	switch has, owes := v.Amounts(has), v.Amounts(owes); {
	case has != "" && owes != "":
		return v.say("Forfeit %s. Write off %s", has, owes)
	case has != "":
		return v.say("Forfeit %s", has)
	case owes != "":
		return v.say("Write off %s", owes)
	}
	return ""
}
