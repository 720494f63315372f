package withdrawal

import (
	"regexp"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// checkPayable refuses a withdrawal that its way of paying could not take, and returns its destination as that wants it.
func checkPayable(r tenant.Reader, w *models.Withdrawal, typed Destination) (Destination, error) {
	switch w.PayoutMode {
	case program.PayoutManual:
		return typed, nil
	case program.PayoutHTTP:
		owner, err := business.Get(r)
		if err == nil && owner.Settings.Payout == nil {
			err = refusal.NotOffered.New("setting", "a payout service (see the business's settings)")
		}
		return typed, err
	}
	provider, err := Connected(r, w.PayoutMode)
	if refusal.Is(err, refusal.NotFound) {
		return typed, refusal.NotOffered.New("setting", "a connection to "+w.PayoutMode)
	} else if err != nil {
		return typed, err
	}
	i := slices.IndexFunc(provider.Channels, func(channel models.PayoutChannel) bool { return strings.EqualFold(channel.Code, typed.Bank) })
	if i < 0 {
		return typed, refusal.Invalid("destination.bank", "must be the code of a channel that the customer's wallet lists, such as ID_BCA")
	}
	channel := provider.Channels[i]
	number, err := accountAt(channel, typed.AccountNumber)
	if err == nil {
		err = checkChannelLimits(r.Program, channel, w)
	}
	return Destination{Bank: channel.Code, AccountNumber: number, AccountName: typed.AccountName}, err
}

var (
	spacing       = strings.NewReplacer(" ", "", "-", "", ".", "", "\u00a0", "")
	bankAccount   = regexp.MustCompile(`^[0-9]{5,20}$`)
	walletAccount = regexp.MustCompile(`^(?:0|62|\+62)(8[0-9]{8,11})$`)
)

// accountAt reads an Indonesian account's number as people type it. Only its form can be checked: no provider says whose it is.
func accountAt(channel models.PayoutChannel, typed string) (string, error) {
	number := spacing.Replace(typed)
	if channel.Kind == models.ChannelBank {
		if !bankAccount.MatchString(number) {
			return "", refusal.Invalid("destination.account_number", "must have from 5 to 20 digits, and nothing else")
		}
		return number, nil
	}
	parts := walletAccount.FindStringSubmatch(number)
	if parts == nil {
		return "", refusal.Invalid("destination.account_number", "must be the wallet's mobile number, such as 081234567890")
	}
	return "0" + parts[1], nil
}

func checkChannelLimits(rules *program.Program, channel models.PayoutChannel, w *models.Withdrawal) error {
	money := w.PayoutAmount
	figures := []any{"channel", channel.Name, "minimum", rules.Money(channel.Minimum), "increment", rules.Money(channel.Increment), "payout", rules.Money(money)}
	if channel.Maximum.IsPositive() {
		figures = append(figures, "maximum", rules.Money(channel.Maximum))
	}
	if money.LessThan(channel.Minimum) || (channel.Maximum.IsPositive() && money.GreaterThan(channel.Maximum)) || !money.Mod(channel.Increment).IsZero() {
		return refusal.ChannelLimit.New(figures...)
	}
	return nil
}
