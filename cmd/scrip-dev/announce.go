package main

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/app/devstack"
)

// announce tells the developer, and any program that waits for the ready file, that all is up.
func (s *stack) announce(out io.Writer) error {
	r := &s.ready
	if r.Businesses == nil {
		r.Businesses = map[string]devstack.Business{}
	}
	variables := fmt.Sprintf("export DATABASE_URL='%s'\nexport TEMPORAL_ADDRESS=%s\nexport SCRIP_SECRET_KEY='%s'\nexport API=%s\n",
		r.DatabaseURL, r.Temporal, r.SecretKey, r.API)
	var text strings.Builder
	text.WriteString("\nScrip is up. Ctrl-C stops it.\n\n")
	if r.API != "" {
		fmt.Fprintf(&text, "  API          %[1]s   (reference: %[1]s/docs)\n  Console      %[1]s/console\n", r.API)
	}
	if r.Mailbox != "" {
		variables += "export SCRIP_SMTP_URL=" + r.SMTPURL + "\n"
		fmt.Fprintf(&text, "  Mail         %s\n", r.Mailbox)
	}
	fmt.Fprintf(&text, "  Temporal UI  %s\n  Temporal     %s\n  Data, logs   %s\n", r.TemporalUI, r.Temporal, s.dir)
	for _, name := range slices.Sorted(maps.Keys(r.Businesses)) {
		if login, ok := r.Businesses[name].Logins["owner"]; ok {
			fmt.Fprintf(&text, "\n  %-8s sign in as %s with the password %s", name, login.Email, login.Password)
		}
	}
	if shop, ok := r.Businesses["shop"]; ok {
		variables += fmt.Sprintf("export SERVER_KEY=%s\nexport MANAGER_KEY=%s\nexport OWNER_KEY=%s\n", shop.Keys["server"], shop.Keys["manager"], shop.Keys["owner"])
		fmt.Fprintf(&text, "\n\nEvery demo key and login is in %s. Try this:\n\n  curl %s/v1/customers/demo-1/balances -H 'Authorization: Bearer %s'\n",
			s.path("demo.json"), r.API, shop.Keys["server"])
	}
	fmt.Fprintf(&text, "\nTo use scrip's commands, or the README's, in another terminal:  . %s\n\n", s.path("env"))
	if err := devstack.WriteFile(s.path("env"), []byte(variables)); err != nil {
		return err
	}
	if _, err := io.WriteString(out, text.String()); err != nil || s.readyFile == "" {
		return err
	}
	encoded, err := json.MarshalIndent(r, "", "  ")
	if err != nil {
		return err
	}
	return devstack.WriteFile(s.readyFile, append(encoded, '\n'))
}
