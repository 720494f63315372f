package console

import (
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// advice words a refusal for someone who has a form before them, not a request.
func advice(_ ui.Format, refused *refusal.Error) string {
	switch refused.Code {
	case refusal.InvalidRequest:
		return "That did not go through, and nothing has changed."
	case refusal.Internal:
		return "Something went wrong in Scrip. It is safe to try again: nothing happens twice."
	case refusal.IdempotencyConflict:
		return "This form was already sent with other details, or its number is in use. Check what was recorded before you start again."
	case refusal.CoinsOnly:
		return "Variant " + refused.Figures["variant_id"] + " is sold only for " + refused.Figures["asset"] + ". Tick its line to pay with them."
	default:
		return ui.Capital((&refusal.Error{Code: refused.Code, Figures: refused.Figures, Labels: refused.Labels}).Error())
	}
}
