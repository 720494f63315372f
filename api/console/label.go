package console

import "github.com/scrip-ledger/scrip/api/ui"

// alternative is an option whose label is yet to be put in the reader's language.
type alternative struct {
	value string
	label phrase
}

func (v *visit) choices(choices ...alternative) []ui.Option {
	options := make([]ui.Option, len(choices))
	for i, c := range choices {
		options[i] = ui.Option{Value: c.value, Label: v.say(c.label)}
	}
	return options
}

// labelled is the label that a table gives a code or, if it has none, the code as a word.
func (v *visit) labelled(labels map[string]phrase, code string) string {
	if label, has := labels[code]; has {
		return v.say(label)
	}
	return v.word(code)
}
