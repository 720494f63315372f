package xendit

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

// kinds leaves out cash that is collected at a counter, which has no account.
var kinds = map[string]string{"BANK": models.ChannelBank, "EWALLET": models.ChannelWallet}

// Channels lists the banks and wallets, by name.
func (c client) Channels(ctx context.Context, currency string) (channels []models.PayoutChannel, err error) {
	var listed []struct {
		Code     string `json:"channel_code"`
		Name     string `json:"channel_name"`
		Category string `json:"channel_category"`
		Currency string `json:"currency"`
		Limits   struct {
			Minimum, Maximum float64
			Increment        float64 `json:"minimum_increment"`
		} `json:"amount_limits"`
	}
	err = c.do(ctx, http.MethodGet, "/payouts_channels?currency="+url.QueryEscape(currency), "", nil, &listed)
	for _, each := range listed {
		if kinds[each.Category] != "" && each.Currency == currency && idSpelling.MatchString(each.Code) && check.Reason("name", each.Name) == nil {
			channels = append(channels, models.PayoutChannel{
				Code: each.Code, Name: each.Name, Kind: kinds[each.Category],
				Minimum: decimal.NewFromFloat(each.Limits.Minimum), Maximum: decimal.NewFromFloat(each.Limits.Maximum),
				Increment: decimal.NewFromFloat(max(each.Limits.Increment, 1)), // Only whole rupiah are paid.
			})
		}
	}
	slices.SortFunc(channels, func(a, b models.PayoutChannel) int { return strings.Compare(a.Name, b.Name) })
	return channels, err
}
