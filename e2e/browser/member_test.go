//go:build browser

package browser

import (
	"regexp"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app/devstack/mailbox"
)

// withMail turns a world's mail on, and gives a function that waits for the next message and returns its first link.
func withMail(t *testing.T, w *world.World) (port string, nextLink func() string) {
	box, err := mailbox.Start(t.Context(), mailbox.Config{})
	require.NoError(t, err)
	t.Cleanup(box.Stop)
	read := 0
	return strconv.Itoa(box.Port), func() string {
		w.Eventually("a mail comes", func() bool { return len(box.Messages()) > read })
		read++
		return regexp.MustCompile(`http://\S+`).FindString(box.Messages()[read-1].Text)
	}
}

func TestAnOwnerSetsUpMailAndSomeoneJoinsAndIsSignedOut(t *testing.T) {
	w := world.New(t, "retail")
	port, nextLink := withMail(t, w)
	owner := signIn(t, w, "owner")
	owner.press("Mail")
	owner.sees("Mail is off")
	owner.fill("Sender", "hello@shop.example")
	owner.reach("Let people join on the sign-in page")
	owner.do(chromedp.KeyEvent(" "))
	owner.fill("SMTP server", "127.0.0.1")
	owner.choose("Encryption", "None")
	owner.fill("Port", port)
	owner.press("Save")
	owner.sees("The settings are saved.")
	owner.press("Send a test")
	owner.sees("The server took a test message")
	nextLink()

	member := open(t, phone, w.Owner.Get("/v1/mail").Text("sign_in_url"))
	member.check("wallet-sign-in")
	member.fill("E-mail address", "ana@example.com")
	member.press("Send me a link")
	member.sees("Check your mail")
	member.visit(nextLink())
	member.fill("Name", markup)
	member.check("wallet-join")
	member.press("Join")
	member.sees("Balances", markup)
	member.press("Send me mail")
	member.sees("We write to ana@example.com")
	member.check("wallet-mail")
	member.press("Sign out")
	w.Eventually("the device is forgotten", func() bool { return w.Rows("devices") == 0 })
	member.press("Sign in")
	member.fill("E-mail address", "ana@example.com")
	member.press("Send me a link")
	member.visit(nextLink())
	member.press("Sign in on this device")
	member.sees("Balances")

	owner.visit(w.URL + "/console/mail")
	owner.sees("Link to sign in")
	owner.check("mail")
	owner.visit(w.URL + "/console/customer?id=" + w.Server.Get("/v1/customers").Text("data.0.id"))
	owner.press("Sign out Chrome on Linux")
	owner.sees("Signed out 1 device.")
	member.press("History")
	member.sees("Your session has ended")

	email := w.Owner.Get("/v1/staff").Text("data.0.email")
	owner.press("Sign out")
	owner.press("Lost your password?")
	owner.sees("Send me a link")
	owner.fill("Email", email)
	owner.press("Send me a link")
	owner.visit(nextLink())
	owner.fill("New password", "a password of my own")
	owner.check("reset")
	owner.press("Set password")
	owner.sees("Your password is set")
}

func TestATillShowsACodeAndAnOwnerMergesExtendsAndErases(t *testing.T) {
	w := world.New(t, "retail")
	till := signIn(t, w, "cashier")
	till.fill("Name", "Élodie "+markup)
	till.fill("Birthday", "03-14")
	till.fill("Your ID for them", "kept")
	till.press("Enrol")
	till.sees("Scan this to open your wallet.", "Print the code")
	till.check("till-code")
	w.Server.Put("/v1/customers/twin", `{"name": %q, "phone": "0812-3456-7890", "email": "elodie@example.com", "mail_consent": {"given": true}}`, "Elodie "+markup).Is(200)
	w.Grant("twin", "points", 70)

	owner := signIn(t, w, "owner")
	owner.visit(w.URL + "/console/customer?id=kept")
	owner.press("Merge a duplicate")
	owner.press("Preview merging twin")
	owner.sees("After the merge", "Points 70", "+6281234567890")
	owner.check("merge")
	owner.fill("Reason", "Enrolled twice")
	owner.press("Merge")
	owner.sees("They are one customer now.", "ID kept, twin", "Accounts merged")

	owner.press("Edit details")
	owner.reach("They agree to get mail")
	owner.do(chromedp.KeyEvent(" "))
	owner.check("customer-details")
	owner.press("Save details")
	owner.sees("The details are saved.")
	w.Server.Get("/v1/customers/kept").Has(`{"birthday": "--03-14", "mail_consent": {"given": false, "source": "told to staff"}}`)

	owner.visit(owner.ask(`document.querySelector("a[href^='/console/lot']").href`))
	owner.ask(`document.querySelector("[name=expires_at]").value = "2099-01-31"`)
	owner.fill("Reason", "In hospital")
	owner.check("lot")
	owner.press("Extend")
	owner.sees("70 points can now be used until 31 Jan 2099.")

	owner.press("Personal data")
	owner.reach("Forfeit 70 points")
	owner.do(chromedp.KeyEvent(" "))
	owner.fill("Type their ID to confirm", "kept")
	owner.check("personal-data")
	owner.press("Erase for good")
	owner.sees("The customer is erased.", "No customers found")
}
