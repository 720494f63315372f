package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

const mostMegabytes = 150

// service is a scrip serve with the default settings, on a database of its own.
type service struct {
	*rig.Install
	*rig.Server
}

func serve(ctx context.Context, r *rig.Rig, rules string) (s service, err error) {
	if s.Install, err = r.Install(ctx, rules); err == nil {
		s.Server, err = s.Serve(ctx, "SCRIP_WORKFLOW_WAIT=1m")
	}
	return s, err
}

// send makes a request with an idempotency key of its own, and fails unless it is carried out.
func (s service) send(ctx context.Context, route, body string, args ...any) error {
	return request(route, s.Keys[tenant.Manager], body, args...).Require(ctx, s.URL())
}

func request(route, bearer, body string, args ...any) rig.Request {
	return rig.Request{Route: route, Bearer: bearer, IdempotencyKey: models.NewID().String(), Body: fmt.Sprintf(body, args...)}
}

// customer spreads operations over all customers, with neighbours far apart.
func customer(n int) string { return fmt.Sprint("c", n*7919%customers) }

// fund gives every customer plenty of an asset, in a lot that is spent after any other.
func (s service) fund(ctx context.Context, asset string) error {
	return repeat(ctx, customers, func(ctx context.Context, n int) error {
		return s.send(ctx, "POST /v1/grants", `{"customer_id": %q, "asset": %q, "amount": 1000000000, "reason": "Opening", "expires_at": "2999-01-01"}`,
			customer(n), asset)
	})
}

func (s service) peakMegabytes() float64 { return peakMegabytesOf(s.PID()) }

// peakMegabytesOf is the most memory that a process has had resident. It is zero off Linux.
func peakMegabytesOf(pid int) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes float64
	_, _ = fmt.Sscan(peak, &kibibytes)
	return kibibytes * 1024 / 1e6
}

// finish reports the service's memory, stops it, and audits what the load left.
func (s service) finish(out *table) error {
	if peak := s.peakMegabytes(); peak > 0 {
		out.row("scrip serve, peak memory", "", "", "", fmt.Sprintf("%.0f MB", peak), verdict(peak < mostMegabytes, "below %d MB", mostMegabytes))
	}
	if err := s.Stop(); err != nil {
		return err
	}
	_, err := s.Verify()
	return err
}
