package cart

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Visit is what Scrip knew of a cart just before it called the cart's storefront.
type Visit struct {
	Scope *tenant.Scope
	Cart  *State
	// Op is the operation that the visit is a step of. It is nil in a sync.
	Op *models.Operation
}

// Visit prepares to call a cart's storefront. Op may be nil.
func (s Storefronts) Visit(r tenant.Reader, cartID string, op *models.Operation) (Calls, error) {
	c, err := Read(r, cartID)
	if err != nil {
		return nil, err
	}
	home := c.Home()
	if op != nil {
		home = HomeOf(op)
	}
	remote, err := s.remote(home)
	if err != nil {
		return nil, err
	}
	return remote.Prepare(r, Visit{Scope: r.Scope, Cart: c, Op: op})
}

// OnCart makes work that has the visit's cart locked and read afresh.
func (v Visit) OnCart(work func(*operation.Run, *State) error) operation.Work {
	return func(run *operation.Run) error {
		c, err := Open(run.Tx, v.Cart.ID)
		if err != nil {
			return err
		}
		return work(run, c)
	}
}

// ReserveCopy makes an empty copy of a remote cart, with no currency, unless there is one. Once it
// is filled in, a copy is what the cart would cost without Scrip's discount.
func ReserveCopy(tx *tenant.Tx, home models.Home, id, customerID string) error {
	empty := &models.Cart{BusinessID: tx.BusinessID, ID: id, CustomerID: customerID, Items: []models.CartItem{}, Metadata: map[string]string{}}
	empty.SetHome(home)
	if customerID != "" {
		ledger.Enrol(tx, customerID)
	}
	return tx.DB.Clauses(clause.OnConflict{DoNothing: true}).Create(empty).Error
}

// Save writes a copy. A guest's has no customer.
func (c *State) Save(tx *tenant.Tx) error {
	if c.CustomerID == "" {
		tx.Queue(`UPDATE carts SET customer_id = NULL WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID)
		return tx.DB.Omit("customer_id").Save(&c.Cart).Error
	}
	ledger.Enrol(tx, c.CustomerID)
	return tx.DB.Save(&c.Cart).Error
}

// Revalue sets the money that a redemption covers to what its storefront has taken off.
func (c *State) Revalue(tx *tenant.Tx, redemptionID uuid.UUID, value decimal.Decimal) {
	c.Find(redemptionID).Value = value
	tx.Queue(`UPDATE redemptions SET value = $2 WHERE id = $1`, redemptionID, value)
	tx.Queue(`UPDATE promotions SET value = $2 WHERE id = $1`, redemptionID, value)
}
