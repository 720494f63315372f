package order

import (
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/internal/value/welcome"
	"github.com/scrip-ledger/scrip/models"
)

// markPaid makes an order paid, loads the gift cards that it sells, and credits what it earns. The rules are those that it was redeemed under.
func markPaid(tx *tenant.Tx, rules *program.Program, order *models.Order, at time.Time) ([]models.EarnedBy, error) {
	if err := giftcard.Activate(tx, memo(order, models.TypeTopup), order); err != nil {
		return nil, err
	}
	lines := linesOf(order)
	shares := shareOut(rules, order, lines)
	by, err := earn(tx, order, lines, shares, order.OccurredAt)
	if err != nil {
		return nil, err
	}
	order.Status, order.PaidAt = models.OrderPaid, &at
	if order.CustomerID != "" && order.Storefront == "" { // A storefront sends its own.
		outbox.Post(tx, outbox.Receipt, order.CustomerID, models.MailFacts{Reference: order.ID})
	}
	if order.Items != nil {
		order.Shares = shares
	}
	return by, reward(tx, order)
}

// earningsOf works out what some lines of an order earn, under the rules of the moment that it was
// made. The customer's tier is that of tierAt, or of now if that is nil, before the order counts towards it.
func earningsOf(r tenant.Reader, order *models.Order, lines []program.Line, tierAt *time.Time) ([]program.Earning, error) {
	if order.CustomerID == "" {
		return nil, nil
	}
	rules, err := r.Rules(order.ProgramVersion)
	if err != nil {
		return nil, err
	}
	var tier *program.Tier
	if tierAt == nil {
		tier, err = customer.Tier(r, order.CustomerID)
	} else {
		tier, err = customer.TierAt(r, order.CustomerID, rules, tierAt)
	}
	var earnings []program.Earning
	for _, earning := range rules.Earnings(lines, occasionOf(order, tier)) {
		// If nobody had any of the asset, the program was free to drop it, or to change its places.
		now := r.Program.Assets[earning.Asset.Code]
		if now == nil || !amount.Fits(earning.Amount, now.Places) {
			continue
		} else if now.Places < earning.Asset.Places {
			earning.Shares = amount.Spread(earning.Amount, earning.Shares, now.Places)
		}
		earnings = append(earnings, earning)
	}
	return earnings, err
}

func occasionOf(order *models.Order, tier *program.Tier) program.Occasion {
	return program.Occasion{At: order.SoldAt(), Branch: order.BranchID, Tier: tier, Total: order.Spend()}
}

// earn credits what some lines of an order earn, and adds their shares of it to shares.
func earn(tx *tenant.Tx, order *models.Order, lines []program.Line, shares *models.LineShares, tierAt *time.Time) (by []models.EarnedBy, err error) {
	earnings, err := earningsOf(tx.Reader, order, lines, tierAt)
	if err != nil {
		return nil, err
	}
	for _, earning := range earnings {
		by = append(by, earning.By...)
		if earning.Amount.IsZero() {
			continue
		}
		if err := credit(tx, order, earning); err != nil {
			return nil, err
		}
		shares.Earned[earning.Asset.Code] = earning.Shares
	}
	return by, nil
}

// credit posts an earning, and adds it to any that the order has in its asset.
func credit(tx *tenant.Tx, order *models.Order, earning program.Earning) error {
	account, err := ledger.Lock(tx, order.CustomerID, earning.Asset.Code)
	if err != nil {
		return err
	}
	earned, leg := memo(order, models.TypeEarn), account.Earn(earning.Amount)
	earned.Rate = &earning.Rate
	if _, err := ledger.Post(earned, leg); err != nil {
		return err
	}
	notification.Moved(tx, notification.Earned, account, earning.Amount, order.ID)
	if i := slices.IndexFunc(order.Earnings, func(e models.Earning) bool { return e.Asset == account.Asset.Code }); i >= 0 {
		had := &order.Earnings[i]
		had.Amount, had.LaterLots = had.Amount.Add(earning.Amount), append(had.LaterLots, models.EarnedLot{Lot: leg.Lot(), Left: earning.Amount})
		tx.Queue(`UPDATE earnings SET amount = amount + $4, added = added + $4, later_lots = $5 WHERE business_id = $1 AND order_id = $2 AND asset = $3`,
			tx.BusinessID, order.ID, account.Asset.Code, earning.Amount, had.LaterLots)
		return nil
	}
	order.Earnings = append(order.Earnings, models.Earning{Asset: account.Asset.Code, Amount: earning.Amount, LotID: leg.Lot()})
	tx.Queue(`INSERT INTO earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) VALUES ($1, $2, $3, $4, 0, 0, $5)`,
		tx.BusinessID, order.ID, account.Asset.Code, earning.Amount, leg.Lot())
	return nil
}

// reward gives the customer of a paid order whatever else that has brought them: a welcome, a referral's rewards, or a badge.
func reward(tx *tenant.Tx, order *models.Order) error {
	if order.CustomerID == "" {
		return nil
	}
	if err := welcome.Give(tx, order.CustomerID); err != nil {
		return err
	}
	if err := referral.AfterOrder(tx, order); err != nil || len(tx.Program.Milestones) == 0 {
		return err
	}
	save(tx, order)
	return milestone.AfterOrder(tx, order.CustomerID)
}

func earningAssets(rules *program.Program) (codes []string) {
	for _, code := range rules.AssetCodes() {
		if rules.Assets[code].Earn != nil {
			codes = append(codes, code)
		}
	}
	return codes
}
