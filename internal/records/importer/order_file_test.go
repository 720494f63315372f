package importer

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// told writes each sale as "ID customer when total", with its lines and returns, and then the rows left out.
func told(orders *past.Orders) string {
	var parts []string
	for _, sale := range orders.Sales {
		text := fmt.Sprint(sale.ID, " ", sale.CustomerID, " ", sale.At.Format("01-02T15:04"), " ", sale.Total)
		for _, line := range sale.Lines {
			text += fmt.Sprintf(" %d×%s=%s", line.Quantity, line.VariantID, line.Total)
		}
		for _, back := range sale.Returns {
			if back.Units == nil {
				text += " −" + back.Amount.String()
			}
			for _, position := range slices.Sorted(maps.Keys(back.Units)) {
				text += fmt.Sprintf(" −%d×%s", back.Units[position], sale.Lines[position].VariantID)
			}
		}
		parts = append(parts, text)
	}
	for _, left := range orders.LeftOut {
		parts = append(parts, fmt.Sprint(strings.TrimSpace(left.Reason+" "+left.Field), left.Lines))
	}
	return strings.Join(parts, "; ")
}

const (
	byOrder = "order_id,customer_id,occurred_at,total\n"
	byLine  = "order_id,customer_id,occurred_at,variant_id,quantity,unit_price\n"
)

