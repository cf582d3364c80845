"""Sends an order to Kafka and saves its drawings. Takes the broker's address and the order's file."""

import json
import sys
from pathlib import Path
from urllib.parse import quote

from confluent_kafka import Consumer, Producer

broker, order = sys.argv[1], Path(sys.argv[2]).read_bytes()
order_id: str = json.loads(order)["orderId"]

producer = Producer({"bootstrap.servers": broker, "enable.idempotence": True})
producer.produce("nesting.orders", order, key=order_id)
if producer.flush(30):
    sys.exit("Kafka did not take the order.")

consumer = Consumer({
    "bootstrap.servers": broker,
    "group.id": "example",
    "isolation.level": "read_committed",
    "auto.offset.reset": "earliest",
    "enable.auto.commit": False,
})
consumer.subscribe(["nesting.results", "nesting.layouts"])
result, drawings = None, {}
while result is None or len(drawings) < len(result["layouts"]):
    message = consumer.poll()
    value = {} if message.error() else json.loads(message.value())
    if order_id in [row.get("orderId") for row in value.get("orders", [value])]:
        if message.topic() == "nesting.results":
            result = value
        else:
            drawings[value["layoutId"]] = value.get("svg", "")
consumer.close()

for layout_id, svg in drawings.items():
    Path(quote(layout_id, safe="") + ".svg").write_text(svg, encoding="utf-8")
print(result["status"], "on", result["metrics"]["sheets"], "sheets")
