package medusa

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// The plugin keeps a list of the variants that are sold only for coins, so that it can let other carts
// through while Scrip is down. Scrip sends the whole list, so no change can be missed for good.

const (
	coinsOnlyPath = "/admin/scrip/coins-only"
	// mostCoinsOnly bounds the list. A store with more is sent none, and has every cart checked.
	mostCoinsOnly = 100_000
	// tellingTime is how long someone who sets a price waits for Medusa.
	tellingTime = 3 * time.Second
)

// coinsOnly is the list.
type coinsOnly struct {
	// VariantIDs is null if there are too many.
	VariantIDs json.RawMessage `json:"variant_ids"`
	Digest     string          `json:"digest"`
	// AsOf is the database's time. Of two lists that cross, the plugin keeps the later.
	AsOf time.Time `json:"as_of"`
}

func readCoinsOnly(r tenant.Reader) (list coinsOnly, err error) {
	var ids string
	err = r.DB.Raw(`SELECT CASE WHEN count(*) > ? THEN 'null' ELSE coalesce(json_agg(variant_id ORDER BY variant_id), '[]') END::text, statement_timestamp()
		FROM (SELECT variant_id FROM variant_prices WHERE business_id = ? AND payment_type = 'points' LIMIT ?) listed`,
		mostCoinsOnly, r.BusinessID, mostCoinsOnly+1).Row().Scan(&ids, &list.AsOf)
	digest := sha256.Sum256([]byte(ids))
	list.VariantIDs, list.Digest = json.RawMessage(ids), hex.EncodeToString(digest[:])
	return list, err
}

// PricesChanged sends the list to the business's server, if it has one.
func (s Storefront) PricesChanged(ctx context.Context, scope *tenant.Scope) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), tellingTime)
	defer cancel()
	client, err := ClientOf(scope.Read(ctx), s.HTTP)
	if refusal.Is(err, refusal.NotFound) {
		return
	}
	var list coinsOnly
	if err == nil {
		list, err = readCoinsOnly(scope.Read(ctx))
	}
	if err == nil {
		err = client.do(ctx, http.MethodPut, coinsOnlyPath, list, nil)
	}
	logFailure(ctx, "cannot tell Medusa which variants are coins-only; leaving it to the janitor", scope.BusinessID, err)
}

// mendCoinsOnly sends the list if the plugin's differs.
func mendCoinsOnly(ctx context.Context, r tenant.Reader, client *Client) error {
	var theirs coinsOnly
	if err := client.do(ctx, http.MethodGet, coinsOnlyPath, nil, &theirs); err != nil {
		return err
	}
	ours, err := readCoinsOnly(r)
	if err != nil || ours.Digest == theirs.Digest {
		return err
	}
	return client.do(ctx, http.MethodPut, coinsOnlyPath, ours, nil)
}
