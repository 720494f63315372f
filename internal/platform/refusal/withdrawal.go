package refusal

import "net/http"

// Refusals of withdrawals.
var (
	NotWithdrawable = define("not_withdrawable", http.StatusUnprocessableEntity)
	NotVerified     = define("not_verified", http.StatusUnprocessableEntity)
	WithdrawalState = define("wrong_withdrawal_status", http.StatusConflict)
)
