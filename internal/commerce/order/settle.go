package order

import (
	"cmp"
	"context"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

// Settlement pays what is due on an unpaid order.
type Settlement struct {
	Payments []Tender     `json:"payments,omitempty" maxItems:"20"`
	Total    amount.Input `json:"total,omitempty" doc:"The final total, if it differs from the one that the order was made with. Only a manager may lower it so far that the redemptions exceed their share."`
	// PaidElsewhere records whatever is due as one payment, for a caller that does not report its tenders.
	PaidElsewhere bool `json:"paid_elsewhere,omitempty" doc:"In place of payments: what is due was paid by some other method."`
}

// Settle pays an unpaid order, which then earns at the rates that it was made under.
func Settle(ctx context.Context, scope *tenant.Scope, id string, settlement Settlement) (*models.Order, error) {
	request := once.Request{Kind: "settlement", Body: []any{id, scope.Actor.CustomerID, settlement}, Natural: once.Name("settlement of order", id)}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*models.Order, error) {
		order, err := lock(tx, id)
		if err != nil {
			return nil, err
		}
		if err := checkUnpaid(tx.Reader, order); err != nil {
			return nil, err
		}
		then, err := tx.EnterAt(tx.DB, tx.BusinessID, order.ProgramVersion, tx.Actor)
		if err != nil {
			return nil, err
		}
		agreed := order.Total
		if err := settlement.pay(tx, order); err != nil {
			return nil, err
		}
		if order.Total.LessThan(agreed) && !tx.Actor.Can(tenant.Decide) {
			if err := checkShares(then.Program, order); err != nil {
				return nil, err
			}
		}
		if err := lockAccounts(tx, order, earningAssets(tx.Program)...); err != nil {
			return nil, err
		}
		if err := markPaid(tx, order, then.Program); err != nil {
			return nil, err
		}
		return order, writeReceipt(tx, order)
	})
}

func checkUnpaid(r tenant.Reader, order *models.Order) error {
	status := order.Status
	if status == models.OrderUnpaid {
		if _, voiding, err := reserved(r, order); err != nil {
			return err
		} else if !voiding {
			return nil
		}
		status = models.OrderVoided
	}
	return refusal.OrderState.New("order_id", order.ID, "status", status, "needed", models.OrderUnpaid)
}

func (s Settlement) pay(tx *tenant.Tx, order *models.Order) (err error) {
	redeemed := redeemedValue(order.Payments)
	if order.Total, err = cmp.Or(s.Total, amount.Of(order.Total)).NonNegative("total", tx.Program.Places()); err != nil {
		return err
	}
	if order.Total.LessThan(redeemed) || order.Total.LessThan(order.Tax.Add(order.Surcharges)) {
		return refusal.Invalid("total", "must cover the order's tax and surcharges, and the %s already redeemed", redeemed)
	}
	due := order.Total.Sub(redeemed)
	if s.PaidElsewhere {
		if len(s.Payments) > 0 {
			return refusal.Invalid("payments", "must be left out with paid_elsewhere")
		}
		s.Payments = []Tender{{Method: models.MethodOther, Amount: amount.Of(due)}}
	}
	money, err := checkTenders(tx.Program, s.Payments)
	if err != nil {
		return err
	}
	if order.Change, err = tender(tx.Program, due, money); err == nil {
		addPayments(tx, order, money)
	}
	return err
}

// checkShares keeps a total that was overstated, and then lowered, from getting round the limit on redemptions.
func checkShares(rules *program.Program, order *models.Order) error {
	for _, payment := range order.Payments {
		if payment.Asset == "" {
			continue
		}
		limits, err := rules.Limits(rules.Assets[payment.Asset], order.Total, order.Total)
		if err == nil {
			err = limits.Check(payment.Amount, payment.Amount)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// markPaid credits what an order earns under rules, which are those of the moment that it was made.
func markPaid(tx *tenant.Tx, order *models.Order, rules *program.Program) error {
	tier, err := customer.Tier(tx.Reader, order.CustomerID) // Before this order counts towards it.
	if err != nil {
		return err
	}
	bill := program.Bill{Total: order.Total, Tax: order.Tax, Surcharges: order.Surcharges}
	for _, earning := range rules.Earnings(bill, tier, order.CreatedAt) {
		if now := tx.Program.Assets[earning.Asset.Code]; now == nil || !amount.Fits(earning.Amount, now.Places) {
			continue // Nobody had any of the asset, so the program was free to drop it.
		}
		account, err := ledger.Lock(tx, order.CustomerID, earning.Asset.Code)
		if err != nil {
			return err
		}
		earned, leg := memo(order, models.TypeEarn), account.Earn(earning.Amount)
		earned.Rate = &earning.Rate
		if _, err := ledger.Post(earned, leg); err != nil {
			return err
		}
		order.Earnings = append(order.Earnings, models.Earning{Asset: account.Asset.Code, Amount: earning.Amount, LotID: leg.Lot()})
		tx.Queue(`INSERT INTO earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) VALUES ($1, $2, $3, $4, 0, 0, $5)`,
			tx.BusinessID, order.ID, account.Asset.Code, earning.Amount, leg.Lot())
		notification.Moved(tx, notification.Earned, account, earning.Amount, order.ID)
	}
	order.Status, order.PaidAt = models.OrderPaid, &tx.Now
	if len(tx.Program.Milestones) == 0 {
		return nil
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
