//go:build browser

package browser

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

// sendUnseen sends the form that has the focus, and drops the answer as a bad connection would.
func (b *tab) sendUnseen() {
	b.t.Helper()
	b.ask(`void fetch(document.activeElement.form.action, {method: "POST", body: new URLSearchParams(new FormData(document.activeElement.form))})
		.then(() => window.dropped = true)`)
	b.until(`window.dropped`)
}

func TestAnOwnerWhoseAnswerWasLostPressesAgainAndMakesNoSecondKey(t *testing.T) {
	w := world.New(t, "shop")
	b := signIn(t, w, "owner")
	b.press("Keys")
	b.fill("What it is for", markup)
	b.sendUnseen()
	b.press("Make key")
	b.sees("The key " + markup + " was already made, and cannot be shown again.")
	b.check("key-repeated")
	assert.Equal(t, 1, w.Rows("api_keys WHERE name = ?", markup))

	b.fill("What it is for", "Office")
	b.sendUnseen()
	b.fill("What it is for", "Warehouse")
	b.press("Make key")
	b.sees("already sent with other details")
	b.check("key-changed")
	assert.Zero(t, w.Rows("api_keys WHERE name = 'Warehouse'"))
	b.press("Make key")
	b.sees("The new key.")
	assert.Equal(t, 1, w.Rows("api_keys WHERE name = 'Warehouse'"))
}
