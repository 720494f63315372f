package refusal

import "net/http"

// Refusals about mail, and the links that it carries.
var (
	MailOff     = define("mail_off", http.StatusConflict)
	MailRefused = define("mail_refused", http.StatusUnprocessableEntity)
	LinkEnded   = define("link_ended", http.StatusGone)
)
