package e2e

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

// logged lists the actions of the audit records that a query finds, oldest first.
func (s scene) logged(query string) (actions []string) {
	s.t.Helper()
	found := s.Manager.Get("/v1/audit-log?limit=200&%s", query).Is(200)
	for i := range found.Count("data") {
		actions = append(actions, found.Text(fmt.Sprint("data.", i, ".action")))
	}
	slices.Reverse(actions)
	return actions
}

// staffIn finds whoever was hired in a role.
func (s scene) staffIn(role string) string {
	s.t.Helper()
	var id string
	require.NoError(s.t, s.Scope.Read(s.t.Context()).DB.Raw(`SELECT id FROM staff WHERE role = ?`, role).Row().Scan(&id))
	return id
}

func TestAChangeOfDetailsSaysWhichChangedAndNotToWhat(t *testing.T) {
	s := start(t, "retail")
	till := s.desk("cashier")
	till.Send("/console/customers/enrol", "id", "ana", "name", "Ana Lestari", "phone", "0812-3456-7890", "birthday", "1990-03-14").Is(200)
	save := func(phone, email, birthday string) {
		till.Send("/console/customer/details?id=ana", "name", "Ana Lestari", "phone", phone, "email", email, "birthday", birthday, "language", "").Is(200)
	}
	save("+62 812 3456 7890", "", "1990-03-14") // The same number, spelled another way.
	save("0813-9999-0000", "", "1990-03-14")
	save("0813-9999-0000", "ana@example.com", "")

	log := s.Manager.Get("/v1/audit-log?customer_id=ana&action=customer.changed").Has(`{"data": [
		{"details": {"enrolled": false, "changed": ["email", "birthday"], "added": ["email"], "removed": ["birthday"]}},
		{"details": {"enrolled": false, "changed": ["phone"], "added": [], "removed": [], "name_set": true}},
		{"details": {"enrolled": true, "changed": ["name", "phone", "birthday"]}}]}`)
	assert.NotRegexp(t, `Lestari|81234567890|81399990000|example\.com|1990-03`, log.Body+s.Manager.Get("/v1/events").Body)

	manager := s.desk("manager")
	for _, page := range []string{"audit?customer=ana", "customer?id=ana"} {
		reads(t, manager.Get("/console/%s", page), "Ana Lestari was enrolled.", "The phone number of Ana Lestari was changed.", "The cashier",
			"The e-mail address of Ana Lestari was added. The birthday of Ana Lestari was removed.")
	}
	assert.NotContains(t, till.Get("/console/customer?id=ana").Is(200).Body, "was changed", "the audit log is for managers")
}

