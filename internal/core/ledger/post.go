package ledger

import (
	"cmp"
	"errors"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/models"
)

// Memo says what a transaction is for.
type Memo struct {
	Type          string
	ReferenceType string
	ReferenceID   string
	BranchID      string
	// Reason is a note for staff, and Message is words for the customer.
	Reason     string
	Message    string
	OnBehalfOf string
	Rate       *decimal.Decimal
	// Value is the money that a one-leg transaction was fixed at earlier, whatever its asset is worth now.
	Value *decimal.Decimal

	bySystem bool
}

// Post writes legs as one transaction, with the business's system account taking the other side.
// Each leg is on a different account. If no leg moves anything, the posting is nil.
func Post(memo Memo, legs ...Leg) (*Posting, error) {
	posting, err := post(memo, legs...)
	if err != nil {
		return nil, err
	}
	for _, leg := range legs {
		if leg.account == nil {
			continue
		}
		if leg.captures == nil && slices.ContainsFunc(leg.shares, leg.account.overdue) {
			if err := leg.account.expire(); err != nil {
				return nil, err
			}
		}
		if err := leg.account.countPending(); err != nil {
			return nil, err
		}
	}
	return posting, nil
}

func post(memo Memo, legs ...Leg) (*Posting, error) {
	var moving []Leg
	for _, leg := range legs {
		if leg.err != nil {
			return nil, leg.err
		}
		if len(leg.shares)+len(leg.fresh) == 0 && leg.debt.IsZero() {
			continue
		}
		if slices.ContainsFunc(moving, func(other Leg) bool { return other.account == leg.account }) {
			return nil, errors.New("two legs of one transaction are on the same account")
		}
		moving = append(moving, leg)
	}
	if len(moving) == 0 {
		return nil, nil
	}

	tx := moving[0].account.tx
	transaction := writeTransaction(tx, memo)
	var entries []models.Entry
	var lines []Line
	for _, leg := range moving {
		entry := leg.apply(cmp.Or(leg.entryType, memo.Type))
		if memo.Value != nil {
			entry.Value = memo.Value.Mul(decimal.NewFromInt(int64(entry.Amount.Sign())))
		}
		entries = append(entries, entry)
		lines = append(lines, newLine(transaction, entry, leg.account.CustomerID()))
	}
	writeEntries(tx, transaction, append(entries, systemEntries(memo.Type, entries)...))
	return &Posting{Line: lines[0], Related: lines[1:]}, nil
}

// apply changes the leg's account, lots and hold, and returns the entry that records it.
func (l Leg) apply(entryType string) models.Entry {
	a, units := l.account, l.Amount()
	change := lotChange{remaining: 1}
	if l.expires {
		change.expired = -1
	}
	if l.captures != nil {
		change.held = 1
		a.endHold(l.captures, models.HoldCaptured)
	}
	a.changeLots(l.shares, change)
	for _, lot := range l.fresh {
		a.writeLot(lot)
		a.front.add(lot)
		if until := a.row.PendingUntil; lot.SpendableAt != nil && (until == nil || lot.SpendableAt.After(*until)) {
			a.row.PendingUntil = lot.SpendableAt
		}
	}
	a.noteActivity(!l.unasked && slices.Contains(activities, entryType), units)
	a.row.Net, a.row.Debt = a.row.Net.Add(units), a.row.Debt.Add(l.debt)
	a.save()
	return models.Entry{
		AccountID: &a.row.ID, Asset: a.Asset.Code, Type: entryType, Amount: units, Value: a.tx.Program.ValueOf(a.Asset, units),
		DebtChange: l.debt, BalanceAfter: new(a.row.Net), Lots: l.changes(),
	}
}

// systemEntries balance each asset that the customers' entries leave unbalanced.
func systemEntries(entryType string, entries []models.Entry) []models.Entry {
	var system []models.Entry
	for _, entry := range entries {
		i := slices.IndexFunc(system, func(other models.Entry) bool { return other.Asset == entry.Asset })
		if i < 0 {
			i, system = len(system), append(system, models.Entry{Asset: entry.Asset, Type: entryType})
		}
		system[i].Amount, system[i].Value = system[i].Amount.Sub(entry.Amount), system[i].Value.Sub(entry.Value)
	}
	return slices.DeleteFunc(system, func(entry models.Entry) bool { return entry.Amount.IsZero() })
}
