package testkit

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app/devstack"
	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
)

// Buffer collects output from several goroutines.
type Buffer struct {
	mutex sync.Mutex
	bytes bytes.Buffer
}

func (b *Buffer) Write(p []byte) (int, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.bytes.Write(p)
}

func (b *Buffer) String() string {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.bytes.String()
}

// Root is the repository's directory.
var Root = sync.OnceValue(func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
})

// build goes through make, whose flags are those that the Temporal server is already compiled with.
var build = sync.OnceValue(func() error {
	if out, err := exec.CommandContext(context.Background(), "make", "-C", Root(), "build").CombinedOutput(); err != nil { //nolint:gosec // It is this checkout.
		return fmt.Errorf("make build: %w\n%s", err, out)
	}
	return nil
})

// Command prepares one of Scrip's programs, with none of the developer's own settings. A name with
// a slash is run as it is.
func Command(env []string, name string, args ...string) (*exec.Cmd, error) {
	if !strings.Contains(name, "/") {
		name = filepath.Join(Root(), "bin", name)
	}
	command := exec.CommandContext(context.Background(), name, args...) //nolint:gosec // Tests name the program.
	command.Env = append(slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "SCRIP_") || strings.HasPrefix(variable, "TEMPORAL_") || strings.HasPrefix(variable, "DATABASE_URL=")
	}), env...)
	return command, build()
}

// Process is a program that a test started.
type Process struct {
	Output  Buffer
	command *exec.Cmd
	ended   chan struct{}
}

// Start runs a program in the background. See Command.
func Start(env []string, name string, args ...string) (*Process, error) {
	command, err := Command(env, name, args...)
	if err != nil {
		return nil, err
	}
	return Launch(command)
}

// Launch runs a command in the background.
func Launch(command *exec.Cmd) (*Process, error) {
	p := &Process{command: command, ended: make(chan struct{})}
	if command.Stdout == nil {
		command.Stdout, command.Stderr = &p.Output, &p.Output
	}
	command.WaitDelay = time.Second
	if err := command.Start(); err != nil {
		return nil, err
	}
	go func() {
		_ = command.Wait() // Stop reports the status.
		close(p.ended)
	}()
	return p, nil
}

// PID is the process's ID.
func (p *Process) PID() int { return p.command.Process.Pid }

// Await polls until ready, and fails if the process ends or takes minutes.
func (p *Process) Await(ready func() bool) error {
	for deadline := time.After(3 * time.Minute); !ready(); {
		select {
		case <-time.After(50 * time.Millisecond):
		case <-p.ended:
			return fmt.Errorf("%s ended:\n%s", p.command.Path, p.Output.String())
		case <-deadline:
			p.Kill()
			return fmt.Errorf("%s did not come up:\n%s", p.command.Path, p.Output.String())
		}
	}
	return nil
}

// Stop asks the process to end, and fails unless it does so cleanly. One that has ended is left alone.
func (p *Process) Stop() error {
	if p.command.Process.Signal(syscall.SIGTERM) != nil {
		return nil //nolint:nilerr // It has ended.
	}
	select {
	case <-p.ended:
	case <-time.After(time.Minute):
		p.Kill()
	}
	if !p.command.ProcessState.Success() {
		return fmt.Errorf("%s: %s\n%s", p.command.Path, p.command.ProcessState, p.Output.String())
	}
	return nil
}

// Kill ends the process with SIGKILL.
func (p *Process) Kill() {
	_ = p.command.Process.Kill() // It may have ended.
	<-p.ended
}

// Dev is a running scrip-dev.
type Dev struct {
	*Process
	devstack.Ready
}

// StartDev starts scrip-dev on free ports, and waits until it is ready.
func StartDev(dir string, env []string, args ...string) (*Dev, error) {
	readyFile := filepath.Join(dir, fmt.Sprint("ready-", time.Now().UnixNano(), ".json"))
	process, err := Start(env, "scrip-dev", append([]string{"--data-dir", dir, "--port", "0", "--ready-file", readyFile}, args...)...)
	if err != nil {
		return nil, err
	}
	dev := &Dev{Process: process}
	return dev, process.Await(func() bool {
		content, err := os.ReadFile(readyFile) //nolint:gosec // Named above.
		return err == nil && json.Unmarshal(content, &dev.Ready) == nil
	})
}

var sharedTemporal = sync.OnceValues(func() (*Dev, error) {
	server, err := cluster()
	if err != nil {
		return nil, err
	}
	url, err := postgres.CreateDatabase(context.Background(), server.URL, "shared", "template0")
	if err != nil {
		return nil, err
	}
	dir, err := tempDir()
	if err != nil {
		return nil, err
	}
	dev, err := StartDev(dir, []string{"DATABASE_URL=" + url}) // Its own service readies the search attributes.
	if err == nil {
		cleanups = append(cleanups, dev.Stop)
	}
	return dev, err
})

// Temporal is a real Temporal server and UI, which a package's tests share. Each should use its own task queue.
func Temporal(t testing.TB) *Dev {
	t.Helper()
	dev, err := sharedTemporal()
	require.NoError(t, err)
	return dev
}
