import { Configuration, DefaultApi } from 'orders-client';

const [basePath, accessToken] = process.argv.slice(2);
const api = new DefaultApi(new Configuration({ basePath, accessToken }));
const created = await api.createOrder({
  idempotencyKey: 'from-typescript',
  order: { sku: 'typescript', quantity: 3, currency: 'EUR' },
});
const order = await api.getOrder({ orderId: created.id });
console.log(order.id, order.sku, order.quantity, order.status);
