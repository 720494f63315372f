//go:build browser

package browser

import (
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

// pause is long enough that keys before and after it are not one scan.
const pause = 200 * time.Millisecond

// send presses keys so far apart. Each says when it was pressed, so that a busy machine cannot make a scanner look like a person.
func (b *tab) send(keys string, apart time.Duration) {
	b.t.Helper()
	time.Sleep(pause)
	at := time.Now()
	for _, key := range keys {
		at = at.Add(apart)
		b.do(chromedp.KeyEvent(string(key), func(event *input.DispatchKeyEventParams) {
			event.Timestamp = input.TimeSinceEpoch(float64(at.UnixMicro()) / 1e6)
			if event.Type == kb.KeyDown {
				event.Type = "rawKeyDown" // As from a real keyboard: a page that prevents it gets no character.
			}
		}))
	}
	time.Sleep(time.Until(at) + pause)
}

// scan sends a code as a scanner does that ends each with two Enters.
func (b *tab) scan(code string) { b.t.Helper(); b.send(code+kb.Enter+kb.Enter, 8*time.Millisecond) }

func (b *tab) key(keys string) { b.t.Helper(); b.send(keys, 90*time.Millisecond) }

func (b *tab) focusIsOn(name string) {
	b.t.Helper()
	b.until(nameOf + "(document.activeElement) === " + quoted(name))
}

const barcode = "8991234567890"

func TestAScannerNeverSells(t *testing.T) {
	w := member(t)
	till := signIn(t, w, "cashier")
	till.press("Sell to a guest")
	till.fill("Total", "35.000")
	till.fill("Handed over", "50000")
	till.sees("Change due Rp15.000")
	for _, control := range []string{"Handed over", "Total", "Complete sale"} {
		till.reach(control)
		till.ask(`document.querySelector("[data-scanner] p").textContent = ""`)
		till.scan(barcode)
		till.sees("No member has the code that was scanned", "Amount due Rp35.000", "Change due Rp15.000")
	}
	till.check("sale-scanned")
	till.reach("Total")
	for range 15 {
		till.key(kb.Enter)
	}
	till.focusIsOn("Receipt number")
	assert.Zero(t, w.Rows("orders"))

	till.fill("Handed over", barcode)
	till.press("Complete sale")
	till.sees("Change of Rp8.991.234.532.890 is unusually large.")
	till.until(`document.querySelector("main > [role=alert]")`)
	till.check("sale-queried")
	assert.Zero(t, w.Rows("orders"))
	till.reach("I have checked, and it is right")
	till.key(" ")
	till.press("Complete sale")
	till.sees("Print receipt")
}

func TestAMembersCardIsHeardInAnyField(t *testing.T) {
	w := member(t)
	card := w.Server.Get("/v1/customers/ana").Text("member_code")
	till := signIn(t, w, "cashier")
	for _, control := range []string{"Phone or member code", "Name"} {
		till.visit(w.URL + "/console/till")
		till.reach(control)
		till.scan(card)
		till.sees("Sale to Ana")
	}
	assert.Equal(t, 1, w.Rows("customers"), "a scan enrolled someone")
	for _, control := range []string{"Total", "Paid by", "Receipt number", "Complete sale"} {
		till.visit(w.URL + "/console/sale?guest=true")
		till.fill("Total", "100000")
		till.reach(control)
		till.scan(card)
		till.sees("Sale to Ana", "Amount due Rp70.000")
		assert.Equal(t, "100000,cash,", till.ask(`["total", "method", "id"].map((name) => document.getElementsByName(name)[0].value)`), control)
	}
	assert.Zero(t, w.Rows("orders"))
}

func TestAWholeSaleIsMadeWithoutTabOrMouse(t *testing.T) {
	w := member(t)
	w.Grant("ana", "credit", 20000)
	card := w.Server.Get("/v1/customers/ana").Text("member_code")
	till := signIn(t, w, "cashier")
	till.focusIsOn("Phone or member code")
	till.key("081234567890" + kb.Enter)
	till.focusIsOn("Total")
	till.key("100000" + kb.Enter + kb.Enter + "5000" + kb.Enter + kb.Enter + kb.Enter + " ")
	till.sees("Store credit −Rp20.000", "Amount due Rp50.000")
	till.key(kb.Enter + kb.Enter + "60000")
	till.sees("Change due Rp10.000")
	till.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	till.sees("Of which surcharges Rp5.000", "Change due Rp10.000", "Print receipt")
	w.Holds("ana", "credit", 0, 0)
	till.focusIsOn("Next sale")

	till.scan(card)
	till.sees("Sale to Ana")
	till.press("By line")
	till.focusIsOn("Variant ID, line 1")
	till.scan(barcode)
	till.focusIsOn("Quantity, line 1")
	till.key(kb.Enter + "2000")
	till.sees("1 × " + barcode + " Rp2.000")
}
