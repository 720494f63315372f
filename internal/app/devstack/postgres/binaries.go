package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	embedded "github.com/fergusstrange/embedded-postgres/v2"
)

const oldestMajor = 15

var majorVersion = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// Installed finds the directory of PostgreSQL's programs, or returns "". A major of zero takes any that is new enough.
func Installed(ctx context.Context, major int) string {
	var dirs []string
	if initdb, err := exec.LookPath("initdb"); err == nil {
		linked, _ := filepath.EvalSymlinks(initdb) // Its fellows may not all be on the path.
		dirs = append(dirs, filepath.Dir(cmp.Or(linked, initdb)))
	}
	if out, err := exec.CommandContext(ctx, "pg_config", "--bindir").Output(); err == nil {
		dirs = append(dirs, strings.TrimSpace(string(out)))
	}
	for _, pattern := range []string{
		"/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin", "/opt/homebrew/opt/postgresql*/bin", "/usr/local/opt/postgresql*/bin",
	} {
		matches, _ := filepath.Glob(pattern)
		slices.Reverse(matches)
		dirs = append(dirs, matches...)
	}
	for _, dir := range dirs {
		out, _ := exec.CommandContext(ctx, filepath.Join(dir, "postgres"), "--version").Output() //nolint:gosec // Finding it is the point.
		if parts := majorVersion.FindSubmatch(out); parts != nil {
			if found, _ := strconv.Atoi(string(parts[1])); found >= oldestMajor && (major == 0 || found == major) {
				return dir
			}
		}
	}
	return ""
}

// binaries finds PostgreSQL or else downloads it. Call release when its programs have ended.
func binaries(ctx context.Context, major int) (dir string, release func() error, err error) {
	if dir := Installed(ctx, major); dir != "" {
		return dir, func() error { return nil }, nil
	}
	version := embedded.V17
	if major != 0 {
		version = map[int]embedded.PostgresVersion{15: embedded.V15, 16: embedded.V16, 17: embedded.V17, 18: embedded.V18}[major]
	}
	ctx, cancel := context.WithTimeout(ctx, 5*time.Minute)
	defer cancel()
	downloaded, err := embedded.DownloadProvider{}.Acquire(ctx, embedded.BinaryRequest{Version: version, GOOS: runtime.GOOS, GOARCH: runtime.GOARCH})
	if err != nil {
		return "", nil, fmt.Errorf("PostgreSQL %d or newer is not installed, and downloading it failed: %w\n"+
			"Install it with `sudo apt-get install postgresql` or `brew install postgresql@17`, or set DATABASE_URL", max(major, oldestMajor), err)
	}
	if os.Geteuid() != 0 {
		return filepath.Join(downloaded.Dir, "bin"), downloaded.Release, nil
	}
	// Root's cache is closed to the user that PostgreSQL runs as.
	shared, err := os.MkdirTemp("", "scrip-postgres-")
	if err == nil {
		err = errors.Join(os.CopyFS(shared, os.DirFS(downloaded.Dir)), os.Chmod(shared, 0o755), downloaded.Release()) //nolint:gosec // Programs only.
	}
	return filepath.Join(shared, "bin"), func() error { return os.RemoveAll(shared) }, err
}
