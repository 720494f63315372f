package console

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

// literal is a string constant in the console's source.
type literal struct {
	file, text string
	isPhrase   bool
}

var literals = sync.OnceValues(func() (found []literal, err error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo}, ".")
	if err != nil {
		return nil, err
	}
	source := loaded[0]
	for _, file := range source.Syntax {
		name := filepath.Base(source.Fset.Position(file.Pos()).Filename)
		ast.Inspect(file, func(node ast.Node) bool {
			expression, _ := node.(ast.Expr)
			is := source.TypesInfo.Types[expression]
			if _, named := node.(*ast.Ident); named || is.Value == nil || is.Value.Kind() != constant.String {
				return true
			}
			isPhrase := strings.HasSuffix(types.Unalias(is.Type).String(), "i18n.Phrase")
			if _, imported := node.(*ast.SelectorExpr); isPhrase || !imported { // Another package's constant is a code.
				found = append(found, literal{name, constant.StringVal(is.Value), isPhrase})
			}
			return false
		})
	}
	return found, nil
})

var verbs = regexp.MustCompile(`%(?:\[\d\])?([a-z])`)

func verbsOf(text string) (kinds []string) {
	for _, verb := range verbs.FindAllStringSubmatch(text, -1) {
		kinds = append(kinds, verb[1])
	}
	slices.Sort(kinds)
	return kinds
}

func TestEveryPhraseHasItsIndonesian(t *testing.T) {
	found, err := literals()
	require.NoError(t, err)
	var wrong []string
	used := map[phrase]bool{}
	for _, l := range found {
		text, _ := column(phrase(l.text))
		if !l.isPhrase || text == "" || used[text] {
			continue
		}
		used[text] = true
		if translated := phrasebook[text]; translated == "" {
			wrong = append(wrong, fmt.Sprintf("%s lacks %q", l.file, text))
		} else if !slices.Equal(verbsOf(translated), verbsOf(string(text))) {
			wrong = append(wrong, fmt.Sprintf("%s has other verbs for %q", l.file, text))
		}
	}
	files, _ := fs.Glob(phraseFiles, "phrases/*")
	first := map[phrase]string{}
	for _, file := range files {
		for text := range i18n.ReadPhrasebook(phraseFiles, file) {
			if !used[text] {
				wrong = append(wrong, fmt.Sprintf("%s has no use for %q", file, text))
			} else if first[text] != "" {
				wrong = append(wrong, fmt.Sprintf("%s repeats %q from %s", file, text, first[text]))
			}
			first[text] = file
		}
	}
	assert.Greater(t, len(used), 100)
	assert.Zero(t, len(wrong), strings.Join(wrong, "\n")) //nolint:testifylint // Empty would print the list twice.
}

var (
	// tags are those of a template's piece of HTML, which may begin or end inside one.
	tags = regexp.MustCompile(`<code>[^<]*</code>|^[^<]*>|<[^>]*>|<[^>]*$|^[^<>]*"[^<>]*$|&\w+;`)
	// prose begins as a label or a sentence does, or as the rest of one.
	prose = regexp.MustCompile(`^[A-Z][a-z]*( |$|[.:?,])|^[,.:]? [a-z]+`)
	// spoken are the attributes that someone reads or hears.
	spoken = regexp.MustCompile(`(aria-label|placeholder|title|alt|data-confirm)="[A-Z][a-z]`)
	names  = []string{"Scrip", "Xendit", "English", "Bahasa Indonesia", " (key)"}
	// attributes are those without a value, which templ writes by themselves.
	attributes = []string{" checked", " open", " disabled", " selected", " autofocus"}
)

func TestNoEnglishIsLeftOutsideAPhrase(t *testing.T) {
	found, err := literals()
	require.NoError(t, err)
	var bare []string
	for _, l := range found {
		isBare := prose.MatchString(l.text) && !slices.Contains(names, l.text)
		if strings.HasSuffix(l.file, "_templ.go") && strings.ContainsAny(l.text, `<>"`) {
			text := strings.TrimSpace(tags.ReplaceAllString(l.text, " "))
			isBare = spoken.MatchString(l.text) || (regexp.MustCompile(`[A-Za-z]{2}`).MatchString(text) && !slices.Contains(names, text))
		}
		if isBare && !l.isPhrase && !slices.Contains(attributes, l.text) {
			bare = append(bare, fmt.Sprintf("%s has bare %q", l.file, l.text))
		}
	}
	assert.Zero(t, len(bare), strings.Join(bare, "\n")) //nolint:testifylint // Empty would print the list twice.
}
