# SPDX-License-Identifier: MIT
"""The library as Python sees it. Most structs here are read after their owner is gone."""

import unittest

import gi

gi.require_version("Septet", "1.0")
from gi.repository import GLib, Septet

HELLO = bytes.fromhex("0001000C91447700091032000005C8329BFD06")


def encode(text: str, **options: str) -> Septet.Plan:
    encoder = Septet.Encoder.new(None)
    for option, value in {"to": "+447700900123", **options}.items():
        encoder.set(option, value)
    return encoder.encode(text.encode())


def decode(pdu: bytes) -> Septet.Message:
    return Septet.Decoder.new(None).decode(pdu)


class Bindings(unittest.TestCase):
    def test_segment(self) -> None:
        segment = encode("Hello").get_segment(0)
        self.assertEqual((segment.pdu, segment.alphabet, segment.units), (HELLO, "default", 5))

    def test_text_survives(self) -> None:
        for text, alphabet in ("", "auto"), ("שלום", "hebrew"), ("a\0b😀", "ucs2"):
            pdu = encode(text, alphabet=alphabet).get_segment(0).pdu
            self.assertEqual(decode(pdu).get_text().decode(), text)

    def test_data_survives(self) -> None:
        pdu = encode("", data="00FF").get_segment(0).pdu
        self.assertEqual(decode(pdu).get_data().get_data(), b"\x00\xff")

    def test_errors_are_raised(self) -> None:
        with self.assertRaises(GLib.Error) as raised:
            encode("שלום", alphabet="default")
        self.assertTrue(raised.exception.matches(Septet.error_quark(), Septet.Error.UNENCODABLE))

    def test_costs_and_changes(self) -> None:
        costs = encode("a€", alphabet="default").list_costs()
        self.assertEqual([(cost.character, cost.units) for cost in costs], [("a", 1), ("€", 2)])
        changes = encode("ب\u200cب", alphabet="urdu").list_changes()
        self.assertEqual([(c.offset, c.from_, c.to) for c in changes], [(1, "\u200c", "·")])

    def test_suggestions(self) -> None:
        replacements = encode("it’s", profile="basic").list_suggestions()[0].get_replacements()
        self.assertEqual([(r.offset, r.from_, r.to) for r in replacements], [(2, "’", "'")])

    def test_parts_fields_and_spans(self) -> None:
        self.assertEqual(decode(HELLO).get_part(0).octets, HELLO)
        fields = {field.id: field for field in decode(HELLO).list_fields(0)}
        self.assertEqual(fields["tp-mti"].value, "SMS-SUBMIT")
        self.assertEqual(decode(HELLO).list_fields(0)[0].span.n_bits, 8)
        self.assertEqual([span.bit for span in decode(HELLO).list_spans()], [*range(112, 147, 7)])

    def test_problems(self) -> None:
        (problem,) = decode(HELLO[:-2]).get_problems()
        self.assertEqual(problem.severity, Septet.Severity.ERROR)
        self.assertIn("cut short", problem.message)

    def test_styles(self) -> None:
        pdu = encode("\x9b1mhi", alphabet="european").get_segment(0).pdu
        weight = Septet.StyleProperty.STYLE_WEIGHT
        for (run,) in decode(pdu).get_styles(), Septet.text_resolve("\x9b1mhi".encode()).styles:
            self.assertEqual((run.start, run.end), (0, 2))
            self.assertEqual(Septet.Style.get_value_name(weight, run.style.values[weight]), "bold")

    def test_reader(self) -> None:
        reader = Septet.Reader.new(Septet.Decoder.new(None))
        reader.add_pdu(encode("x" * 200).get_segment(1).pdu)
        reader.feed(b"nothing to find")
        reader.finish()
        self.assertEqual(reader.pop_message().get_missing(), b"\x01")
        self.assertIsNone(reader.pop_message())
        self.assertIn("No PDU", reader.pop_error()[0].message)

    def test_capture(self) -> None:
        reader = Septet.Reader.new(Septet.Decoder.new(None))
        reader.feed(Septet.capture_make_header().get_data())
        reader.feed(Septet.capture_make_packets(decode(HELLO)).get_data())
        reader.finish()
        self.assertEqual(reader.pop_message().get_text(), b"Hello")

    def test_catalog(self) -> None:
        builtin = Septet.Catalog.get_builtin()
        self.assertEqual(builtin.get_alphabets()[0].get_name(), "default")
        mapping = GLib.Bytes(builtin.find("urdu").to_mapping().encode())
        catalog, alphabet, _notes = builtin.load_mapping("urdu.txt", mapping, 0x30)
        self.assertEqual(alphabet.get_cell(Septet.Table.BASE, 1), [0x0628])
        self.assertTrue(catalog.find("0x30").is_loaded())


if __name__ == "__main__":
    unittest.main()
