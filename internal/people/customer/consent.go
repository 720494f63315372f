package customer

import (
	"cmp"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// ConsentRequest records that a customer does, or does not, want mail.
type ConsentRequest struct {
	Given  bool           `json:"given"`
	Source string         `json:"source,omitempty" maxLength:"100" doc:"How they said so, such as checkout form. The default is api."`
	At     program.Moment `json:"at,omitempty" doc:"When they said so, if that was earlier. If they have said something since, that stands."`
}

// LongestSource is in characters.
const LongestSource = 100

// apply keeps the first record of what is only said again, since that is the evidence of it.
func (c ConsentRequest) apply(r tenant.Reader, row *models.Customer) error {
	said, had := models.Consent{Given: c.Given, At: r.Now, Source: cmp.Or(strings.TrimSpace(c.Source), "api")}, row.MailConsent
	var err error
	if c.At != "" {
		said.At, err = ConsentTime(r.Program, c.At, r.Now)
	}
	if had == nil || (!said.At.Before(had.At) && (said.Given != had.Given || c.At != "")) {
		row.MailConsent = &said
	}
	return check.All(err, check.Short("mail_consent.source", c.Source, LongestSource))
}

// ConsentTime reads when a customer said whether they want mail.
func ConsentTime(rules *program.Program, typed program.Moment, now time.Time) (time.Time, error) {
	at, _, err := typed.Span(rules.Zone())
	switch {
	case err != nil:
		return at, refusal.Invalid("mail_consent.at", "%v", err)
	case at.After(now.Add(time.Minute)): // A caller's clock may run a little ahead.
		return at, refusal.Invalid("mail_consent.at", "must not be in the future")
	case at.After(now):
		return now, nil
	}
	return at.UTC().Truncate(time.Microsecond), nil
}

// WantsMail reports whether a customer can be written to, and has agreed to it.
func WantsMail(row *models.Customer) bool {
	return row.Email != nil && row.MailConsent != nil && row.MailConsent.Given
}
