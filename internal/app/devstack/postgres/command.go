package postgres

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"runtime"
	"strconv"
	"syscall"
)

// command runs one of PostgreSQL's programs on a data directory, through a shell script that receives
// it as "$@". Call done once it has started.
//
// PostgreSQL refuses to run as root, so root runs it as an unprivileged user. That user may not be
// able to walk the path to the directory, as under /root, so on Linux it is handed the directory open.
func (c *Cluster) command(ctx context.Context, script, name, data string, args ...string) (command *exec.Cmd, done func(), err error) {
	if data, err = filepath.Abs(data); err != nil {
		return nil, nil, err
	}
	// In a group of its own, the server outlives a Ctrl-C until those that use it have stopped.
	attributes, inherited := &syscall.SysProcAttr{Setpgid: true}, []*os.File{}
	done = func() {}
	if os.Geteuid() == 0 {
		if attributes.Credential, err = unprivileged(); err != nil {
			return nil, nil, err
		}
		if err := os.Chown(data, int(attributes.Credential.Uid), int(attributes.Credential.Gid)); err != nil {
			return nil, nil, err
		}
		if runtime.GOOS == "linux" {
			dir, err := os.Open(data) //nolint:gosec // The developer names the directory.
			if err != nil {
				return nil, nil, err
			}
			data, inherited, done = "/proc/self/fd/3", append(inherited, dir), func() { _ = dir.Close() }
		}
	}
	//nolint:gosec // The script is a constant.
	command = exec.CommandContext(ctx, "/bin/sh", append([]string{"-c", script, "sh", filepath.Join(c.bin, name), "-D", data}, args...)...)
	command.SysProcAttr, command.ExtraFiles, command.Dir = attributes, inherited, "/"
	command.Env = []string{"PATH=/usr/bin:/bin", "LC_ALL=C"}
	return command, done, nil
}

// unprivileged is always the same user, so that installing PostgreSQL later does not orphan the data.
func unprivileged() (*syscall.Credential, error) {
	nobody, err := user.Lookup("nobody")
	if err != nil {
		return nil, fmt.Errorf("PostgreSQL cannot run as root: %w", err)
	}
	uid, uidErr := strconv.ParseInt(nobody.Uid, 10, 64)
	gid, gidErr := strconv.ParseInt(nobody.Gid, 10, 64)
	return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, errors.Join(uidErr, gidErr) //nolint:gosec // On macOS nobody is -2.
}
