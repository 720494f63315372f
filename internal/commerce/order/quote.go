package order

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// QuoteRequest is an order's request. Its ID is ignored, so that a till can send one body to both routes.
type QuoteRequest struct {
	ID string `json:"id,omitempty"`
	Terms
}

// Quote says what an order would come to.
type Quote struct {
	MostRedeemable models.Amounts  `json:"most_redeemable" doc:"The most of each asset that needs no approval, were it the only one."`
	Redeem         []QuotedRedeem  `json:"redeem" doc:"The redemptions asked for, capped."`
	Warnings       []Warning       `json:"warnings" doc:"Why an order with this request would be refused, or would wait."`
	Total          decimal.Decimal `json:"total"`
	Due            decimal.Decimal `json:"due" doc:"The money left to pay after the capped redemptions."`
	Change         decimal.Decimal `json:"change"`
	Earnings       models.Amounts  `json:"earnings"`
}

// QuotedRedeem is a redemption, capped to what is allowed.
type QuotedRedeem struct {
	Asset     string          `json:"asset"`
	Requested decimal.Decimal `json:"requested"`
	Amount    decimal.Decimal `json:"amount"`
	Value     decimal.Decimal `json:"value"`
}

// Warning is a refusal that a quote foresees.
type Warning struct {
	Code    string            `json:"code"`
	Message string            `json:"message"`
	Figures map[string]string `json:"figures"`
}

// GetQuote caps a request to what the customer can redeem, and says why. Nothing moves.
func GetQuote(r tenant.Reader, terms Terms, language i18n.Language) (*Quote, error) {
	s, err := terms.check(r.Scope)
	if err != nil {
		return nil, err
	}
	balances, err := ledger.Balances(r, s.customerID)
	if err != nil {
		return nil, err
	}
	tier, err := customer.Tier(r, s.customerID)
	if err != nil {
		return nil, err
	}
	rules := r.Program
	quote := &Quote{
		MostRedeemable: models.Amounts{}, Redeem: []QuotedRedeem{}, Warnings: []Warning{},
		Total: s.Total, Due: s.Total, Earnings: models.Amounts{},
	}
	warn := func(err error) {
		if refused := refusal.From(err); refused != nil {
			quote.Warnings = append(quote.Warnings, Warning{string(refused.Code), refused.Message(language), refused.Figures})
		}
	}
	for _, balance := range balances {
		if limits, err := rules.Limits(rules.Assets[balance.Asset], s.Total, s.Total); err == nil {
			quote.MostRedeemable[balance.Asset] = limits.Most(spendable(balance))
		}
	}
	for _, wanted := range s.redemptions {
		asset := rules.Assets[wanted.Asset]
		balance := balances[slices.IndexFunc(balances, func(b ledger.Balance) bool { return b.Asset == asset.Code })]
		quoted := QuotedRedeem{Asset: asset.Code, Requested: wanted.Amount}
		limits, err := rules.Limits(asset, s.Total, quote.Due)
		if err == nil {
			quoted.Amount = limits.Most(decimal.Min(wanted.Amount, spendable(balance)))
			if err = limits.Check(wanted.Amount, balance.Available); balance.Frozen {
				err = refusal.AccountFrozen.New("asset", asset.Code)
			}
		}
		warn(err)
		quoted.Value = rules.ValueOf(asset, quoted.Amount)
		quote.Redeem, quote.Due = append(quote.Redeem, quoted), quote.Due.Sub(quoted.Value)
	}
	if len(s.money) > 0 {
		change, err := tender(rules, quote.Due, s.money)
		if warn(err); err == nil {
			quote.Change = change
		}
	}
	for _, earning := range rules.Earnings(s.Bill, tier, r.Now) {
		quote.Earnings[earning.Asset.Code] = earning.Amount
	}
	return quote, nil
}

func spendable(balance ledger.Balance) decimal.Decimal {
	if balance.Frozen {
		return decimal.Zero
	}
	return balance.Available
}
