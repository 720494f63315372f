package e2e

import (
	"fmt"
	"testing"
)

func TestCompatibleCoinRoutes(t *testing.T) {
	s := start(t, "shop")
	ana := s.Customer("ana")
	s.Manager.Get("/admin/customers/ana/points").Is(200).Has(`{"balance": 0, "transactions": []}`)
	s.Public.Get("/store/variants/mug/point-config").Has(`{"point_config": {"variant_id": "mug", "payment_type": "currency", "point_price": null}}`)
	s.Manager.Post("/admin/variants/mug/point-config", `{"payment_type": "points"}`).Is(400).Has(`{"type": "invalid_data"}`).Says("point_price")
	s.Manager.Post("/admin/variants/mug/point-config", `{"payment_type": "both", "point_price": 500}`).Is(200)
	s.Manager.Get("/admin/variants/mug/point-config").Has(`{"point_config": {"payment_type": "both", "point_price": 500}}`)

	s.Manager.Post("/admin/customers/ana/points", `{"action": "add", "points": 1100}`).Is(200).Has(`{"balance": 1100}`)
	s.Manager.Post("/admin/customers/ana/points", `{"action": "deduct", "points": 100, "reason": "Typo"}`).Has(`{"balance": 1000}`)
	for _, bad := range []string{`"deduct", "points": 1001`, `"add", "points": -1`, `"add", "points": 1.5`, `"set", "points": 1`, `7, "points": 1`} {
		s.Manager.Post("/admin/customers/ana/points", fmt.Sprintf(`{"action": %s}`, bad)).Is(400)
	}
	s.cart("c", "ana", "mug").Is(200)
	ana.Post("/store/customers/me/points/redeem", `{"cart_id": "nope"}`).Is(404).Has(`{"type": "not_found"}`)
	ana.Post("/store/customers/me/points/redeem", `{"cart_id": "c"}`).Is(200).
		Has(`{"cart": {"total": 0, "promotions": [{}], "metadata": {"points_cost": 500}}}`)
	s.Server.With("X-Customer-Id", "ana").Get("/store/customers/me/points").Has(`{"coins": 1000, "available": 500}`)
	s.Server.Post("/v1/carts/c/complete", `{}`).Is(201)
	ana.Get("/store/customers/me/points").Has(`{"coins": 500, "transactions": [
		{"type": "spend", "points": 500, "reference_type": "cart", "reference_id": "c"},
		{"type": "spend", "points": 100, "reference_type": "admin_adjustment", "reason": "Admin adjustment (deduct)"},
		{"type": "earn", "points": 1100, "reference_type": "admin_adjustment", "reason": "Admin adjustment (add)"}]}`)
}
