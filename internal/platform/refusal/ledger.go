package refusal

import "net/http"

// Refusals by the ledger.
var (
	InsufficientBalance = define("insufficient_balance", http.StatusUnprocessableEntity)
	AccountFrozen       = define("account_frozen", http.StatusUnprocessableEntity)
	LotEnded            = define("lot_ended", http.StatusConflict)
	HoldEnded           = define("hold_ended", http.StatusConflict)
)
