package letter

import (
	"context"
	"regexp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Office sends the mail of every business.
type Office struct {
	outbox.Installation
	Dial Dial
}

// Dial connects to a mail server, and signs in.
type Dial func(context.Context, models.MailServer, outbound.Policy) (Connection, error)

// Connection is a mail server that is ready for letters.
type Connection interface {
	// Send fails with a RejectedError if the server will not take this letter, and with any other error if it cannot take any.
	Send(*Letter) error
	Close()
}

// RejectedError is a server's refusal of one letter.
type RejectedError struct {
	Problem string
	// ForGood is false if the server asks to be sent it later.
	ForGood bool
}

func (e RejectedError) Error() string { return e.Problem }

func (o Office) connect(ctx context.Context, scope *tenant.Scope, settings *models.MailSettings) (Connection, error) {
	server, policy, err := o.ServerOf(scope, settings)
	if err != nil {
		return nil, err
	}
	return o.Dial(ctx, server, policy)
}

// Test asks for a test message.
type Test struct {
	To string `json:"to" maxLength:"254"`
}

// SendTest sends a letter at once, past the outbox, and says what stopped it if anything did.
func (o Office) SendTest(ctx context.Context, scope *tenant.Scope, test Test, language i18n.Language) (Test, error) {
	to, err := customer.Email(test.To)
	if err != nil {
		return test, refusal.Invalid("to", "must be one e-mail address")
	}
	settings, err := outbox.Required(scope.Read(ctx))
	if err != nil {
		return test, err
	}
	w, err := o.writer(scope.Read(ctx), settings)
	if err != nil {
		return test, err
	}
	d := w.begin("", to, string(language))
	d.Subject, d.Paragraphs = d.say("test.subject"), []string{d.say("test.body")}
	l, err := d.finish(models.NewID())
	if err != nil {
		return test, err
	}
	server, err := o.connect(ctx, scope, settings)
	if err == nil {
		defer server.Close()
		err = server.Send(l)
	}
	if err != nil {
		return test, refusal.MailRefused.New("problem", problemOf(err))
	}
	return Test{To: to}, nil
}

var anyAddress = regexp.MustCompile(`[^\s<>"]+@[^\s<>"]+`)

// problemOf is what a server said, fit to keep: short, storable, and with nobody's address in it.
func problemOf(err error) string {
	const most = 300
	said := []rune(anyAddress.ReplaceAllString(oneLine(strings.ToValidUTF8(err.Error(), "?")), "…"))
	return string(said[:min(len(said), most)])
}
