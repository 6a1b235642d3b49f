/* SPDX-License-Identifier: MIT */

/* Septets and 16-bit units to text. */

#include "test-text.h"

#define EUROPEAN "250110:"
#define GREEK "250111:"
#define HEBREW "250112:"
#define URDU "250113:"
#define BENGALI "250114:"
#define DEFAULT ":"
#define UCS2 "U:"

/* A part is its header elements, a colon, and its septets or UCS-2. Bars stand between parts. */
typedef struct
{
  const char *name;
  const char *parts;
  const char *text;
  gboolean warns;
  const char *options;
} Case;

static const Case cases[] = {
  { "selecting/single-shift-element", "240112:41 1B41", "אA" },
  { "selecting/both-elements", "250112 240112:41", "א" },
  { "selecting/two-drafts", "250112 240113:41", "A", TRUE },
  { "selecting/draft-and-published", "250112 240101:41 1B47", "AG", TRUE },
  { "selecting/zero", "250100:41", "A", TRUE },
  { "selecting/reserved", "25010E:41", "A", TRUE },
  { "selecting/unknown", "250177:41", "A", TRUE },
  { "selecting/unknown-is-dropped-first", "250112 240177:41", "א", TRUE },
  { "selecting/unknown-repeat-is-dropped-first", "250112 250177:41", "א", TRUE },
  { "selecting/for-one-segment-only", HEBREW "41|" DEFAULT "41|" UCS2 "0416|" URDU "00", "אAЖا" },

  { "draft/filler-of-each-segment", HEBREW "41 0D 0D|" HEBREW "0D 42 0D", "א\nב" },
  { "draft/only-filler", HEBREW "0D 0D", "" },
  { "draft/cr-before-a-shift", HEBREW "41 0D 1B41", "א\nA" },
  { "draft/no-pages", HEBREW "41 1B0A 42", "א\nב", FALSE, "no-pages" },
  { "draft/ss3", EUROPEAN "1B1B48 41", "ĦA" },
  { "draft/ss3-cr", EUROPEAN "41 1B1B0D", "A" REPLACEMENT, TRUE },
  { "draft/escape-is-not-joined", HEBREW "1B|" HEBREW "41", REPLACEMENT "א", TRUE },
  { "draft/european-is-nfc", EUROPEAN "6F 13", "\u00F3" },
  { "draft/nfc-across-parts", EUROPEAN "6F|" EUROPEAN "13", "\u00F3" },
  { "draft/greek-is-nfc", GREEK "41 1B0D 373639 11", "\u03AC" },
  { "draft/others-are-not", URDU "5A 1B31", "\u06D2\u0654" },
  { "draft/unknown-to-phones", HEBREW "41 42", "AB", TRUE, "no-draft" },

  { "control/lowest-reference", HEBREW "1B0D 313630 11", "\u00A0" },
  { "control/below-it", HEBREW "1B0D 313539 11", REPLACEMENT "159_", TRUE },
  { "control/highest-reference", HEBREW "1B0D 31313134313131 11", "\U0010FFFF" },
  { "control/empty-reference", HEBREW "1B0D 11", REPLACEMENT "_", TRUE },
  { "control/two-numbers", HEBREW "1B0D 3233 3B 33 11", REPLACEMENT "23;3_", TRUE },
  { "control/other-final", HEBREW "1B0D 31 6E", REPLACEMENT "1n", TRUE },
  { "control/csi-twice", HEBREW "1B0D 1B0D 323333 11", REPLACEMENT "é", TRUE },
  { "control/across-parts", HEBREW "1B0D 32|" HEBREW "3333 11", "é" },
  { "control/styling", HEBREW "1B0D 31 6D 41", "א" },
  { "control/no-csi", HEBREW "1B0D 323333 11", REPLACEMENT "233_", TRUE, "no-csi" },
  { "control/in-ucs2", UCS2 "009B 0032 0033 0033 005F", "é" },
  { "control/yields-no-syntax", EUROPEAN "1B0D 31 1B0D 383934 11 6D", REPLACEMENT "1;m", TRUE },

  { "fraction/alone", URDU "20 1B2B 20", " ۱⁄۲ " },
  { "fraction/between-digits", URDU "32 1B2B 33", "2+۱⁄۲+3" },
  { "fraction/across-parts", BENGALI "32|" BENGALI "1B2B", "2" ZWNJ "১⁄২" },
  { "fraction/beside-ucs2", BENGALI "1B2B|" UCS2 "0032", "১⁄২" ZWNJ "2" },
  { "fraction/across-styling", BENGALI "32 1B0D 31 6D 1B2B", "2" ZWNJ "১⁄২" },
  { "fraction/after-a-reference", URDU "1B0D 31363333 11 1B2B", "\u0661+۱⁄۲" },

  { "published/cr-is-a-character", DEFAULT "41 0D 0A 0D", "A\r\n\r" },
  { "published/extension", DEFAULT "1B65 1B0A", "€\f" },
  { "published/undefined-single-shift", DEFAULT "1B41", "A" },
  { "published/two-escapes", DEFAULT "41 1B1B 42", "A B", TRUE },
  { "published/final-escape", DEFAULT "41 1B", "A ", TRUE },
  { "published/undefined-locking-cell", "250104:15 0C", "ক ", TRUE },
  { "published/escape-is-joined", DEFAULT "41 1B|" DEFAULT "65 42", "A€B" },
  { "published/locking-only", "250101:07 1B47", "ıG" },
  { "published/single-only", "240101:07 1B47", "ìĞ" },
  { "published/two-languages", "250106 240101:15 1B47 1B16", "कĞख" },

  { "ucs2/as-sent", UCS2 "0065 0301 000D FEFF 000D", "e\u0301\r\uFEFF\r" },
  { "ucs2/pair", UCS2 "D83D DE00", "😀" },
  { "ucs2/pair-is-joined", UCS2 "D83D|" UCS2 "DE00 0041", "😀A" },
  { "ucs2/lone-surrogates", UCS2 "DE00 D83D 0041", REPLACEMENT REPLACEMENT "A", TRUE },
  { "ucs2/odd-octet", UCS2 "0041 00", "A" REPLACEMENT, TRUE },
};

