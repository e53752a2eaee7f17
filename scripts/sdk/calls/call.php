<?php

use OrdersClient\Api\DefaultApi;
use OrdersClient\Configuration;
use OrdersClient\Model\Order;

require 'GuzzleHttp/autoload.php';
require 'vendor/autoload.php';

$api = new DefaultApi(config: (new Configuration())->setHost($argv[1])->setAccessToken($argv[2]));
$body = new Order(['sku' => 'php', 'quantity' => 3, 'currency' => 'EUR']);
$order = $api->getOrder($api->createOrder('from-php', $body)->getId());
echo "{$order->getId()} {$order->getSku()} {$order->getQuantity()} {$order->getStatus()}\n";
