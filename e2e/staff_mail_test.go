package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAPasswordLinkIsInThePersonsLanguageOrElseThatOfThePageThatAsked(t *testing.T) {
	s := start(t, memberProgram)
	chose, silent, box := s.Hire("cashier"), s.Hire("cashier"), s.mailOn(``)
	s.SignIn(chose).Send("/console/account/language", "language", "id").Is(200)
	for i, c := range []struct{ email, page, says string }{
		{chose, "en", "Buat kata sandi baru"}, {silent, "id", "Buat kata sandi baru"}, {silent, "en", "Set a new password"},
	} {
		s.stranger().Send("/console/forgot?lang="+c.page, "email", c.email).Is(200)
		mail := box.await(i + 1)
		assert.Contains(t, mail.Subject, c.says)
		s.stranger().Get(s.linkIn(mail)).Is(200).Says(c.says)
	}
}
