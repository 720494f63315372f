//go:build browser

// Package browser drives the console and the wallet in Chromium.
//
// A tab is worked by keyboard, and finds controls by their labels, so each test also shows that its
// pages can be used that way. With SCREENSHOTS set to a directory, each page that is checked is saved there.
package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// The widths of the screens that pages must fit.
const (
	phone   = 375
	desktop = 1280
)

// markup would break out of any place in a page where it was not escaped.
const markup = `"><img src=x id=injected>`

type tab struct {
	t     *testing.T
	ctx   context.Context //nolint:containedctx // To chromedp, the context is the tab.
	width int64
}

// open starts a browser of its own. A script's exception, or a breach of the content security policy, fails the test.
func open(t *testing.T, width int64, url string) *tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.Flag("lang", "en-GB"),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.WSURLReadTimeout(2*time.Minute))
	ctx, stopBrowser := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), options...)
	t.Cleanup(stopBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	b := &tab{t, ctx, width}
	b.do(chromedp.EmulateViewport(width, 800))
	messages, heard := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(heard)
		for message, err := range messages {
			if err != nil {
				return // The tab has closed.
			}
			assert.False(t, message.Type == chromedp.ConsoleException || strings.Contains(message.Text, "Content Security Policy"), message.Text)
		}
	}()
	t.Cleanup(func() {
		closeTab()
		<-heard
	})
	b.visit(url)
	return b
}

func signIn(t *testing.T, w *world.World, role string) *tab {
	t.Helper()
	b := open(t, desktop, w.URL)
	b.fill("Email", w.Hire(role))
	b.fill("Password", world.Password)
	b.press("Sign in")
	b.sees("Sign out")
	return b
}

// speakIndonesian switches the console's language, on the page that is open.
func (b *tab) speakIndonesian() {
	b.t.Helper()
	b.press("Bahasa Indonesia")
	b.sees("Keluar")
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	require.NoError(b.t, chromedp.Do(b.ctx, steps...))
}

func (b *tab) visit(url string) {
	b.t.Helper()
	b.do(chromedp.Navigate(url))
}

// ask evaluates an expression, as text. While a page is being replaced, the answer is empty.
func (b *tab) ask(expression string) string {
	answer, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	return answer
}

func (b *tab) until(expression string) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); b.ask(`document.readyState === "complete" && !!(`+expression+`)`) != "true"; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			require.FailNow(b.t, "never true: "+expression, "%s shows:\n%s", b.ask("location"), b.ask("document.body.innerText"))
		}
	}
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text)
	return string(encoded)
}

// sees waits until the page shows each text, however it is spaced.
func (b *tab) sees(texts ...string) {
	b.t.Helper()
	for _, text := range texts {
		b.until(`document.body.innerText.replace(/\s+/g, " ").includes(` + quoted(text) + `)`)
	}
}

const (
	controls = `[...document.querySelectorAll("a, button, summary, select, textarea, input")].filter((e) => e.checkVisibility())`
	nameOf   = `((e) => (e.ariaLabel ?? e.labels?.[0]?.textContent ?? (e.matches("a, button, summary") ? e.textContent : "")).replace(/\s+/g, " ").trim())`
)

// reach presses Tab until the control with a name has the focus.
func (b *tab) reach(name string) {
	b.t.Helper()
	b.until(controls + `.some((e) => ` + nameOf + `(e) === ` + quoted(name) + `)`)
	for tries := 0; ; tries++ {
		require.Less(b.t, tries, 200, "Tab never reaches %q", name)
		switch b.ask(nameOf + "(document.activeElement) === " + quoted(name)) {
		case "true":
			return
		case "false":
			b.do(chromedp.KeyEvent(kb.Tab))
		default: // The page gave no answer. A Tab now might pass the control, for another of the same name.
			time.Sleep(50 * time.Millisecond)
		}
	}
}

func (b *tab) fill(label, text string) {
	b.t.Helper()
	b.reach(label)
	b.do(chromedp.KeyEvent("a", chromedp.KeyModifiers(chromedp.ModifierCtrl)), chromedp.KeyEvent(text))
}

// choose picks an option with the arrow keys.
func (b *tab) choose(label, option string) {
	b.t.Helper()
	b.reach(label)
	b.do(chromedp.KeyEvent(kb.Home))
	for presses := 0; b.ask("document.activeElement.selectedOptions[0].text") != option; presses++ {
		require.Less(b.t, presses, 20, "%q has no option %q", label, option)
		b.do(chromedp.KeyEvent(kb.ArrowDown))
	}
}

func (b *tab) press(name string) {
	b.t.Helper()
	b.reach(name)
	b.do(chromedp.KeyEvent(kb.Enter))
}

// violations are what axe finds wrong with the page, a line each.
func (b *tab) violations() string {
	b.t.Helper()
	axe, err := os.ReadFile(filepath.Join(testkit.Root(), ".tools/axe/node_modules/axe-core/axe.min.js"))
	require.NoError(b.t, err, "make test-browser installs axe")
	b.ask(`window.axe ? "" : (() => {` + string(axe) + `})()`)
	b.ask(`void (window.found = null, axe.run({preload: false, resultTypes: ["violations"]}).then((result) => window.found =
		result.violations.flatMap((rule) => rule.nodes.map((node) => rule.id + ": " + node.html + " " + node.failureSummary))))`)
	b.until(`window.found`)
	return b.ask(`found.join("\n")`)
}

// check requires that, on a phone and on a desktop, the page fits, passes axe, and has made no element of markup.
func (b *tab) check(page string) {
	b.t.Helper()
	for _, width := range []int64{phone, desktop} {
		b.do(chromedp.EmulateViewport(width, 800))
		where := fmt.Sprint(page, "-", width)
		assert.Equal(b.t, "[]", b.ask(`JSON.stringify(`+controls+`.filter((e) => !`+nameOf+`(e)).map((e) => e.outerHTML))`), "%s has controls with no label", where)
		assert.Equal(b.t, "true", b.ask(`document.documentElement.scrollWidth <= innerWidth`), "%s scrolls sideways", where)
		assert.Equal(b.t, "null", b.ask(`document.getElementById("injected")`), "%s ran someone's markup", where)
		assert.Equal(b.t, "null", b.ask(`document.body.innerText.match(/wallet\.[a-z]\w+|<no value>|%!/)`), "%s lacks a text", where)
		assert.Empty(b.t, b.violations(), "%s fails axe", where)
		if dir := os.Getenv("SCREENSHOTS"); dir != "" {
			picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
			require.NoError(b.t, err)
			require.NoError(b.t, os.WriteFile(filepath.Join(dir, where+".png"), picture, 0o600))
		}
	}
	b.do(chromedp.EmulateViewport(b.width, 800))
}
