package export

import (
	"context"
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/report"
	"github.com/scrip-ledger/scrip/models"
)

func transactions(r tenant.Reader, q Query, o *output) error {
	type line = ledger.Line
	return writeTable(o, []column[line]{
		{"transaction_id", func(l line) any { return l.ID }},
		{"created_at", func(l line) any { return l.CreatedAt }},
		{"customer_id", func(l line) any { return l.CustomerID }},
		{"asset", func(l line) any { return l.Asset }},
		{"type", func(l line) any { return l.Type }},
		{"amount", func(l line) any { return l.Amount }},
		{"value", func(l line) any { return l.Value }},
		{"balance_after", func(l line) any { return l.BalanceAfter }},
		{"rate", func(l line) any { return optional(l.Rate) }},
		{"expires_at", func(l line) any { return optional(l.ExpiresAt) }},
		{"reference_type", func(l line) any { return l.ReferenceType }},
		{"reference_id", func(l line) any { return l.ReferenceID }},
		{"branch_id", func(l line) any { return l.BranchID }},
		{"actor", func(l line) any { return l.Actor }},
		{"on_behalf_of", func(l line) any { return l.OnBehalfOf }},
		{"reason", func(l line) any { return l.Reason }},
		{"program_version", func(l line) any { return l.ProgramVersion }},
		{"gift_card_id", func(l line) any { return optional(l.GiftCardID) }},
		{"message", func(l line) any { return l.Message }},
	}, func(paging store.Paging) (store.Page[line], error) {
		return ledger.History(r, q.CustomerID, ledger.Filter{
			Asset: q.Asset, Type: q.Type, From: q.From, To: q.To, Direction: q.Direction, MinAmount: q.MinAmount, BranchID: q.BranchID, Actor: q.Actor,
			Event: q.Event,
		}, paging)
	})
}

func summary(ctx context.Context, scope *tenant.Scope, q Query, o *output) error {
	type asset = report.AssetSummary
	whole, err := report.Read(ctx, scope, report.Query{From: q.From, To: q.To, Asset: q.Asset, BranchID: q.BranchID}, report.Summarise)
	if err != nil {
		return err
	}
	return writeTable(o, []column[asset]{
		{"from", func(asset) any { return whole.From.Format(time.RFC3339) }},
		{"to", func(asset) any { return whole.To.Format(time.RFC3339) }},
		{"asset", func(a asset) any { return a.Asset }},
		{"opening", func(a asset) any { return a.Opening }},
		{"issued", func(a asset) any { return a.Issued }},
		{"redeemed", func(a asset) any { return a.Redeemed }},
		{"expired", func(a asset) any { return a.Expired }},
		{"adjusted", func(a asset) any { return a.Adjusted }},
		{"converted", func(a asset) any { return a.Converted }},
		{"withdrawn", func(a asset) any { return a.Withdrawn }},
		{"net", func(a asset) any { return a.Net }},
		{"closing", func(a asset) any { return a.Closing }},
		{"currency", func(asset) any { return whole.Currency }},
		{"unit_value", func(a asset) any { return a.UnitValue }},
		{"opening_value", func(a asset) any { return a.OpeningValue }},
		{"closing_value", func(a asset) any { return a.ClosingValue }},
		{"issued_value", func(a asset) any { return a.Values.Issued }},
		{"redeemed_value", func(a asset) any { return a.Values.Redeemed }},
		{"expired_value", func(a asset) any { return a.Values.Expired }},
		{"adjusted_value", func(a asset) any { return a.Values.Adjusted }},
		{"converted_value", func(a asset) any { return a.Values.Converted }},
		{"withdrawn_value", func(a asset) any { return a.Values.Withdrawn }},
		{"net_value", func(a asset) any { return a.Values.Net }},
		{"revaluation", func(a asset) any { return a.Revaluation }},
		{"issued_earned", func(a asset) any { return a.IssuedAs.Earned }},
		{"issued_bonuses", func(a asset) any { return a.IssuedAs.Bonuses }},
		{"issued_gifts", func(a asset) any { return a.IssuedAs.Gifts }},
		{"issued_bought", func(a asset) any { return a.IssuedAs.Bought }},
		{"issued_refunds", func(a asset) any { return a.IssuedAs.Refunds }},
		{"issued_imported", func(a asset) any { return a.IssuedAs.Imported }},
		{"issued_taken_back", func(a asset) any { return a.IssuedAs.TakenBack }},
		{"issued_earned_value", func(a asset) any { return a.Values.IssuedAs.Earned }},
		{"issued_bonuses_value", func(a asset) any { return a.Values.IssuedAs.Bonuses }},
		{"issued_gifts_value", func(a asset) any { return a.Values.IssuedAs.Gifts }},
		{"issued_bought_value", func(a asset) any { return a.Values.IssuedAs.Bought }},
		{"issued_refunds_value", func(a asset) any { return a.Values.IssuedAs.Refunds }},
		{"issued_imported_value", func(a asset) any { return a.Values.IssuedAs.Imported }},
		{"issued_taken_back_value", func(a asset) any { return a.Values.IssuedAs.TakenBack }},
	}, func(store.Paging) (store.Page[asset], error) { return store.Page[asset]{Data: whole.Assets}, nil })
}

