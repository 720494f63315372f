package refusal

import "net/http"

// Refusals of sales and refunds.
var (
	NotRedeemable      = define("not_redeemable", http.StatusUnprocessableEntity)
	BelowMinimum       = define("below_minimum", http.StatusUnprocessableEntity)
	OverLimit          = define("over_limit", http.StatusUnprocessableEntity)
	ExceedsDue         = define("exceeds_due", http.StatusUnprocessableEntity)
	Underpaid          = define("underpaid", http.StatusUnprocessableEntity)
	Overpaid           = define("overpaid", http.StatusUnprocessableEntity)
	OrderState         = define("wrong_order_status", http.StatusConflict)
	RefundTooLarge     = define("refund_too_large", http.StatusUnprocessableEntity)
	CancelWindowClosed = define("cancel_window_closed", http.StatusUnprocessableEntity)
	GoodsExcluded      = define("goods_excluded", http.StatusUnprocessableEntity)
	ReturnTooLarge     = define("return_too_large", http.StatusUnprocessableEntity)
	AlreadyClaimed     = define("already_claimed", http.StatusConflict)
	ClaimWindowClosed  = define("claim_window_closed", http.StatusUnprocessableEntity)
	GuestOrder         = define("guest_order", http.StatusUnprocessableEntity)
	PaidInStorefront   = define("paid_in_storefront", http.StatusConflict)
	TooManyForms       = define("too_many_refund_forms", http.StatusUnprocessableEntity)
)
