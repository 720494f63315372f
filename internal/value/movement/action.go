package movement

import (
	"context"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

// ActionRequest reports something that a customer did.
type ActionRequest struct {
	CustomerID string `json:"customer_id"`
	Action     string `json:"action" doc:"One of the program's actions, such as page_read."`
	Subject    string `json:"subject" doc:"What it was done to. Each subject is rewarded once."`
}

// Reward credits a customer for an action. Reporting the same subject again returns the first answer.
func Reward(ctx context.Context, scope *tenant.Scope, a ActionRequest) (*Result, error) {
	var p check.Problems
	a.CustomerID = p.Text(scope.Actor.Customer("customer_id", a.CustomerID))
	if p.Add(check.ID("action", a.Action), check.ID("subject", a.Subject)); p.Err() != nil {
		return nil, p.Err()
	}
	request := once.Request{Kind: "action", Body: a, Natural: a.key(a.CustomerID)}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*Result, error) {
		action, err := tx.Program.ActionAt(a.Action, tx.Now)
		if err != nil {
			return nil, err
		}
		account, err := ledger.Lock(tx, a.CustomerID, action.Asset)
		if err != nil {
			return nil, err
		}
		if earlier, err := underAnotherID(tx.Reader, a.CustomerID, a.key); earlier != nil || err != nil {
			return earlier, err
		}
		units, err := a.withinCap(tx.Reader, action)
		if err != nil {
			return nil, err
		}
		recordReward(tx, models.ActionReward{CustomerID: a.CustomerID, Action: a.Action, Subject: a.Subject, Amount: units})
		result, err := post(tx, account, ledger.Memo{Type: models.TypeAction, ReferenceType: a.Action, ReferenceID: a.Subject}, account.Earn(units))
		if err != nil {
			return nil, err
		}
		err = milestone.AfterAction(tx, a.CustomerID, a.Action)
		result.Balance = account.Balance()
		return result, err
	})
}

func (a ActionRequest) key(customerID string) string {
	return once.Name("action", customerID, a.Action, a.Subject)
}

// withinCap is the reward, cut down to what is left of the day's cap. It refuses once nothing is.
func (a ActionRequest) withinCap(r tenant.Reader, action program.Action) (decimal.Decimal, error) {
	if action.DailyCap == nil {
		return action.Amount, nil
	}
	var used decimal.Decimal
	err := r.Of(a.CustomerID).Table("action_rewards").Select("coalesce(sum(amount), 0)").
		Where("action = ? AND created_at >= ?", a.Action, r.Program.StartOfDay(r.Now)).Row().Scan(&used)
	if err == nil && used.GreaterThanOrEqual(*action.DailyCap) {
		err = refusal.DailyCapReached.New("asset", action.Asset, "cap", action.DailyCap, "used", used, "requested", action.Amount)
	}
	return decimal.Min(action.Amount, action.DailyCap.Sub(used)), err
}

func recordReward(tx *tenant.Tx, r models.ActionReward) {
	tx.Queue(`INSERT INTO action_rewards (business_id, customer_id, action, subject, amount, created_at) VALUES ($1, $2, $3, $4, $5, $6)`,
		tx.BusinessID, r.CustomerID, r.Action, r.Subject, r.Amount, tx.Now)
}
