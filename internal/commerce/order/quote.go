package order

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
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
	Due            decimal.Decimal `json:"due" doc:"The money left to pay after the lines paid in coins, the capped redemptions, and the gift cards."`
	Change         decimal.Decimal `json:"change"`
	Earnings       models.Amounts  `json:"earnings"`

	Items     []models.OrderItem  `json:"items,omitempty" doc:"The lines, with their shares."`
	GiftCards []models.CardAmount `json:"gift_cards,omitempty" doc:"What each card would pay."`
	EarnedBy  []models.EarnedBy   `json:"earned_by,omitempty" doc:"Which rule gives how much."`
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
	// Refused is for a page, which words it with the assets' names.
	Refused *refusal.Error `json:"-"`
}

// GetQuote caps a request to what the customer can redeem, and says why. Nothing moves.
func GetQuote(r tenant.Reader, terms Terms, language i18n.Language) (*Quote, error) {
	return getQuote(r, terms, language, false)
}

// QuoteAsApproved is GetQuote for a sale that a manager approves, if it needs that. It still warns of the limit.
func QuoteAsApproved(r tenant.Reader, terms Terms, language i18n.Language) (*Quote, error) {
	return getQuote(r, terms, language, true)
}

func getQuote(r tenant.Reader, terms Terms, language i18n.Language, approved bool) (*Quote, error) {
	if err := terms.conceal(r); err != nil {
		return nil, err
	}
	s, err := terms.check(r.Scope)
	if err == nil {
		err = s.prepare(r, r.Now)
	}
	if err != nil {
		return nil, err
	}
	quote := &Quote{
		MostRedeemable: models.Amounts{}, Redeem: []QuotedRedeem{}, Warnings: []Warning{},
		Total: s.Total, Due: dueAfterCoins(s.Order), Earnings: models.Amounts{},
	}
	warn := func(err error) {
		if refused := refusal.From(err); refused != nil {
			quote.Warnings = append(quote.Warnings, Warning{string(refused.Code), refused.Message(language), refused.Figures, refused})
		}
	}
	if s.CustomerID != "" {
		if err := quote.redeem(r, s, approved, warn); err != nil {
			return nil, err
		}
	}
	s.GiftCardsLeft = item.CardsSold(s.Items)
	if err := quote.payByCards(r, s, terms.GiftCards, warn); err != nil {
		return nil, err
	}
	if len(s.money) > 0 {
		change, err := tender(r.Program, quote.Due, s.money)
		if warn(err); err == nil {
			quote.Change = change
		}
	}
	lines := linesOf(s.Order)
	s.Shares = shareOut(r.Program, s.Order, lines)
	earnings, err := earningsOf(r, s.Order, lines, s.OccurredAt)
	for _, earning := range earnings {
		if quote.EarnedBy = append(quote.EarnedBy, earning.By...); earning.Amount.IsPositive() {
			quote.Earnings[earning.Asset.Code], s.Shares.Earned[earning.Asset.Code] = earning.Amount, earning.Shares
		}
	}
	describe(s.Order)
	quote.Items = s.Items
	return quote, err
}

// redeem caps the sale's redemptions, and makes them its order's payments.
func (q *Quote) redeem(r tenant.Reader, s sale, approved bool, warn func(error)) error {
	listed, err := ledger.Balances(r, s.CustomerID)
	if err != nil {
		return err
	}
	rules, balances := r.Program, map[string]ledger.Balance{}
	for _, balance := range listed {
		asset := rules.Assets[balance.Asset]
		if asset.Code == coinAsset(s.Order) { // The lines with coin prices come first.
			_, coins := item.PaidInCoins(s.Items)
			if balance.Frozen {
				warn(refusal.AccountFrozen.New("asset", asset.Code))
			} else if coins.GreaterThan(balance.Available) {
				warn(rules.Insufficient(asset, balance.Available, coins))
			}
			balance.Available = decimal.Max(balance.Available.Sub(coins), decimal.Zero)
		}
		balances[asset.Code] = balance
		if limits, err := rules.LimitsOn(asset, s.Items, s.Total, q.Due); err == nil {
			q.MostRedeemable[asset.Code] = limits.Most(spendable(balance))
		}
	}
	for _, wanted := range s.redemptions {
		asset, balance := rules.Assets[wanted.Asset], balances[wanted.Asset]
		quoted := QuotedRedeem{Asset: asset.Code, Requested: wanted.Amount}
		limits, err := rules.LimitsOn(asset, s.Items, s.Total, q.Due)
		if err == nil {
			if err = limits.Check(wanted.Amount, balance.Available); balance.Frozen {
				err = refusal.AccountFrozen.New("asset", asset.Code)
			}
			if approved && asset.Redeem.OverLimit == program.OverLimitApproval {
				limits.ByShare = limits.ByDue
			}
			quoted.Amount = limits.Most(decimal.Min(wanted.Amount, spendable(balance)))
		}
		warn(err)
		quoted.Value = rules.ValueOf(asset, quoted.Amount)
		q.Redeem, q.Due = append(q.Redeem, quoted), q.Due.Sub(quoted.Value)
		s.Payments = append(s.Payments, models.Payment{Method: asset.Kind, Asset: asset.Code, Amount: quoted.Amount, Value: quoted.Value})
	}
	s.Payments = withCoins(rules, s.Order, s.Payments)
	return nil
}

// payByCards warns of a card that cannot pay or be reloaded, and otherwise takes what they pay off what is due.
func (q *Quote) payByCards(r tenant.Reader, s sale, offered []giftcard.Use, warn func(error)) error {
	uses, err := giftcard.Resolve(r, offered)
	if err != nil {
		return err
	}
	payments, shown, err := payByCards(r, s.Order, s.Payments, uses)
	q.GiftCards, q.Due = shown, q.Due.Sub(cardValue(payments))
	for _, err := range []error{err, giftcard.CheckLines(r, s.Items)} {
		if warn(err); err != nil && refusal.From(err) == nil {
			return err
		}
	}
	return nil
}

func spendable(balance ledger.Balance) decimal.Decimal {
	if balance.Frozen {
		return decimal.Zero
	}
	return balance.Available
}
