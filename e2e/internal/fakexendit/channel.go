package fakexendit

import (
	"net/http"
	"slices"

	"github.com/shopspring/decimal"
)

type channel struct {
	Code     string `json:"channel_code"`
	Name     string `json:"channel_name"`
	Category string `json:"channel_category"`
	Currency string `json:"currency"`
	Limits   limits `json:"amount_limits"`
}

type limits struct {
	Minimum   int64 `json:"minimum"`
	Maximum   int64 `json:"maximum"`
	Increment int64 `json:"minimum_increment"`
}

// channels have limits that are made up, to suit the tests.
var channels = []channel{
	{"ID_BCA", "Bank Central Asia (BCA)", "BANK", "IDR", limits{1, 999_999_999_999, 1}},
	{"ID_OVO", "OVO", "EWALLET", "IDR", limits{50_000, 500_000, 500}},
	{"ID_COUNTER", "Cash at a counter", "OTC", "IDR", limits{10_000, 5_000_000, 1000}},
	{"PH_GCASH", "GCash", "EWALLET", "PHP", limits{1, 50_000, 1}},
}

func listChannels(r *http.Request, _ []byte) (int, any) {
	currency := r.URL.Query().Get("currency")
	return http.StatusOK, slices.DeleteFunc(slices.Clone(channels), func(c channel) bool { return currency != "" && c.Currency != currency })
}

// checkChannel gives the code with which a payout is refused, if it is.
func checkChannel(p *Payout) string {
	i := slices.IndexFunc(channels, func(c channel) bool { return c.Code == p.ChannelCode && c.Currency == p.Currency })
	if i < 0 {
		return "CHANNEL_CODE_NOT_SUPPORTED"
	}
	switch money, _ := decimal.NewFromString(string(p.Amount)); {
	case money.LessThan(decimal.NewFromInt(channels[i].Limits.Minimum)):
		return "MINIMUM_TRANSFER_LIMIT_ERROR"
	case money.GreaterThan(decimal.NewFromInt(channels[i].Limits.Maximum)):
		return "MAXIMUM_TRANSFER_LIMIT_ERROR"
	case !money.Mod(decimal.NewFromInt(channels[i].Limits.Increment)).IsZero():
		return "AMOUNT_INCREMENT_NOT_SUPPORTED"
	}
	return ""
}