var orderFiles = []struct{ name, file, want string }{
	{"guests", byOrder + "1,,2026-03-01,5\n2,Guest,2026-03-01,5\n3,0,2026-03-01,5\n4,NULL,2026-03-01,5\n5,17850.0,2026-03-01 23:59,5\n6,007,1772409600,5\n",
		"1  03-01T00:00 5; 2  03-01T00:00 5; 3  03-01T00:00 5; 4  03-01T00:00 5; 5 17850 03-01T23:59 5; 6 007 03-02T00:00 5"},
	{"a report", "Sales in March\n\nTanggal;Jam;No. Faktur;Kode Pelanggan;Total\n25/03/2026;2:30 pm;A;ana;$1.250,50\n03/04/2026;09.15;B;ana;7\n;;Total;;1.257,50\n",
		"A ana 03-25T14:30 1250.5; B ana 04-03T09:15 7"},
	{"lines in no order", byLine + "2,ana,2026-03-02,x,1,1\n1,ana,2026-03-01 10:01,x,2,3\n2,,,y,1,2\n1,ana,2026-03-01 10:00,x,1,0\n",
		"1 ana 03-01T10:00 6 2×x=6 1×x=0; 2 ana 03-02T00:00 3 1×x=1 1×y=2"},
	{"returns go to the latest purchases", byLine + "1,ana,2026-03-01,x,3,1\n2,ana,2026-03-02,x,2,1\nC3,ana,2026-03-03,x,-3,1\n4,ana,2026-03-04,x,9,1\n5,bob,2026-03-01,x,9,1\n",
		"1 ana 03-01T00:00 3 3×x=3 −1×x; 5 bob 03-01T00:00 9 9×x=9; 2 ana 03-02T00:00 2 2×x=2 −2×x; 4 ana 03-04T00:00 9 9×x=9"},
	{"returns that find no sale", byLine + "1,ana,2026-03-02,x,1,1\nC2,ana,2026-03-01,x,-1,1\nC3,ana,2026-03-03,x,-2,1\nC4,,2026-03-03,x,-1,1\n5,,2026-03-03,x,-9,0\n",
		"1 ana 03-02T00:00 1 1×x=1 −1×x; nothing_bought[3]; more_than_bought[4]; guest_return[5]; stock_write_off[6]"},
	{"a return under its sale's ID", byLine + "1,,2026-03-09,x,-1,4\n1,,2026-03-01,x,2,4\n2,,2026-03-02,x,2,4\n", "1  03-01T00:00 8 2×x=8 −1×x; 2  03-02T00:00 8 2×x=8"},
	{"refunds by amount", byOrder + "1,ana,2026-03-01,30\n2,ana,2026-03-02,50\nR1,ana,2026-03-03,-30\nR2,ana,2026-03-04,(5.00)\n2,ana,2026-03-05,-60\n",
		"1 ana 03-01T00:00 30 −30; 2 ana 03-02T00:00 50 −5 −45; more_than_bought[6]"},
	{"other minus signs", byOrder + "1,ana,2026-03-01,30\nR1,ana,2026-03-03,12.50-\nR2,ana,2026-03-04,-1.5e+00\n", "1 ana 03-01T00:00 30 −12.5 −1.5"},
	{"statuses", "order_id,customer_id,occurred_at,total,status,refund_of\n1,a,2026-03-01,10,Cancelled,\n2,a,2026-03-01,20,refunded,\n3,a,2026-03-01,30,wc-completed,\n" +
		"4,a,2026-03-01,9,Paid,\n5,a,2026-03-02,9,Refund,3\n", "2 a 03-01T00:00 20 −20; 3 a 03-01T00:00 30 −9; 4 a 03-01T00:00 9; unfinished[2]"},
	{"rows that change a status", "order_id,customer_id,occurred_at,total,status\n1,a,2026-03-01,50,paid\n1,a,2026-03-02,-50,failed\n2,a,2026-03-02,40,paid\n2,a,2026-03-09,40,refunded\n" +
		"3,a,2026-03-03,30,paid\n3,a,2026-03-03,30,void\n4,a,2026-03-04,20,Return requested\n5,a,2026-03-05,9,failed\n5,a,2026-03-05,9,paid\n",
		"1 a 03-01T00:00 50; 2 a 03-02T00:00 40 −40; 3 a 03-03T00:00 30 −30; 4 a 03-04T00:00 20; 5 a 03-05T00:00 9; unfinished[3 7 9]"},
	{"a type beside a status", "order_id,customer_id,occurred_at,total,Type,Status,Original order,Cancelled at\n1,a,2026-03-01,50,Sale,Completed,0,\n2,a,2026-03-02,5,Refund,Completed,,\n" +
		"2,a,2026-03-02,5,Refund,Completed,,\n3,a,2026-03-03,6,Refund,Failed,,\n4,a,2026-03-04,7,,,1,\n5,a,2026-03-05,8,Sale,Paid,,2026-03-06\n",
		"1 a 03-01T00:00 50 −5 −7; repeated[4]; unfinished[5 7]"},
	{"a line that came back", "order_id,customer_id,occurred_at,sku,qty,price,status\n1,a,2026-03-01,y,1,20,returned\n1,a,2026-03-01,x,1,500,completed\n" +
		"2,a,2026-03-02,x,1,500,completed\n2,a,2026-03-02,y,1,20,returned\n", "1 a 03-01T00:00 520 1×y=20 1×x=500 −1×y; 2 a 03-02T00:00 520 1×x=500 1×y=20 −1×y"},
	{"a line's total is what was paid", "order_id,customer_id,date,sku,qty,unit_price,tax,line_total\n1,a,2026-03-01,x,2,50,,80\n1,a,2026-03-01,y,1,10,1,11\n2,a,2026-03-02,x,1,50,,-50\n",
		"1 a 03-01T00:00 91 2×x=80 1×y=11 −1×x"},
	{"and so under the heading total", "order_id,customer_id,date,sku,qty,unit_price,total\n1,a,2026-03-01,x,1,100,80\n1,a,2026-03-01,y,1,50,40\n", "1 a 03-01T00:00 120 1×x=80 1×y=40"},
	{"an order's total is what was paid", "order_id,customer_id,date,sku,qty,unit_price,total\n1,a,2026-03-01,x,1,100,120\n2,a,2026-03-02,x,1,100,105\n1,a,2026-03-01,y,1,50,120\n",
		"1 a 03-01T00:00 120 1×x=80 1×y=40; 2 a 03-02T00:00 105 1×x=100"},
	{"some of goods by weight", byLine + "1,a,2026-03-01,x,2.5,10\n2,a,2026-03-02,x,-1,10\n", "1 a 03-01T00:00 25 1×x=25 −10"},
	{"goods with only names", "order,customer,date,product,qty,total\n1,a,2026-03-01,Latte,1,5\n1,a,2026-03-01,Cake,1,4\n2,a,2026-03-02,Latte,1,5\n2,a,2026-03-02,Mocha,1,5\n" +
		"3,a,2026-03-03,Latte,2,10\n3,a,2026-03-03,Cake,1,4\n", "1 a 03-01T00:00 9 1×Latte=5 1×Cake=4; 2 a 03-02T00:00 10 1×Latte=5 1×Mocha=5; 3 a 03-03T00:00 14 2×Latte=10 1×Cake=4"},
	{"odd lines", byLine + "1,a,2026-03-01,x,3,0.334\n1,a,2026-03-01,ham,0.25,12\n1,a,2026-03-01,off,1,-2\n1,a,2026-03-01,y,0,5\n2,,2026-03-01,debt,1,-11\n3,a,2026-03-01,x,1,2.5499999999999998\n",
		"1 a 03-01T00:00 2 3×x=0.5 1×ham=1.5; 3 a 03-01T00:00 2.55 1×x=2.55; no_quantity[5]; below_zero[6]"},
	{"repeats and clashes", byOrder + "1,a,2026-03-01,5\n1,a,2026-03-01,5\n1,a,2026-03-01,6\n1,b,2026-03-01,5\n1,a,2026-04-01,5\n2,a,,5\n3,a,2026-03-01,1,500\n4,6.28E+12,2026-03-01,5\n5,a,2026-03-01,\n",
		"1 a 03-01T00:00 5; unreadable order_id[4 5 6]; unreadable occurred_at[7]; unreadable[8]; unreadable customer_id[9]; unreadable total[10]; repeated[3]"},
	{"totals of lines", "Receipt,Customer,Date,SKU,Qty,Total\n1,a,2026-03-01,x,3,10\n1,a,2026-03-01,y,1,4\n", "1 a 03-01T00:00 14 3×x=10 1×y=4"},
	{"a subtotal beside a total", "Order,Customer,Date,Subtotal,Tax,Shipping,Total\n1,a,2026-03-01,10,1,2,13\n", "1 a 03-01T00:00 13"},
	{"an order's values on its first line", "Name,Email,Financial Status,Paid at,Currency,Subtotal,Shipping,Taxes,Total,Discount Amount,Created at," +
		"Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Refunded Amount,Id,Lineitem discount\n" +
		"#1,Ana@Example.com,partially_refunded,2026-03-09,USD,27,5,3,35,3,2026-03-01 10:00:00 -0500,2,Mug,10,,4,99,3\n#1,Ana@Example.com,,,,,,,,,2026-03-01 10:00:00 -0500,1,Cap,10,cap-1,,,0\n",
		"#1 ana@example.com 03-01T15:00 35 2×Mug=20 1×cap-1=10 −4"},
}