func TestTheLogFindsRecordsOfACustomersOrdersRequestsAndDuplicates(t *testing.T) {
	s := start(t, limitedRetail(t, "approvals:", "referrals: {friend: {asset: points, amount: 1}}\napprovals:"))
	s.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	s.Server.Put("/v1/customers/twin", `{"name": "Anna"}`).Is(200)
	s.Server.Put("/v1/customers/bob", `{"name": "Bob"}`).Is(200)
	s.refer("ana", "cy").Is(200)
	s.decide(s.Cashier.Post("/v1/adjustments", `{"customer_id": "twin", "asset": "points", "amount": 70, "reason": "Missed"}`).Is(202), "approve").Is(200)
	s.Settle()
	s.merge("ana", "twin").Is(200)

	// These records name nobody, since the order was a guest's. Its ID is also a customer's.
	s.Cashier.Post("/v1/orders", `{"id": "bob", "guest": true, "total": 5000000, "payments": [{"method": "cash", "amount": 5000000}]}`).Is(201)
	s.decide(s.refund("bob", `{"amount": 2000000}`).Is(202), "approve").Is(200)
	s.Settle()
	s.claim("bob", "ana").Is(200)

	for _, id := range []string{"ana", "bob"} {
		s.Manager.Post("/v1/grants/bulk", `{"event": "Launch", "customer_ids": [%q], "asset": "points", "amount": 5, "reason": "Thanks"}`, id).Is(201)
	}
	s.Manager.Get("/v1/exports/transactions?customer_id=ana").Is(200)

	hers := []string{
		"customer.changed", "customer.changed", "referral.named", "approval.requested", "approval.approved", "adjustment.posted", "customer.merged",
		"approval.requested", "approval.approved", "order.partially_refunded", "order.claimed", "event.granted", "export.requested",
	}
	assert.Equal(t, hers, s.logged("customer_id=ana"))
	assert.Equal(t, hers, s.logged("customer_id=twin"))
	assert.Equal(t, []string{"customer.changed", "event.granted"}, s.logged("customer_id=bob"))
	assert.Len(t, s.logged("customer_id=ana&action=approval.*"), 4)
	s.Found(t, "retail").Manager.Get("/v1/audit-log?customer_id=ana").Has(`{"data": []}`)

	first := s.Manager.Get("/v1/audit-log?customer_id=ana&limit=12")
	s.Manager.Get("/v1/audit-log?customer_id=ana&cursor=%s", first.Text("next_cursor")).Has(`{"data": [{"action": "customer.changed", "subject": "ana"}]}`)
	assert.Equal(t, "export.requested\nevent.granted\ncustomer.changed", pick(t, s.Manager.Get("/v1/exports/audit-log?customer_id=bob").Is(200).Body, "action"))

	reads(t, s.desk("manager").Get("/console/audit?q=ana"), "Showing only Ana", "A duplicate was merged into Ana.", "Order bob was claimed for Ana.",
		"A manager approved a refund of Rp2.000.000 for a guest.", "An adjustment added 70 points for Ana. Reason: Missed",
		"Ana was named as the member who referred cy.", "For “Launch”, a reward of 5 points each went to 1 customer.")
}

func TestTheLogFindsACreatorsWithdrawalsSalesAndImports(t *testing.T) {
	s := creator(t, "comics")
	upload(s.Manager, "", "customer_id,reward\nana,5\n")
	requested := s.withdraw("diamond", "300").Is(202)
	s.decide(requested, "approve").Is(200)
	s.Settle()
	s.Manager.Get("%s/destination", path(requested)).Is(200)
	s.Grant("bob", "reader", 100)
	s.undo(s.Server.Post("/v1/spends", `{"customer_id": "bob", "asset": "reader", "amount": 100, "reference": "comic", "seller_id": "ana"}`).Is(201), "").Is(201)

	assert.Subset(t, s.logged("customer_id=ana"), []string{"import.completed", "withdrawal.pending", "approval.approved", "withdrawal.destination_read", "transaction.reversed"})
	assert.Equal(t, []string{"transaction.reversed"}, s.logged("customer_id=bob"))
	reads(t, s.desk("manager").Get("/console/audit?customer=ana"), "The whole bank account of ana was shown.", "ana asked to withdraw 300 diamonds.")
}

func TestTheLogIsFilteredByStaffMemberAndDate(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 100)
	s.Clock.Set(t, "2025-03-01T23:30:00+07:00")
	email, cashier := s.Hire("cashier"), s.staffIn("cashier")
	s.Clock.Advance(time.Hour) // In Jakarta, but not in UTC, that is the next day.
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.Clock.Set(t, time.Now().Format(time.RFC3339Nano))
	s.SignIn(email).Send("/console/customer/adjust?id=ana", "change", "deduct", "asset", "points", "amount", "5", "reason", "Oops").Is(200)
	s.decide(s.waitingApproval(), "reject").Is(200)
	s.Settle()

	assert.Equal(t, []string{"staff.created", "staff.signed_in", "approval.requested", "approval.rejected"}, s.logged("staff_id="+cashier))
	assert.Equal(t, []string{"staff.created"}, s.logged("from=2025-03-01&to=2025-03-01"))
	assert.Equal(t, []string{"approval.requested", "approval.rejected"}, s.logged("from=2025-03-02&customer_id=ana&staff_id="+cashier))
	for _, query := range []string{"staff_id=bob", "from=soon", "to=2025-02-30", "customer_id=%20x"} {
		s.Manager.Get("/v1/audit-log?%s", query).Refused(422, "invalid_request")
	}
	desk := s.desk("manager")
	reads(t, desk.Get("/console/audit?staff=%s&from=2025-03-02", cashier), "A manager rejected a deduction of 5 points for ana. Note: Checked")
	assert.Equal(t, []string{"from"}, refusedFields(desk.Get("/console/audit?from=soon").Is(422)), "the page stays, so that the date can be put right")
	assert.True(t, strings.HasPrefix(desk.Get("/console/audit.xlsx?staff=%s", cashier).Is(200).Body, "PK"))
}

