// Package notification tells customers what has happened to their value.
package notification

import (
	"context"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Types of notification. Each has a message in package i18n.
const (
	Earned             = "earned"
	Refunded           = "refunded"
	TakenBack          = "taken_back"
	Expiring           = "expiring"
	Badge              = "badge"
	WithdrawalPaid     = "withdrawal_paid"
	WithdrawalReturned = "withdrawal_returned"
	Welcome            = "welcome"
	Birthday           = "birthday"
	Referral           = "referral"
	ReferralReversed   = "referral_reversed"
)

// Inactivity is the reference of a warning about a whole balance, which earning or spending would keep.
const Inactivity = "inactivity"

// Send stores a notification in the transaction that causes it. One that cannot wait for a visit to the wallet is mailed too.
func Send(tx *tenant.Tx, n models.Notification) {
	tx.Queue(`INSERT INTO notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)`,
		models.NewID(), tx.BusinessID, n.CustomerID, n.Type, n.Asset, n.Amount, n.Balance, n.Reference, n.ExpiresAt, tx.Now)
	if n.Type == Expiring || n.Type == WithdrawalPaid || n.Type == WithdrawalReturned || n.Type == Birthday {
		outbox.Post(tx, n.Type, n.CustomerID, models.MailFacts{Asset: n.Asset, Amount: n.Amount, Reference: n.Reference, ExpiresAt: n.ExpiresAt})
	}
}

// Moved tells an account's owner of an amount that has just moved, and of their new balance.
func Moved(tx *tenant.Tx, kind string, account *ledger.Account, units decimal.Decimal, reference string) {
	n := models.Notification{CustomerID: account.CustomerID(), Type: kind, Asset: account.Asset.Code, Amount: units, Reference: reference}
	if kind != Earned || account.Asset.WaitingDays == 0 { // Pending earnings are not in the balance yet.
		n.Balance = new(account.Balance())
	}
	Send(tx, n)
}

// Credited writes to an account's owner of value that they were just given, if it is store credit.
func Credited(tx *tenant.Tx, account *ledger.Account, units decimal.Decimal, expiresAt *time.Time) {
	if account.Asset.IsStoreCredit() {
		outbox.Post(tx, outbox.Credit, account.CustomerID(), models.MailFacts{Asset: account.Asset.Code, Amount: units, ExpiresAt: expiresAt})
	}
}

// Inbox is a page of a customer's notifications.
type Inbox struct {
	store.Page[models.Notification]
	Unread
}

// Unread counts a customer's unread notifications.
type Unread struct {
	UnreadCount int64 `json:"unread_count"`
}

// List reads a customer's notifications, newest first, in a language.
func List(r tenant.Reader, customerID string, unreadOnly bool, paging store.Paging, language i18n.Language) (inbox Inbox, err error) {
	query := r.Of(customerID)
	if unreadOnly {
		query = query.Where("read_at IS NULL")
	}
	if inbox.Page, err = store.Newest(query, paging, "id", func(n models.Notification) uuid.UUID { return n.ID }); err != nil {
		return inbox, err
	}
	for i, n := range inbox.Data {
		inbox.Data[i].Message = Message(r.Program, n, language)
	}
	inbox.Unread, err = CountUnread(r, customerID)
	return inbox, err
}

// CountUnread counts what a customer has not read.
func CountUnread(r tenant.Reader, customerID string) (unread Unread, err error) {
	err = r.Of(customerID).Model(&models.Notification{}).Where("read_at IS NULL").Count(&unread.UnreadCount).Error
	return unread, err
}

// MarkRead marks some of a customer's notifications as read, or all of them if ids is nil.
func MarkRead(ctx context.Context, scope *tenant.Scope, customerID string, ids []uuid.UUID) (Unread, error) {
	r := scope.Read(ctx)
	query := r.Of(customerID).Model(&models.Notification{}).Where("read_at IS NULL")
	if ids != nil {
		query = query.Where("id IN ?", ids)
	}
	if err := query.Update("read_at", r.Now).Error; err != nil {
		return Unread{}, err
	}
	return CountUnread(r, customerID)
}

// Message is a notification's text.
func Message(rules *program.Program, n models.Notification, language i18n.Language) string {
	values := map[string]string{"reference": n.Reference}
	if asset := rules.Assets[n.Asset]; asset != nil {
		values["asset"], values["amount"] = asset.NameFor(n.Amount, language), rules.FormatUnits(asset, n.Amount)
		if n.Balance != nil {
			values["balance"] = rules.FormatUnits(asset, *n.Balance)
		}
	}
	if n.ExpiresAt != nil {
		values["date"] = rules.LastDay(*n.ExpiresAt)
	}
	if n.Type == Earned && n.Balance == nil {
		return language.Text("notification.earned_pending", values)
	}
	if n.Type == Expiring && n.Reference == Inactivity {
		return language.Text("notification.lapsing", values)
	}
	return language.Text("notification."+n.Type, values)
}
