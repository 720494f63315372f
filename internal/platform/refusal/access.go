package refusal

import "net/http"

// Refusals of who is asking.
var (
	Unauthenticated  = define("unauthenticated", http.StatusUnauthorized)
	AudienceRequired = define("audience_required", http.StatusUnauthorized)
	TokenExpired     = define("token_expired", http.StatusUnauthorized)
	BusinessRequired = define("business_required", http.StatusUnauthorized)
	Forbidden        = define("forbidden", http.StatusForbidden)
	NotOwner         = define("not_owner", http.StatusForbidden)
	CustomerRequired = define("customer_required", http.StatusBadRequest)
)
