package refusal

import (
	"maps"
	"net/http"
	"slices"
)

// Refusals of the request itself.
var (
	MalformedRequest     = define("malformed_request", http.StatusBadRequest)
	Unauthenticated      = define("unauthenticated", http.StatusUnauthorized)
	TokenExpired         = define("token_expired", http.StatusUnauthorized)
	BusinessRequired     = define("business_required", http.StatusUnauthorized)
	Forbidden            = define("forbidden", http.StatusForbidden)
	NotOwner             = define("not_owner", http.StatusForbidden)
	CustomerRequired     = define("customer_required", http.StatusBadRequest)
	NotFound             = define("not_found", http.StatusNotFound)
	MethodNotAllowed     = define("method_not_allowed", http.StatusMethodNotAllowed)
	IdempotencyConflict  = define("idempotency_conflict", http.StatusConflict)
	BodyTooLarge         = define("body_too_large", http.StatusRequestEntityTooLarge)
	UnsupportedMediaType = define("unsupported_media_type", http.StatusUnsupportedMediaType)
	InvalidRequest       = define("invalid_request", http.StatusUnprocessableEntity)
)

// Refusals by the ledger and the program.
var (
	UnknownAsset        = define("unknown_asset", http.StatusUnprocessableEntity)
	InsufficientBalance = define("insufficient_balance", http.StatusUnprocessableEntity)
	AccountFrozen       = define("account_frozen", http.StatusUnprocessableEntity)
	HoldEnded           = define("hold_ended", http.StatusConflict)
	NotOffered          = define("not_offered", http.StatusUnprocessableEntity)
	InvalidProgram      = define("invalid_program", http.StatusUnprocessableEntity)
	ProgramChanged      = define("program_changed", http.StatusConflict)
	ProgramStrands      = define("program_strands_balances", http.StatusConflict)
	PhoneTaken          = define("phone_taken", http.StatusConflict)
)

// Refusals of carts and orders.
var (
	CartEmpty          = define("cart_empty", http.StatusUnprocessableEntity)
	CartBusy           = define("cart_busy", http.StatusConflict)
	CartCompleted      = define("cart_completed", http.StatusConflict)
	NoCoinPrice        = define("no_coin_price", http.StatusUnprocessableEntity)
	CoinsOnly          = define("coins_only", http.StatusUnprocessableEntity)
	RedemptionReleased = define("redemption_released", http.StatusUnprocessableEntity)
	NotRedeemable      = define("not_redeemable", http.StatusUnprocessableEntity)
	BelowMinimum       = define("below_minimum", http.StatusUnprocessableEntity)
	OverLimit          = define("over_limit", http.StatusUnprocessableEntity)
	ExceedsDue         = define("exceeds_due", http.StatusUnprocessableEntity)
	Underpaid          = define("underpaid", http.StatusUnprocessableEntity)
	Overpaid           = define("overpaid", http.StatusUnprocessableEntity)
	OrderState         = define("wrong_order_status", http.StatusConflict)
	RefundTooLarge     = define("refund_too_large", http.StatusUnprocessableEntity)
	CancelWindowClosed = define("cancel_window_closed", http.StatusUnprocessableEntity)
)

// Refusals of approvals.
var (
	OwnRequest       = define("own_request", http.StatusForbidden)
	AlreadyDecided   = define("already_decided", http.StatusConflict)
	ApprovalRejected = define("approval_rejected", http.StatusUnprocessableEntity)
	ApprovalExpired  = define("approval_expired", http.StatusUnprocessableEntity)
)

// Refusals of rewards, purchases, conversions, transfers and withdrawals.
var (
	UnknownAction    = define("unknown_action", http.StatusUnprocessableEntity)
	DailyCapReached  = define("daily_cap_reached", http.StatusUnprocessableEntity)
	NotSpendable     = define("not_spendable", http.StatusUnprocessableEntity)
	NotReversible    = define("not_reversible", http.StatusUnprocessableEntity)
	NoSuchConversion = define("conversion_not_listed", http.StatusUnprocessableEntity)
	RoleNotAllowed   = define("role_not_allowed", http.StatusUnprocessableEntity)
	YieldsNothing    = define("yields_nothing", http.StatusUnprocessableEntity)
	RateChanged      = define("rate_changed", http.StatusConflict)
	NotTransferable  = define("not_transferable", http.StatusUnprocessableEntity)
	NotWithdrawable  = define("not_withdrawable", http.StatusUnprocessableEntity)
	NotVerified      = define("not_verified", http.StatusUnprocessableEntity)
	WithdrawalState  = define("wrong_withdrawal_status", http.StatusConflict)
)

// Answers for a request that was sound, but that Scrip could not serve.
var (
	Internal    = define("internal_error", http.StatusInternalServerError)
	Unavailable = define("unavailable", http.StatusServiceUnavailable)
	Abandoned   = define("abandoned", http.StatusServiceUnavailable)
	InProgress  = define("in_progress", http.StatusServiceUnavailable)
)

var statuses = map[Code]int{}

func define(code Code, status int) Code {
	statuses[code] = status
	return code
}

// Status is the HTTP status that native routes give the code.
func (c Code) Status() int {
	if status, ok := statuses[c]; ok {
		return status
	}
	return http.StatusInternalServerError
}

// Codes lists every code, sorted.
func Codes() []Code { return slices.Sorted(maps.Keys(statuses)) }
