package e2e

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

var (
	entryTags = regexp.MustCompile(`<[^>]*>`)
	entryTime = regexp.MustCompile(`( · )?\d+ \w+ \d{4}, \d\d:\d\d`)
	entryMore = regexp.MustCompile(`data-more="([^"]*)"`)
)

// entriesOf reads every page of a wallet's history, an entry to a line, without the times.
func entriesOf(customer testkit.Client, query string) (entries []string) {
	for next := []string{"", "history?" + query}; next != nil; {
		page := customer.Get("/wallet/views/" + html.UnescapeString(next[1])).Is(200).Body
		for _, item := range strings.Split(page, "<li>")[1:] {
			if item, _, _ = strings.Cut(item, "</li>"); !entryMore.MatchString(item) {
				entries = append(entries, strings.Join(strings.Fields(entryTime.ReplaceAllString(html.UnescapeString(entryTags.ReplaceAllString(item, " ")), "")), " "))
			}
		}
		next = entryMore.FindStringSubmatch(page)
	}
	return entries
}

func TestAReturnIsOneEntryWithItsOrder(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("ana", "points", 50)
	s.Cashier.Post("/v1/orders", `{"id": "T-1", "customer_id": "ana", "redeem": [{"asset": "points", "amount": 20}], "payments": [{"method": "cash", "amount": 80}],
		"items": [{"variant_id": "shirt", "name": "Shirt", "quantity": 2, "unit_price": 50}]}`).Is(201)
	s.refund("T-1", `{"items": [{"id": "1", "quantity": 1}], "to": "store_credit", "reason": "Wrong size", "message": "Come again"}`).Is(201)
	s.Cashier.Post("/v1/orders/T-1/void", `{}`).Is(200)
	ana := s.Customer("ana")

	assert.Equal(t, []string{
		"Cancellation $50.00 Order T-1 Given back to you +10 points No longer earned −5 points Lost with the badge Welcome −$3.00 credit",
		"Return $50.00 Order T-1 Given back to you +10 points Refunded as +$40.00 credit No longer earned −5 points Come again What you returned 1 × Shirt $50.00",
		"Bonus for the badge Welcome +$3.00 credit",
		"Purchase $100.00 Order T-1 Used −20 points Earned +10 points What you bought 2 × Shirt $100.00 Standard rate +10 points",
		"Given to you +50 points",
	}, entriesOf(ana, ""))
	assert.Equal(t, []string{
		"Pembatalan $50.00 Pesanan T-1 Kembali ke saldo +10 points",
		"Retur $50.00 Pesanan T-1 Kembali ke saldo +10 points Come again Yang Anda kembalikan 1 × Shirt $50.00",
		"Pembelian $100.00 Pesanan T-1 Dipakai −20 points Yang Anda beli 2 × Shirt $100.00",
	}, entriesOf(ana.With("Accept-Language", "id"), "direction=out"))
	assert.Equal(t, 1, s.Rows("notifications WHERE remark = 'Come again'"))
}

func TestAConversionAndAMergeAreEachOneEntry(t *testing.T) {
	s := start(t, "comics")
	s.Grant("old", "reward", 200)
	s.Server.Post("/v1/conversions", `{"customer_id": "old", "from": "reward", "to": "diamond", "amount": 100}`).Is(201)
	s.Server.Post("/v1/actions", `{"customer_id": "ana", "action": "page_read", "subject": "p7"}`).Is(201)
	s.merge("ana", "old").Is(200)
	ana := s.Customer("ana")

	assert.Equal(t, []string{"Accounts merged", "Page read p7 +1 reward coin", "Converted You gave −100 reward coins You got +1 diamond", "Given to you +200 reward coins"}, entriesOf(ana, ""))
	assert.Equal(t, []string{"Converted −100 reward coins"}, entriesOf(ana, "direction=out"))
	reads(t, ana.Get("/wallet/views/history?direction=in"), "Earned in all", "201 reward coins")
}

func TestNoPageOfTheHistorySplitsAnEntry(t *testing.T) {
	s := start(t, edited(t, "retail", "minimum: 100", "minimum: 1"))
	s.Grant("ana", "points", 10)
	const sales = 45
	for i := range sales {
		s.sell(fmt.Sprint("o", i), "ana", 2000, 1).Is(201)
	}
	entries := entriesOf(s.Customer("ana"), "")
	require.Len(t, entries, sales+1)
	for i, entry := range entries[:sales] {
		assert.Equal(t, fmt.Sprintf("Purchase Rp2.000 Order o%d Used −1 point Earned +2 points", sales-1-i), entry)
	}
}

