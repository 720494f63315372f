package demo

import (
	"fmt"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/conversion"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

var catalogue = []struct {
	id           string
	coins, money int
}{{"demo-sticker-pack", 60, 4}, {"demo-tote-bag", 180, 15}, {"demo-t-shirt", 300, 25}, {"demo-poster", 120, 10}}

var shop = story{
	first: func(c *cast) {
		c.enrol("+1 202 555 01%02d")
		manager := c.as[tenant.Manager]
		for _, goods := range catalogue {
			c.did(manager.SetPrice(goods.id, cart.PriceRequest{PaymentType: models.PayBoth, PointPrice: whole(goods.coins)}))
		}
		for n := 1; n <= customers; n++ {
			c.grant(member(n), "coins", 250, "Welcome gift", 0)
		}
	},
	daily: func(c *cast) {
		server, shopper, goods := c.as[tenant.Server], c.someone(), catalogue[c.dice.IntN(len(catalogue))]
		c.grant(shopper, "coins", goods.coins+10*c.between(0, 9), "Product review", 0)
		if c.turn%3 != 0 {
			return
		}
		id := fmt.Sprint("demo-cart-", c.turn)
		_, _, err := cart.Put(server, server.Scope, server.Backend.Storefronts, id, cart.Contents{
			CustomerID: shopper, Currency: "USD", Items: []item.Request{{VariantID: goods.id, Quantity: 1, UnitPrice: whole(goods.money)}},
		})
		c.did(nil, err)
		c.did(server.Redeem(id, cart.RedemptionRequest{Asset: "coins"}))
		completion, err := order.PlanCompletion(server.Read(), id, order.Completion{OrderID: fmt.Sprint("demo-order-", c.turn)})
		c.did(edge.Run(server, completion, err))
	},
	today: func(c *cast) { c.grant(member(1), "credit", 20, "Late delivery", 21) },
}

var retail = story{
	first: func(c *cast) {
		c.enrol("0811-0000-%04d")
		for n := 1; n <= customers; n++ {
			c.grant(member(n), "points", 1500, "Opening week bonus", 30+10*n)
		}
		c.bringFriends()
	},
	daily: func(c *cast) {
		id := c.sell("points", 1000*c.between(150, 1400), branches["retail"][c.turn%2])
		if c.turn%8 == 0 {
			c.sellAndSpendCard()
		}
		if cashier := c.as[tenant.Cashier]; c.turn%9 == 0 {
			plan, err := order.PlanRefund(cashier.Read(), id, order.RefundRequest{
				Amount: whole(50_000), VoidRequest: order.VoidRequest{To: models.ToStoreCredit, Reason: "Wrong size"},
			})
			c.did(edge.Run(cashier, plan, err))
		}
	},
	today: func(c *cast) {
		c.grant(member(3), "points", 750, "Weekend offer", 10)
		c.did(c.as[tenant.Manager].Adjust(adjustment.Request{
			CustomerID: member(1), Asset: "points", Amount: "500", Reason: "Goodwill after a long queue", Message: "Sorry about the wait!",
		}))
		c.did(c.as[tenant.Cashier].Adjust(adjustment.Request{CustomerID: member(2), Asset: "points", Amount: "320", Reason: "Card was not scanned"}))
		c.celebrate()
		c.expire()
	},
}

var parking = story{
	first: func(c *cast) { c.enrol("0812-0000-%04d") },
	daily: func(c *cast) { c.sell("points", 5000*c.between(3, 20), "") },
	today: func(c *cast) { c.sell("points", 40_000, "") },
}

// sell makes a sale to someone, who on every third turn redeems as much as they can.
func (c *cast) sell(asset string, total int, branchID string) (id string) {
	cashier := c.as[tenant.Cashier]
	terms := order.Terms{CustomerID: c.someone(), Total: whole(total), BranchID: branchID}
	if quote, err := order.GetQuote(cashier.Read(), terms, cashier.Language); err == nil && c.turn%3 == 0 {
		terms.Redeem = []order.Redeem{{Asset: asset, Amount: amount.Of(quote.MostRedeemable[asset])}}
	}
	terms.Payments = []order.Tender{{Method: models.MethodCash, Amount: whole(total)}}
	id = fmt.Sprint("demo-sale-", c.turn)
	plan, err := order.PlanSale(cashier.Read(), order.Request{ID: id, Terms: terms})
	c.did(edge.Run(cashier, plan, err))
	return id
}

func (c *cast) expire() {
	manager := c.as[tenant.Manager]
	c.did(manager.Backend.Launcher.RunExpiry(manager, manager.Scope))
}

var comics = story{
	first: func(c *cast) {
		c.enrol("0813-0000-%04d")
		server := c.as[tenant.Server]
		c.did(customer.Put(server, server.Scope, member(1), customer.Details{Role: new(program.RoleBoth), Verified: new(true)}))
		c.grant(member(1), "reward", 450, "Launch event", 0)
	},
	daily: func(c *cast) {
		server, reader, price := c.as[tenant.Server], member(c.between(2, customers)), 25*c.between(4, 16)
		c.did(movement.Grant(server, server.Scope, movement.GrantRequest{
			Subject: movement.Subject{CustomerID: reader, Asset: "reader", Amount: whole(price + 50)},
			Type:    models.TypeTopup, Reference: fmt.Sprint("demo-payment-", c.turn), Reason: "Coin pack",
		}))
		c.did(movement.Spend(server, server.Scope, movement.SpendRequest{
			Subject:   movement.Subject{CustomerID: reader, Asset: "reader", Amount: whole(price)},
			Reference: fmt.Sprint("demo-volume-", c.turn), SellerID: member(1),
		}))
		for page := range 3 {
			c.did(movement.Reward(server, server.Scope, movement.ActionRequest{
				CustomerID: reader, Action: "page_read", Subject: fmt.Sprint("demo-volume-", c.turn, "/", page+1),
			}))
		}
	},
	today: func(c *cast) {
		server := c.as[tenant.Server]
		plan, err := conversion.Plan(server.Scope, conversion.Request{CustomerID: member(1), From: "reward", To: "diamond", Amount: "250"})
		c.did(edge.Run(server, plan, err))
		c.did(server.Withdraw(withdrawal.Request{
			Subject:     movement.Subject{CustomerID: member(1), Asset: "diamond", Amount: "300"},
			Destination: withdrawal.Destination{Bank: "Demo Bank", AccountNumber: "0000012345", AccountName: "Demo Customer 1"},
		}))
	},
}

var cafe = story{
	first: func(c *cast) {
		c.enrol("+1 202 555 01%02d")
		manager := c.as[tenant.Manager]
		c.did(manager.SetPrice("latte", cart.PriceRequest{PaymentType: models.PayBoth, PointPrice: "9"}))
	},
	daily: func(c *cast) { c.serve(order.Terms{CustomerID: member(c.between(1, 3))}) },
	today: func(c *cast) { c.serve(order.Terms{Guest: true}) },
}

// serve sells coffee and a cake. A member with a full card gets one more coffee for it.
func (c *cast) serve(terms order.Terms) {
	cashier := c.as[tenant.Cashier]
	latte := item.Request{VariantID: "latte", Name: "Latte", Categories: []string{"coffee"}, Quantity: int64(c.between(1, 2)), UnitPrice: "4.5"}
	terms.Items = []item.Request{latte, {VariantID: "cake", Name: "Carrot cake", Quantity: 1, UnitPrice: "3.75"}}
	terms.Payments = []order.Tender{{Method: models.MethodCash, Amount: "20"}}
	latte.Quantity, latte.PayWith = 1, "stamps"
	withFree := terms
	withFree.Items = append(withFree.Items, latte)
	if quote, err := order.GetQuote(cashier.Read(), withFree, cashier.Language); err == nil && len(quote.Warnings) == 0 {
		terms = withFree
	}
	plan, err := order.PlanSale(cashier.Read(), order.Request{ID: fmt.Sprint("demo-sale-", c.turn), Terms: terms})
	c.did(edge.Run(cashier, plan, err))
}
