package letter

import (
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// writeGiftCard reads the code only now, so the outbox never has it.
func (w *writer) writeGiftCard(m *models.Mail) (*Letter, error) {
	code, err := giftcard.Mailed(w.Reader, m.Facts)
	if refusal.From(err) != nil {
		return nil, dropError("The card's code has been replaced")
	} else if err != nil {
		return nil, err
	}
	d := w.begin("", m.Facts.Email, m.Facts.Language)
	d.Subject, d.Paragraphs = d.say("gift_card.subject"), []string{d.say("gift_card.body", "amount", w.Program.FormatMoney(m.Facts.Amount))}
	if words := oneLine(m.Facts.Message); words != "" {
		d.Paragraphs = append(d.Paragraphs, "“"+words+"”")
	}
	if m.Facts.ExpiresAt != nil {
		d.Paragraphs = append(d.Paragraphs, d.say("credit.until", "date", w.Program.LastDay(*m.Facts.ExpiresAt)))
	}
	d.Rows, d.Footer = [][2]string{{d.say("gift_card.code"), code}}, d.say("gift_card.footer")
	d.Button = anchor{d.say("gift_card.button"), w.baseURL + giftcard.BalancePath(w.BusinessID) + "?lang=" + string(d.Language)}
	return d.finish(m.ID)
}