// withdrawals leaves out bank accounts. Those are read one at a time, and each reading is logged.
func withdrawals(r tenant.Reader, q Query, o *output) error {
	type withdrawal = models.Withdrawal
	if q.Status != "" {
		err := check.OneOf("status", q.Status, models.WithdrawalPending, models.WithdrawalApproved, models.WithdrawalPaying, models.WithdrawalNeedsAttention,
			models.WithdrawalPaid, models.WithdrawalFailed, models.WithdrawalRejected, models.WithdrawalCancelled, models.WithdrawalExpired)
		if err != nil {
			return err
		}
	}
	return writeTable(o, []column[withdrawal]{
		{"withdrawal_id", func(w withdrawal) any { return w.ID }},
		{"created_at", func(w withdrawal) any { return w.CreatedAt }},
		{"customer_id", func(w withdrawal) any { return w.CustomerID }},
		{"asset", func(w withdrawal) any { return w.Asset }},
		{"amount", func(w withdrawal) any { return w.Amount }},
		{"rate", func(w withdrawal) any { return w.Rate }},
		{"payout_amount", func(w withdrawal) any { return w.PayoutAmount }},
		{"currency", func(w withdrawal) any { return w.Currency }},
		{"status", func(w withdrawal) any { return w.Status }},
		{"payout_mode", func(w withdrawal) any { return w.PayoutMode }},
		{"payout_reference", func(w withdrawal) any { return w.PayoutReference }},
		{"updated_at", func(w withdrawal) any { return w.UpdatedAt }},
		{"fee", func(w withdrawal) any { return w.Fee }},
		{"reason", func(w withdrawal) any { return w.Reason }},
	}, newest(r, q, func(w withdrawal) uuid.UUID { return w.ID }))
}

// giftCards leaves out the codes, since whoever had the file could spend every card.
func giftCards(r tenant.Reader, _ Query, o *output) error {
	type card = giftcard.Card
	return writeTable(o, []column[card]{
		{"gift_card_id", func(c card) any { return c.ID }},
		{"created_at", func(c card) any { return c.CreatedAt }},
		{"hint", func(c card) any { return c.Hint }},
		{"source", func(c card) any { return c.Source }},
		{"reference", func(c card) any { return c.Reference }},
		{"status", func(c card) any { return c.Status }},
		{"balance", func(c card) any { return c.Balance }},
		{"currency", func(c card) any { return c.Currency }},
		{"next_expiry", func(c card) any {
			if c.NextExpiry == nil {
				return nil
			}
			return r.Program.LastDay(c.NextExpiry.ExpiresAt)
		}},
	}, func(paging store.Paging) (store.Page[card], error) {
		if r.Program.GiftCards == nil {
			return store.Page[card]{}, nil
		}
		return giftcard.List(r, giftcard.Filter{Paging: paging})
	})
}

func auditLog(r tenant.Reader, q Query, o *output) error {
	type record = models.AuditRecord
	return writeTable(o, []column[record]{
		{"record_id", func(a record) any { return a.ID }},
		{"created_at", func(a record) any { return a.CreatedAt }},
		{"actor", func(a record) any { return a.Actor }},
		{"action", func(a record) any { return a.Action }},
		{"subject", func(a record) any { return a.Subject }},
		{"details", func(a record) any {
			details, _ := json.Marshal(a.Details) // They were read from JSON.
			return string(details)
		}},
	}, func(paging store.Paging) (store.Page[record], error) {
		return audit.List(r, audit.Filter{
			Paging: paging, Action: q.Action, Actor: q.Actor, Subject: q.Subject, CustomerID: q.CustomerID, StaffID: q.StaffID, From: q.From, To: q.To,
		})
	})
}

// newest pages through a table whose columns are named like the filters that its export takes.
func newest[T any, K store.Key](r tenant.Reader, q Query, id func(T) K) func(store.Paging) (store.Page[T], error) {
	return func(paging store.Paging) (store.Page[T], error) {
		query := store.Filter(r.Of(q.CustomerID), "asset", q.Asset)
		query = store.Filter(query, "status", q.Status)
		query, err := ledger.During(r, query, "created_at", q.From, q.To)
		if err != nil {
			return store.Page[T]{}, err
		}
		return store.Newest(query, paging, "id", id)
	}
}
