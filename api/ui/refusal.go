package ui

import (
	"cmp"
	"maps"
	"regexp"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

var assetCode = regexp.MustCompile(`[a-z][a-z0-9_]*`)

// Refusal is a refusal's message, with assets called by their names, and without its fields.
func (f Format) Refusal(refused *refusal.Error) string {
	names, labels := f.assetNames(), map[string]string{}
	for figure, value := range refused.Figures {
		switch figure {
		case "asset", "from", "to":
			labels[figure] = names[value]
		case "assets", "balances":
			labels[figure] = assetCode.ReplaceAllStringFunc(f.Tell(value), func(code string) string { return cmp.Or(names[code], code) })
		case "deadline":
			if deadline, err := time.Parse(time.RFC3339, value); err == nil && f.Rules != nil {
				labels[figure] = f.Time(deadline)
			}
		}
	}
	maps.DeleteFunc(labels, func(_, label string) bool { return label == "" })
	maps.Copy(labels, refused.Labels)
	return Capital((&refusal.Error{Code: refused.Code, Figures: refused.Figures, Labels: labels}).Message(f.In))
}

// Tell is one of Scrip's English messages, such as a stored reason for a failure, in the reader's language.
// Any other text stays as it is.
func (f Format) Tell(message string) string { return f.In.TellNaming(message, f.assetNames()) }

// assetNames has none on a page that is no business's.
func (f Format) assetNames() map[string]string {
	names := map[string]string{}
	if f.Rules != nil {
		for code, asset := range f.Rules.Owed() {
			names[code] = asset.Name(f.In)
		}
	}
	return names
}
