package refusal

import "net/http"

// Refusals of webhooks, and of the feed that they deliver.
var (
	UnknownCursor   = define("unknown_cursor", http.StatusConflict)
	TooManyWebhooks = define("too_many_webhooks", http.StatusConflict)
)
