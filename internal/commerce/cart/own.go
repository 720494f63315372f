package cart

import (
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// own is the storefront of the carts that a shop's server sends to Scrip, and completes there.
type own struct{}

func (own) Name() string { return "" }

func (own) CheckRedemption(tenant.Reader, string, RedemptionRequest) error { return nil }

func (own) CheckChange() error { return nil }

func (own) CoversShipping() bool { return true }

// NotePromotion has nothing to note: the promotion's row is all that there is of it.
func (own) NotePromotion(*operation.Run, models.Redemption, string) error { return nil }

func (own) CheckSale(r tenant.Reader, c *State) (*models.Redemption, error) {
	lost, err := c.lost(r)
	if err != nil {
		return nil, err
	}
	var unpaid []models.OrderItem
	for i, line := range c.lines(r.Program.Places(), "") {
		if wanted := c.Items[i].PayWith; line.PayWith == "" && wanted != "" {
			return nil, AboutLine(refusal.LineNotRedeemed, line, wanted)
		} else if line.PayWith == "" {
			unpaid = append(unpaid, line)
		}
	}
	return lost, CheckCoinsOnly(r, unpaid)
}

func (c *State) lost(r tenant.Reader) (*models.Redemption, error) {
	latest, err := store.Find[models.Redemption](r.Own().Where("cart_id = ? AND amount > 0", c.ID).Order("id DESC"))
	switch {
	case err != nil || latest == nil:
		return nil, err
	case latest.Status == models.RedemptionActive && c.timedOut(*latest):
		latest.Reason = TimedOut
	case latest.Reason != Changed && latest.Reason != TimedOut:
		return nil, nil
	}
	return latest, nil
}
