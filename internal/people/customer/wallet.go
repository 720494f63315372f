package customer

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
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
	Asset        string          `json:"asset"`
	Rate         decimal.Decimal `json:"rate"`
	Minimum      decimal.Decimal `json:"minimum"`
	MinimumValue decimal.Decimal `json:"minimum_value"`
	Allowed      bool            `json:"allowed" doc:"The customer is verified, and has the minimum in an account that is not frozen."`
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
	if wallet.Carried, err = carried(r, id); err != nil {
		return nil, err
	}
	for _, balance := range balances {
		asset := rules.Assets[balance.Asset]
		wallet.Coins[asset.Code] = balance.Available
		if least, err := rules.LeastToWithdraw(asset, row.Role); err == nil {
			wallet.Withdrawals = append(wallet.Withdrawals, WithdrawalOffer{
				Asset: asset.Code, Rate: asset.Value, Minimum: least, MinimumValue: rules.ValueOf(asset, least),
				Allowed: row.Verified && !balance.Frozen && balance.Available.GreaterThanOrEqual(least),
			})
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
