package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Kinds of import.
const (
	ImportCustomers = "customers"
	ImportPrices    = "prices"
	ImportOrders    = "orders"
	ImportGiftCards = "gift_cards"
)

// Statuses of an import. Nothing has changed until it is importing.
const (
	ImportReading   = "reading"
	ImportPreviewed = "previewed"
	ImportRejected  = "rejected"
	ImportExpired   = "expired"
	ImportImporting = "importing"
	ImportCompleted = "completed"
)

// Import is one file: its preview and, once it is confirmed, its progress.
type Import struct {
	ID               uuid.UUID    `json:"id"`
	BusinessID       uuid.UUID    `json:"-"`
	Kind             string       `json:"kind" enum:"customers,prices,orders,gift_cards"`
	FileName         string       `json:"file_name"`
	Status           string       `json:"status" enum:"previewed,rejected,expired,importing,completed" doc:"Nothing has changed until it is importing."`
	Rows             int          `json:"rows" doc:"Rows of data in the file."`
	BadRows          int          `json:"bad_rows"`
	Totals           ImportTotals `json:"totals" gorm:"serializer:json" doc:"Of the rows that are not bad."`
	Notes            []string     `json:"notes" gorm:"serializer:json" doc:"What was assumed or left out in reading the file."`
	Layout           ImportLayout `json:"layout" gorm:"serializer:json"`
	Advice           [][]string   `json:"advice" gorm:"serializer:json" doc:"For each doubt that made rows bad, the settings of which one settles it, such as decimal=point and decimal=comma."`
	BadRowsDeletedAt *time.Time   `json:"bad_rows_deleted_at" doc:"Bad rows quote the file, so they are deleted after 7 days."`

	Orders *ImportOrderTotals `json:"orders,omitempty" gorm:"serializer:json" doc:"For a file of orders: the totals of those that are new."`
	// Fingerprint is the same for the same data, however it was saved.
	Fingerprint []byte `json:"-"`
	// Position is the ID of the last customer, variant or order that was imported.
	Position string `json:"-"`
	// Fence follows Position in an import that a v0.1.0 worker must leave alone. Migration 012 says how.
	Fence          *string    `json:"-"`
	Actor          string     `json:"actor"`
	ProgramVersion int        `json:"program_version"`
	CreatedAt      time.Time  `json:"created_at"`
	UpdatedAt      time.Time  `json:"updated_at" doc:"While it is importing, the time of its latest batch."`
	CompletedAt    *time.Time `json:"completed_at"`
}

// ImportLayout says how a file was read.
type ImportLayout struct {
	Name    string         `json:"name,omitempty" doc:"The product's export that it was recognised as."`
	KeyedBy string         `json:"keyed_by,omitempty" enum:"customer_id,phone,email,variant_id,order_id,code" doc:"What tells its customers, variants, orders or cards apart."`
	Columns []ImportColumn `json:"columns,omitempty" doc:"Those that were read."`
}

// ImportColumn is a column of a file, and the field that it was read as.
type ImportColumn struct {
	Number  int    `json:"number" doc:"From 1."`
	Heading string `json:"heading"`
	Field   string `json:"field"`
}

// ImportTotals say what a file holds.
type ImportTotals struct {
	Records int           `json:"records" doc:"Customers, variants, orders or cards in the file."`
	New     int           `json:"new" doc:"Those that the business did not have."`
	Done    int           `json:"done" doc:"Those imported so far."`
	Assets  []ImportAsset `json:"assets"`
	LeftOut int           `json:"left_out" doc:"Rows of closed accounts and expired balances that were left out on request, or of orders, for the reasons in the notes."`
}

// ImportOrderTotals sum the new orders of a file.
type ImportOrderTotals struct {
	Total        decimal.Decimal `json:"total"`
	Refunded     decimal.Decimal `json:"refunded" doc:"What came back of the total."`
	Customers    int             `json:"customers"`
	NewCustomers int             `json:"new_customers" doc:"Those that the import enrols."`
	Guests       int             `json:"guests" doc:"Orders that have no customer."`
	First        *time.Time      `json:"first" doc:"When the earliest was made."`
	Last         *time.Time      `json:"last"`
}

// ImportAsset is one asset's opening balances in a file.
type ImportAsset struct {
	Asset           string          `json:"asset"`
	Accounts        int             `json:"accounts" doc:"Accounts that get an opening balance."`
	Amount          decimal.Decimal `json:"amount" doc:"The sum of those balances."`
	Value           decimal.Decimal `json:"value" doc:"The money that the amount is worth."`
	InUse           int             `json:"in_use" doc:"Those of the accounts that already hold value, to which the opening balance is added."`
	AlreadyImported decimal.Decimal `json:"already_imported" doc:"What an earlier import added, and this one leaves out."`
	Added           decimal.Decimal `json:"added" doc:"What this import has added so far."`
	Pending         decimal.Decimal `json:"pending" doc:"The part of the amount that cannot be spent yet."`
	Debt            decimal.Decimal `json:"debt" doc:"What the accounts owe. It is not in the amount."`
}

// ImportBadRow is a line of a file, and everything that is wrong with it.
type ImportBadRow struct {
	ImportID uuid.UUID       `json:"-"`
	Line     int64           `json:"line"`
	Problems []ImportProblem `json:"problems" gorm:"serializer:json"`
}

// ImportProblem is one cause of a bad row.
type ImportProblem struct {
	Field   string `json:"field"`
	Message string `json:"message"`
	Option  string `json:"option,omitempty" doc:"The option that would settle it, if one would."`
}
