import sys
from datetime import UTC, datetime

from orders_client import AuthenticatedClient
from orders_client.api.default import create_order, get_order
from orders_client.models import Order, OrderCurrency, OrderStatus

client = AuthenticatedClient(base_url=sys.argv[1], token=sys.argv[2])
# This generator asks for the read-only properties too; the provider sets its own.
body = Order(
    id="",
    status=OrderStatus.CANCELLED,
    created_at=datetime.now(UTC),
    sku="python",
    quantity=3,
    currency=OrderCurrency.EUR,
)
created = create_order.sync(client=client, body=body, idempotency_key="from-python")
order = get_order.sync(created.id, client=client)
print(order.id, order.sku, order.quantity, order.status.value)
