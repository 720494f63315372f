package i18n

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/types/typeutil"
)

// loadService reads every package but the command line and the keyring, which speak only to operators, in English.
func loadService(t *testing.T) []*packages.Package {
	t.Helper()
	wanted := []string{"./api/...", "./activities", "./workflows", "./models"}
	for group := range strings.FieldsSeq("platform core people value commerce records connect launch") {
		wanted = append(wanted, "./internal/"+group+"/...")
	}
	loaded, err := packages.Load(&packages.Config{Dir: "../../..", Mode: packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo}, wanted...)
	require.NoError(t, err)
	require.Zero(t, packages.PrintErrors(loaded))
	return slices.DeleteFunc(loaded, func(p *packages.Package) bool { return p.Name == "keyring" })
}

// spoken matches the fields whose text a person reads.
var spoken = regexp.MustCompile(`^(refusal\.Field\.Message|models\.ImportProblem\.Message|models\.\w+\.(Notes?|Problem|Reason|Detail|WaitingFor))$`)

func (t *tracer) followSpoken(p *packages.Package) {
	for _, name := range p.Types.Scope().Names() {
		if record := structOf(p.Types.Scope().Lookup(name).Type()); record != nil {
			for field := range record.Fields() {
				if spoken.MatchString(p.Name + "." + name + "." + field.Name()) {
					t.follow(field, false)
				}
			}
		}
	}
}

// traceFigures traces what refusals are given as the figures with some names.
func (t *tracer) traceFigures(names ...string) {
	for _, call := range t.calls {
		if callee, _ := typeutil.Callee(&t.info, call).(*types.Func); callee != nil && strings.HasSuffix(callee.FullName(), "refusal.Code).New") {
			for i := 1; i < len(call.Args); i += 2 {
				if name := t.info.Types[call.Args[i-1]].Value; name != nil && slices.Contains(names, constant.StringVal(name)) {
					t.trace(source{Expr: call.Args[i]}, false)
				}
			}
		}
	}
}

var sqlText = regexp.MustCompile(`[(\s]'([a-zA-Z][a-z]+ [a-z%](?:[^']|'')*)'( \|\|)?`)

// noteQueries finds the messages that a file has PostgreSQL write.
func (t *tracer) noteQueries(file *ast.File) {
	ast.Inspect(file, func(node ast.Node) bool {
		expression, _ := node.(ast.Expr)
		if kind := t.info.TypeOf(expression); kind == nil || !strings.HasSuffix(kind.String(), "string") {
			return true
		}
		query, _ := t.flatten(expression, true)
		for _, text := range sqlText.FindAllStringSubmatch(query, -1) {
			t.note(strings.ReplaceAll(text[1], "''", "'")+strings.Replace(text[2], " ||", "%s", 1), node)
		}
		return query == "%s"
	})
}

// unspoken are what the tracer finds, though it needs no entry.
var unspoken = []string{
	// Faults, which only the log has.
	"a preview is rolled back", "a row is not an object", "a transaction that this request shared was cut short", "cannot open account %s",
	"the birthday has been rewarded", "the caller has read enough", "the lots of account %s disagree with its balance: run scrip verify",
	"this Scrip has no storefront named %q", "two legs of one transaction are on the same account",
	// Pieces that untraced.yaml or the verb %l translates.
	" of customer", "%s in %s", "%s or %s",
	"%s MiB",
	// A name and a form's value, which are no messages: the tracer does not tell one call of a function from another.
	"gift cards", "kartu hadiah", "action %s",
}

var (
	twoLetters = regexp.MustCompile(`[a-zA-Z]{2}`)
	codeShape  = regexp.MustCompile(`^[a-z_]+$`)
)

func isProse(text string) bool {
	return strings.Contains(text, " ") && twoLetters.MatchString(verbSpelling.ReplaceAllString(text, ""))
}

func TestEveryMessageHasItsIndonesian(t *testing.T) {
	loaded := loadService(t)
	source := newTracer(loaded)
	written := source.search(func() {
		source.traceFigures(slices.Collect(maps.Keys(figureVerbs))...)
		for _, p := range loaded {
			if source.followSpoken(p); p.Name == "importer" {
				for _, file := range p.Syntax {
					source.noteQueries(file)
				}
			}
		}
	})
	coded := source.search(func() {
		source.traceFigures("kind", "permission", "what")
	})
	require.Greater(t, len(written), 500)

	var wrong []string
	book := ReadPhrasebook(phrases, "phrases/*/*")
	for text, at := range written {
		_, isCode := coded[text]
		known := book[Phrase(text)] != "" || words[Phrase(strings.ReplaceAll(text, "_", " "))] != "" || slices.Contains(unspoken, text)
		if !known && (isProse(text) || isCode && codeShape.MatchString(text)) {
			wrong = append(wrong, fmt.Sprintf("%q: \"\" # lacking, for %s", text, place(at)))
		}
	}
	files, _ := fs.Glob(phrases, "phrases/*/*")
	first := map[Phrase]string{}
	for _, file := range files {
		for text := range ReadPhrasebook(phrases, file) {
			if _, used := written[string(text)]; !used && path.Base(file) != "untraced.yaml" {
				wrong = append(wrong, fmt.Sprintf("%s has no use for %q", file, text))
			} else if first[text] != "" {
				wrong = append(wrong, fmt.Sprintf("%s repeats %q from %s", file, text, first[text]))
			}
			first[text] = file
		}
	}
	slices.Sort(wrong)
	assert.Zero(t, len(wrong), strings.Join(wrong, "\n")) //nolint:testifylint // Empty would print the list twice.
}

func place(at token.Position) string {
	return fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(at.Filename)), path.Base(at.Filename), at.Line)
}
