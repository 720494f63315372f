package books

import (
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/models"
)

// boughtBefore is true of an order o whose customer, under any of their IDs, had paid for goods before.
const boughtBefore = `EXISTS (
	SELECT FROM unnest(o.customer_id || ARRAY(
		SELECT jsonb_array_elements_text(merged_ids || to_jsonb(id)) FROM customers WHERE (business_id, id) = (@business,
			(SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = (@business, o.customer_id))))) known,
	LATERAL (SELECT FROM orders WHERE (business_id, customer_id) = (@business, known) AND (paid_at, operation_id) < (o.paid_at, o.operation_id)
		AND ` + models.OrderHasGoods + ` ORDER BY operation_id LIMIT 1) earlier)`

// countSales takes the next of the queued sales up to a place, and reports whether it may have left some.
// An imported order is no sale of Scrip's time, but it does tell when its member last bought.
func (r *round) countSales(last int64) (more bool, err error) {
	const at = `greatest(coalesce(at, @now), @closed)`
	const queue = `queued_sales WHERE business_id = @business AND queued = ANY (@sales)`
	var taken []int64
	r.Queue(`SELECT ARRAY(SELECT queued FROM queued_sales WHERE business_id = $1 AND queued <= $2 ORDER BY queued LIMIT $3)`, r.BusinessID, last, roundSize).
		QueryRow(func(row pgx.Row) error { return row.Scan(&taken) })
	if err := r.Flush(); err != nil {
		return false, err
	}
	r.args["sales"] = taken
	err = r.cover(`SELECT ` + at + ` AS at FROM ` + queue)
	r.Queue(`WITH `+daysOf("@business")+`, taken AS (DELETE FROM `+queue+` RETURNING order_id, paid, amount, `+at+` AS at),
		sold AS MATERIALIZED (
			SELECT taken.*, o.*, `+dayOf("at")+` AS day,
				paid AND customer_id IS NOT NULL AND (claimed_at IS NULL OR claimed_at <= greatest(created_at, paid_at)) AS by_member FROM taken, LATERAL (
				SELECT customer_id, operation_id, imported, created_at, paid_at, claimed_at FROM orders WHERE (business_id, id) = (@business, order_id) OFFSET 0) o),
		sales AS (
			INSERT INTO daily_sales AS had
			SELECT @business, day, sum(amount), count(*) FILTER (WHERE paid), count(*) FILTER (WHERE by_member),
				count(*) FILTER (WHERE by_member AND `+boughtBefore+`)
			FROM sold o WHERE NOT imported GROUP BY day
			ON CONFLICT (business_id, day) DO UPDATE SET sales = had.sales + excluded.sales, orders = had.orders + excluded.orders,
				member_orders = had.member_orders + excluded.member_orders, repeat_orders = had.repeat_orders + excluded.repeat_orders) `+
		noteActivity(`SELECT customer_id, day, CAST(@active_days AS integer) - CAST(extract(day FROM at - paid_at) AS integer) AS days FROM sold WHERE by_member`), r.args)
	return len(taken) == roundSize, err
}

// DaySales are the orders that were paid on a day. Sales is their totals, less that day's refunds.
type DaySales struct {
	Day                                time.Time
	Sales                              decimal.Decimal
	Orders, MemberOrders, RepeatOrders int64
}

// Sales reads the days from first to last that had any.
func (b Books) Sales(first, last time.Time) (days []DaySales, err error) {
	err = b.Own().Table("daily_sales").Where("day BETWEEN ? AND ?", date(first), date(last)).Order("day").Find(&days).Error
	return days, err
}
