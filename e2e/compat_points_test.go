package e2e

import (
	"testing"
	"time"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func use(customer testkit.Client, booking string, points, cost int) testkit.Reply {
	return customer.Post("/api/points/use", `{"bookingId": %q, "pointAmount": %d, "parkingCost": %d}`, booking, points, cost)
}

func TestParkingEarnsOnTheBaseFee(t *testing.T) {
	s := start(t, "parking")
	forAna := s.Server.With("X-Customer-Id", "ana")
	for range 2 {
		forAna.Post("/api/points/earn", `{"transactionId": "t1", "parkingCost": 75500}`).Is(200).Has(`{"pointsEarned": 75, "newBalance": 75}`)
	}
	forAna.Post("/api/points/earn", `{"transactionId": "t1", "parkingCost": 75500, "bookingId": "other"}`).Is(409)
	s.Server.Post("/api/points/earn", `{"transactionId": "t2", "parkingCost": 1000}`).Is(400).Says("X-Customer-Id")
	s.Server.Post("/v1/orders", `{"id": "late", "customer_id": "ana", "total": 70000, "surcharges": 20000,
		"payments": [{"method": "qris", "amount": 70000}]}`).Has(`{"receipt": {"points_earned": "50"}}`)
	s.Customer("ana").Post("/api/points/earn", `{"transactionId": "t3", "parkingCost": 75500}`).Is(403)
	s.Customer("ana").Get("/api/points/balance").Has(`{"balance": 125, "equivalentValue": 12500}`)
	s.Customer("new").Get("/api/points/balance").Has(`{"balance": 0, "equivalentValue": 0}`)
}

func TestPointsDiscountABookingThatCanBeCancelledForADay(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 200)
	for range 2 {
		use(s.Customer("ana"), "b1", 150, 100_000).Is(200).Has(`{"discountAmount": 15000, "finalCost": 85000, "newBalance": 50}`)
	}
	s.Server.Get("/v1/orders/b1").Has(`{"status": "unpaid", "receipt": {"points_value": "15000"}}`)
	s.Customer("bob").Post("/api/points/refund", `{"bookingId": "b1"}`).Is(403)
	for range 2 {
		s.Customer("ana").Post("/api/points/refund", `{"bookingId": "b1"}`).Is(200).Has(`{"pointsRefunded": 150, "newBalance": 200}`)
	}
	use(s.Customer("ana"), "b2", 150, 100_000).Is(200)
	s.Clock.Advance(24*time.Hour + time.Second)
	s.Customer("ana").Post("/api/points/refund", `{"bookingId": "b2"}`).Refused(400, "cancel_window_closed")
	s.Server.Post("/v1/orders/b2/void", `{}`).Is(200)
}

func TestEarnSettlesABookingAtTheServersCost(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 10)
	ana := s.Customer("ana")
	use(ana, "b", 10, 900_000_000).Is(200)
	for range 2 {
		s.Server.Post("/api/points/earn", `{"transactionId": 41, "bookingId": "b", "parkingCost": 20000}`).Has(`{"pointsEarned": 20, "newBalance": 20}`)
	}
	s.Server.Post("/api/points/earn", `{"transactionId": 42, "bookingId": "b", "parkingCost": 30000}`).Is(409)
	ana.Post("/api/points/refund", `{"bookingId": "b"}`).Refused(409, "wrong_order_status")
}

func TestAnOverstatedCostDoesNotGetRoundTheLimit(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 200)
	use(s.Customer("ana"), "b", 200, 100_000).Is(200)
	s.Server.Post("/api/points/earn", `{"transactionId": 1, "bookingId": "b", "parkingCost": 20000}`).Is(400).Has(`{"error": "Discount exceeds 30% limit"}`)
	s.Cashier.Post("/v1/orders/b/payments", `{"total": 20000}`).Refused(422, "over_limit")
	s.Manager.Post("/v1/orders/b/payments", `{"total": 20000}`).Is(200)
}

