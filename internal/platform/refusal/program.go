package refusal

import "net/http"

// Refusals of a program, and of what it does not offer.
var (
	UnknownAsset   = define("unknown_asset", http.StatusUnprocessableEntity)
	NotOffered     = define("not_offered", http.StatusUnprocessableEntity)
	InvalidProgram = define("invalid_program", http.StatusUnprocessableEntity)
	ProgramChanged = define("program_changed", http.StatusConflict)
	ProgramStrands = define("program_strands_balances", http.StatusConflict)
	NoOrders       = define("no_orders", http.StatusUnprocessableEntity)
)
