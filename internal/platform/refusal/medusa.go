package refusal

import "net/http"

// Refusals that only a Medusa store meets.
var (
	CartInMedusa   = define("cart_in_medusa", http.StatusConflict)
	MedusaInUse    = define("medusa_in_use", http.StatusConflict)
	PluginOutdated = define("medusa_plugin_outdated", http.StatusUnprocessableEntity)
	MedusaRefused  = define("medusa_refused", http.StatusBadGateway)
)
