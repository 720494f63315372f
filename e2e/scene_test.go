package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const day = 24 * time.Hour

// scene is a world, with shorthand for what these tests often do.
type scene struct {
	*world.World
	t *testing.T
}

func start(t *testing.T, rules string, options ...world.Option) scene {
	t.Helper()
	t.Parallel()
	return scene{world.New(t, rules, options...), t}
}

// edited is a preset with each old text replaced by the new one after it.
func edited(t *testing.T, preset string, oldAndNew ...string) string {
	t.Helper()
	source, err := program.Preset(preset)
	require.NoError(t, err)
	for pair := range slices.Chunk(oldAndNew, 2) {
		require.Contains(t, source, pair[0])
		source = strings.Replace(source, pair[0], pair[1], 1)
	}
	return source
}

func (s scene) setProgram(source string) testkit.Reply {
	s.t.Helper()
	return s.Owner.Put("/v1/program", `{"yaml": %q, "reason": "Test"}`, source)
}

func (s scene) price(variant, paymentType string, coins int) {
	s.t.Helper()
	s.Manager.Put("/v1/variant-prices/"+variant, `{"payment_type": %q, "point_price": %d}`, paymentType, coins).Is(200)
}

// cart sends a cart with one of each variant, at 20 dollars each.
func (s scene) cart(id, customer string, variants ...string) testkit.Reply {
	s.t.Helper()
	items := make([]string, len(variants))
	for i, variant := range variants {
		items[i] = fmt.Sprintf(`{"variant_id": %q, "quantity": 1, "unit_price": 20}`, variant)
	}
	return s.Server.Put("/v1/carts/"+id, `{"customer_id": %q, "currency": "USD", "items": [%s]}`, customer, strings.Join(items, ","))
}

func (s scene) redeem(cart string) testkit.Reply {
	return s.Server.Post("/v1/carts/"+cart+"/redemption", `{"asset": "coins"}`)
}

// sell makes a cash sale, less any points, which are worth 1 each.
func (s scene) sell(id, customer string, total, points int) testkit.Reply {
	return s.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": %q, "total": %d, "redeem": [{"asset": "points", "amount": %d}],
		"payments": [{"method": "cash", "amount": %d}]}`, id, customer, total, points, total-points)
}

func (s scene) refund(order, body string) testkit.Reply {
	return s.Cashier.Post("/v1/orders/"+order+"/refunds", body)
}

func (s scene) spend(customer, asset string, units int) testkit.Reply {
	return s.Server.Post("/v1/spends", `{"customer_id": %q, "asset": %q, "amount": %d, "reference": "thing"}`, customer, asset, units)
}

func (s scene) grantUntil(customer, asset string, units int, lasts time.Duration) testkit.Reply {
	s.t.Helper()
	return s.Server.Post("/v1/grants", `{"customer_id": %q, "asset": %q, "amount": %d, "reason": "Test", "expires_at": %q}`,
		customer, asset, units, s.Clock.Now().Add(lasts).Format(time.RFC3339)).Is(201)
}

func (s scene) decide(waiting testkit.Reply, decision string) testkit.Reply {
	s.t.Helper()
	return s.Manager2.Post("/v1/approvals/"+waiting.Text("approval_id")+"/decision", `{"decision": %q, "note": "Checked"}`, decision)
}

// nothingLeft requires that no hold, promotion or lock exists.
func (s scene) nothingLeft() {
	s.t.Helper()
	require.Zero(s.t, s.Rows("holds WHERE status = 'held'"), "holds")
	require.Zero(s.t, s.Rows("promotions"), "promotions")
	require.Zero(s.t, s.Rows("carts WHERE locked_by IS NOT NULL OR metadata <> '{}'"), "locks and metadata")
}
