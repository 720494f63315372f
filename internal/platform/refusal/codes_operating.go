package refusal

import "net/http"

// Refusals of the feed, of webhooks, and of callers who ask too often.
var (
	UnknownCursor   = define("unknown_cursor", http.StatusConflict)
	TooManyWebhooks = define("too_many_webhooks", http.StatusConflict)
	RateLimited     = define("rate_limited", http.StatusTooManyRequests)
)
