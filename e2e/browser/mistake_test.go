//go:build browser

package browser

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

func TestAFormsMistakeIsToldInTheReadersLanguageUnderItsLabel(t *testing.T) {
	w := world.New(t, "retail")
	b := signIn(t, w, "owner")
	b.press("Branches")
	b.fill("Name", "Kemang")
	b.press("Add branch")
	b.sees("Kemang is on the list.")
	b.fill("Name", "kemang")
	b.press("Add branch")
	b.sees("That did not go through", "Name: is already listed as Kemang.")
	b.check("mistake-en")

	b.press("Branches")
	b.speakIndonesian()
	b.fill("Nama", strings.Repeat("k", 129))
	b.press("Tambah cabang")
	b.sees("Permintaan ini tidak berhasil", "Nama: paling banyak 128 karakter.")
	assert.Equal(t, "Paling banyak 128 karakter.",
		b.ask(`document.getElementById(document.querySelector("[aria-invalid]").getAttribute("aria-describedby")).innerText`))
	b.check("mistake-id")
	assert.Equal(t, 1, w.Rows("branches"))
}
