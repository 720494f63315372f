package cart

import (
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/models"
)

// CreatePromotion makes the discount that the redemption buys. Store credit, and nothing, need none.
// If the random code is taken the step fails, and its retry draws another.
func CreatePromotion(run *operation.Run, storefront Storefront) error {
	redemption, err := pending(run)
	if err != nil || redemption.Amount.IsZero() {
		return err
	} else if redemption.IsPayment {
		return storefront.NotePromotion(run, redemption, "")
	}
	promotion := &models.Promotion{ID: redemption.ID, BusinessID: run.BusinessID, Code: "COINS-" + secret.Code(6), Value: redemption.Value}
	if err := run.DB.Create(promotion).Error; err != nil {
		return err
	}
	return storefront.NotePromotion(run, redemption, promotion.Code)
}

// DeletePromotion undoes CreatePromotion.
func DeletePromotion(run *operation.Run) error {
	return run.DB.Delete(&models.Promotion{ID: run.Op.ID}).Error
}

// ApplyPromotion puts the promotion on the cart.
func ApplyPromotion(run *operation.Run) error {
	return run.DB.Model(&models.Promotion{ID: run.Op.ID}).Update("cart_id", run.Op.Reference).Error
}

// RemovePromotion undoes ApplyPromotion.
func RemovePromotion(run *operation.Run) error {
	return run.DB.Model(&models.Promotion{ID: run.Op.ID}).Update("cart_id", nil).Error
}

// WriteMetadata tells the storefront which promotion the coins bought, and for how many.
func WriteMetadata(run *operation.Run) error {
	c, err := Open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	if redemption := c.Find(run.Op.ID); discounts(*redemption) {
		return c.describe(run.Tx, redemption)
	}
	return nil
}

// RestoreMetadata undoes WriteMetadata. It describes the cart as it is now, not as it once was.
func RestoreMetadata(run *operation.Run) error {
	c, err := Open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	return c.describe(run.Tx, c.LatestDiscount())
}

func discounts(redemption models.Redemption) bool {
	return !redemption.IsPayment && redemption.Amount.IsPositive()
}

// LatestDiscount is the newest live redemption that has a promotion, or nil.
func (c *State) LatestDiscount() (latest *models.Redemption) {
	for _, redemption := range c.Live() {
		if discounts(redemption) {
			latest = c.Find(redemption.ID)
		}
	}
	return latest
}

// describe writes a redemption, or none, into the cart's metadata.
func (c *State) describe(tx *tenant.Tx, redemption *models.Redemption) error {
	c.Metadata = withoutRedemption(c.Metadata)
	if redemption != nil {
		c.Metadata[MetadataPromotion], c.Metadata[MetadataCost] = redemption.ID.String(), redemption.Amount.String()
	}
	return tx.DB.Select("metadata").UpdateColumns(&c.Cart).Error
}
