package refusal

import "net/http"

// Refusals of rewards, purchases, transfers and reversals.
var (
	UnknownAction    = define("unknown_action", http.StatusUnprocessableEntity)
	DailyCapReached  = define("daily_cap_reached", http.StatusUnprocessableEntity)
	NotSpendable     = define("not_spendable", http.StatusUnprocessableEntity)
	ReversalTooLarge = define("reversal_too_large", http.StatusUnprocessableEntity)
	NotReversible    = define("not_reversible", http.StatusUnprocessableEntity)
	NotTransferable  = define("not_transferable", http.StatusUnprocessableEntity)
)
