package refusal

import "net/http"

// Refusals of approvals.
var (
	OwnRequest          = define("own_request", http.StatusForbidden)
	AlreadyDecided      = define("already_decided", http.StatusConflict)
	ApprovalRejected    = define("approval_rejected", http.StatusUnprocessableEntity)
	ApprovalExpired     = define("approval_expired", http.StatusUnprocessableEntity)
	ApprovalCancelled   = define("approval_cancelled", http.StatusUnprocessableEntity)
	OverStaffLimit      = define("over_staff_limit", http.StatusUnprocessableEntity)
	RefundGrew          = define("refund_more_than_approved", http.StatusConflict)
	RefundNeedsApproval = define("refund_needs_approval", http.StatusConflict)
)