func TestEveryWalletLinkIsRecordedWithoutItsSecret(t *testing.T) {
	s := start(t, "retail")
	s.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	desk := s.desk("manager")
	_, token, _ := strings.Cut(shownOnce(t, desk.Send("/console/customer/wallet?id=ana")), "#token=")
	desk.Send("/console/customer/code?id=ana").Is(200)
	s.Server.Post("/v1/customers/ana/tokens", ``).Is(201)
	s.Server.Post("/v1/customers/ana/wallet-links", ``).Is(200)
	assert.Equal(t, []string{"customer.changed", "customer.token_minted", "customer.invited", "customer.token_minted", "customer.invited"}, s.logged("customer_id=ana"))
	assert.NotContains(t, s.Manager.Get("/v1/audit-log").Body, token)
	page := desk.Get("/console/customer?id=ana")
	assert.Equal(t, 1, strings.Count(page.Body, "A link was made that opens the wallet of Ana."), "a server's sign-ins are not what staff did")

	// Nothing could ever erase the ID of someone who is not a customer.
	const stranger = "stranger@example.com"
	s.Customer(stranger)
	assert.Equal(t, []string{"customer.token_minted"}, s.logged("customer_id="+url.QueryEscape(stranger)))
	reads(t, desk.Get("/console/audit"), "opens the wallet of someone who was not yet enrolled.")
	s.erase("ana").Is(200)
	assert.Zero(t, s.Rows("audit_records WHERE subject IN ('ana', ?)", stranger))
	reads(t, desk.Get("/console/audit"), "A link was made that opens the wallet of Erased customer.")
}

func TestRecordsOfAnEarlierReleaseAreFoundAndTold(t *testing.T) {
	s := start(t, "retail")
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	const old = `INSERT INTO audit_records (business_id, actor, action, subject, details, created_at)
		SELECT business_id, 'cli', ?, id, ?, created_at + ? * interval '1 second' FROM customers`
	const sent = `{"role": null, "tier": null, "name_set": true, "verified": null, "phone_set": true}`
	s.SQL(old, "customer.changed", sent, 0)
	s.SQL(old, "customer.changed", sent, 1)
	s.SQL(old, "customer.changed", `{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}`, 2)
	s.SQL(old, "customer.rewound", `{}`, 3)
	reads(t, s.desk("manager").Get("/console/audit?customer=ana"), "ana was enrolled.", "ana was verified.", "customer.rewound: ana",
		"These details of ana were saved, and may have changed: name, phone number.")
}

func TestACustomersPageShowsWhatTheyAreWaitingFor(t *testing.T) {
	s := creator(t, "comics")
	till, manager := s.desk("cashier"), s.desk("manager")
	page := func(desk world.Desk) string { return desk.Get("/console/customer?id=ana").Is(200).Body }
	assert.NotContains(t, page(manager), "Waiting requests")

	requested := s.withdraw("diamond", "300").Is(202)
	till.Send("/console/customer/adjust?id=ana", "change", "add", "asset", "reward", "amount", "70", "reason", "Lost streak").Is(200)
	reads(t, manager.Get("/console/customer?id=ana"), "Waiting requests An addition of 70 reward coins Lost streak", "A withdrawal of 300 diamonds")
	assert.Contains(t, page(till), "An addition of 70 reward coins")
	assert.NotContains(t, page(till), "A withdrawal of")

	s.decide(s.waitingApproval(), "reject").Is(200)
	s.decide(requested, "approve").Is(200)
	s.Settle()
	reads(t, manager.Get("/console/customer?id=ana"), "Waiting requests A withdrawal of 300 diamonds", "To pay")
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "T1"}`).Is(200)
	s.Settle()
	assert.NotContains(t, page(manager), "Waiting requests")
}
