package customer

import (
	"net/mail"
	"strings"
	"time"
	"unicode"

	"github.com/nyaruka/phonenumbers"
	"golang.org/x/text/unicode/norm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Phone writes a phone number in E.164 form. One with no country code is in the business's country.
func Phone(rules *program.Program, typed string) (string, error) {
	number, err := phonenumbers.Parse(typed, rules.Region())
	if err != nil || phonenumbers.IsPossibleNumberWithReason(number) != phonenumbers.IS_POSSIBLE {
		return "", refusal.Invalid("phone", "must be a phone number; outside %s, begin it with + and the country code", rules.Region())
	}
	return phonenumbers.Format(number, phonenumbers.E164), nil
}

// Email writes an e-mail address in lower case, so that two spellings of it are equal.
func Email(typed string) (string, error) {
	const most = 254 // As SMTP allows.
	email := norm.NFC.String(strings.ToLower(strings.TrimSpace(typed)))
	hidden := func(r rune) bool { return !unicode.IsGraphic(r) || unicode.IsSpace(r) || r == unicode.ReplacementChar }
	if len(email) <= most && !strings.ContainsFunc(email, hidden) {
		_, domain, _ := strings.Cut(email, "@")
		if parsed, err := mail.ParseAddress(email); err == nil && parsed.Address == email && strings.Contains(domain, ".") && domain[0] != '[' {
			return email, nil
		}
	}
	return "", refusal.Invalid("email", "must be one e-mail address, such as name@example.com")
}

// Birthday writes a birthday as 1990-03-14 or, if it has no year, as --03-14.
func Birthday(typed string, today time.Time) (string, error) {
	typed = strings.TrimSpace(typed)
	if date, err := time.Parse(time.DateOnly, typed); err == nil {
		if date.Year() < 1900 || typed > today.Format(time.DateOnly) {
			return "", refusal.Invalid("birthday", "must be from 1900 to today, or have no year")
		}
		return typed, nil
	}
	const leapYear = "2000-"
	day := strings.TrimPrefix(typed, "--")
	if _, err := time.Parse(time.DateOnly, leapYear+day); err != nil {
		return "", refusal.Invalid("birthday", "must be a date such as 1990-03-14, or a month and day such as 03-14")
	}
	return "--" + day, nil
}

// Language reads a language that Scrip speaks, from a code such as id or id-ID.
func Language(typed string) (string, error) {
	code, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(strings.TrimSpace(typed)), "_", "-"), "-")
	return code, check.OneOf("language", code, string(i18n.English), string(i18n.Indonesian))
}
