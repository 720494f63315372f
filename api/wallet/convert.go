package wallet

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/conversion"
)

func showConvert(v *visit) error {
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	return v.render("convert", convertView(v, offers))
}

func (v *visit) conversion() conversion.Request {
	return conversion.Request{
		CustomerID: v.me, From: v.sent("from"), To: v.sent("to"),
		Amount: v.Rules.ReadTyped(v.sent("amount"), v.Asset(v.sent("from")).Places), ExpectedRate: amount.Input(v.sent("rate")),
	}
}

// reviewConversion shows what would be taken and given. The rate goes with the confirmation, so a change refuses it.
func reviewConversion(v *visit) error {
	request := v.conversion()
	if _, err := conversion.Plan(v.Scope, request); err != nil {
		return err
	}
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(offers.Conversions, func(o customer.ConversionOffer) bool { return o.From == request.From && o.To == request.To })
	if i < 0 {
		return refusal.NoSuchConversion.New("from", request.From, "to", request.To)
	}
	route := program.Conversion{From: request.From, To: request.To, Rate: offers.Conversions[i].Rate}
	debited, credited, err := v.Rules.Convert(route, request.Amount.Checked())
	if err != nil {
		return err
	}
	if available := offers.Coins[route.From]; available.LessThan(debited) {
		return v.Rules.Insufficient(v.Asset(route.From), available, debited)
	}
	v.Gin.Request.PostForm.Set("rate", route.Rate.String())
	return v.render("convert", confirmConversion(v, route, debited, credited))
}

func convert(v *visit) error {
	if v.sent("back") != "" {
		return showConvert(v)
	}
	plan, err := conversion.Plan(v.Scope, v.conversion())
	done, err := edge.Run(v.Call, plan, err)
	if err != nil {
		return err
	}
	return v.done(v.say("convert.done", "from", v.Amount(v.sent("from"), done.Debited), "to", v.Amount(v.sent("to"), done.Credited)))
}

// rate is a conversion's rate in the smallest amounts that convert, if they do so exactly: 100 reward coins = 1 diamond.
func (v *visit) rate(offer customer.ConversionOffer) string {
	from := offer.Minimum
	if !amount.Fits(from.Mul(offer.Rate), v.Asset(offer.To).Places) {
		from = decimal.NewFromInt(1)
	}
	return v.Amount(offer.From, from) + " = " + v.Amount(offer.To, from.Mul(offer.Rate))
}
