// Command example pays for a cart with coins, as Scrip's README does. It reads the variables in .scrip/env.
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/shopspring/decimal"

	scrip "github.com/scrip-ledger/scrip/clients/go"
)

func main() {
	ctx := context.Background()
	manager := scrip.Client{URL: os.Getenv("API"), Token: os.Getenv("MANAGER_KEY")}
	server := scrip.Client{URL: os.Getenv("API"), Token: os.Getenv("SERVER_KEY")}

	must(manager.PutVariantPrice(ctx, "mug", scrip.PriceRequest{PaymentType: "both", PointPrice: scrip.Ptr(decimal.NewFromInt(500))}))
	granted := must(manager.PostGrants(ctx, scrip.GrantRequest{CustomerID: "ana", Asset: "coins", Amount: decimal.NewFromInt(1000), Reason: "Welcome"}))
	fmt.Println("granted", granted.Balance)

	must(server.PutCart(ctx, "cart-1", scrip.CartContents{
		CustomerID: scrip.Ptr("ana"), Currency: "USD",
		Items: []scrip.ItemRequest{{VariantID: scrip.Ptr("mug"), Quantity: 1, UnitPrice: decimal.RequireFromString("19.99")}},
	}))
	ana := scrip.Client{URL: os.Getenv("API"), Token: must(server.PostCustomerTokens(ctx, "ana", scrip.TokenRequest{})).Token}
	fmt.Println("to pay", must(ana.PostCartRedemption(ctx, "cart-1", scrip.RedemptionRequest{Asset: "coins"})).Total)
	fmt.Println("order", must(server.PostCartComplete(ctx, "cart-1", scrip.Completion{})).Status)

	for line, err := range ana.AllCustomerTransactions(ctx, "me", scrip.GetCustomerTransactionsParams{Limit: 1}) {
		fmt.Println(must(line, err).Type, line.Amount)
	}
	_, err := ana.PostSpends(ctx, scrip.SpendRequest{CustomerID: "me", Asset: "coins", Amount: decimal.NewFromInt(501), Reference: "poster"})
	fmt.Println("too few coins:", scrip.Refused(err, "insufficient_balance"))
}

func must[T any](answer T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return answer
}
