package refusal

import "net/http"

// Refusals of staff and their sessions.
var (
	WrongPassword = define("wrong_password", http.StatusUnauthorized)
	TooManyTries  = define("too_many_tries", http.StatusTooManyRequests)
	StaleForm     = define("stale_form", http.StatusForbidden)
	EmailTaken    = define("email_taken", http.StatusConflict)
	OwnAccount    = define("own_account", http.StatusForbidden)
)
