package refusal

import "net/http"

// Answers for a request that was sound, but that Scrip could not serve.
var (
	Internal    = define("internal_error", http.StatusInternalServerError)
	Unavailable = define("unavailable", http.StatusServiceUnavailable)
	Abandoned   = define("abandoned", http.StatusServiceUnavailable)
	InProgress  = define("in_progress", http.StatusServiceUnavailable)
)
