/* SPDX-License-Identifier: MIT */

/* UTF-8, the other encodings of files, and NFC. */

#include "test-text.h"

/* European is read in NFC, and UCS-2 takes NFC where that is shorter. */
static void
assert_agrees_with_glib (const char *text)
{
  g_autofree char *nfc = g_utf8_normalize (text, -1, G_NORMALIZE_NFC);
  g_autoptr (SeptetPlan) exact = test_encode (NULL, "alphabet=european exact", text);
  g_autoptr (SeptetMessage) read = test_receive (NULL, exact, NULL);
  g_autoptr (SeptetPlan) ucs2 = test_encode (NULL, "alphabet=ucs2", text);
  g_autoptr (SeptetMessage) sent = test_receive (NULL, ucs2, NULL);
  const char *sent_text = septet_message_get_text (sent, NULL);

  g_assert_cmpstr (septet_message_get_text (read, NULL), ==, nfc);
  test_assert_equivalent (sent_text, text);
  g_assert_cmpint (g_utf8_strlen (sent_text, -1), <=, g_utf8_strlen (nfc, -1));
}

static void
test_nfc (void)
{
  g_autoptr (GPtrArray) marks = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) composites = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (gunichar c = 0xA0; c < 0x30000; c++)
    {
      gunichar first, second;

      /* U+1FEF is the backtick, which no draft alphabet has. */
      if (g_unichar_decompose (c, &first, &second) && first != '`')
        g_ptr_array_add (composites, g_ucs4_to_utf8 (&c, 1, NULL, NULL, NULL));
      if (g_unichar_combining_class (c) != 0 || (second != 0 && c < 0xAC20))
        g_ptr_array_add (marks, g_ucs4_to_utf8 (second != 0 ? &second : &c, 1, NULL, NULL, NULL));
    }

  for (guint i = 0; i < composites->len; i++)
    {
      g_autofree char *pieces = g_utf8_normalize (composites->pdata[i], -1, G_NORMALIZE_NFD);
      g_autoptr (GString) text = g_string_new (i % 2 != 0 ? pieces : composites->pdata[i]);

      assert_agrees_with_glib (composites->pdata[i]);
      assert_agrees_with_glib (pieces);
      test_append_random (text, rand, marks, 1 + i % 3);
      assert_agrees_with_glib (text->str);
    }
}

static void
test_many_marks (void)
{
  g_autofree char *mixed = test_repeat ("\u05B4\u05B0", 50000);
  g_autoptr (SeptetPlan) plan = test_count (NULL, "alphabet=hebrew", mixed);
  g_autoptr (SeptetPlan) ordered = test_count (NULL, "alphabet=hebrew exact", "\u05B0\u05B4");

  g_assert_cmpuint (septet_plan_get_units (plan), ==, 100000);
  for (guint i = 0; i < 100000; i++)
    g_assert_cmphex (septet_plan_get_unit (plan, i), ==, septet_plan_get_unit (ordered, i / 50000));
}

static void
test_nul (void)
{
  g_autoptr (SeptetEncoder) encoder = septet_encoder_new (NULL);
  g_autoptr (SeptetPlan) plan = septet_encoder_count (encoder, "\0e\u0301", 4, NULL);
  g_autofree char *units = test_format_units (plan);

  g_assert_cmpstr (units, ==, "00 E9");
}

static void
test_validation (void)
{
  static const char *const tails[] = {
    "",         "\x7F",     "\x80",     "\x8F\xBF",     "\x90\x80",
    "\x9F\xBF", "\xA0\x80", "\xBF\xBF", "\x8F\xBF\xBF", "\x90\x80\x80"
  };

  for (guint lead = 1; lead < 256; lead++)
    for (guint i = 0; i < G_N_ELEMENTS (tails); i++)
      {
        g_autofree char *text = g_strdup_printf ("123456789%c%s", (int) lead, tails[i]);

        g_assert_cmpint (septet_text_validate (text, strlen (text), NULL), ==,
                         g_utf8_validate (text, -1, NULL));
      }
}

static void
test_transcoding (void)
{
  static const char *const charsets[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
  static const char text[] = "کتاب and שלום 😀\r\n";

  /* Without a byte-order mark, UTF-32 is not recognized. */
  for (guint i = 0; i < G_N_ELEMENTS (charsets) + 3; i++)
    {
      g_autofree char *marked =
          g_strconcat (i < G_N_ELEMENTS (charsets) ? "\uFEFF" : "", text, NULL);
      gsize size;
      g_autofree char *saved =
          g_convert (marked, -1, charsets[i % G_N_ELEMENTS (charsets)], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) file = g_bytes_new_static (saved, size);
      g_autoptr (GBytes) utf8 = septet_text_transcode (file, NULL);

      g_assert_cmpmem (g_bytes_get_data (utf8, NULL), g_bytes_get_size (utf8), text, strlen (text));
    }
}

static void
test_damaged_utf16 (void)
{
  static const char *const files[] = { "FFFE 4100 3DD8", "FEFF DE00 0041", "FFFE 4100 42" };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (GBytes) file = test_parse_hex (files[i]);
      g_autoptr (GError) error = NULL;

      g_assert_null (septet_text_transcode (file, &error));
      g_assert_error (error, SEPTET_ERROR, SEPTET_ERROR_NOT_UNICODE);
    }
}

/* GLib is the other implementation. The bytes are those on each side of every limit. */
static void
test_utf8 (void)
{
  static const guint8 edges[] = { 'a',  0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2,
                                  0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5, 0xF8 };
  const guint n = G_N_ELEMENTS (edges);

  for (guint i = 1; i < (n + 1) * (n + 1) * (n + 1) * (n + 1); i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GArray) styles = NULL;
      g_autoptr (GBytes) read = NULL;

      for (guint rest = i; rest > 0; rest /= n + 1)
        if (rest % (n + 1) > 0)
          g_string_append_c (text, (char) edges[rest % (n + 1) - 1]);
      g_string_append_len (text, "abcd", i % 5);

      read = septet_text_resolve (text->str, (gssize) text->len, &styles, NULL);
      g_assert_cmpint (read != NULL, ==, g_utf8_validate (text->str, -1, NULL));
      if (read != NULL)
        g_assert_cmpmem (g_bytes_get_data (read, NULL), g_bytes_get_size (read), text->str,
                         text->len);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/unicode/nfc", test_nfc);
  g_test_add_func ("/unicode/many-marks", test_many_marks);
  g_test_add_func ("/unicode/utf-8", test_utf8);
  g_test_add_func ("/unicode/nul", test_nul);
  g_test_add_func ("/unicode/validation", test_validation);
  g_test_add_func ("/unicode/transcoding", test_transcoding);
  g_test_add_func ("/unicode/damaged-utf16", test_damaged_utf16);
  return g_test_run ();
}