func TestFilesOfOrders(t *testing.T) {
	for _, c := range orderFiles {
		t.Run(c.name, func(t *testing.T) {
			orders, err := ReadOrders(t.Context(), shop(t), File(c.file), Options{})
			require.NoError(t, err)
			assert.Equal(t, c.want, told(orders))
		})
	}
}

func TestAFileOfOrdersThatLeavesAQuestionIsRefused(t *testing.T) {
	const taxed = "order_id,customer_id,occurred_at,variant_id,quantity,unit_price,tax\n1,a,2026-03-01,x,1,10,3\n1,a,2026-03-01,y,1,20,3\n"
	for file, want := range map[string]string{
		taxed:                                "tax=order_tax",
		taxed + "1,a,2026-03-02,y,-1,20,0\n": "tax=order_tax",
		"order_id,customer_id,date,sku,qty,Order total\n1,a,2026-03-01,x,1,50\n2,a,2026-03-01,x,1,70\n1,a,2026-03-01,y,1,50\n2,a,2026-03-01,y,1,70\n": "total=line_total",
		"order_id,customer_id,date,sku,qty,price,Discount %\n1,a,2026-03-01,x,1,200,10\n":                                                             "is a rate",
		"order_id,customer_id,date,sku,qty,price,VAT (percent)\n1,a,2026-03-01,x,1,200,20\n":                                                          "is a rate",
		"order_id,customer_id,occurred_at,variant_id,total\n1,a,2026-03-01,x,30\n1,a,2026-03-01,y,30\n":                                               "total=line_total",
		"order_id,customer_id,Order Date,Invoice Date,total\n1,a,2026-03-01,2026-03-02,1\n":                                                           "could be the occurred_at",
		"order_id,customer_id,occurred_at,Total (EUR)\n1,a,2026-03-01,1\n":                                                                            "is in EUR",
		"order_id,occurred_at,total\n1,2026-03-01,1\n":                                                                                                "no column is headed customer_id",
		"order_id,customer_id,occurred_at,variant_id,unit_price\n1,a,2026-03-01,x,1\n":                                                                "no column is headed quantity",
		byOrder + "1,a,2026-03-01,5\n2,a,2026-03-01,1.500\n":                                                                                          "decimal=comma",
		byOrder + "1,a,2026-03-01,-5\n":                                                                                                               "no row is a sale",
		byOrder:                                                                                                                                       "no rows below it",
		gzipped(t, byOrder+"1,a,2026-03-01,5\n")[:30]:                                                                                                 "cut short",
		byOrder + strings.Repeat("1,,,\n", mostOrderRows+1):                                                                                           "at most 1000000 rows",
	} {
		_, err := ReadOrders(t.Context(), shop(t), File(file), Options{})
		require.True(t, refusal.Is(err, refusal.UnreadableFile), "%.200s: %v", file, err)
		fields := refusal.From(err).Fields
		assert.Contains(t, fmt.Sprint(fields, fields[0].Options), want)
	}
	for option, want := range map[string]string{"tax=order_tax": "33 1×x=11 1×y=22", "tax=tax": "36 1×x=13 1×y=23"} {
		orders, err := ReadOrders(t.Context(), shop(t), File(taxed), Options{Columns: []string{option}})
		require.NoError(t, err)
		assert.Equal(t, "1 a 03-01T00:00 "+want, told(orders))
	}
}

