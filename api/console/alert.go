package console

import (
	"bytes"
	"cmp"
	"context"
	"io"

	"github.com/a-h/templ"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// advice words a refusal for someone who has a form before them, not a request.
func advice(format ui.Format, refused *refusal.Error) string {
	say := func(text phrase, values ...any) string { return phrasebook.Say(format.In, text, values...) }
	switch refused.Code {
	case refusal.InvalidRequest:
		return say("That did not go through, and nothing has changed.")
	case refusal.Internal:
		return say("Something went wrong in Scrip. It is safe to try again: nothing happens twice.")
	case refusal.IdempotencyConflict:
		return say("This form was already sent with other details, or its number is in use. Check what was recorded before you start again.")
	case refusal.CoinsOnly:
		variant := cmp.Or(refused.Figures["name"], say("Variant %s", refused.Figures["variant_id"]))
		return say("%s is sold only for %s. Tick its line to pay with them.", variant, format.Name(refused.Figures["asset"]))
	default:
		return format.Refusal(refused)
	}
}

// alert says why a request came to nothing.
func alert(format ui.Format, refused *refusal.Error) templ.Component {
	return labelledAlert(format, refused, nil)
}

// alerted is a page's body below its alert. The body is drawn first, so that the alert can call fields by their labels.
func alerted(format ui.Format, refused *refusal.Error, body templ.Component) templ.Component {
	if refused == nil {
		return body
	}
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		var drawn bytes.Buffer
		labels := ui.Labels{}
		if err := body.Render(ui.NoteLabels(ctx, labels), &drawn); err != nil {
			return err
		}
		return templ.Join(labelledAlert(format, refused, labels), templ.Raw(drawn.String())).Render(ctx, w)
	})
}
