package letter

import (
	"cmp"
	"fmt"
	"net/mail"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

// writer writes one business's letters.
type writer struct {
	tenant.Reader
	business string
	from     mail.Address
	baseURL  string
}

func (o Office) writer(r tenant.Reader, settings *models.MailSettings) (*writer, error) {
	owner, err := business.Get(r)
	if err != nil {
		return nil, err
	}
	from, err := mail.ParseAddress(settings.Sender)
	if err != nil {
		return nil, err
	}
	from.Name = forHeader(cmp.Or(from.Name, owner.Name))
	return &writer{r, oneLine(owner.Name), *from, strings.TrimSuffix(cmp.Or(o.PublicURL, settings.BaseURL), "/")}, nil
}

// draft is a letter that is being written.
type draft struct {
	*writer
	content
	to mail.Address
}

func (w *writer) begin(name, email, language string) *draft {
	d := &draft{writer: w, to: mail.Address{Name: forHeader(name), Address: email}}
	d.Language, d.Business = i18n.Negotiate(cmp.Or(language, w.Program.Locale)), w.business
	if d.Greeting = d.say("hello_nobody"); name != "" {
		d.Greeting = d.say("hello", "name", oneLine(name))
	}
	return d
}

// say is one of the mail's texts, filled from alternating names and values.
func (d *draft) say(id string, figures ...string) string {
	values := map[string]string{"business": d.business}
	for pair := range slices.Chunk(figures, 2) {
		values[pair[0]] = pair[1]
	}
	return d.Language.Text("mail."+id, values)
}

func (d *draft) finish(id uuid.UUID) (*Letter, error) {
	_, domain, _ := strings.Cut(d.from.Address, "@")
	l := &Letter{ID: id.String() + "@" + domain, From: d.from, To: d.to}
	return l, d.render(l)
}

// dropError says why a mail is no longer to be sent.
type dropError string

func (e dropError) Error() string { return string(e) }

// write addresses a mail as its reader stands now, so that a new address or an unsubscription counts for what was already waiting.
func (w *writer) write(m *models.Mail) (*Letter, error) {
	if m.Kind == outbox.GiftCard {
		return w.writeGiftCard(m)
	} else if m.Urgent {
		return w.writeLink(m)
	}
	reader, err := customer.OrNew(w.Reader, m.CustomerID)
	if err != nil {
		return nil, err
	} else if !customer.WantsMail(reader) {
		return nil, dropError("The customer no longer wants mail, or has no address")
	}
	d := w.begin(reader.Name, *reader.Email, *cmp.Or(reader.Language, new("")))
	d.Button = anchor{d.say("open_wallet"), w.baseURL + device.SignInPath(w.BusinessID) + "?lang=" + string(d.Language)}
	d.Footer, d.Unsubscribe = d.say("why"), anchor{d.say("unsubscribe"), w.baseURL + outbox.UnsubscribePath(w.Scope, reader.ID)}
	if m.Kind == outbox.Receipt {
		err = d.receipt(m.Facts.Reference)
	} else {
		err = d.news(m.Kind, m.Facts)
	}
	if err != nil {
		return nil, err
	}
	return d.finish(m.ID)
}

func (d *draft) news(kind string, facts models.MailFacts) error {
	asset, date := d.Program.Assets[facts.Asset], ""
	if facts.ExpiresAt != nil {
		date = d.Program.LastDay(*facts.ExpiresAt)
	}
	switch {
	case asset == nil:
		return dropError("Its asset has left the program")
	case kind == notification.Expiring && !facts.ExpiresAt.After(d.Now):
		return dropError("The date that it warns of has passed")
	case kind == outbox.Credit:
		d.Paragraphs = []string{d.say("credit.body", "amount", d.Program.FormatMoney(facts.Amount), "asset", asset.Name(d.Language))}
		if date != "" {
			d.Paragraphs = append(d.Paragraphs, d.say("credit.until", "date", date))
		}
	default:
		d.Paragraphs = []string{notification.Message(d.Program, models.Notification{
			Type: kind, Asset: facts.Asset, Amount: facts.Amount, Reference: facts.Reference, ExpiresAt: facts.ExpiresAt,
		}, d.Language)}
	}
	if facts.Remark != "" {
		d.Paragraphs = append(d.Paragraphs, d.say("remark", "remark", oneLine(facts.Remark)))
	}
	d.Subject = d.say(kind+".subject", "asset", asset.Name(d.Language), "amount", d.Program.FormatMoney(facts.Amount), "date", date)
	return nil
}

func (w *writer) writeLink(m *models.Mail) (*Letter, error) {
	carried, err := link.Live(w.Reader, m.ID)
	if err != nil {
		return nil, err
	} else if carried == nil {
		return nil, dropError("Its link has ended")
	}
	reader, err := customer.OrNew(w.Reader, carried.CustomerID)
	if err != nil {
		return nil, err
	} else if carried.Purpose == models.LinkSignIn && *cmp.Or(reader.Email, new("")) != carried.Email {
		return nil, dropError("The address is no longer the customer's")
	}
	d := w.begin(reader.Name, carried.Email, cmp.Or(*cmp.Or(reader.Language, &carried.Language), string(i18n.English)))
	d.Subject, d.Paragraphs = d.say(m.Kind+".subject"), []string{d.say(m.Kind + ".body")}
	d.Button = anchor{d.say(m.Kind + ".button"), w.baseURL + link.Path(w.Secrets, carried)}
	d.Footer = d.say("link_lasts", "minutes", fmt.Sprint(link.Life.Minutes()))
	return d.finish(m.ID)
}
