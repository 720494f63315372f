package i18n

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// format is a text of fmt's, taken apart. It has a literal, which may be empty, on each side of every verb.
type format struct {
	literals []string
	verbs    []verb
}

type verb struct {
	letter byte
	// index is that of its value, from 0.
	index int
}

var verbSpelling = regexp.MustCompile(`%(?:\[([1-9])\])?[0-9.+]*([a-zA-Z%])`)

func parse(text string) format {
	f, next := format{literals: []string{""}}, 0
	for {
		at := verbSpelling.FindStringSubmatchIndex(text)
		last := &f.literals[len(f.verbs)]
		if at == nil {
			*last += text
			return f
		}
		*last += text[:at[0]]
		if at[2] >= 0 {
			next = int(text[at[2]] - '1')
		}
		if letter := text[at[4]]; letter == '%' {
			*last += "%"
		} else {
			f.verbs, f.literals = append(f.verbs, verb{letter, next}), append(f.literals, "")
			next++
		}
		text = text[at[1]:]
	}
}

// pattern finds the values in a message that one format made.
type pattern struct {
	english, indonesian format
	// weight is the length of the English without its values.
	weight int
	// common is for English so short that anyone might write it. It is Scrip's only if each value is a figure, or Scrip's too.
	common bool
}

// compile puts the longest formats first, so that a search that is cut short has tried the likeliest.
func compile(books ...Phrasebook) (all []pattern) {
	for _, book := range books {
		for english, indonesian := range book {
			p := pattern{english: parse(string(english)), indonesian: parse(indonesian)}
			p.weight = len(strings.Join(p.english.literals, ""))
			all = append(all, p)
		}
	}
	slices.SortFunc(all, func(a, b pattern) int {
		return cmp.Or(b.weight-a.weight, slices.Compare(a.english.literals, b.english.literals))
	})
	return all
}

// readings yields each set of values from which the English format makes a text, until the effort is spent.
func (p pattern) readings(text string, effort *int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		f := p.english
		rest, begins := strings.CutPrefix(text, f.literals[0])
		if !begins || !strings.HasSuffix(rest, f.literals[len(f.verbs)]) && len(f.verbs) > 0 {
			return
		}
		values := make([]string, len(f.verbs))
		var read func(i int, rest string) bool
		read = func(i int, rest string) bool {
			if i == len(f.verbs) {
				return rest != "" || yield(values)
			}
			after := f.literals[i+1]
			for end := range ends(rest, after, i+1 == len(f.verbs)) {
				if *effort -= len(rest) + 1; *effort < 0 {
					return false
				}
				if values[f.verbs[i].index] = rest[:end]; fits(f.verbs[i].letter, rest[:end]) && !read(i+1, rest[end+len(after):]) {
					return false
				}
			}
			return true
		}
		read(0, rest)
	}
}

// ends yields each place where a value that begins a text may end, given what follows it. None is inside an opening quotation.
func ends(text, after string, last bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		if last {
			_ = strings.HasSuffix(text, after) && yield(len(text)-len(after))
			return
		}
		quotation, _ := strconv.QuotedPrefix(text)
		for end := len(quotation); end <= len(text); end++ {
			next := strings.Index(text[end:], after)
			if end += next; next < 0 || !yield(end) {
				return
			}
		}
	}
}

func fits(verb byte, value string) bool {
	switch verb {
	case 'd':
		return value != "" && strings.Trim(value, "-0123456789") == ""
	case 'q':
		_, err := strconv.Unquote(value)
		return err == nil
	}
	return true
}
