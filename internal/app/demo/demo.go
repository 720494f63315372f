// Package demo makes a business for each preset, and plays a few months of invented activity
// through the real operations and workflows.
package demo

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/app/devstack"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/branch"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
)

// Clock is the system's clock, which the demo turns back while it plays the past.
type Clock struct{ behind atomic.Int64 }

// Now is the time.
func (c *Clock) Now() time.Time { return time.Now().Add(-time.Duration(c.behind.Load())) }

// Load reads the demo's credentials from a file. If there is none and create is set, it makes the demo first.
func Load(ctx context.Context, file string, create bool, backend *edge.Backend, clock *Clock) (map[string]devstack.Business, error) {
	businesses := map[string]devstack.Business{}
	saved, err := os.ReadFile(file) //nolint:gosec // The developer names the directory.
	switch {
	case err == nil:
		return businesses, json.Unmarshal(saved, &businesses)
	case !errors.Is(err, os.ErrNotExist):
		return nil, err
	case !create:
		return businesses, nil
	}

	defer clock.behind.Store(0)
	clock.behind.Store(int64(days * day))
	casts := map[string]*cast{}
	for _, preset := range program.PresetNames() {
		if businesses[preset], casts[preset], err = found(ctx, backend, preset); err != nil {
			return nil, fmt.Errorf("make the demo business %s: %w", preset, err)
		}
	}
	// The keys are saved before the activity, so that an interrupted first run does not lose them.
	if saved, err = json.MarshalIndent(businesses, "", "  "); err == nil {
		err = devstack.WriteFile(file, saved)
	}
	if err == nil {
		err = play(casts, clock)
	}
	return businesses, err
}

func found(ctx context.Context, backend *edge.Backend, preset string) (credentials devstack.Business, players *cast, err error) {
	source, err := program.Preset(preset)
	if err != nil {
		return credentials, nil, err
	}
	source += additions[preset]
	created, err := business.Create(ctx, backend.Directory, preset, source)
	if refusal.Is(err, refusal.InvalidRequest) { // The database outlived the directory that had its keys.
		created, err = business.Create(ctx, backend.Directory, preset+"-"+secret.Code(4), source)
	}
	if err != nil {
		return credentials, nil, err
	}
	scope, err := backend.Directory.Enter(ctx, created.ID, tenant.CommandLine)
	if err != nil {
		return credentials, nil, err
	}
	credentials = devstack.Business{ID: created.ID.String(), PublishableKey: created.PublishableKey, Keys: map[string]string{"owner": created.OwnerKey}}
	players = newCast()
	for _, role := range []tenant.Role{tenant.Server, tenant.Cashier, tenant.Manager} {
		key, err := business.CreateKey(ctx, scope, business.KeyRequest{Name: "Demo " + string(role), Role: role})
		if err != nil {
			return credentials, nil, err
		}
		acting := *scope
		acting.Actor = tenant.Actor{ID: "key:" + key.ID.String(), Role: role}
		credentials.Keys[string(role)], players.as[role] = key.Key, &edge.Call{Context: ctx, Scope: &acting, Backend: backend, Language: i18n.English}
	}
	credentials.Logins, err = hire(ctx, scope, preset)
	return credentials, players, err
}

// hire lists a business's branches, and makes a login for each role. The cashier works in the first branch.
func hire(ctx context.Context, scope *tenant.Scope, preset string) (map[string]devstack.Login, error) {
	for _, id := range branches[preset] {
		if _, err := branch.Put(ctx, scope, id); err != nil {
			return nil, err
		}
	}
	logins := map[string]devstack.Login{}
	for _, role := range staff.Roles() {
		request := staff.Request{Email: role + "@" + preset + ".example", Name: "Demo " + role, Role: role}
		if role == string(tenant.Cashier) && branches[preset] != nil {
			request.BranchID = branches[preset][0]
		}
		login, err := staff.Create(ctx, scope, request)
		if err != nil {
			return nil, err
		}
		logins[role] = devstack.Login{Email: login.Email, Password: login.Password}
	}
	return logins, nil
}
