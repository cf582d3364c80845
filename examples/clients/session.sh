#!/bin/sh
# Sends an order over HTTP, follows it, and downloads its first layout. Takes the server's address.
set -eu
api=${1:-http://127.0.0.1:8080}/api/v1

curl --fail-with-body -sS "$api/orders" -H 'Content-Type: application/json' --data-binary '{
  "orderId": "curl-1", "spacing": 2, "search": {"timeLimitSeconds": 2},
  "parts": [{"id": "disc", "quantity": 12, "shape": {"type": "circle", "radius": 80}}],
  "stock": [{"id": "plate", "shape": {"type": "rectangle", "width": 1000, "height": 500}}]}'
curl -sSN "$api/orders/curl-1/events" | cut -c 1-150
curl --fail-with-body -sS "$api/orders/curl-1" -o result.json
curl --fail-with-body -sSOJ "$api/layouts/curl-1-1.dxf"
