package worker

import "github.com/scrip-ledger/scrip/workflows"

// Workflows lists every workflow. Each is registered under its function's name.
func Workflows() []any {
	return []any{
		workflows.CartRedemption, workflows.RedemptionRelease, workflows.Checkout, workflows.OrderBatch, workflows.Refund, workflows.Conversion,
		workflows.Withdrawal, workflows.AdjustmentApproval, workflows.DailyExpiry, workflows.Janitor,
		workflows.Import, workflows.WebhookDelivery, workflows.MailDelivery, workflows.StorefrontSync, workflows.MedusaSync,
	}
}
