package demo

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/models"
)

// additions are what a demo business has besides its preset.
var additions = map[string]string{"retail": `
gift_cards:
  most: 5000000
  lifetime_months: 24

referrals:
  referrer: {asset: credit, amount: 50000}
  friend: {asset: credit, amount: 25000}
  least_order: 200000
  most_per_year: 10

welcome: {asset: points, amount: 100}
birthday: {asset: points, amount: 200}
`}

// bringFriends has the first member send two others.
func (c *cast) bringFriends() {
	server := c.as[tenant.Server]
	first, err := customer.Find(server.Read(), member(1))
	if c.did(nil, err); err != nil {
		return
	}
	for _, friend := range []int{4, 5} {
		c.did(referral.Name(server, server.Scope, member(friend), referral.Request{Code: first.ReferralCode}))
	}
}

// sellAndSpendCard has a guest buy a gift card, and a member spend some of it.
func (c *cast) sellAndSpendCard() {
	cashier := c.as[tenant.Cashier]
	sold, err := cashier.Sell(order.PlanSale(cashier.Read(), order.Request{ID: fmt.Sprint("demo-card-", c.turn), Terms: order.Terms{
		Guest: true, BranchID: "central", Payments: []order.Tender{{Method: "card", Amount: "500000"}},
		Items: []item.Request{{Name: "Gift card", Quantity: 1, UnitPrice: "500000", GiftCard: &item.CardRequest{}}},
	}}))
	if c.did(nil, err); err != nil {
		return
	}
	c.did(cashier.Sell(order.PlanSale(cashier.Read(), order.Request{ID: fmt.Sprint("demo-card-sale-", c.turn), Terms: order.Terms{
		CustomerID: c.someone(), BranchID: "harbour", Total: whole(1000 * c.between(120, 450)), GiftCards: []giftcard.Use{{Code: sold.IssuedGiftCards[0].Code}},
	}})))
}

// celebrate makes today a member's birthday, and gives away a gift card. Its code is in the mailbox, if there is one.
func (c *cast) celebrate() {
	manager := c.as[tenant.Manager]
	today := manager.Read().Now.In(manager.Scope.Program.Zone()).Format("--01-02")
	c.did(customer.Put(manager, manager.Scope, member(2), customer.Details{Birthday: &today}))
	prize := giftcard.LoadRequest{Amount: "250000", Reason: "Prize draw"}
	if manager.Backend.Mail.Server != nil {
		prize.CardMail = models.CardMail{Email: member(3) + "@members.example", Language: "en"}
	}
	c.did(giftcard.Issue(manager, manager.Scope, prize))
}
