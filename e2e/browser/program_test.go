//go:build browser

package browser

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// withoutScripts keeps pages from running their own. The test's still run.
func (b *tab) withoutScripts() {
	b.t.Helper()
	b.do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		_, err := cdp.Call(ctx, target, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
		return err
	}))
}

// toggle ticks or unticks a box.
func (b *tab) toggle(label string) {
	b.t.Helper()
	b.reach(label)
	b.do(chromedp.KeyEvent(" "))
}

// addRow presses a button that adds one, and waits for the focus to be in it.
func (b *tab) addRow(button, row string) {
	b.t.Helper()
	b.press(button)
	b.until(`document.activeElement.closest("fieldset")?.firstElementChild.textContent === ` + quoted(row))
}

func (b *tab) saveProgram(version string) {
	b.t.Helper()
	b.fill("Reason", "Autumn")
	b.press("Save as version " + version)
	b.sees("Version " + version + " is in force.")
}

func TestAnOwnerAddsChangesAndRemovesTiers(t *testing.T) {
	w := member(t)
	w.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 4000000, "payments": [{"method": "cash", "amount": 4000000}]}`).Is(201)
	owner := signIn(t, w, "owner")
	owner.press("Program")
	owner.press("Set up: Tiers")
	owner.addRow("Add a tier", "Tier 1")
	owner.fill("Name", "Gold")
	owner.fill("Starts at, in IDR", "3.000.000")
	owner.fill("Earns, times the usual", "2")
	owner.addRow("Add a tier", "Tier 2")
	owner.fill("Name", "Silver")
	owner.fill("Starts at, in IDR", "a million")
	owner.fill("Earns, times the usual", "1,5")
	owner.do(chromedp.KeyEvent(kb.Enter))
	owner.sees("Tier 1 · Starts at, in IDR: Write a number")
	owner.check("program-tiers-refused")
	owner.press("Tier 1 · Starts at, in IDR: Write a number, such as 12.")
	owner.until(`document.activeElement.value === "a million" && document.activeElement.ariaInvalid === "true"`)
	owner.fill("Starts at, in IDR", "1.000.000")
	owner.press("Review changes")
	owner.sees("A new tier, Silver, will start at Rp1.000.000 of spending, and earn 1,5 times the usual.", "1 member will be in Gold at once.")
	owner.saveProgram("2")
	owner.check("program")

	owner.press("Edit: Tiers")
	owner.press("Remove Tier 1")
	owner.until(`document.activeElement.textContent === "Add a tier"`)
	owner.fill("Starts at, in IDR", "5.000.000")
	owner.press("Review changes")
	owner.sees("Gold will start at Rp5.000.000 of spending, not Rp3.000.000.", "The Silver tier will be removed.", "1 member will lose Gold at once")
	owner.check("program-review-tiers")
	w.Server.Get("/v1/customers/ana").Has(`{"tier": "gold"}`)
	owner.saveProgram("3")
	w.Server.Get("/v1/customers/ana").Has(`{"tier": null}`)
	owner.press("Versions")
	owner.sees("The Silver tier will be removed.")
	owner.check("program-versions")
}

func TestItemRulesAreAddedAndOrderedWithNoScripts(t *testing.T) {
	w := member(t)
	owner := signIn(t, w, "owner")
	owner.withoutScripts()
	owner.press("Program")
	owner.press("Edit: Points")
	owner.addRow("Add an item rule", "Item rule 1")
	owner.fill("Category, or item's code", "coffee")
	owner.fill("Times the usual", "2")
	owner.addRow("Add an item rule", "Item rule 2")
	owner.choose("Applies to", "One item")
	owner.fill("Category, or item's code", markup)
	owner.fill("Bonus for each one sold", "50")
	owner.addRow("Move up: Item rule 2", "Item rule 1")
	assert.NotContains(t, owner.ask("document.body.innerText"), "Most to send in a day")
	owner.toggle("Members can send it to each other")
	owner.fill("Most to send in a day", "1.000")
	owner.press("Review changes")
	owner.sees("An item rule will be added. Item "+markup+": earn 50 points extra", "in one day up to 1.000 points.")
	owner.saveProgram("2")
	w.Owner.Get("/v1/program").Has(`{"program": {"assets": {"points": {"transfer": {"daily_cap": "1000"},
		"earn": {"items": [{"variant": %q, "bonus": "50"}, {"category": "coffee", "multiplier": "2"}]}}}}}`, markup)
}

func TestAnOwnerReviewsARevaluationInIndonesian(t *testing.T) {
	w := member(t)
	owner := signIn(t, w, "owner")
	owner.speakIndonesian()
	owner.press("Program")
	owner.press("Ubah: Poin")
	owner.fill("Nilai per satuan, dalam IDR", "10")
	owner.fill("Kedaluwarsa setelah berapa bulan", "5000")
	owner.press("Tinjau perubahan")
	owner.sees("Program belum bisa diubah seperti ini.", "0 sampai 1200")
	owner.fill("Kedaluwarsa setelah berapa bulan", "6")
	w.Owner.Put("/v1/program", `{"reason": %q, "yaml": %q}`, markup, strings.Replace(w.Owner.Get("/v1/program").Text("yaml"), "value: 1", "value: 2", 1)).Is(200)
	owner.press("Tinjau perubahan")
	owner.sees("Ada yang mengubah bagian program yang sama", markup, "1 poin akan bernilai Rp2, bukan Rp1.")
	owner.check("program-clash-id")
	owner.press("Tinjau perubahan")
	owner.sees("1 poin akan bernilai Rp10, bukan Rp2.", "Kewajiban Anda kepada anggota akan naik Rp400.000, dari Rp100.000 menjadi Rp500.000.")
	owner.check("program-review-id")
	owner.fill("Alasan", "Lebih murah hati")
	owner.do(chromedp.KeyEvent(kb.Enter))
	owner.sees("Versi 3 sudah berlaku.", "1 poin bernilai Rp10.")
	owner.check("program-id")
	w.Holds("ana", "points", 50000, 50000)
}

func TestEveryFormOfAProgramFitsAndIsLabelled(t *testing.T) {
	source, err := os.ReadFile(filepath.Join(testkit.Root(), "api/console/testdata/everything.yaml"))
	require.NoError(t, err)
	w := world.New(t, string(source))
	owner := signIn(t, w, "owner")
	owner.visit(w.URL + "/console/branches")
	owner.fill("Name", "Central Park")
	owner.press("Add branch")
	owner.sees("is on the list")
	for i, form := range []string{
		"asset", "asset&id=miles", "asset&id=gems", "asset&id=voucher", "event&id=0", "event&id=1", "tiers", "milestones", "presents",
		"referrals", "gift-cards", "actions", "conversions", "limits", "online", "accounts", "region", "source",
	} {
		if i == 2 {
			owner.speakIndonesian()
		}
		owner.visit(w.URL + "/console/program/form?subject=" + form)
		owner.sees([]string{"Review changes", "Tinjau perubahan"}[min(i/2, 1)])
		owner.check("program-form-" + strings.Replace(form, "&id=", "-", 1))
	}
	owner.visit(w.URL + "/console/program?view=events")
	owner.check("program-events")
}

func TestANewBusinessWorksThroughItsFirstSteps(t *testing.T) {
	w := world.New(t, "retail")
	owner := signIn(t, w, "owner")
	owner.sees("First steps", "1 of 6 done")
	owner.check("first-steps")
	owner.press("Add your branches")
	owner.fill("Name", "Central")
	owner.press("Add branch")
	owner.sees("Central is on the list.")
	owner.press("Overview")
	owner.sees("2 of 6 done", "Add your branches Done")
	owner.press("I work alone: Add your staff")
	owner.sees("Add your staff Skipped")
	w.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 9000, "payments": [{"method": "cash", "amount": 9000}]}`).Is(201)
	owner.speakIndonesian()
	owner.sees("5 dari 6 selesai")
	owner.check("first-steps-id")
	owner.press("Sudah sesuai: Periksa program Anda")
	owner.until(`!document.getElementById("first-steps") && document.querySelector("h1").textContent === "Ikhtisar"`)
	w.Holds("ana", "points", 9, 9)
}