func TestABookingIsNotTakenForATransactionOfTheSameNumber(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 10)
	use(s.Customer("ana"), "5", 10, 50_000).Is(200)
	s.Server.With("X-Customer-Id", "bob").Post("/api/points/earn", `{"transactionId": 5, "parkingCost": 9000}`).Has(`{"pointsEarned": 9}`)
	s.Server.Get("/v1/orders/5").Has(`{"status": "unpaid"}`)
	use(s.Customer("bob"), "transaction:6", 10, 50_000).Is(400)
}

func TestACancelledBookingGivesNoDiscountAndStillEarns(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 10)
	ana := s.Customer("ana")
	use(ana, "b", 10, 50_000).Is(200)
	ana.Post("/api/points/refund", `{"bookingId": "b"}`).Is(200)
	use(ana, "b", 10, 50_000).Refused(409, "wrong_order_status")
	for range 2 {
		s.Server.Post("/api/points/earn", `{"transactionId": 1, "bookingId": "b", "parkingCost": 50000}`).Has(`{"pointsEarned": 50, "newBalance": 60}`)
	}
}

func TestUsingPointsIsRefusedWithTheFigures(t *testing.T) {
	s := start(t, "parking")
	s.Grant("ana", "points", 300)
	s.Grant("bob", "points", 50)
	s.Customer("ana").Post("/v1/quotes", `{"customer_id": "me", "total": 50000, "redeem": [{"asset": "points", "amount": 200}]}`).
		Has(`{"most_redeemable": {"points": "150"}, "redeem": [{"amount": "150"}], "due": "35000", "warnings": [{"code": "over_limit"}]}`)
	use(s.Customer("ana"), "b", 200, 50_000).Is(400).Has(`{"error": "Discount exceeds 30% limit"}`).Says("150 (Rp15.000)")
	use(s.Customer("bob"), "b", 100, 80_000).Is(400).Has(`{"error": "Insufficient points"}`).Says("has 50 (Rp5.000), needs 100 (Rp10.000)")
	use(s.Customer("bob").With("Accept-Language", "id"), "b", 100, 80_000).Says("tersedia 50 (Rp5.000)")
	use(s.Customer("bob"), "b", 5, 80_000).Refused(400, "below_minimum").Says("The minimum is 10")
	use(s.Customer("bob"), "b", 10, -1).Is(400).Says("parkingCost")
	s.Holds("ana", "points", 300, 300)
	s.Holds("bob", "points", 50, 50)
}

func TestPointsHistoryAndStatistics(t *testing.T) {
	s := start(t, "parking")
	s.Clock.Set(t, "2027-03-01T23:30:00+07:00")
	s.Grant("42", "points", 200)
	s.Clock.Advance(time.Hour)
	user := s.Customer("42")
	use(user, "b", 150, 100_000).Is(200)

	user.Get("/api/points/statistics").Has(`{"totalEarned": 200, "totalUsed": 150, "currentBalance": 50}`)
	user.Get("/api/points/history?limit=1").Has(`{"pagination": {"page": 1, "limit": 1, "total": 2, "totalPages": 2}, "data": [{"type": "used",
		"amount": 150, "id_poin": 3, "id_user": 42, "poin": 150, "perubahan": "kurang", "keterangan": "Dipakai untuk pembelian (b)"}]}`)
	for _, query := range []string{"page=2&limit=1", "type=earned", "type=tambah", "end_date=2027-03-01", "end_date=2027-03-01T23:59:59.000"} {
		user.Get("/api/points/history?" + query).Has(`{"data": [{"type": "earned", "perubahan": "tambah"}]}`)
	}
	user.Get("/api/points/history?start_date=2027-03-02").Has(`{"data": [{"type": "used"}]}`)
	for _, query := range []string{"page=0", "limit=x", "type=lost", "start_date=soon"} {
		user.Get("/api/points/history?" + query).Is(400)
	}
}
