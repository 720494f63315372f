package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestATillSellsOnlyWhatTheCashierWasShown(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 50_000)
	till := s.desk("cashier")
	sale := []string{"id", "T-1", "total", "100.000", "method", "cash", "second_method", "card", "redeem.points", "20000"}
	quoted := world.Hidden(till.Send("/console/sale/quote?id=ana", sale...).Says("Rp80.000"), "quoted")

	till.Send("/console/sale/sell?id=ana", append(sale, "total", "1.000.000", "quoted", quoted)...).Says("Check the amount due", "Rp980.000")
	till.Send("/console/sale/sell?id=ana", append(sale, "tendered", "70000", "quoted", quoted)...).Says("short by Rp10.000")
	assert.Zero(t, s.Rows("orders"))

	for _, receipt := range world.Together(3, func(int) testkit.Reply {
		return till.Send("/console/sale/sell?id=ana", append(sale, "tendered", "100000", "quoted", quoted)...)
	}) {
		receipt.Is(200).Says("Print receipt", "Rp20.000")
	}
	s.Holds("ana", "points", 30_100, 30_100)

	preview := till.Send("/console/order/preview?id=T-1", "to", "store_credit").Says("Confirm refund")
	for range 2 {
		till.Send("/console/order/refund?id=T-1", "_key", "once", "amount", world.Hidden(preview, "amount"), "to", "store_credit").Is(200)
	}
	s.Holds("ana", "credit", 80_000, 80_000)
	s.Holds("ana", "points", 50_000, 50_000)
	till.Get("/console/orders?customer=ana").Says("T-1", "Refunded")
	s.desk("manager").Get("/console/overview?interval=month").Is(200).Says("Rp130.000")
}
