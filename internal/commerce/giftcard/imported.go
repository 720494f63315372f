package giftcard

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Foreign is a card from another system.
type Foreign struct {
	Secret
	Balance decimal.Decimal
	// ExpiresAt is nil if it never does.
	ExpiresAt *time.Time
	Frozen    bool
}

// Import makes cards whose codes the business has never had, with their balances.
func Import(tx *tenant.Tx, importID uuid.UUID, cards []Foreign) error {
	if len(cards) == 0 {
		return nil
	}
	rows, codes, deposits := make([]models.GiftCard, len(cards)), make([]models.GiftCardCode, len(cards)), make([]ledger.Deposit, len(cards))
	for i, card := range cards {
		rows[i] = models.GiftCard{
			ID: models.NewID(), BusinessID: tx.BusinessID, Source: models.CardImported, Reference: importID.String(), Hint: card.Hint, CreatedAt: tx.Now, ActivatedAt: &tx.Now,
		}
		codes[i], deposits[i] = card.row(rows[i]), ledger.Deposit{Ref: Account(rows[i].ID), Frozen: card.Frozen}
		if ledger.Enrol(tx, deposits[i].Customer); card.Balance.IsPositive() {
			deposits[i].Lots = []ledger.DepositLot{{Amount: card.Balance, ExpiresAt: card.ExpiresAt}}
		}
	}
	if err := tx.DB.Create(&rows).Error; err != nil {
		return err
	}
	if err := tx.DB.Create(&codes).Error; err != nil {
		return err
	}
	return ledger.DepositMany(tx, ledger.Memo{Type: models.TypeGrant, ReferenceType: "import", ReferenceID: importID.String(), Reason: models.OpeningReason}, deposits)
}