static void
append_hex (GByteArray *octets, const char *hex)
{
  g_autoptr (GBytes) bytes = test_parse_hex (hex);

  g_byte_array_append (octets, g_bytes_get_data (bytes, NULL), (guint) g_bytes_get_size (bytes));
}

/* Packs a bit at a time, as TS 23.038 draws it. Returns TP-UDL. */
static guint
append_septets (GByteArray *data, const char *hex)
{
  g_autoptr (GBytes) bytes = test_parse_hex (hex);
  gsize count;
  const guint8 *septets = g_bytes_get_data (bytes, &count);
  guint bit = (data->len * 8 + 6) / 7 * 7;

  for (guint i = 0; i < 7 * count; i++, bit++)
    {
      if (bit / 8 == data->len)
        append_hex (data, "00");
      data->data[bit / 8] |= (guint8) ((septets[i / 7] >> i % 7 & 1) << bit % 8);
    }
  return bit / 7;
}

static void
add_part (SeptetReader *reader, const char *part, guint index, guint total)
{
  g_auto (GStrv) halves = g_strsplit (part, ":", 2);
  gboolean ucs2 = part[0] == 'U';
  g_autofree char *header =
      g_strdup_printf ("00 000301%02X%02X %s", total, index, halves[0] + ucs2);
  g_autoptr (GByteArray) data = g_byte_array_new ();
  g_autoptr (GByteArray) pdu = g_byte_array_new ();
  guint8 length;

  append_hex (data, header);
  data->data[0] = (guint8) (data->len - 1);
  if (ucs2)
    append_hex (data, halves[1]);
  length = (guint8) (ucs2 ? data->len : append_septets (data, halves[1]));

  append_hex (pdu, "00 41 00 0C91447700091032 00");
  append_hex (pdu, ucs2 ? "08" : "00");
  g_byte_array_append (pdu, &length, 1);
  g_byte_array_append (pdu, data->data, data->len);
  septet_reader_add_pdu (reader, pdu->data, pdu->len);
}

