package merge

import (
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// Seized is a customer whom a transaction has to itself, with every account of theirs.
type Seized struct {
	*models.Customer
	Accounts []*ledger.Account
}

// Seize locks customers so that nothing can post to them or open an account for them, as a merge
// and an erasure need. It refuses one who has value on hold.
func Seize(tx *tenant.Tx, ids ...string) ([]Seized, error) {
	// Postings lock accounts before customers, so this does too. It looks again for any that was opened in between.
	var refs []ledger.Ref
	for _, id := range ids {
		owned, err := accountsOf(tx.Reader, id)
		if err != nil {
			return nil, err
		}
		refs = append(refs, owned...)
	}
	if err := ledger.LockAll(tx, refs...); err != nil {
		return nil, err
	}
	seized := make([]Seized, len(ids))
	for i, id := range ids {
		if err := seized[i].lock(tx, id); err != nil {
			return nil, err
		}
	}
	return seized, nil
}

func accountsOf(r tenant.Reader, id string) (refs []ledger.Ref, err error) {
	err = r.Of(id).Table("accounts").Select("customer_id AS customer, asset").Where("NOT merged").Order("asset").Scan(&refs).Error
	return refs, err
}

func (s *Seized) lock(tx *tenant.Tx, id string) (err error) {
	if s.Customer, err = customer.Lock(tx, id, clause.Locking{Strength: clause.LockingStrengthUpdate}); err != nil {
		return err
	}
	s.Accounts, err = LockAccounts(tx, s.ID)
	return err
}

// LockAccounts locks all of a customer's accounts, and refuses if any has value on hold.
func LockAccounts(tx *tenant.Tx, id string) (accounts []*ledger.Account, err error) {
	refs, err := accountsOf(tx.Reader, id)
	if err == nil {
		err = ledger.LockAll(tx, refs...)
	}
	if err != nil {
		return nil, err
	}
	if open, err := withdrawal.AnyOpen(tx.Reader, id); err != nil {
		return nil, err
	} else if open != nil {
		return nil, refusal.WithdrawalOpen.New("customer_id", id, "withdrawal_id", open.ID)
	}
	for _, ref := range refs {
		account, err := ledger.Lock(tx, ref.Customer, ref.Asset)
		if err != nil {
			return nil, err
		} else if held := account.Held(); held.IsPositive() {
			return nil, refusal.ValueHeld.New("customer_id", id, "asset", ref.Asset, "held", tx.Program.Figure(account.Asset, held))
		}
		accounts = append(accounts, account)
	}
	return accounts, nil
}
