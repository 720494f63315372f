package refusal

import "net/http"

// Refusals of imports.
var (
	UnreadableFile   = define("unreadable_file", http.StatusUnprocessableEntity)
	WorkbookTooLarge = define("workbook_too_large", http.StatusRequestEntityTooLarge)
	BadRows          = define("bad_rows", http.StatusUnprocessableEntity)
	PreviewExpired   = define("preview_expired", http.StatusConflict)
	ImportPaused     = define("import_paused", http.StatusServiceUnavailable)
)
