package refusal

import "net/http"

// Refusals of changes to a customer.
var (
	PhoneTaken = define("phone_taken", http.StatusConflict)
)
