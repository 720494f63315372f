package refusal

import "net/http"

// Refusals of carts that live in Medusa.
var (
	CartInMedusa          = define("cart_in_medusa", http.StatusConflict)
	WrongCurrency         = define("wrong_currency", http.StatusUnprocessableEntity)
	DiscountNotApplied    = define("discount_not_applied", http.StatusUnprocessableEntity)
	DiscountOutdated      = define("discount_outdated", http.StatusUnprocessableEntity)
	DiscountEnded         = define("discount_ended", http.StatusUnprocessableEntity)
	DiscountOfAnotherCart = define("discount_of_another_cart", http.StatusUnprocessableEntity)
	MedusaInUse           = define("medusa_in_use", http.StatusConflict)
	MedusaRefused         = define("medusa_refused", http.StatusBadGateway)
)
