package order

import (
	"fmt"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Detail is what an order or a refund adds to an entry in a customer's history. For other entries it is empty.
type Detail struct {
	OrderID string
	// Money is the order's total, or the share of it that was refunded.
	Money decimal.Decimal
	// Voided is set if the refund cancelled the order.
	Voided bool
	// Goods are the first of the Count lines that were bought or, if Returned is set, that came back.
	Goods    []models.ReceiptItem
	Count    int
	Returned bool
	// EarnedBy divides an earning among the rules that gave it.
	EarnedBy []models.EarnedBy
}

// Behind reads the detail of each of a customer's entries, with at most so many goods.
func Behind(r tenant.Reader, customerID string, entries []ledger.Line, mostGoods int) ([]Detail, error) {
	customerID, err := r.Actor.Customer("customer_id", customerID)
	if err != nil {
		return nil, err
	}
	sales, err := salesBehind(r, customerID, entries, mostGoods)
	if err != nil {
		return nil, err
	}
	refunds, err := refundsBehind(r, customerID, entries, mostGoods)
	if err != nil {
		return nil, err
	}
	details := make([]Detail, len(entries))
	for i, entry := range entries {
		for _, sold := range sales {
			if (fromSale(entry) && entry.ReferenceID == sold.ID) || (fromCart(entry) && entry.ReferenceID == sold.CartID) {
				details[i] = sold.detail(entry)
			}
		}
		for _, back := range refunds {
			if fromRefund(entry) && entry.ReferenceID == back.OrderID && entry.CreatedAt.Equal(back.CreatedAt) {
				details[i] = back.detail()
			}
		}
	}
	return details, nil
}

func fromSale(entry ledger.Line) bool {
	return entry.ReferenceType == "order" && (entry.Type == models.TypeEarn || entry.Type == models.TypeRedeem)
}

func fromCart(entry ledger.Line) bool {
	return entry.ReferenceType == "cart" && entry.ReferenceID != "" && entry.Type == models.TypeSpend
}

// fromRefund counts an earning with no rate, which gives back what an earlier refund took.
func fromRefund(entry ledger.Line) bool {
	return entry.ReferenceType == "order" && (slices.Contains([]string{models.TypeReturn, models.TypeTakeBack, models.TypeIssue}, entry.Type) ||
		(entry.Type == models.TypeEarn && entry.Rate == nil))
}

func references(entries []ledger.Line, from func(ledger.Line) bool) (ids []string, times []time.Time) {
	for _, entry := range entries {
		if from(entry) {
			ids, times = append(ids, entry.ReferenceID), append(times, entry.CreatedAt)
		}
	}
	return ids, times
}

// firstItems selects the first of a row's items, and their count, so that an order of thousands is never read whole.
func firstItems(most int) string {
	return fmt.Sprintf(`CASE WHEN jsonb_typeof(items) = 'array' THEN jsonb_path_query_array(items, '$[0 to %d]') END AS items,
		CASE WHEN jsonb_typeof(items) = 'array' THEN jsonb_array_length(items) ELSE 0 END AS count`, most-1)
}

type briefSale struct {
	ID, CartID string
	Total      decimal.Decimal
	Items      []models.ReceiptItem `gorm:"serializer:json"`
	Count      int
	EarnedBy   []models.EarnedBy `gorm:"serializer:json"`
}

func salesBehind(r tenant.Reader, customerID string, entries []ledger.Line, mostGoods int) ([]briefSale, error) {
	ids, _ := references(entries, fromSale)
	carts, _ := references(entries, fromCart)
	if ids == nil && carts == nil {
		return nil, nil
	}
	return store.All[briefSale](visibleOf(r, customerID).Table("orders").Select("id, cart_id, total, receipt -> 'earned_by' AS earned_by, "+firstItems(mostGoods)).
		Where("id IN ? OR cart_id IN ?", ids, carts).Where("status <> ?", models.OrderRejected))
}

func (s briefSale) detail(entry ledger.Line) Detail {
	d := Detail{OrderID: s.ID, Money: s.Total, Goods: s.Items, Count: s.Count}
	for _, by := range s.EarnedBy {
		if entry.Type == models.TypeEarn && by.Asset == entry.Asset {
			d.EarnedBy = append(d.EarnedBy, by)
		}
	}
	return d
}

type briefRefund struct {
	OrderID   string
	Amount    decimal.Decimal
	Voided    bool
	CreatedAt time.Time
	Items     []models.RefundItem `gorm:"serializer:json"`
	Count     int
}

// refundsBehind finds refunds by their time, which is that of their transactions.
func refundsBehind(r tenant.Reader, customerID string, entries []ledger.Line, mostGoods int) ([]briefRefund, error) {
	ids, times := references(entries, fromRefund)
	if ids == nil {
		return nil, nil
	}
	theirs := r.Of(customerID).Table("orders").Select("id").Where("id IN ?", ids)
	const voided = `EXISTS (SELECT FROM orders o WHERE (o.business_id, o.id) = (refunds.business_id, refunds.order_id) AND o.status = 'voided')
		AND NOT EXISTS (SELECT FROM refunds later WHERE (later.business_id, later.order_id) = (refunds.business_id, refunds.order_id)
			AND later.status = 'completed' AND later.created_at > refunds.created_at)`
	return store.All[briefRefund](r.Own().Table("refunds").Select("order_id, amount, created_at, "+voided+" AS voided, "+firstItems(mostGoods)).
		Where("status = 'completed' AND order_id IN (?) AND created_at IN ?", theirs, times))
}

func (f briefRefund) detail() Detail {
	d := Detail{OrderID: f.OrderID, Money: f.Amount, Voided: f.Voided, Count: f.Count, Returned: true}
	for _, line := range f.Items {
		d.Goods = append(d.Goods, models.ReceiptItem{ID: line.ID, VariantID: line.VariantID, Name: line.Name, Quantity: line.Quantity, Total: line.Amount})
	}
	return d
}
