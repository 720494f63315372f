package refusal

import "net/http"

// Refusals of conversions.
var (
	NoSuchConversion = define("conversion_not_listed", http.StatusUnprocessableEntity)
	RoleNotAllowed   = define("role_not_allowed", http.StatusUnprocessableEntity)
	YieldsNothing    = define("yields_nothing", http.StatusUnprocessableEntity)
	RateChanged      = define("rate_changed", http.StatusConflict)
)
