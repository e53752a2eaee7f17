import { createOrder, getOrder } from 'orders-client';
import { client } from 'orders-client/client';

const [baseUrl, auth] = process.argv.slice(2);
client.setConfig({ baseUrl, auth });
const created = await createOrder({
  headers: { 'Idempotency-Key': 'from-typescript' },
  body: { sku: 'typescript', quantity: 3, currency: 'EUR' },
  throwOnError: true,
});
const { data } = await getOrder({ path: { orderId: created.data.id }, throwOnError: true });
console.log(data.id, data.sku, data.quantity, data.status);
