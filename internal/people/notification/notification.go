// Package notification tells customers what has happened to their value.
package notification

import (
	"context"
	"slices"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
	"gorm.io/gorm"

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
	Added              = "added"
	Deducted           = "deducted"
	Credit             = outbox.Credit
)

// listedAs are the types that a list gives as causes. Any business has them, and a client of v0.1.0 knows no such types.
var listedAs = map[string]string{Added: Earned, Credit: Earned, Deducted: TakenBack}

// mailed are the types that cannot wait for a visit to the wallet.
var mailed = []string{Expiring, WithdrawalPaid, WithdrawalReturned, Birthday, Added, Deducted, Credit}

// Inactivity is the reference of a warning about a whole balance, which earning or spending would keep.
const Inactivity = "inactivity"

// Send stores a notification in the transaction that causes it. Some types are mailed too.
func Send(tx *tenant.Tx, n models.Notification) {
	tx.Queue(`INSERT INTO notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, remark, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)`,
		models.NewID(), tx.BusinessID, n.CustomerID, n.Type, n.Asset, n.Amount, n.Balance, n.Reference, n.ExpiresAt, n.Remark, tx.Now)
	if slices.Contains(mailed, n.Type) {
		outbox.Post(tx, n.Type, n.CustomerID, models.MailFacts{Asset: n.Asset, Amount: n.Amount, Reference: n.Reference, ExpiresAt: n.ExpiresAt, Remark: n.Remark})
	}
}

// Moved tells an account's owner of an amount that has just moved, and of their new balance.
func Moved(tx *tenant.Tx, kind string, account *ledger.Account, units decimal.Decimal, reference string) {
	Tell(tx, account, models.Notification{Type: kind, Amount: units, Reference: reference})
}

// Tell is Moved for a notification that has more to say. It fills in the customer, the asset and the balance.
func Tell(tx *tenant.Tx, account *ledger.Account, n models.Notification) {
	n.CustomerID, n.Asset = account.CustomerID(), account.Asset.Code
	if n.Type != Earned || account.Asset.WaitingDays == 0 { // Pending earnings are not in the balance yet.
		n.Balance = new(account.Balance())
	}
	Send(tx, n)
}

// Adjusted tells an account's owner of a line that the business has just added or deducted.
func Adjusted(tx *tenant.Tx, account *ledger.Account, line ledger.Line) {
	kind := Added
	if line.Direction == ledger.Out {
		kind = Deducted
	}
	Tell(tx, account, models.Notification{Type: kind, Amount: line.Amount.Abs(), ExpiresAt: line.ExpiresAt, Remark: line.Message})
}

// Granted tells an account's owner of a line that they were just given, if it is store credit or came with a message.
func Granted(tx *tenant.Tx, account *ledger.Account, line ledger.Line) {
	if account.Asset.IsStoreCredit() {
		Tell(tx, account, models.Notification{Type: Credit, Amount: line.Amount, ExpiresAt: line.ExpiresAt, Remark: line.Message})
	} else if line.Message != "" {
		Adjusted(tx, account, line)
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
		if known := listedAs[n.Type]; known != "" {
			inbox.Data[i].Type, inbox.Data[i].Cause = known, n.Type
		}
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
	query := r.Of(customerID)
	if ids != nil {
		query = query.Where("id IN ?", ids)
	}
	return markRead(r, customerID, query)
}

// MarkReadThrough marks a notification as read, and all that came before it. One that has come since stays unread.
func MarkReadThrough(ctx context.Context, scope *tenant.Scope, customerID string, newest uuid.UUID) (Unread, error) {
	r := scope.Read(ctx)
	return markRead(r, customerID, r.Of(customerID).Where("id <= ?", newest))
}

func markRead(r tenant.Reader, customerID string, query *gorm.DB) (Unread, error) {
	if err := query.Model(&models.Notification{}).Where("read_at IS NULL").Update("read_at", r.Now).Error; err != nil {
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
