package ledger

import (
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// Leg is one account's side of a transaction that is about to be posted. Making a leg changes
// nothing. A leg that is refused carries its refusal to Post.
type Leg struct {
	// Excused is the part of a TakeBack that had already expired.
	Excused decimal.Decimal
	// Lapsed is the part of a Restore that expires as soon as it is posted.
	Lapsed decimal.Decimal

	account *Account
	// shares are signed changes to lots that exist, and fresh are new lots.
	shares    []models.Share
	fresh     []models.Lot
	debt      decimal.Decimal
	captures  *models.Hold
	expires   bool
	unasked   bool
	entryType string
	err       error
}

// Amount is what the leg adds to the account, or takes from it if negative.
func (l Leg) Amount() decimal.Decimal { return total(l.changes()).Sub(l.debt) }

// Debt is what the leg adds to the account's debt, or pays off if negative.
func (l Leg) Debt() decimal.Decimal { return l.debt }

// Err is the refusal that Post would give the leg.
func (l Leg) Err() error { return l.err }

// Lot is the ID of the lot that a Credit makes.
func (l Leg) Lot() uuid.UUID { return l.fresh[0].ID }

// As gives the leg's entry a type other than its transaction's, such as the sale within a spend.
func (l Leg) As(entryType string) Leg {
	l.entryType = entryType
	return l
}

// Unasked marks a credit that the customer did nothing for, and which therefore is no activity.
func (l Leg) Unasked() Leg {
	l.unasked = true
	return l
}

func (l Leg) changes() []models.Share {
	changes := append([]models.Share{}, l.shares...)
	for _, lot := range l.fresh {
		changes = append(changes, models.Share{Lot: lot.ID, Amount: lot.Remaining, ExpiresAt: lot.ExpiresAt})
	}
	return changes
}

// afterDebt pays the account's debt from value that is coming in, and returns what is left of it.
func (l *Leg) afterDebt(incoming decimal.Decimal) decimal.Decimal {
	paid := decimal.Min(incoming, l.account.row.Debt.Add(l.debt))
	l.debt = l.debt.Sub(paid)
	return incoming.Sub(paid)
}

func (l *Leg) addLot(units decimal.Decimal, expiresAt, spendableAt *time.Time) {
	if units.IsPositive() {
		l.fresh = append(l.fresh, models.Lot{
			ID: models.NewID(), Amount: units, Remaining: l.afterDebt(units), ExpiresAt: expiresAt, SpendableAt: spendableAt,
		})
	}
}

// Credit adds a lot that lasts until expiresAt or, if that is nil, for the asset's lifetime.
func (a *Account) Credit(units decimal.Decimal, expiresAt *time.Time) Leg {
	if expiresAt == nil {
		expiresAt = a.tx.Program.Expiry(a.Asset, a.tx.Now)
	}
	leg := Leg{account: a}
	leg.addLot(units, expiresAt, nil)
	return leg
}

// Earn adds a lot that is pending for the asset's waiting period.
func (a *Account) Earn(units decimal.Decimal) Leg {
	leg := Leg{account: a}
	leg.addLot(units, a.tx.Program.Expiry(a.Asset, a.tx.Now), a.Asset.SpendableAt(a.tx.Now))
	return leg
}

// Receive adds what a debit takes from another account, keeping each lot's expiry.
func (a *Account) Receive(debit Leg) Leg {
	leg := Leg{account: a}
	for _, share := range negated(debit.shares) {
		leg.addLot(share.Amount, share.ExpiresAt, nil)
	}
	return leg
}

// Restore puts value back in the lots that it came from. Value whose lot has expired expires too,
// straight after it is posted, unless the asset has a grace period. What expires soonest pays any debt.
func (a *Account) Restore(shares []models.Share) Leg {
	shares, err := a.current(shares)
	slices.SortFunc(shares, soonestFirst)
	leg := Leg{account: a, err: err}
	graced, graceEnds := decimal.Zero, a.tx.Program.EndOfDayAfter(a.tx.Now, a.Asset.GraceDays).UTC()
	for _, share := range shares {
		if !dueBy(share, graceEnds) {
			leg.addLot(graced, &graceEnds, nil)
			graced = decimal.Zero
		}
		switch {
		case !a.overdue(share):
			share.Amount = leg.afterDebt(share.Amount)
		case a.Asset.GraceDays > 0:
			graced = graced.Add(share.Amount)
			continue
		default:
			leg.Lapsed = leg.Lapsed.Add(share.Amount)
		}
		leg.shares = append(leg.shares, share)
	}
	leg.addLot(graced, &graceEnds, nil)
	return leg
}

// Debit spends available value, the soonest to expire first.
func (a *Account) Debit(units decimal.Decimal) Leg {
	if err := a.CanSpend(); err != nil {
		return Leg{err: err}
	}
	return a.Deduct(units)
}

// Deduct is a Debit by staff, which a freeze does not stop.
func (a *Account) Deduct(units decimal.Decimal) Leg {
	shares, err := a.chooseAvailable(units)
	return Leg{account: a, shares: negated(shares), err: err}
}

// Recall describes a credit, or a part of one, that is being taken back.
type Recall struct {
	Amount decimal.Decimal
	// Lot is the lot that the credit made, if it made one.
	Lot uuid.UUID
	// Excused is what earlier recalls from that lot did not take because it had expired.
	Excused decimal.Decimal
	// Earned allows the recall to leave a debt. Otherwise it is refused if the value is gone.
	Earned bool
	// Owed leaves a debt for value that is gone, even in an asset that forgives earnings.
	Owed bool
}

// TakeBack undoes a credit: from its own lot first, then not at all for what expired from that lot,
// then from other lots. The rest is a debt, unless the asset forgives it.
func (a *Account) TakeBack(recall Recall) Leg {
	leg, want := Leg{account: a}, recall.Amount
	var taken []models.Share
	if recall.Lot != uuid.Nil {
		lot, err := a.readLot(recall.Lot)
		if err != nil {
			return Leg{err: err}
		}
		if own := decimal.Min(want, lot.Remaining.Sub(lot.Held)); own.IsPositive() {
			taken = append(taken, models.Share{Lot: lot.ID, Amount: own, ExpiresAt: lot.ExpiresAt})
		}
		leg.Excused = amount.Clamp(want.Sub(total(taken)), lot.Expired.Sub(recall.Excused))
		want = want.Sub(leg.Excused)
	}
	others, err := a.choose(want.Sub(total(taken)), func(lot freeLot) bool { return lot.Lot != recall.Lot })
	taken = append(taken, others...)
	leg.shares, leg.err = negated(taken), err

	switch short := want.Sub(total(taken)); {
	case err != nil || short.IsZero():
	case recall.Owed:
		leg.debt = short
	case !recall.Earned:
		leg.err = a.tx.Program.Insufficient(a.Asset, total(taken), want)
	case !a.Asset.ForgiveDebt:
		leg.debt = short
	case a.Asset.Withdraw != nil: // What is held is not gone, and may be on its way out as money.
		leg.debt = amount.Clamp(a.row.Held.Sub(a.row.Debt), short)
	}
	return leg
}
