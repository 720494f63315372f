package refusal

import "net/http"

// Refusals of changes to a customer.
var (
	PhoneTaken     = define("phone_taken", http.StatusConflict)
	SameCustomer   = define("same_customer", http.StatusConflict)
	AlreadyMerged  = define("already_merged", http.StatusConflict)
	ValueHeld      = define("value_held", http.StatusConflict)
	WithdrawalOpen = define("withdrawal_open", http.StatusConflict)
	CustomerBusy   = define("customer_busy", http.StatusConflict)
	HasValue       = define("customer_has_value", http.StatusConflict)
	CustomerErased = define("customer_erased", http.StatusConflict)
)
