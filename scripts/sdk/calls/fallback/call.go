package main

import (
	"context"
	"fmt"
	"net/http"
	"os"

	orders "orders-client"
)

func must[T any](value T, _ *http.Response, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	ctx := context.WithValue(context.Background(), orders.ContextAccessToken, os.Args[2])
	config := orders.NewConfiguration()
	config.Servers = orders.ServerConfigurations{{URL: os.Args[1]}}
	api := orders.NewAPIClient(config).DefaultAPI
	body := orders.Order{Sku: "go", Quantity: 3, Currency: "EUR"}
	created := must(api.CreateOrder(ctx).IdempotencyKey("from-golang").Order(body).Execute())
	order := must(api.GetOrder(ctx, created.Id).Execute())
	fmt.Println(order.Id, order.Sku, order.Quantity, order.Status)
}
