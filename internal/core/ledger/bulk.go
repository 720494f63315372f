package ledger

import (
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Deposit is value for one account, in lots that each have an expiry or none at all.
type Deposit struct {
	Ref
	Lots []DepositLot
	// Debt is taken from the account once the lots are in it. What they do not cover is owed.
	Debt decimal.Decimal
	// Frozen stops the account's spending.
	Frozen bool
}

// DepositLot is one lot of a Deposit. Its amount is positive, and fits its asset's places.
type DepositLot struct {
	Amount                 decimal.Decimal
	ExpiresAt, SpendableAt *time.Time
}

// DepositMany posts each lot as a transaction of its own, so that each can be reversed like any grant.
// The deposits' accounts differ, and their customers exist.
//
// An account that is new has no debt, hold or overdue lot, and no other transaction can see it yet, so
// all of those are written together in four statements. The others, and those that get a debt or a freeze, go through Lock and Post.
func DepositMany(tx *tenant.Tx, memo Memo, deposits []Deposit) error {
	var legs []Leg
	for _, deposit := range deposits {
		asset, err := tx.Program.AssetHeldBy(deposit.Customer, deposit.Asset)
		if err != nil {
			return err
		}
		if deposit.Debt.IsZero() && !deposit.Frozen {
			row := models.Account{ID: AccountID(tx.BusinessID, deposit.Ref), CustomerID: deposit.Customer, Asset: deposit.Asset}
			legs = append(legs, (&Account{Asset: asset, tx: tx, row: row}).deposit(deposit.Lots...))
		}
	}
	created, err := createFilled(tx, legs)
	if err != nil {
		return err
	}
	writeFirstCredits(tx, memo, slices.DeleteFunc(legs, func(leg Leg) bool { return !created[leg.account.ID()] }))
	others := slices.DeleteFunc(slices.Clone(deposits), func(deposit Deposit) bool { return created[AccountID(tx.BusinessID, deposit.Ref)] })
	refs := make([]Ref, len(others))
	for i, deposit := range others {
		refs[i] = deposit.Ref
	}
	err = LockAll(tx, refs...)
	for i := 0; i < len(others) && err == nil; i++ {
		err = others[i].post(tx, memo)
	}
	return err
}

func (d Deposit) post(tx *tenant.Tx, memo Memo) error {
	account, err := Lock(tx, d.Customer, d.Asset)
	for i := 0; i < len(d.Lots) && err == nil; i++ {
		_, err = Post(memo, account.deposit(d.Lots[i]))
	}
	if err == nil && d.Debt.IsPositive() {
		memo.Type = models.TypeAdjust
		_, err = Post(memo, account.TakeBack(Recall{Amount: d.Debt, Owed: true}))
	}
	if err == nil && d.Frozen {
		account.SetFrozen(true)
	}
	return err
}

func (a *Account) deposit(lots ...DepositLot) Leg {
	leg := Leg{account: a}
	for _, lot := range lots {
		leg.addLot(lot.Amount, lot.ExpiresAt, lot.SpendableAt)
	}
	return leg
}

// createFilled makes the legs' accounts that do not exist, each with its leg's amount as its balance.
func createFilled(tx *tenant.Tx, legs []Leg) (created map[uuid.UUID]bool, err error) {
	var ids []pgtype.UUID
	var customers, assets, units, nets []string
	var places []int32
	pending := make([]*time.Time, len(legs))
	for i, leg := range legs {
		a := leg.account
		for _, lot := range leg.fresh {
			if lot.SpendableAt != nil && (pending[i] == nil || lot.SpendableAt.After(*pending[i])) {
				pending[i] = lot.SpendableAt
			}
		}
		ids, customers, assets = append(ids, binary(a.ID())), append(customers, a.CustomerID()), append(assets, a.Asset.Code)
		units, places, nets = append(units, Unit(tx.Program, a.Asset)), append(places, a.Asset.Places), append(nets, leg.Amount().String())
	}
	created = map[uuid.UUID]bool{}
	tx.Queue(`INSERT INTO accounts (business_id, created_at, updated_at, active_at, id, customer_id, asset, unit, places, net, pending_until)
		SELECT $1, $2, $2, $2, a.* FROM unnest($3::uuid[], $4::text[], $5::text[], $6::text[], $7::int[], $8::text[]::numeric[], $9::timestamptz[]) a (id, customer)
		WHERE (SELECT merged_into FROM customers WHERE (business_id, id) = ($1, a.customer) FOR KEY SHARE) IS NULL
		ON CONFLICT DO NOTHING RETURNING id`, tx.BusinessID, tx.Now, ids, customers, assets, units, places, nets, pending).
		Query(func(rows pgx.Rows) error {
			var id pgtype.UUID
			_, err := pgx.ForEachRow(rows, []any{&id}, func() error {
				created[id.Bytes] = true
				return nil
			})
			return err
		})
	if err = tx.Flush(); store.Violates(err, "accounts_asset") {
		err = errors.Join(refusal.UnknownAsset.New("asset", "that is being credited", "assets", "others, since it changed a moment ago"), err)
	}
	return created, err
}

// writeFirstCredits writes the rows that post would, for accounts that createFilled has just made.
func writeFirstCredits(tx *tenant.Tx, memo Memo, legs []Leg) {
	if len(legs) == 0 {
		return
	}
	var transactions, accounts, lots []pgtype.UUID
	var assets, amounts, values, balances []string
	var shares [][]models.Share
	var expiries, spendable []*time.Time
	for _, leg := range legs {
		a, balance := leg.account, decimal.Zero
		for i, share := range leg.changes() {
			balance = balance.Add(share.Amount)
			transactions, accounts, lots = append(transactions, binary(models.NewID())), append(accounts, binary(a.ID())), append(lots, binary(share.Lot))
			assets, amounts, balances = append(assets, a.Asset.Code), append(amounts, share.Amount.String()), append(balances, balance.String())
			values = append(values, tx.Program.ValueOf(a.Asset, share.Amount).String())
			shares, expiries, spendable = append(shares, []models.Share{share}), append(expiries, share.ExpiresAt), append(spendable, leg.fresh[i].SpendableAt)
		}
	}
	tx.Queue(`INSERT INTO lots (id, account_id, amount, remaining, expires_at, spendable_at, created_at)
		SELECT id, account, amount, amount, expires_at, spendable_at, $1
		FROM unnest($2::uuid[], $3::uuid[], $4::text[]::numeric[], $5::timestamptz[], $6::timestamptz[]) AS l(id, account, amount, expires_at, spendable_at)`,
		tx.Now, lots, accounts, amounts, expiries, spendable)
	tx.Queue(`INSERT INTO transactions (id, business_id, type, reference_type, reference_id, branch_id, actor,
			on_behalf_of, reason, message, rate, program_version, created_at)
		SELECT unnest($1::uuid[]), $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13`,
		transactions, tx.BusinessID, memo.Type, memo.ReferenceType, memo.ReferenceID, memo.BranchID, tx.Actor.ID,
		memo.OnBehalfOf, memo.Reason, memo.Message, memo.Rate, tx.ProgramVersion, tx.Now)
	tx.Queue(`INSERT INTO entries (transaction_id, business_id, created_at, type, asset, debt_change, account_id, amount, value, balance_after, lots)
		SELECT e.id, $1, $2, $3, e.asset, 0, side.*
		FROM ROWS FROM (unnest($4::uuid[]), unnest($5::uuid[]), unnest($6::text[]), unnest($7::text[]::numeric[]), unnest($8::text[]::numeric[]),
			unnest($9::text[]::numeric[]), jsonb_array_elements($10)) WITH ORDINALITY AS e(id, account, asset, amount, value, balance, lots, place),
		LATERAL (VALUES (e.account, e.amount, e.value, e.balance, e.lots), (NULL, -e.amount, -e.value, NULL, NULL)) AS side
		ORDER BY e.place`,
		tx.BusinessID, tx.Now, memo.Type, transactions, accounts, assets, amounts, values, balances, shares)
}

// binary spares pgx from writing an ID as text and reading it back.
func binary(id uuid.UUID) pgtype.UUID { return pgtype.UUID{Bytes: id, Valid: true} }
