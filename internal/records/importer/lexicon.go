package importer

import (
	"bytes"
	_ "embed" // For the headings.
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"
)

//go:embed headings.yaml
var headingsFile []byte

// lexicon is headings.yaml, which says what each of its lists is for.
var lexicon = load[struct {
	Aliases, Guesses map[string]map[string]phrases
	Words            struct {
		Fillers, People, Identifiers, Things, Cards, Phones                         phrases
		Remainders, Points, Money, Sums, Pending, Debts, Earned, Spent, Periods     phrases
		Scales, Currency, Programs, Statuses, Open, Closed, Yes, No, Types, Inwards phrases
		Outwards, Movements, Debits, Running, Transactions, Descriptions, Dates     phrases
		Openings, Worth, Expiring, Negations, Remarks, Changes, Receipts            phrases

		OtherTotals    phrases `yaml:"other_totals"`
		NotAmounts     phrases `yaml:"not_amounts"`
		InGoodStanding phrases `yaml:"in_good_standing"`
		OtherStatuses  phrases `yaml:"other_statuses"`
		NotDirections  phrases `yaml:"not_directions"`
		UsedUp         phrases `yaml:"used_up"`
		RecordDates    phrases `yaml:"record_dates"`
		OtherDates     phrases `yaml:"other_dates"`
	}
	Orders         struct{ Guests, Sold, Returns, Refunded, Partly, Unfinished, Cancelled, Rates, Wholes phrases }
	Currencies     map[string]string
	UsualCodes     phrases `yaml:"usual_codes"`
	CodesLikeWords phrases `yaml:"codes_like_words"`
}](headingsFile)

// said is the lexicon's lists of words, and everyWord has each word of them.
var (
	said      = &lexicon.Words
	everyWord = func() map[string]bool {
		all := map[string]bool{}
		var lists map[string]yaml.Node
		_ = yaml.Unmarshal(headingsFile, &lists) // The lexicon was loaded from the same bytes.
		for _, list := range lists["words"].Content {
			for _, word := range split(list.Value) {
				all[word] = true
			}
		}
		return all
	}()
)

func load[T any](file []byte) (data T) {
	decoder := yaml.NewDecoder(bytes.NewReader(file))
	decoder.KnownFields(true)
	if err := decoder.Decode(&data); err != nil {
		panic(err) // The file is embedded, so no build with a broken one passes a test.
	}
	return data
}

// plain reduces a heading to its letters and digits, so that Customer ID, customer_id and customerId are one.
func plain(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(heading))
}

// phrases is a set of words and short runs of words, each in lower case with single spaces.
type phrases map[string]bool

// UnmarshalYAML reads phrases with commas between.
func (p *phrases) UnmarshalYAML(node *yaml.Node) error {
	*p = phrases{}
	for phrase := range strings.SplitSeq(node.Value, ",") {
		(*p)[strings.Join(split(phrase), " ")] = true
	}
	return nil
}

// words are those of a heading or a short value, in lower case.
type words []string

// spaced writes customerId as customer Id.
func spaced(text string) string {
	var out strings.Builder
	var last rune
	for _, r := range text {
		if unicode.IsLower(last) && unicode.IsUpper(r) {
			out.WriteByte(' ')
		}
		last = r
		out.WriteRune(r)
	}
	return out.String()
}

func split(text string) words {
	return strings.FieldsFunc(strings.ToLower(spaced(norm.NFKC.String(text))), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// wordsOf also parts known words that were run together, as in SALDODEPOSIT. Prose has no words.
func wordsOf(text string) (all words) {
	const longest = 200
	if len(text) > longest {
		return nil
	}
	for _, word := range split(text) {
		if parts := unglue(word, 3); parts != nil {
			all = append(all, parts...)
		} else {
			all = append(all, word)
		}
	}
	return all
}

// isPart keeps short words from being found inside others.
func isPart(word string) bool {
	return everyWord[word] && (len(word) > 3 || word == "id" || word == "no" || word == "non")
}

func unglue(word string, most int) words {
	if everyWord[word] {
		return words{word}
	}
	for at := len(word) - 2; at >= 2 && most > 1; at-- {
		if isPart(word[:at]) {
			if rest := unglue(word[at:], most-1); rest != nil && isPart(rest[0]) {
				return append(words{word[:at]}, rest...)
			}
		}
	}
	return nil
}

// without takes out every phrase that is in one of the lists, the longest first.
func (w words) without(lists ...phrases) (rest words) {
	const longestPhrase = 4
	for len(w) > 0 {
		n := min(longestPhrase, len(w))
		for n > 0 && !slices.ContainsFunc(lists, func(list phrases) bool { return list[strings.Join(w[:n], " ")] }) {
			n--
		}
		if n == 0 {
			rest, n = append(rest, w[0]), 1
		}
		w = w[n:]
	}
	return rest
}

// has reports whether some phrase of the lists is among the words.
func (w words) has(lists ...phrases) bool { return len(w.without(lists...)) < len(w) }

// only reports whether there are words, and the lists have them all.
func (w words) only(lists ...phrases) bool { return len(w) > 0 && len(w.without(lists...)) == 0 }
