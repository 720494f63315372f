package refusal

import "net/http"

// Refusals of the request itself.
var (
	MalformedRequest     = define("malformed_request", http.StatusBadRequest)
	NotFound             = define("not_found", http.StatusNotFound)
	MethodNotAllowed     = define("method_not_allowed", http.StatusMethodNotAllowed)
	IdempotencyConflict  = define("idempotency_conflict", http.StatusConflict)
	BodyTooLarge         = define("body_too_large", http.StatusRequestEntityTooLarge)
	UnsupportedMediaType = define("unsupported_media_type", http.StatusUnsupportedMediaType)
	InvalidRequest       = define("invalid_request", http.StatusUnprocessableEntity)
	RateLimited          = define("rate_limited", http.StatusTooManyRequests)
)
