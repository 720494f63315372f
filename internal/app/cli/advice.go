package cli

import (
	"regexp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// advised is an error with what to try next, which is printed last.
type advised struct {
	error
	advice string
}

func (a advised) Unwrap() error { return a.error }

// withAdvice adds the flags that would answer a file's questions.
func withAdvice(err error) error {
	refused := refusal.From(err)
	if refused == nil || refused.Code != refusal.UnreadableFile {
		return err
	}
	var choices [][]string
	for _, question := range refused.Fields {
		choices = append(choices, question.Options)
	}
	return advised{err, settlingFlags(choices)}
}

// settlingFlags writes an import's open choices as flags, ready to paste into a shell. Each choice is a list of options.
func settlingFlags(choices [][]string) string {
	var lines []string
	for _, options := range choices {
		flags := make([]string, len(options))
		for i, option := range options {
			name, value, _ := strings.Cut(option, "=")
			if flags[i] = "--" + strings.ReplaceAll(name, "_", "-"); name != "sum" && name != "skip_expired" {
				flags[i] += " " + shellWord(value)
			}
		}
		if len(flags) > 0 {
			lines = append(lines, "  "+strings.Join(flags, "  or  "))
		}
	}
	if len(lines) == 0 {
		return ""
	}
	return "If the answers are right for your file, run it again with one flag from each line:\n" + strings.Join(lines, "\n")
}

var bareWord = regexp.MustCompile(`^[A-Za-z0-9_][A-Za-z0-9_=.-]*$`)

// shellWord quotes a file's text, so that a shell runs none of it.
func shellWord(text string) string {
	if bareWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
