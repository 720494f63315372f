package refusal

import "net/http"

// Refusals of carts, wherever they live.
var (
	CartEmpty             = define("cart_empty", http.StatusUnprocessableEntity)
	CartBusy              = define("cart_busy", http.StatusConflict)
	CartCompleted         = define("cart_completed", http.StatusConflict)
	NoCoinPrice           = define("no_coin_price", http.StatusUnprocessableEntity)
	CoinsOnly             = define("coins_only", http.StatusUnprocessableEntity)
	RedemptionReleased    = define("redemption_released", http.StatusUnprocessableEntity)
	WrongCurrency         = define("wrong_currency", http.StatusUnprocessableEntity)
	DiscountNotApplied    = define("discount_not_applied", http.StatusUnprocessableEntity)
	AmountNotApplied      = define("amount_not_applied", http.StatusUnprocessableEntity)
	DiscountOutdated      = define("discount_outdated", http.StatusUnprocessableEntity)
	DiscountEnded         = define("discount_ended", http.StatusUnprocessableEntity)
	DiscountOfAnotherCart = define("discount_of_another_cart", http.StatusUnprocessableEntity)
	LineNotRedeemed       = define("line_not_redeemed", http.StatusUnprocessableEntity)
)
