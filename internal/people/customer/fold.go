package customer

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// plainer has the letters whose strokes and ligatures Unicode does not treat as accents, and the marks that people leave out of names.
var plainer = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ŧ", "t", "ı", "i", "æ", "ae", "œ", "oe", "þ", "th", "ŋ", "n", "ə", "e",
	"'", "", "’", "", "‘", "", "ʻ", "", "ʼ", "", "ـ", "",
)

// Fold drops the case and the accents of text in any script, so that two spellings of a name are equal.
func Fold(text string) string {
	bare := strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, norm.NFKD.String(cases.Fold().String(norm.NFKD.String(text))))
	return plainer.Replace(norm.NFC.String(bare))
}