func TestOnlyTheCommandTakesAGreatManyOrders(t *testing.T) {
	file := []byte(byOrder)
	for id := range mostUploaded + 3 {
		file = fmt.Appendf(file, "%d,,2026-03-01,5\n", id)
	}
	_, err := ReadOrders(t.Context(), shop(t), File(string(file)), Options{})
	assert.ErrorContains(t, err, "at most 100000 orders")
	orders, err := ReadOrders(t.Context(), shop(t), File(string(file)), Options{ByCommand: true})
	require.NoError(t, err)
	assert.Len(t, orders.Sales, mostUploaded+3)
}

func gzipped(t *testing.T, text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(text))
	require.NoError(t, err)
	require.NoError(t, w.Close())
	return packed.String()
}

func TestOrdersAreTheSameInAWorkbookOrPacked(t *testing.T) {
	f := excelize.NewFile()
	require.NoError(t, f.SetSheetRow("Sheet1", "A1", &[]any{"Invoice", "Customer ID", "InvoiceDate", "StockCode", "Quantity", "Price"}))
	require.NoError(t, f.SetSheetRow("Sheet1", "A2", &[]any{536365, 17850, time.Date(2026, 3, 1, 8, 26, 0, 0, time.UTC), "85123A", 6, 2.55}))
	workbook, err := f.WriteToBuffer()
	require.NoError(t, err)
	for _, file := range []string{workbook.String(), gzipped(t, byLine+"536365,17850,2026-03-01 08:26,85123A,6,2.55")} {
		orders, err := ReadOrders(t.Context(), shop(t), File(file), Options{})
		require.NoError(t, err)
		assert.Equal(t, "536365 17850 03-01T08:26 15.3 6×85123A=15.3", told(orders))
	}
}

// FuzzOrders requires that any bytes are either refused, or give sales that add up and can be refunded.
func FuzzOrders(f *testing.F) {
	for _, c := range orderFiles {
		f.Add(c.file)
	}
	rules := shop(f)
	f.Fuzz(func(t *testing.T, content string) {
		orders, err := ReadOrders(t.Context(), rules, File(content), Options{})
		if err != nil {
			require.NotNil(t, refusal.From(err), "a fault, not a refusal: %v", err)
			return
		}
		for _, sale := range orders.Sales {
			require.NoError(t, check.All(check.ID("id", sale.ID), check.OptionalID("customer", sale.CustomerID)))
			require.True(t, amount.Fits(sale.Total, 2) && sale.Total.GreaterThanOrEqual(sale.Tax.Add(sale.Surcharges)) && !sale.Tax.IsNegative(), told(orders))
			if sale.Lines != nil {
				require.Equal(t, sale.Total.String(), amount.Sum(sale.Lines, func(line past.Line) decimal.Decimal { return line.Total }).Add(sale.Surcharges).String())
			}
			paper := order.Paper{Order: sale.Itemised(), Rules: rules}
			paper.Pay()
			for _, back := range sale.Returns {
				require.False(t, back.At.Before(sale.At))
				paper.Refund(back)
			}
			require.True(t, paper.Refunded.LessThanOrEqual(sale.Total) && paper.MoneyRefunded.Equal(paper.Refunded), told(orders))
		}
	})
}
