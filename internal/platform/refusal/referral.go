package refusal

import "net/http"

// Refusals to name a referrer.
var (
	UnknownReferralCode = define("unknown_referral_code", http.StatusNotFound)
	AlreadyReferred     = define("already_referred", http.StatusConflict)
	ReferralTooLate     = define("referral_too_late", http.StatusConflict)
	SelfReferral        = define("self_referral", http.StatusUnprocessableEntity)
	ReferralCircle      = define("referral_circle", http.StatusUnprocessableEntity)
)
