package customer

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Wallet is a customer's coins, and what the program lets them do with each just now.
type Wallet struct {
	Coins       models.Amounts    `json:"coins" doc:"What can be spent now, by asset."`
	Carried     models.Amounts    `json:"carried" doc:"Fractions of the customer's share of sales, which wait for the next sale."`
	Role        string            `json:"role"`
	Verified    bool              `json:"verified"`
	Conversions []ConversionOffer `json:"conversions"`
	Withdrawals []WithdrawalOffer `json:"withdrawals"`
	// Barred is why the customer may not be paid, or nil.
	Barred *refusal.Error `json:"-"`
}

// ConversionOffer is a conversion that is open to the customer.
type ConversionOffer struct {
	From    string          `json:"from"`
	To      string          `json:"to"`
	Rate    decimal.Decimal `json:"rate"`
	Minimum decimal.Decimal `json:"minimum" doc:"The least that yields anything."`
}

// WithdrawalOffer is an asset that the customer's role may withdraw.
type WithdrawalOffer struct {
	Asset        string                 `json:"asset"`
	Rate         decimal.Decimal        `json:"rate"`
	Minimum      decimal.Decimal        `json:"minimum"`
	MinimumValue decimal.Decimal        `json:"minimum_value"`
	Allowed      bool                   `json:"allowed" doc:"The customer has the minimum, is verified, and has no account that is frozen or in debt."`
	Fee          decimal.Decimal        `json:"fee,omitzero" doc:"The money that is kept of each withdrawal."`
	DailyCap     *decimal.Decimal       `json:"daily_cap,omitempty"`
	MonthlyCap   *decimal.Decimal       `json:"monthly_cap,omitempty"`
	Channels     []models.PayoutChannel `json:"channels,omitempty" doc:"If a provider pays, the banks and wallets that it pays to."`
}

// WalletOf reads a customer's wallet.
func WalletOf(r tenant.Reader, id string) (*Wallet, error) {
	row, err := OrNew(r, id)
	if err != nil {
		return nil, err
	}
	balances, err := ledger.Balances(r, id)
	if err != nil {
		return nil, err
	}
	rules := r.Program
	wallet := &Wallet{
		Coins: models.Amounts{}, Role: row.Role, Verified: row.Verified, Conversions: []ConversionOffer{}, Withdrawals: []WithdrawalOffer{},
	}
	if wallet.Carried, err = carried(r, row.ID); err != nil {
		return nil, err
	}
	providers, err := store.All[models.PayoutProvider](r.Own())
	if err != nil {
		return nil, err
	}
	wallet.Barred = standing(r, row, balances)
	for _, balance := range balances {
		asset := rules.Assets[balance.Asset]
		wallet.Coins[asset.Code] = balance.Available
		if least, err := rules.LeastToWithdraw(asset, row.Role); err == nil {
			offer := WithdrawalOffer{
				Asset: asset.Code, Rate: asset.Value, Minimum: least, MinimumValue: rules.ValueOf(asset, least),
				Allowed: wallet.Barred == nil && balance.Available.GreaterThanOrEqual(least),
				Fee:     asset.Withdraw.Fee, DailyCap: asset.Withdraw.DailyCap, MonthlyCap: asset.Withdraw.MonthlyCap,
			}
			if i := slices.IndexFunc(providers, func(p models.PayoutProvider) bool { return p.Name == asset.Withdraw.Payout }); i >= 0 {
				offer.Channels = providers[i].Channels
			}
			wallet.Withdrawals = append(wallet.Withdrawals, offer)
		}
	}
	for _, listed := range rules.Conversions {
		if route, err := rules.ConversionAt(listed.From, listed.To, row.Role, r.Now); err == nil {
			wallet.Conversions = append(wallet.Conversions, ConversionOffer{route.From, route.To, route.Rate, rules.LeastToConvert(route)})
		}
	}
	return wallet, nil
}

func carried(r tenant.Reader, id string) (models.Amounts, error) {
	var rows []struct {
		Asset  string
		Amount decimal.Decimal
	}
	err := r.Own().Table("accounts").Select("asset, amount").Joins("JOIN seller_carries ON account_id = accounts.id").
		Where("customer_id = ?", id).Scan(&rows).Error
	amounts := models.Amounts{}
	for _, row := range rows {
		amounts[row.Asset] = row.Amount
	}
	return amounts, err
}