func TestACancelledBookingIsNeitherEarnedNorUsed(t *testing.T) {
	s := start(t, "parking")
	s.Server.With("X-Customer-Id", "ana").Post("/api/points/earn", `{"transactionId": "t", "parkingCost": 200000}`).Is(200)
	ana := s.Customer("ana")
	use(ana, "b", 150, 100_000).Is(200)
	ana.Post("/api/points/refund", `{"bookingId": "b"}`).Is(200)

	ana.Get("/api/points/statistics").Has(`{"totalEarned": 200, "totalUsed": 0, "currentBalance": 200}`)
	reads(t, ana.Get("/wallet/views/home"), "Earned in all 200 Used 0")
	reads(t, ana.Get("/wallet/views/history?direction=out"), "Used in all 0 points", "Given back to you +150 points", "Used −150 points")
	assert.Equal(t, []string{"Purchase Rp200.000 Order transaction:t Earned +200 points"}, entriesOf(ana, "direction=in"))
	ana.Get("/v1/customers/me/transactions?counts_as=used").Has(`{"data": [{"type": "return"}, {"type": "redeem"}]}`)
	ana.Get("/v1/customers/me/transactions?counts_as=lost").Is(422)
}

func TestTotalsCountWhatHasExpiredBeforeTheDailyJobRuns(t *testing.T) {
	s := start(t, "parking")
	s.grantUntil("ana", "points", 30, day)
	s.Grant("ana", "points", 100)
	s.Clock.Advance(2 * day)
	ana := s.Customer("ana")

	for _, posted := range []int{0, 1} {
		require.Equal(t, posted, s.Rows("transactions WHERE type = 'expire'"))
		ana.Get("/api/points/statistics").Has(`{"totalEarned": 130, "totalUsed": 30, "currentBalance": 100}`)
		reads(t, ana.Get("/wallet/views/history?direction=out"), "Used in all 30 points That includes 30 points that expired.")
		assert.Equal(t, []string{"Expired −30 points"}, entriesOf(ana, "direction=out"))
		s.runExpiry()
	}
}

func TestTheEarnedTabExplainsPendingValueAndDebt(t *testing.T) {
	s := start(t, edited(t, "retail", "    lifetime_months: 12", "    waiting_days: 1"))
	s.sell("o", "ana", 200_000, 0).Is(201)
	reads(t, s.Customer("ana").Get("/wallet/views/history?direction=in"), "Earned in all 0 points It will include 200 points more after the waiting period.")
	s.Clock.Advance(2 * day)
	s.spend("ana", "points", 150).Is(201)
	s.refund("o", `{}`).Is(201)

	ana := s.Customer("ana")
	ana.Get("/api/points/statistics").Has(`{"totalEarned": 150, "totalUsed": 150, "currentBalance": 0}`)
	reads(t, ana.Get("/wallet/views/history?direction=in"), "Earned in all 150 points It still includes 150 points that you had used before it was taken back.")
}

func TestProgressIsToTheNearestTierBadgeAndReward(t *testing.T) {
	s := start(t, `
currency: USD
assets:
  points: {value: 1, earn: {amount: 1, per: 10}, redeem: {minimum: 50}}
carts: {priced_in: points}
tiers: {window_days: 30, levels: [{name: silver, spend: 300, multiplier: 1}, {name: gold, spend: 1000, multiplier: 2}]}
milestones:
  - {badge: Loyal, measure: orders, reaches: 10}
  - {badge: Regular, measure: orders, reaches: 3, bonus: {asset: points, amount: 5}}
  - {badge: First, measure: orders, reaches: 1}`)
	s.price("mug", "both", 60)
	s.price("hat", "both", 500)
	s.Customer("new").Get("/v1/customers/me/progress").Has(`{"totals": [{"earned": "0"}], "goals": [{"name": "silver"}, {"kind": "minimum"}, {"name": "First"}]}`)
	s.Customer("new").Get("/v1/customers/ana/progress").Is(403)

	s.sell("o", "ana", 400, 0).Is(201)
	reads(t, s.Customer("ana").Get("/wallet/views/home"), "Gold tier $400.00 of $1,000.00 Spend $600.00 more to earn 2 times as much. The last 30 days count.",
		"Pay with points 40 of 50 Collect another 10 points", "Regular badge 1 of 3 Make 2 more purchases. It comes with 5 points.")

	s.sell("p", "ana", 700, 0).Is(201)
	s.Server.Get("/v1/customers/ana/progress").Has(`{"goals": [{"kind": "price", "reached": "110", "target": "500"}, {"name": "Regular", "reached": "2"}]}`)
	s.refund("p", `{}`).Is(201)
	s.Server.Get("/v1/customers/ana/progress").Has(`{"goals": [{"name": "gold", "reached": "400"}, {"kind": "minimum"}, {"reached": "1"}]}`)
	s.Server.Put("/v1/customers/ana", `{"tier": "silver"}`).Is(200)
	s.Server.Get("/v1/customers/ana/progress").Has(`{"goals": [{"kind": "minimum"}, {"kind": "badge"}]}`)
}
