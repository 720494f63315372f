//go:build clients

package e2e

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// lossy is a proxy that loses answers after Scrip has given them. Of each request, it drops the first whole, and cuts the second short.
// A 202 always gets through.
type lossy struct {
	*httptest.Server
	mutex          sync.Mutex
	answers        map[string]int
	lost, accepted int
}

func startLossy(t *testing.T, scrip string) *lossy {
	l := &lossy{answers: map[string]int{}}
	target, _ := url.Parse(scrip)
	l.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer := httptest.NewRecorder()
		httputil.NewSingleHostReverseProxy(target).ServeHTTP(answer, r)
		lose := l.note(r.Method+r.RequestURI+r.Header.Get("Idempotency-Key"), answer.Code)
		if lose == 1 {
			panic(http.ErrAbortHandler)
		}
		for name, values := range answer.Header() {
			w.Header()[name] = values
		}
		w.WriteHeader(answer.Code)
		if lose == 2 {
			_, _ = io.CopyN(w, answer.Body, 10)
			_ = http.NewResponseController(w).Flush()
			panic(http.ErrAbortHandler)
		}
		_, _ = io.Copy(w, answer.Body)
	}))
	t.Cleanup(l.Close)
	return l
}

// note says which of a request's final answers this is, if it is one to lose.
func (l *lossy) note(request string, status int) int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if status == http.StatusAccepted {
		l.accepted++
		return 0
	} else if l.answers[request]++; l.answers[request] > 2 {
		return 0
	}
	l.lost++
	return l.answers[request]
}

// project is a directory outside the checkout.
type project struct {
	t   *testing.T
	dir string
	env []string
}

func (p project) run(name string, args ...string) string {
	p.t.Helper()
	command, problems := exec.CommandContext(p.t.Context(), name, args...), &bytes.Buffer{}
	command.Dir, command.Env, command.Stderr = p.dir, append(os.Environ(), p.env...), problems
	out, err := command.Output()
	require.NoError(p.t, err, "%s %s: %s%s", name, args, out, problems)
	return string(out)
}

func TestEachClientIsInstalledAndPaysForACartThoughAnswersAreLost(t *testing.T) {
	t.Parallel()
	clients := filepath.Join(testkit.Root(), "clients")
	for name, installAndRun := range map[string]func(project) string{
		"Go": func(p project) string {
			const module = "github.com/scrip-ledger/scrip/clients/go"
			p.run("cp", filepath.Join(clients, "go/example/main.go"), ".")
			p.run("go", "mod", "init", "shop.example/till")
			p.run("go", "mod", "edit", "-replace", module+"="+filepath.Join(clients, "go"))
			p.run("go", "mod", "tidy")
			assert.NotRegexp(p.t, `temporal|gorm|gin-gonic|pgx`, p.run("go", "list", "-m", "-f", "{{.Path}}", "all"))
			return p.run("go", "run", ".")
		},
		"TypeScript": func(p project) string {
			source := filepath.Join(clients, "typescript")
			p.run("cp", filepath.Join(source, "example/main.mts"), filepath.Join(source, "example/tsconfig.json"), ".")
			p.run("npm", "init", "--yes")
			packed := strings.TrimSpace(p.run("npm", "pack", "--silent", source))
			p.run("npm", "install", "--no-audit", "--no-fund", "--ignore-scripts", "--prefer-offline", "./"+packed, "@types/node@20.19.43")
			p.run(filepath.Join(source, "node_modules/.bin/tsc"))
			return p.run("node", "main.mjs")
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t, "shop", func(settings *app.Settings, _ *app.Options) { settings.WorkflowWait = time.Millisecond })
			proxy := startLossy(t, s.URL)
			key := func(c testkit.Client) string { return strings.TrimPrefix(c.Header.Get("Authorization"), "Bearer ") }
			printed := installAndRun(project{t, t.TempDir(), []string{"API=" + proxy.URL, "MANAGER_KEY=" + key(s.Manager), "SERVER_KEY=" + key(s.Server)}})

			assert.Equal(t, "granted 1000\nto pay 0\norder paid\nspend -500\ngrant 1000\ntoo few coins: true\n", printed)
			s.Holds("ana", "coins", 500, 500)
			assert.Equal(t, 2, s.Rows("transactions"))
			proxy.Close()
			assert.Equal(t, 2*9, proxy.lost)
			assert.Positive(t, proxy.accepted)
		})
	}
}
