// Package mailbox is a mail server for developers and tests. It listens on loopback, keeps what it is sent, and passes nothing on.
package mailbox

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/netip"
	"strings"
	"sync"

	"github.com/emersion/go-message/mail"
	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
)

// most bounds the messages that are kept. They are in memory.
const most = 1000

// Message is a mail as it arrived.
type Message struct {
	Number int `json:"number"`
	// Recipients are those of the envelope.
	Recipients []string    `json:"recipients"`
	From       string      `json:"from"`
	Subject    string      `json:"subject"`
	Text       string      `json:"text"`
	HTML       string      `json:"html"`
	Header     mail.Header `json:"-"`
	Raw        string      `json:"-"`
}

// Config describes a mailbox. The zero value takes anything, unencrypted, on a free port.
type Config struct {
	Port int
	// TLS is offered by STARTTLS or, with ImplicitTLS, from the start.
	TLS         *tls.Config
	ImplicitTLS bool
	// Login, unless it is empty, is the user:password that a sender must give.
	Login string
	// Refuse may turn a recipient away with an SMTP code.
	Refuse func(recipient string) (code int)
}

// Mailbox is a running server.
type Mailbox struct {
	Port int

	config   Config
	server   *smtp.Server
	listener net.Listener
	mutex    sync.Mutex
	messages []Message
	received int
}

// Start listens until Stop is called.
func Start(ctx context.Context, config Config) (*Mailbox, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", ports.Address(config.Port))
	if err != nil {
		return nil, err
	}
	box := &Mailbox{Port: int(netip.MustParseAddrPort(listener.Addr().String()).Port()), config: config, listener: listener}
	box.server = smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &session{box: box}, nil }))
	box.server.TLSConfig, box.server.EnableSMTPUTF8, box.server.MaxMessageBytes = config.TLS, true, 1<<20
	box.server.ErrorLog = slog.NewLogLogger(slog.Default().Handler(), slog.LevelDebug)
	if config.ImplicitTLS {
		listener = tls.NewListener(listener, config.TLS)
	}
	go func() { _ = box.server.Serve(listener) }() // It ends when the listener is closed.
	return box, nil
}

// Stop hangs up on everyone.
func (b *Mailbox) Stop() {
	_, _ = b.server.Close(), b.listener.Close() // Either may be closed already.
}

// Messages lists what has arrived, oldest first.
func (b *Mailbox) Messages() []Message {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return append([]Message{}, b.messages...)
}

type session struct {
	box        *Mailbox
	signedIn   bool
	recipients []string
}

func (s *session) AuthMechanisms() []string { return []string{sasl.Plain} }

func (s *session) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		if s.signedIn = user+":"+password == s.box.config.Login; !s.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *session) Mail(string, *smtp.MailOptions) error {
	if s.box.config.Login != "" && !s.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	if refuse := s.box.config.Refuse; refuse != nil {
		if code := refuse(to); code != 0 {
			return &smtp.SMTPError{Code: code, Message: "No mail for " + to}
		}
	}
	s.recipients = append(s.recipients, to)
	return nil
}

func (s *session) Data(stream io.Reader) error {
	raw, err := io.ReadAll(stream)
	if err != nil {
		return err
	}
	message := Message{Recipients: s.recipients, Raw: string(raw)}
	if err := message.parse(); err != nil {
		return err
	}
	b := s.box
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.received++
	message.Number = b.received
	b.messages = append(b.messages[max(0, len(b.messages)+1-most):], message)
	return nil
}

func (s *session) Reset()        { s.recipients = nil }
func (s *session) Logout() error { return nil }

func (m *Message) parse() error {
	reader, err := mail.CreateReader(strings.NewReader(m.Raw))
	if err != nil {
		return err
	}
	m.Header = reader.Header
	m.From, _ = m.Header.Text("From") // One that cannot be decoded is shown as it came.
	m.Subject, _ = m.Header.Subject()
	for {
		part, err := reader.NextPart()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		body, err := io.ReadAll(part.Body)
		if err != nil {
			return err
		}
		if strings.HasPrefix(part.Header.Get("Content-Type"), "text/html") {
			m.HTML = string(body)
		} else {
			m.Text = strings.ReplaceAll(string(body), "\r\n", "\n")
		}
	}
}
