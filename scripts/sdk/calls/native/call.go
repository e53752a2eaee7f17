package main

import (
	"context"
	"fmt"
	"net/http"
	"os"

	orders "orders-client"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	ctx := context.Background()
	authorize := func(_ context.Context, request *http.Request) error {
		request.Header.Set("Authorization", "Bearer "+os.Args[2])
		return nil
	}
	client := must(orders.NewClientWithResponses(os.Args[1], orders.WithRequestEditorFn(authorize)))
	created := must(client.CreateOrderWithResponse(ctx,
		&orders.CreateOrderParams{IdempotencyKey: "from-golang"},
		orders.Order{Sku: "go", Quantity: 3, Currency: "EUR"}))
	order := must(client.GetOrderWithResponse(ctx, *created.JSON201.Id)).JSON200
	fmt.Println(*order.Id, order.Sku, order.Quantity, *order.Status)
}
