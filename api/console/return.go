package console

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/models"
)

// This file is the receipt of a refund that has been made.

func returnLink(done models.Refund) string {
	return link("/return", "id", done.OrderID, "refund", done.ID.String())
}

func showReturn(v *visit) error {
	sold, err := order.Get(v.Read(), v.query("id"))
	if err != nil {
		return err
	}
	id, _ := uuid.Parse(v.query("refund")) // What is no ID is not found.
	done, n, err := order.GetRefund(v.Read(), sold.ID, id)
	if err != nil {
		return err
	}
	number := sold.ID + "/R" + strconv.FormatInt(n, 10)
	return v.render(v.say("Return %s", number), returnPage(v, record{Order: sold}, done, number))
}

var waysBack = map[string]phrase{
	models.MethodCash: "Pay back %s in cash.",
	"card":            "Pay back %s to the customer's card.",
	"qris":            "Pay back %s through QRIS.",
	"transfer":        "Pay back %s by transfer.",
}

// payBack tells the cashier what a refund leaves for them to do.
func (v *visit) payBack(done *models.Refund) string {
	var steps []string
	for _, method := range slices.Sorted(maps.Keys(done.MoneyByMethod)) {
		if money := done.MoneyByMethod[method]; money.IsPositive() {
			way, known := waysBack[method]
			steps = append(steps, v.say(either(known, way, "Pay back %s in the way that it was paid."), v.Money(money)))
		}
	}
	switch {
	case steps != nil:
		return strings.Join(steps, " ")
	case done.Money.IsPositive():
		return v.say("Pay back %s in the way that it was paid.", v.Money(done.Money))
	case done.StoreCredit.IsPositive():
		return v.say("%s was issued as store credit, so there is no money to pay back.", v.Money(done.StoreCredit))
	case done.GiftCards != nil:
		return v.say("It went to the gift card that paid, so there is no money to pay back.")
	default:
		return v.say("There is no money to pay back.")
	}
}
