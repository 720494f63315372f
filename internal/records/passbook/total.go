package passbook

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// LifetimeTotal is all that a customer has earned and used of an asset. The one less the other is their balance.
type LifetimeTotal struct {
	Asset   string          `json:"asset"`
	Earned  decimal.Decimal `json:"earned" doc:"All that came in, less what was taken back. Pending value counts once it can be spent, and a debt as it is paid."`
	Used    decimal.Decimal `json:"used" doc:"All that went out, less what was given back. Held value counts once it is spent."`
	Expired decimal.Decimal `json:"expired" doc:"The part of used that expired, whether or not the daily job has seen it."`
	Balance decimal.Decimal `json:"balance"`
}

// TotalBehind works out the totals behind one of a customer's balances. The balance must come from the reader's own snapshot.
func TotalBehind(r tenant.Reader, customerID string, balance ledger.Balance) (LifetimeTotal, error) {
	in, out, err := ledger.Totals(r, ledger.Ref{Customer: customerID, Asset: balance.Asset}, time.Time{})
	if err != nil {
		return LifetimeTotal{}, err
	}
	sums := models.Amounts{}
	for entryType := range in {
		coming, going := ledger.CountsAs(entryType, ledger.In), ledger.CountsAs(entryType, ledger.Out)
		sums[coming] = sums[coming].Add(in[entryType])
		sums[going] = sums[going].Sub(out[entryType])
	}
	return LifetimeTotal{
		Asset:   balance.Asset,
		Earned:  sums[ledger.Earned].Sub(balance.Pending).Add(balance.Debt),
		Used:    balance.Overdue.Sub(sums[ledger.Used]),
		Expired: balance.Overdue.Add(out[models.TypeExpire]),
		Balance: balance.Balance,
	}, nil
}