static SeptetMessage *
read_parts (const char *description, const char *options)
{
  g_autoptr (SeptetDecoder) decoder = test_decoder_new (options);
  g_autoptr (SeptetReader) reader = septet_reader_new (decoder);
  g_auto (GStrv) parts = g_strsplit (description, "|", -1);

  for (guint i = 0; parts[i] != NULL; i++)
    add_part (reader, parts[i], i + 1, g_strv_length (parts));
  return septet_reader_pop_message (reader);
}

static void
assert_reads (SeptetMessage *message, const char *text, gboolean warns)
{
  g_assert_cmpstr (septet_message_get_text (message, NULL), ==, text);
  g_assert_cmpint (septet_message_get_severity (message), ==,
                   warns ? SEPTET_SEVERITY_WARNING : SEPTET_SEVERITY_NONE);
  test_check_message (message);
}

static void
test_case (gconstpointer data)
{
  const Case *self = data;
  g_autoptr (SeptetMessage) message = read_parts (self->parts, self->options);

  assert_reads (message, self->text, self->warns);
}

static void
test_vectors (void)
{
  g_autoptr (JsonArray) vectors = test_load_vectors ("decode.jsonl", 24);

  for (guint i = 0; i < json_array_get_length (vectors); i++)
    {
      JsonObject *vector = json_array_get_object_element (vectors, i);
      g_autoptr (SeptetMessage) message =
          test_decode (NULL, json_object_get_string_member (vector, "pdu"));

      g_assert_cmpstr (septet_message_get_alphabet (message), ==,
                       json_object_get_string_member (vector, "alphabet"));
      assert_reads (message, json_object_get_string_member (vector, "text"),
                    json_object_get_boolean_member (vector, "warns"));
    }
}

static void
test_last_element_wins (void)
{
  g_autoptr (SeptetMessage) message = read_parts ("250106 250101:07", NULL);

  g_assert_cmpstr (septet_message_get_text (message, NULL), ==, "ı");
}

static void
test_line_feed_resets_styling (void)
{
  g_autoptr (SeptetMessage) septets = read_parts (HEBREW "1B0D 31 6D 41 0A 42", NULL);
  g_autoptr (SeptetMessage) ucs2 = read_parts (UCS2 "009B 0031 006D 0041 000A 0042", NULL);
  guint n_runs;

  g_assert_cmpuint (septet_message_get_styles (septets, &n_runs)->end, ==, 1);
  g_assert_cmpuint (n_runs, ==, 1);
  g_assert_cmpuint (septet_message_get_styles (ucs2, &n_runs)->end, ==, 3);
}

static void
test_characters_know_their_bits (void)
{
  /* The part, first septet and number of septets of א, A, é and ב. */
  static const guint expected[][3] = { { 0, 0, 1 }, { 0, 1, 2 }, { 0, 3, 6 }, { 1, 0, 1 } };
  g_autoptr (SeptetMessage) message =
      read_parts (HEBREW "41 1B41 1B0D323333 11|" HEBREW "42", NULL);
  g_autoptr (GArray) spans = septet_message_list_spans (message);
  guint first_bit = 14 * 8 + 11 * 7; /* the envelope, then nine octets of header and the fill */

  g_assert_cmpuint (spans->len, ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < spans->len; i++)
    {
      SeptetSpan span = { expected[i][0], first_bit + 7 * expected[i][1], 7 * expected[i][2] };

      g_assert_cmpmem (&g_array_index (spans, SeptetSpan, i), sizeof span, &span, sizeof span);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/reading/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/reading/vectors", test_vectors);
  g_test_add_func ("/reading/selecting/last-element-wins", test_last_element_wins);
  g_test_add_func ("/reading/line-feed-resets-styling", test_line_feed_resets_styling);
  g_test_add_func ("/reading/characters-know-their-bits", test_characters_know_their_bits);
  return g_test_run ();
}
