package i18n

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/types/typeutil"
)

// tracer works back from a variable to the texts that can end up in it, through assignments, calls and returns.
// It takes all the values of one field or parameter together, and all the elements of a list.
type tracer struct {
	files *token.FileSet
	info  types.Info
	// sources are what is put in each variable, field, parameter and result.
	sources map[*types.Var][]source
	// declared has the functions and methods of each name, any of which may stand behind an interface.
	declared map[string][]*types.Signature
	calls    []*ast.CallExpr
	visited  map[visit]bool
	// found has each text as a format, and where it is written.
	found map[string]token.Position
}

// source is an expression or, of a call with several results, one of them.
type source struct {
	ast.Expr
	result int
}

type visit struct {
	variable *types.Var
	isFormat bool
}

func newTracer(loaded []*packages.Package) *tracer {
	t := &tracer{files: loaded[0].Fset, sources: map[*types.Var][]source{}, declared: map[string][]*types.Signature{}}
	t.info = types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	for _, p := range loaded {
		maps.Copy(t.info.Types, p.TypesInfo.Types)
		maps.Copy(t.info.Defs, p.TypesInfo.Defs)
		maps.Copy(t.info.Uses, p.TypesInfo.Uses)
	}
	for _, p := range loaded {
		for _, file := range p.Syntax {
			t.index(file, nil)
		}
	}
	for range 2 { // The first round shows which functions are passed as arguments.
		for _, call := range t.calls {
			for _, called := range t.callees(call.Fun, 3) {
				for i, argument := range call.Args {
					if last := called.Params().Len() - 1; last >= 0 {
						t.put(called.Params().At(min(i, last)), source{Expr: argument})
					}
				}
			}
		}
	}
	return t
}

// search gives the texts that some calls to follow and trace find.
func (t *tracer) search(calls func()) map[string]token.Position {
	t.visited, t.found = map[visit]bool{}, map[string]token.Position{}
	calls()
	return t.found
}

func (t *tracer) put(variable *types.Var, value source) {
	if variable != nil {
		t.sources[variable.Origin()] = append(t.sources[variable.Origin()], value)
	}
}

func (t *tracer) assign(count int, to func(int) *types.Var, values []ast.Expr) {
	for i := range count {
		if len(values) == count {
			t.put(to(i), source{Expr: values[i]})
		} else if len(values) == 1 {
			t.put(to(i), source{values[0], i})
		}
	}
}

// index notes the sources under a node, which is in a function with these results.
func (t *tracer) index(root ast.Node, results *types.Tuple) {
	ast.Inspect(root, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			declared := signature(t.info.TypeOf(node.Name))
			t.declared[node.Name.Name] = append(t.declared[node.Name.Name], declared)
			t.index(node.Body, declared.Results())
			return false
		case *ast.FuncLit:
			t.index(node.Body, signature(t.info.TypeOf(node)).Results())
			return false
		case *ast.ReturnStmt:
			t.assign(results.Len(), results.At, node.Results)
		case *ast.ValueSpec:
			t.assign(len(node.Names), func(i int) *types.Var { return t.variable(node.Names[i]) }, node.Values)
		case *ast.AssignStmt:
			values := node.Rhs
			if node.Tok == token.ADD_ASSIGN {
				values = []ast.Expr{&ast.BinaryExpr{X: node.Lhs[0], Op: token.ADD, Y: node.Rhs[0]}}
			}
			t.assign(len(node.Lhs), func(i int) *types.Var { return t.variable(node.Lhs[i]) }, values)
		case *ast.RangeStmt:
			t.put(t.variable(node.Value), source{Expr: node.X})
		case *ast.CallExpr:
			t.calls = append(t.calls, node)
		case *ast.CompositeLit:
			if record := structOf(t.info.TypeOf(node)); record != nil {
				for i, element := range node.Elts {
					if pair, keyed := element.(*ast.KeyValueExpr); keyed {
						t.put(t.variable(pair.Key), source{Expr: pair.Value})
					} else {
						t.put(record.Field(i), source{Expr: element})
					}
				}
			}
		}
		return true
	})
}

func signature(kind types.Type) *types.Signature {
	found, _ := kind.(*types.Signature)
	return found
}

func structOf(kind types.Type) *types.Struct {
	if pointer, is := kind.(*types.Pointer); is {
		kind = pointer.Elem()
	}
	found, _ := kind.Underlying().(*types.Struct)
	return found
}

// variable is the one that an expression names, or has an element of.
func (t *tracer) variable(expression ast.Expr) *types.Var {
	switch e := expression.(type) {
	case *ast.Ident:
		found, _ := t.info.ObjectOf(e).(*types.Var)
		return found
	case *ast.SelectorExpr:
		return t.variable(e.Sel)
	case *ast.IndexExpr:
		return t.variable(e.X)
	case *ast.StarExpr:
		return t.variable(e.X)
	}
	return nil
}

