package refusal

import "net/http"

// Refusals by the ledger.
var (
	InsufficientBalance = define("insufficient_balance", http.StatusUnprocessableEntity)
	AccountFrozen       = define("account_frozen", http.StatusUnprocessableEntity)
	HoldEnded           = define("hold_ended", http.StatusConflict)
)
