package refusal

import "net/http"

// Refusals of withdrawals.
var (
	NotWithdrawable      = define("not_withdrawable", http.StatusUnprocessableEntity)
	NotVerified          = define("not_verified", http.StatusUnprocessableEntity)
	InDebt               = define("in_debt", http.StatusUnprocessableEntity)
	WithdrawalCapReached = define("withdrawal_cap_reached", http.StatusUnprocessableEntity)
	ChannelLimit         = define("outside_channel_limits", http.StatusUnprocessableEntity)
	StandingLost         = define("standing_lost", http.StatusConflict)
	PayoutInFlight       = define("payout_in_flight", http.StatusConflict)
	ProviderDisagrees    = define("payout_provider_disagrees", http.StatusConflict)
	ProviderInUse        = define("payout_provider_in_use", http.StatusConflict)
	WithdrawalState      = define("wrong_withdrawal_status", http.StatusConflict)
)
