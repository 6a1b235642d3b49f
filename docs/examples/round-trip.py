import gi

gi.require_version("Septet", "1.0")
from gi.repository import Septet


def encode(number: str, text: str) -> list[bytes]:
    encoder = Septet.Encoder.new(None)
    encoder.set("to", number)
    plan = encoder.encode(text.encode())
    return [plan.get_segment(i).pdu for i in range(plan.get_n_segments())]


def read(log: bytes) -> list[Septet.Message]:
    reader = Septet.Reader.new(Septet.Decoder.new(None))
    reader.feed(log)
    reader.finish()
    return list(iter(reader.pop_message, None))


pdus = encode("+447700900123", "வணக்கம் " * 30)
for message in read("\n".join(pdu.hex() for pdu in pdus).encode()):
    print(message.get_n_parts(), "parts:", message.get_text().decode()[:7])
    for field in message.list_fields(0):
        if field.id in ("tp-da", "tp-udl"):
            print(f"{field.label}: {field.value}")
