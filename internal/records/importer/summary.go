package importer

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

// Summary says in a sentence what an import will do, or did: so many customers, so many points, worth so much.
func Summary(rules *program.Program, job *models.Import, language i18n.Language) string {
	count := func(n int) string { return rules.FormatNumber(decimal.NewFromInt(int64(n))) }
	say := func(id string, namesAndValues ...string) string {
		values := map[string]string{}
		for i := 0; i < len(namesAndValues); i += 2 {
			values[namesAndValues[i]] = namesAndValues[i+1]
		}
		return language.Text("import."+id, values)
	}
	if job.Status == models.ImportRejected || job.Status == models.ImportExpired {
		return say(job.Status, "count", count(job.BadRows))
	}
	noun := job.Kind
	if job.Totals.Records == 1 {
		noun = strings.TrimSuffix(noun, "s")
	}
	what := say(noun, "count", count(job.Totals.Records), "new", count(job.Totals.New))
	var amounts []string
	if sums := job.Orders; sums != nil && job.Totals.New > 0 {
		amounts = append(amounts, say("sold", "total", rules.FormatMoney(sums.Total), "refunded", rules.FormatMoney(sums.Refunded)))
	}
	for _, total := range job.Totals.Assets {
		asset, units := rules.Owed()[total.Asset], total.Amount
		if job.Status == models.ImportCompleted {
			units = total.Added
		}
		if asset == nil { // The program has dropped it since.
			asset = &program.Asset{Code: total.Asset}
		}
		of := func(units decimal.Decimal) string {
			return say(map[bool]string{true: "money", false: "units"}[asset.IsStoreCredit()],
				"amount", rules.FormatUnits(asset, units), "asset", asset.NameFor(units, language))
		}
		switch {
		case !units.IsPositive():
		case asset.Code == program.GiftCardAsset:
			amounts = append(amounts, rules.FormatMoney(units))
		case total.Value.IsPositive() && !asset.IsStoreCredit():
			worth := total.Value.Mul(units).DivRound(total.Amount, rules.Places())
			amounts = append(amounts, say("worth", "units", of(units), "money", rules.FormatMoney(worth)))
		default:
			amounts = append(amounts, of(units))
		}
		if total.Debt.IsPositive() {
			amounts = append(amounts, say("debts", "units", of(total.Debt)))
		}
	}
	if job.Kind == models.ImportCustomers && len(amounts) == 0 {
		what = say("without", "who", what)
	} else if len(amounts) > 0 {
		what = say("with", "who", what, "amounts", strings.Join(amounts, say("and")))
	}
	return say(job.Status, "what", what)
}
