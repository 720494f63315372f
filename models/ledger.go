package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Account holds one customer's value in one asset. Its figures are a cache of its entries and holds.
type Account struct {
	ID         uuid.UUID
	BusinessID uuid.UUID
	CustomerID string
	Asset      string
	// Net is the sum of the account's entries: what is left in its lots, less its debt.
	Net  decimal.Decimal
	Held decimal.Decimal
	Debt decimal.Decimal
	// PendingUntil is when the last pending lot becomes spendable.
	PendingUntil *time.Time
	Frozen       bool
	// CurrencyID is a till's own name for the currency of a store credit account. Scrip only repeats it.
	CurrencyID *string
	CreatedAt  time.Time
	UpdatedAt  time.Time

	// Merged marks an account whose value has gone to that of the customer who was kept. It stays empty.
	Merged bool
	// ActiveAt is the last earning or spending, from which inactive_months are counted. Nothing is counted
	// while the account is Dormant: until it first gets value, and after it has lapsed.
	ActiveAt *time.Time
	Dormant  bool
}

// Types of transaction and entry.
const (
	TypeGrant    = "grant"
	TypeTopup    = "topup"
	TypeSpend    = "spend"
	TypeSale     = "sale"
	TypeAction   = "action"
	TypeBonus    = "bonus"
	TypeEarn     = "earn"
	TypeRedeem   = "redeem"
	TypeReturn   = "return"
	TypeTakeBack = "take_back"
	TypeIssue    = "issue"
	TypeAdjust   = "adjust"
	TypeExpire   = "expire"
	TypeConvert  = "convert"
	TypeWithdraw = "withdraw"
	TypeTransfer = "transfer"
	TypeReversal = "reversal"
	TypeRepay    = "repay"
)

// Types lists the types of transaction and entry.
func Types() []string {
	return []string{
		TypeGrant, TypeTopup, TypeSpend, TypeSale, TypeAction, TypeBonus, TypeEarn, TypeRedeem, TypeReturn,
		TypeTakeBack, TypeIssue, TypeAdjust, TypeExpire, TypeConvert, TypeWithdraw, TypeTransfer, TypeReversal, TypeRepay,
	}
}

// Transaction is a set of entries that sums to zero for each asset.
type Transaction struct {
	ID            uuid.UUID
	BusinessID    uuid.UUID
	Type          string
	ReferenceType string
	ReferenceID   string
	BranchID      string
	// Actor is who Scrip authenticated. OnBehalfOf is whom that caller said it acted for.
	Actor      string
	OnBehalfOf string
	// Reason is a note for staff, and Message is words for the customer.
	Reason         string
	Message        string
	Rate           *decimal.Decimal
	ProgramVersion int
	CreatedAt      time.Time
}

// Entry is one account's side of a transaction. With no account, it is the business's side.
type Entry struct {
	ID            int64
	TransactionID uuid.UUID
	BusinessID    uuid.UUID
	AccountID     *uuid.UUID
	Asset         string
	Type          string
	Amount        decimal.Decimal
	// Value is the money that Amount was worth when it moved.
	Value        decimal.Decimal
	DebtChange   decimal.Decimal
	BalanceAfter *decimal.Decimal
	// Lots are the signed changes to the account's lots. They sum to Amount plus DebtChange.
	Lots      []Share `gorm:"serializer:json"`
	CreatedAt time.Time
}

// Share is an amount of one lot.
type Share struct {
	Lot       uuid.UUID       `json:"lot"`
	Amount    decimal.Decimal `json:"amount"`
	ExpiresAt *time.Time      `json:"expires_at,omitempty"`
}

// Lot is one credit, with its own expiry.
type Lot struct {
	ID          uuid.UUID       `json:"id"`
	AccountID   uuid.UUID       `json:"-"`
	Amount      decimal.Decimal `json:"amount"`
	Remaining   decimal.Decimal `json:"remaining"`
	Held        decimal.Decimal `json:"-"`
	Expired     decimal.Decimal `json:"-"`
	ExpiresAt   *time.Time      `json:"expires_at"`
	SpendableAt *time.Time      `json:"spendable_at"`
	Warned      bool            `json:"-"`
	CreatedAt   time.Time       `json:"created_at"`
}

// Statuses of a hold.
const (
	HoldHeld     = "held"
	HoldCaptured = "captured"
	HoldReleased = "released"
	HoldTimedOut = "timed_out"
)

// Hold reserves value from particular lots until it ends, which it does exactly once.
type Hold struct {
	ID        uuid.UUID
	AccountID uuid.UUID
	Amount    decimal.Decimal
	Lots      []Share `gorm:"serializer:json"`
	Status    string
	ExpiresAt *time.Time
	CreatedAt time.Time
	EndedAt   *time.Time
}

// ExpiryRun is one run of the daily job, and its place in the business's accounts.
type ExpiryRun struct {
	ID         uuid.UUID  `json:"id"`
	BusinessID uuid.UUID  `json:"-"`
	Actor      string     `json:"actor"`
	Position   string     `json:"-"`
	Accounts   int64      `json:"accounts" doc:"Accounts reconciled."`
	Expired    int64      `json:"expired" doc:"Lots expired."`
	Warned     int64      `json:"warned" doc:"Lots warned of."`
	Mismatches int64      `json:"mismatches" doc:"Accounts whose cached figures disagreed with their entries."`
	StartedAt  time.Time  `json:"started_at"`
	FinishedAt *time.Time `json:"finished_at"`
}

// What a bonus is for, as its transaction's type of reference.
const (
	ReferenceWelcome  = "welcome"
	ReferenceBirthday = "birthday"
	ReferenceReferral = "referral"
)

// OpeningReason is the reason of what an import posts.
const OpeningReason = "Opening balance"
