package main

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

const (
	payoutPending  = "payout that was pending"
	payoutReturned = "payout that staff recorded as returned"
	payoutReversed = "payout that Xendit reversed"
)

func (t *trial) connectXendit(ctx context.Context) error {
	keys := fmt.Sprintf(`{"url": %q, "secret_key": %q, "callback_token": %q}`, t.xendit.URL, fakexendit.SecretKey, fakexendit.CallbackToken)
	if err := t.request(tenant.Owner, "PUT /v1/payout-providers/xendit", keys).Require(ctx, t.services[0].URL()); err != nil {
		return err
	}
	t.xendit.Fail(unreliably)
	return nil
}

// clear settles Xendit's payouts for as long as the run lasts, and loses a third of the callbacks.
func (t *trial) clear(ctx context.Context) {
	for pause(ctx, time.Second) == nil {
		for _, payout := range t.xendit.Payouts("") {
			if payout.Status != "ACCEPTED" || oneIn(2) {
				continue
			}
			status := "FAILED"
			if !oneIn(9) {
				status = "SUCCEEDED"
				t.bank.with(func() { t.bank.payments[payout.ReferenceID]++ })
			}
			if t.xendit.Set(payout.ReferenceID, status, ""); !oneIn(3) {
				t.callBack(ctx, payout.ReferenceID, status)
			}
		}
	}
}

func (t *trial) callBack(ctx context.Context, id, status string) (heard bool) {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	service := t.services[0]
	if oneIn(2) {
		service = t.services[1]
	}
	return fakexendit.Callback(ctx, service.URL()+"/callbacks/xendit/"+t.install.Read(ctx).BusinessID.String(), fakexendit.CallbackToken, id, status) == 200
}

// bounce has the bank send back a payment that Scrip has recorded, if there is one.
func (s *shopper) bounce(ctx context.Context) {
	var paid []models.Withdrawal
	if s.install.Read(ctx).DB.Where("status = 'paid' AND payout_reference <> 'statement'").Order("random()").Limit(1).Find(&paid).Error != nil || len(paid) == 0 {
		return // The database may be down.
	}
	id := paid[0].ID.String()
	if s.bank.with(func() { s.bank.returned[id] = true }); paid[0].PayoutMode == program.PayoutHTTP {
		if !s.do(ctx, tenant.Manager, "POST /v1/withdrawals/"+id+"/payout", `{"outcome": "returned"}`).ok {
			s.complain("the return of withdrawal %s was refused", id)
		}
		s.saw(payoutReturned)
		return
	}
	s.xendit.Set(id, "REVERSED", "")
	for !s.callBack(ctx, id, "REVERSED") { // Xendit repeats a callback until it is answered.
		if pause(ctx, time.Second) != nil {
			return
		}
	}
	s.saw(payoutReversed)
}

// attend does as staff would with each payout whose outcome Scrip could not learn. It asks a business's own
// bank, and has anything else sent again. It lists the payments that came back and that Scrip still has as paid.
func (t *trial) attend(ctx context.Context) (stillPaid []string, err error) {
	var all []models.Withdrawal
	if err := t.install.Read(ctx).DB.Find(&all).Error; err != nil {
		return nil, err
	}
	for _, w := range all {
		var outcome string
		id, returned := w.ID.String(), false
		t.bank.with(func() { outcome, returned = t.bank.outcomes[id], t.bank.returned[id] })
		if w.AcceptedAt != nil && w.PayoutMode == program.PayoutHTTP {
			t.saw(payoutPending)
		}
		switch path := "POST /v1/withdrawals/" + id; {
		case returned && w.Status == models.WithdrawalPaid:
			stillPaid = append(stillPaid, "return of withdrawal "+id)
		case w.Status != models.WithdrawalNeedsAttention:
		case outcome == "paid" || outcome == "failed":
			t.insist(ctx, t.request(tenant.Manager, path+"/payout", `{"outcome": "`+outcome+`", "reference": "statement"}`), 0)
		default:
			t.insist(ctx, t.request(tenant.Manager, path+"/resume", ""), 0)
		}
	}
	return stillPaid, nil
}

// promisePayouts expects a debit for each withdrawal that was paid and a credit for each that came back, and lists the payments that should not have been made.
func (t *trial) promisePayouts() (wrong []string) {
	payments := maps.Clone(t.bank.payments)
	for _, f := range slices.Collect(maps.Keys(t.promised)) {
		if f.Kind == approvedWithdrawal && payments[f.Name] > 0 {
			payments[f.Name]--
			t.promise(fact{Kind: "withdraw", Name: f.Name, Customer: f.Customer, Asset: f.Asset, Amount: -f.Amount})
			if t.bank.returned[f.Name] {
				t.promise(fact{Kind: "withdraw", Name: f.Name, Customer: f.Customer, Asset: f.Asset, Amount: f.Amount})
			}
		}
	}
	maps.DeleteFunc(payments, func(_ string, count int) bool { return count == 0 })
	return slices.Collect(maps.Keys(payments))
}
