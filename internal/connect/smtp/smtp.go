// Package smtp hands letters to a mail server.
package smtp

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	"strconv"
	"time"

	mail "github.com/wneessen/go-mail"

	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/models"
)

// patience bounds each exchange with a server, and is well within the lease on a mail.
const patience = 20 * time.Second

// Client connects to mail servers.
type Client struct {
	// Roots replace the system's certificate authorities.
	Roots *x509.CertPool
}

// Dial is a letter.Dial. Encryption that a server's settings ask for is required, never merely tried.
func (c Client) Dial(ctx context.Context, server models.MailServer, policy outbound.Policy) (letter.Connection, error) {
	open := &connection{}
	security := &tls.Config{ServerName: server.Host, RootCAs: c.Roots, MinVersion: tls.VersionTLS12}
	options := []mail.Option{
		mail.WithPort(server.Port), mail.WithTimeout(cmp.Or(policy.Timeout, patience)), mail.WithTLSConfig(security), mail.WithTLSPolicy(mail.NoTLS),
		// With a dialer of ours, the library leaves a connection that is encrypted from the start to us.
		mail.WithDialContextFunc(func(ctx context.Context, network, _ string) (_ net.Conn, err error) {
			dial := policy.Dialer().DialContext
			if server.Security == models.MailTLS {
				dial = (&tls.Dialer{NetDialer: policy.Dialer(), Config: security}).DialContext
			}
			open.socket, err = dial(ctx, network, net.JoinHostPort(server.Host, strconv.Itoa(server.Port)))
			return open.socket, err
		}),
	}
	if server.Security == models.MailStartTLS {
		options = append(options, mail.WithTLSPolicy(mail.TLSMandatory))
	}
	if server.Username != "" {
		options = append(options, mail.WithOpportunisticSMTPAuth(mail.SMTPAuthPlain, mail.SMTPAuthLogin), mail.WithUsername(server.Username), mail.WithPassword(server.Password))
	}
	var err error
	if open.client, err = mail.NewClient(server.Host, options...); err == nil {
		err = open.client.DialWithContext(ctx)
	}
	if err != nil {
		open.hangUp()
		return nil, err
	}
	return open, nil
}

type connection struct {
	client *mail.Client
	// socket is kept because the library leaves it open when a greeting or a sign-in fails.
	socket net.Conn
}

func (c *connection) Close() {
	_ = c.client.Close() // Every letter has had its answer.
	c.hangUp()
}

func (c *connection) hangUp() {
	if c.socket != nil {
		_ = c.socket.Close()
	}
}

func (c *connection) Send(l *letter.Letter) error {
	message := mail.NewMsg(mail.WithNoDefaultUserAgent())
	message.FromMailAddress(&l.From)
	message.ToMailAddress(&l.To)
	message.Subject(l.Subject)
	message.SetMessageIDWithValue(l.ID)
	message.SetGenHeader("Auto-Submitted", "auto-generated")
	message.SetGenHeader(mail.HeaderContentLang, string(l.Language))
	if l.Unsubscribe != "" {
		message.SetListUnsubscribe(l.Unsubscribe)
		message.SetListUnsubscribePost()
	}
	message.SetBodyString(mail.TypeTextPlain, l.Text)
	message.AddAlternativeString(mail.TypeTextHTML, l.HTML)

	err := c.client.Send(message)
	if message.IsDelivered() { // Only tidying up for the next one can have failed.
		return nil
	}
	if failure, ok := errors.AsType[*mail.SendError](message.SendError()); ok && aboutTheLetter(failure) {
		return letter.RejectedError{Problem: failure.Error(), ForGood: !failure.IsTemp()}
	}
	return err
}

// aboutTheLetter is true of a refusal of the reader or the content, and not of the sender, the sign-in or the connection.
func aboutTheLetter(failure *mail.SendError) bool {
	const closing, signInRequired = 421, 530
	code := failure.ErrorCode()
	return failure.Reason == mail.ErrGetRcpts ||
		(failure.Reason == mail.ErrSMTPRcptTo || failure.Reason == mail.ErrSMTPDataClose) && code != 0 && code != closing && code != signInRequired
}