// callees are the functions that an expression may be, through at most so many variables.
func (t *tracer) callees(function ast.Expr, steps int) (called []*types.Signature) {
	if literal, is := function.(*ast.FuncLit); is {
		return []*types.Signature{signature(t.info.TypeOf(literal))}
	} else if named, is := typeutil.Callee(&t.info, &ast.CallExpr{Fun: function}).(*types.Func); is {
		if receiver := named.Signature().Recv(); receiver != nil && types.IsInterface(receiver.Type()) {
			return slices.DeleteFunc(slices.Clone(t.declared[named.Name()]), func(s *types.Signature) bool { return !types.Identical(s, named.Signature()) })
		}
		return []*types.Signature{named.Origin().Signature()}
	} else if variable := t.variable(function); variable != nil && steps > 0 {
		for _, value := range t.sources[variable] {
			if signature(t.info.TypeOf(value.Expr)) != nil {
				called = append(called, t.callees(value.Expr, steps-1)...)
			}
		}
	}
	return called
}

var anyError, _ = types.Universe.Lookup("error").Type().Underlying().(*types.Interface)

func (t *tracer) follow(variable *types.Var, isFormat bool) {
	if variable == nil || t.visited[visit{variable.Origin(), isFormat}] {
		return
	}
	t.visited[visit{variable.Origin(), isFormat}] = true
	for _, value := range t.sources[variable.Origin()] {
		t.trace(value, isFormat)
	}
}

func (t *tracer) trace(value source, isFormat bool) {
	if sum, is := value.Expr.(*ast.BinaryExpr); is && sum.Op == token.ADD || t.info.Types[value.Expr].Value != nil {
		text, terms := t.flatten(value.Expr, isFormat)
		t.note(text, value)
		t.traceAll(terms, false)
		return
	}
	switch e := value.Expr.(type) {
	case *ast.CallExpr:
		t.traceCall(e, value.result, isFormat)
	case *ast.CompositeLit:
		if structOf(t.info.TypeOf(e)) == nil || types.Implements(t.info.TypeOf(e), anyError) {
			t.traceAll(e.Elts, isFormat)
		}
	case *ast.IndexExpr:
		t.trace(source{Expr: e.X}, isFormat)
	case *ast.SliceExpr:
		t.trace(source{Expr: e.X}, isFormat)
	case *ast.KeyValueExpr:
		t.trace(source{Expr: e.Value}, isFormat)
	default:
		t.follow(t.variable(e), isFormat)
	}
}

// note takes a text that begins with a colon as the end of another.
func (t *tracer) note(text string, at ast.Node) {
	if strings.HasPrefix(text, ": ") {
		text = "%s" + text
	}
	t.found[text] = t.files.Position(at.Pos())
}

func (t *tracer) traceAll(values []ast.Expr, isFormat bool) {
	for _, value := range values {
		t.trace(source{Expr: value}, isFormat)
	}
}

// flatten writes a sum of texts as one format, with %s for each term that is not constant, and gives those terms.
func (t *tracer) flatten(expression ast.Expr, isFormat bool) (text string, terms []ast.Expr) {
	value := t.info.Types[expression].Value
	sum, _ := expression.(*ast.BinaryExpr)
	switch {
	case value != nil && value.Kind() != constant.String:
		return "%s", nil
	case value != nil && isFormat:
		return constant.StringVal(value), nil
	case value != nil:
		return strings.ReplaceAll(constant.StringVal(value), "%", "%%"), nil
	case sum != nil && sum.Op == token.ADD:
		first, before := t.flatten(sum.X, isFormat)
		second, after := t.flatten(sum.Y, isFormat)
		return first + second, append(before, after...)
	}
	return "%s", []ast.Expr{expression}
}

func (t *tracer) traceCall(call *ast.CallExpr, result int, isFormat bool) {
	from, name := "", ""
	if callee := typeutil.Callee(&t.info, call); callee != nil {
		if from, name = "builtin", callee.Name(); callee.Pkg() != nil {
			from = callee.Pkg().Name()
		}
	}
	switch method, _ := call.Fun.(*ast.SelectorExpr); {
	case name == "Error" && method != nil:
		t.trace(source{Expr: method.X}, isFormat)
	case from == "i18n", from == "refusal":
		// It is in the reader's language already, or is a refusal's own sentence.
	case name == "Errorf" && strings.HasSuffix(types.ExprString(call.Args[0]), `: %w"`):
		// It is a fault, which only the log has.
	case name == "Sprintf", name == "Errorf":
		t.traceAll(call.Args[:1], true)
		t.traceAll(call.Args[1:], false)
	case from == "strings", from == "regexp":
		t.traceAll(call.Args[:min(len(call.Args), 1)], isFormat)
	case t.info.Types[call.Fun].IsType(), slices.Contains([]string{"builtin", "cmp", "errors", "fmt", "slices"}, from), name == "either":
		t.traceAll(call.Args, isFormat)
	default:
		for _, called := range t.callees(call.Fun, 3) {
			if result < called.Results().Len() {
				t.follow(called.Results().At(result), isFormat)
			}
		}
	}
}
