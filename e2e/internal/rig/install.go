package rig

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

// Current names this checkout's scrip.
const Current = "scrip"

// Install is a new database with one business in it, and a task queue of its own.
type Install struct {
	*tenant.Scope
	DatabaseURL, TaskQueue string
	Keys                   map[tenant.Role]string
	// Binary is the scrip that commands run, and that a service runs from its next start.
	Binary string

	rig *Rig
}

// Install makes a database, and a business with a program.
func (r *Rig) Install(ctx context.Context, rules string) (*Install, error) {
	return r.InstallBy(ctx, Current, rules)
}

// InstallBy is Install by some release of Scrip.
func (r *Rig) InstallBy(ctx context.Context, binary, rules string) (in *Install, err error) {
	in = &Install{rig: r, Binary: binary, TaskQueue: "rig-" + secret.Code(8), Keys: map[tenant.Role]string{}}
	if in.DatabaseURL, err = r.createDatabase(ctx); err != nil {
		return nil, err
	}
	if err := in.withProgram(rules, "business", "create", "Rig", "--program"); err != nil {
		return nil, err
	}
	for _, role := range tenant.KeyRoles {
		var made struct{ Key string }
		out, err := in.Run("key", "create", "--business", "Rig", "--role", string(role))
		if err == nil {
			err = json.Unmarshal(out, &made)
		}
		if in.Keys[role] = made.Key; err != nil {
			return nil, err
		}
	}
	db, err := store.Open(ctx, store.Config{URL: in.DatabaseURL})
	if err != nil {
		return nil, err
	}
	r.stops = append(r.stops, db.Close)
	var business models.Business
	if err := db.Query(ctx).Select("id").Take(&business).Error; err != nil {
		return nil, err
	}
	in.Scope, err = (&tenant.Directory{Store: db}).EnterAt(db.Query(ctx), business.ID, 1, tenant.CommandLine)
	return in, err
}

// Run runs one of scrip's commands, and returns what it prints.
func (in *Install) Run(args ...string) ([]byte, error) {
	command, err := testkit.Command([]string{"DATABASE_URL=" + in.DatabaseURL}, in.Binary, args...)
	if err != nil {
		return nil, err
	}
	var complaints strings.Builder
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("scrip %s: %w\n%s%s", args[0], err, out, &complaints)
	}
	return out, nil
}

// SetProgram gives the business a new program.
func (in *Install) SetProgram(rules string) error {
	return in.withProgram(rules, "program", "set", "--business", "Rig", "--reason", "Rig")
}

// withProgram runs a command whose last argument is a program's file.
func (in *Install) withProgram(rules string, args ...string) error {
	file := filepath.Join(in.rig.Dir, in.TaskQueue+".yaml")
	if err := os.WriteFile(file, []byte(rules), 0o600); err != nil {
		return err
	}
	_, err := in.Run(append(args, file)...)
	return err
}

// Serve starts a scrip serve with no rate limit, and otherwise the default settings but for those given.
func (in *Install) Serve(ctx context.Context, settings ...string) (*Server, error) {
	logFile, err := in.rig.log("serve-" + secret.Code(4))
	if err != nil {
		return nil, err
	}
	settings = append(settings, "DATABASE_URL="+in.DatabaseURL, "SCRIP_SECRET_KEY="+testkit.SecretKey,
		"TEMPORAL_ADDRESS="+in.rig.Temporal.Address(), "TEMPORAL_TASK_QUEUE="+in.TaskQueue, "SCRIP_RATE_LIMIT=0")
	return in.rig.launch(ctx, func(port int) (*testkit.Process, error) {
		command, err := testkit.Command(settings, in.Binary, "serve", "--listen", ports.Address(port))
		if err != nil {
			return nil, err
		}
		command.Stdout, command.Stderr = logFile, logFile
		process, err := testkit.Launch(command)
		if err != nil {
			return nil, err
		}
		return process, process.Await(func() bool {
			return Request{Route: "GET /healthz"}.Send(ctx, "http://"+ports.Address(port)).Status == http.StatusOK
		})
	})
}

// Verify runs scrip verify, and returns its last line.
func (in *Install) Verify() (string, error) {
	out, err := in.Run("verify")
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	return lines[len(lines)-1], err
}
