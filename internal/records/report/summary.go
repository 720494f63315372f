package report

import (
	"context"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// Summary is what a business owed at the start and end of a period, and what moved between.
type Summary struct {
	Period
	Currency string         `json:"currency"`
	Assets   []AssetSummary `json:"assets"`
	// Liability is the sum of the assets' closing values.
	Liability decimal.Decimal `json:"liability" doc:"The money that all closing balances are worth, at today's values."`
}

// AssetSummary is one asset's part of a Summary. Opening plus Net is Closing.
type AssetSummary struct {
	Asset   string          `json:"asset"`
	Opening decimal.Decimal `json:"opening" doc:"The sum of customers' entries before the period."`
	Movements
	Closing      decimal.Decimal `json:"closing"`
	UnitValue    decimal.Decimal `json:"unit_value"`
	OpeningValue decimal.Decimal `json:"opening_value"`
	ClosingValue decimal.Decimal `json:"closing_value"`
}

// Summarise reads the loyalty summary. Its opening, movements and closing are each summed from the
// entries of one snapshot; none is worked out from the others.
func Summarise(ctx context.Context, scope *tenant.Scope, q Query) (*Summary, error) {
	return tenant.Snapshot(ctx, scope, func(r tenant.Reader) (*Summary, error) {
		period, err := q.period(r)
		if err != nil {
			return nil, err
		}
		var moved, owed []AssetSummary
		err = q.entries(r, period.To, false).Select("asset,"+sums).Where("created_at >= ?", period.From).Group("asset").Scan(&moved).Error
		if err != nil {
			return nil, err
		}
		err = q.entries(r, period.To, false).Group("asset").
			Select("asset, coalesce(sum(amount) FILTER (WHERE created_at < ?), 0) AS opening, sum(amount) AS closing", period.From).Scan(&owed).Error
		summary := &Summary{Period: period, Currency: r.Program.Currency}
		for _, code := range q.assets(r) {
			row, asset := find(owed, code), r.Program.Assets[code]
			row.Movements, row.UnitValue = find(moved, code).Movements, asset.Value
			row.OpeningValue, row.ClosingValue = r.Program.ValueOf(asset, row.Opening), r.Program.ValueOf(asset, row.Closing)
			summary.Assets, summary.Liability = append(summary.Assets, row), summary.Liability.Add(row.ClosingValue)
		}
		return summary, err
	})
}

func find(rows []AssetSummary, asset string) AssetSummary {
	if i := slices.IndexFunc(rows, func(row AssetSummary) bool { return row.Asset == asset }); i >= 0 {
		return rows[i]
	}
	return AssetSummary{Asset: asset}
}
