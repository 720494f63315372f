package order

import (
	"cmp"
	"context"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// ClaimRequest names the customer whom a guest's order belongs to.
type ClaimRequest struct {
	CustomerID string `json:"customer_id"`
}

// Claim attaches a guest's order to a customer, once. If it is paid, it earns on what has not been
// refunded, under the rules and the customer's tier of when it was made.
func Claim(ctx context.Context, scope *tenant.Scope, id string, request ClaimRequest) (*models.Order, error) {
	customerID, err := scope.Actor.Customer("customer_id", request.CustomerID)
	if err != nil {
		return nil, err
	}
	named := once.Request{Kind: "claim", Body: []string{id, customerID}, Natural: once.Name("claim of order", id, customerID)}
	return once.Do(ctx, scope, named, func(tx *tenant.Tx) (*models.Order, error) {
		order, err := store.Get[models.Order](visible(tx.Reader).Clauses(store.ForUpdate), "order", id)
		if err == nil {
			err = cmp.Or(checkClaimable(tx.Reader, order), fill(tx.Reader, order))
		}
		if err != nil {
			return nil, err
		}
		return order, attach(tx, order, customerID)
	})
}

// attach gives a locked order its customer, and credits what it has earned.
func attach(tx *tenant.Tx, order *models.Order, customerID string) (err error) {
	order.CustomerID, order.ClaimedAt = customerID, &tx.Now
	ledger.Enrol(tx, customerID)
	if err := lockAccounts(tx, order, earningAssets(tx.Program)...); err != nil {
		return err
	}
	var by []models.EarnedBy
	if order.PaidAt != nil {
		if by, err = earnBeforeLevel(tx, order); err != nil {
			return err
		}
	}
	tx.Queue(`UPDATE orders SET customer_id = $3, claimed_at = $4 WHERE business_id = $1 AND id = $2`, tx.BusinessID, order.ID, customerID, tx.Now)
	audit.Record(tx, "order.claimed", order.ID, audit.Details{"customer_id": customerID})
	if order.PaidAt != nil {
		if err := reward(tx, order); err != nil {
			return err
		}
	}
	return writeReceipt(tx, order, by)
}

func checkClaimable(r tenant.Reader, order *models.Order) error {
	deadline := r.Program.Orders.ClaimWithin.After(order.SoldAt())
	if order.Imported { // A claim would earn, and it may have earned where it was made.
		deadline = order.SoldAt()
	}
	switch {
	case order.CustomerID != "":
		return refusal.AlreadyClaimed.New("order_id", order.ID)
	case !open(order):
		return refusal.OrderState.New("order_id", order.ID, "status", order.Status, "needed", models.OrderPaid)
	case r.Now.After(deadline):
		return refusal.ClaimWindowClosed.New("deadline", localTime(r.Program, deadline))
	}
	return nil
}

// earnOnRemains earns on what refunds have left of each line. Later refunds take back from that.
func earnOnRemains(tx *tenant.Tx, order *models.Order) ([]models.EarnedBy, error) {
	lines := linesOf(order)
	if order.Storefront == "" || order.Shares == nil { // A storefront's redemptions stay with the lines that they were for.
		order.Shares = shareOut(tx.Program, order, lines)
	}
	notePaid(lines, order.Shares.Redeemed, order.Shares.Worth)
	if runs := runsOf(order); runs != nil {
		order.Returns = append(slices.Clip(runs), models.ReturnRun{Refunded: order.Refunded, Claim: true})
		left := remainsAfter(tx.Program, order, order.Returns)
		for i, line := range lines {
			lines[i].Total, lines[i].Tax = left.value[i], amount.Share(line.Tax, left.value[i], line.Total, tx.Program.Places())
			lines[i].Quantity = decimal.Min(left.units[i], amount.Share(line.Quantity, left.value[i], line.Total, amount.MaxPlaces))
		}
		notePaid(lines, left.redeemed, left.worth)
	}
	return earn(tx, order, lines, order.Shares, new(order.SoldAt()))
}
