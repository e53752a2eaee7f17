import sys
from datetime import UTC, datetime

from orders_client import ApiClient, Configuration, DefaultApi, Order

api = DefaultApi(ApiClient(Configuration(host=sys.argv[1], access_token=sys.argv[2])))
# This generator asks for the read-only properties too; the provider sets its own.
body = Order(
    id="ord_0",
    status="cancelled",
    created_at=datetime.now(UTC),
    sku="python",
    quantity=3,
    currency="EUR",
)
order = api.get_order(api.create_order("from-python", body).id)
print(order.id, order.sku, order.quantity, order.status.value)
