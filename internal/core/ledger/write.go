package ledger

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

func writeTransaction(tx *tenant.Tx, memo Memo) models.Transaction {
	t := models.Transaction{
		ID: models.NewID(), BusinessID: tx.BusinessID, Type: memo.Type, ReferenceType: memo.ReferenceType, ReferenceID: memo.ReferenceID,
		BranchID: memo.BranchID, Actor: tx.Actor.ID, OnBehalfOf: memo.OnBehalfOf, Reason: memo.Reason, Message: memo.Message, Rate: memo.Rate,
		ProgramVersion: tx.ProgramVersion, CreatedAt: tx.Now,
	}
	if memo.bySystem {
		t.Actor = tenant.System.ID
	}
	tx.QueueRows(`INSERT INTO transactions (id, business_id, type, reference_type, reference_id, branch_id, actor,
			on_behalf_of, reason, message, rate, program_version, created_at)
		SELECT * FROM jsonb_to_recordset($1) AS t("ID" uuid, "BusinessID" uuid, "Type" text, "ReferenceType" text, "ReferenceID" text,
			"BranchID" text, "Actor" text, "OnBehalfOf" text, "Reason" text, "Message" text, "Rate" numeric, "ProgramVersion" int,
			"CreatedAt" timestamptz)`, t)
	return t
}

// writeEntries keeps a transaction's entries in one statement, because that is the unit in which the database checks that they sum to zero.
func writeEntries(tx *tenant.Tx, t models.Transaction, entries []models.Entry) {
	rows := make([]any, len(entries))
	for i, entry := range entries {
		entry.TransactionID, entry.BusinessID, entry.CreatedAt = t.ID, t.BusinessID, t.CreatedAt
		rows[i] = entry
	}
	tx.QueueRows(`INSERT INTO entries (transaction_id, business_id, created_at, account_id, asset, type, amount, value, debt_change, balance_after, lots)
		SELECT * FROM jsonb_to_recordset($1) AS e("TransactionID" uuid, "BusinessID" uuid, "CreatedAt" timestamptz, "AccountID" uuid,
			"Asset" text, "Type" text, "Amount" numeric, "Value" numeric, "DebtChange" numeric, "BalanceAfter" numeric, "Lots" jsonb)`, rows...)
}

func (a *Account) writeLot(lot models.Lot) {
	lot.CreatedAt = a.tx.Now
	a.tx.QueueRows(`INSERT INTO lots (id, account_id, amount, remaining, expires_at, spendable_at, created_at)
		SELECT * FROM jsonb_to_recordset($1) AS l(id uuid, "Account" uuid, amount numeric, remaining numeric,
			expires_at timestamptz, spendable_at timestamptz, created_at timestamptz)`,
		struct {
			models.Lot
			Account uuid.UUID
		}{lot, a.row.ID})
}
