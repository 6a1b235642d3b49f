/* SPDX-License-Identifier: MIT */

/* SMS bidi, by level and by where the characters are drawn. */

#include "test-render.h"

/* Combining marks and collapsed spaces have no place of their own. */
static gboolean
has_place (const SeptetLayout *layout, guint offset)
{
  const SeptetRun *run = septet_layout_find_run (layout, offset);

  return run != NULL && !run->collapsed && !g_unichar_ismark (layout->chars[offset]);
}

/* Wrapping keeps the order of the characters that stay together on a line. */
static void
assert_drawn_in_order (const SeptetLayout *layout, JsonArray *order)
{
  for (guint line = 0; line < layout->lines->len; line++)
    {
      double x = 0;

      for (guint i = 0; i < json_array_get_length (order); i++)
        {
          guint offset = (guint) json_array_get_int_element (order, i);

          if (septet_layout_find_line_of (layout, offset) == line && has_place (layout, offset))
            {
              g_assert_cmpfloat (test_get_x (layout, offset), >=, x - 0.001);
              x = test_get_x (layout, offset);
            }
        }
      g_assert_cmpfloat (
          septet_layout_get_run (layout, septet_layout_get_line (layout, line)->first_run)->x, ==,
          0);
    }
}

static void
test_vectors (void)
{
  static const double widths[] = { 0, 30, 45, 60, 80, 110 };
  g_autoptr (JsonArray) vectors = test_load_vectors ("bidi.jsonl", 20);

  for (guint i = 0; i < json_array_get_length (vectors) * G_N_ELEMENTS (widths); i++)
    {
      JsonObject *vector = json_array_get_object_element (vectors, i / G_N_ELEMENTS (widths));
      JsonArray *levels = json_object_get_array_member (vector, "levels");
      SeptetLayoutOptions options = { widths[i % G_N_ELEMENTS (widths)] };
      g_autoptr (SeptetLayout) layout =
          test_lay_out_with (NULL, json_object_get_string_member (vector, "text"), options);

      g_assert_cmpuint (layout->length, ==, json_array_get_length (levels));
      for (guint k = 0; k < layout->length; k++)
        g_assert_cmpint (layout->levels[k], ==, json_array_get_int_element (levels, k));

      g_assert_true (options.width != 30 || layout->lines->len > 1);
      assert_drawn_in_order (layout, json_object_get_array_member (vector, "order"));
    }
}

static void
test_levels (void)
{
  static const struct
  {
    const char *text;
    const char *sms;
    const char *unicode;
  } cases[] = {
    { "ب\u060D\u061B\u061D\u061E\u061F\u066D\u06D4", "10000000", "11111111" },
    { "ب\u066B\u066Cب", "1001", "1221" },
    { "א$1", "100", "122" },
    { "א+,א", "1111", "1111" },
    { "א.\n.א", "10001", "11111" },
    { "א.\f.א", "10001", "11111" },
    { "א\nא a", "10100", "11112" },
    { "א!\u05B8((א))", "11111111", "11111111" },
    { "a(א)א", "00101", "00101" },
    { "\u202Eab", "000", "011" },
  };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (cases); i++)
    {
      SeptetLayoutOptions options = { .bidi = i % 2 == 0 ? SEPTET_BIDI_SMS : SEPTET_BIDI_UNICODE };
      g_autoptr (SeptetLayout) layout = test_lay_out_with (NULL, cases[i / 2].text, options);
      g_autoptr (GString) levels = g_string_new (NULL);

      for (guint k = 0; k < layout->length; k++)
        g_string_append_printf (levels, "%u", layout->levels[k]);
      g_assert_cmpstr (levels->str, ==, i % 2 == 0 ? cases[i / 2].sms : cases[i / 2].unicode);
    }
}

static void
test_brackets_pair_after_many_neutrals (void)
{
  g_autofree char *filler = test_repeat ("[]", 1000);
  g_autofree char *text = g_strconcat ("א", filler, "(א)", NULL);
  g_autoptr (SeptetLayout) layout = test_lay_out (text);

  g_assert_null (memchr (layout->levels, 0, layout->length));
}

static void
test_ranged_controls (void)
{
  static const gunichar controls[] = { 0x202A, 0x202B, 0x202C, 0x202D, 0x202E,
                                       0x2066, 0x2067, 0x2068, 0x2069, 0 };
  g_autofree char *text = g_ucs4_to_utf8 (controls, -1, NULL, NULL, NULL);
  g_autoptr (SeptetLayout) layout = test_lay_out (text);

  g_assert_cmpuint (layout->length, ==, 9);
  for (guint i = 0; i < layout->length; i++)
    g_assert_cmphex (layout->chars[i], ==, 0xFFFD);
}

static void
test_mirroring (void)
{
  /* A character between right-to-left letters, and the one whose glyph it draws. */
  static const char *const cases[][2] = {
    { "א(א", "parenright" }, { "א)א", "parenleft" },    { "ب(ب", "parenright" },
    { "א<א", "greater" },    { "א≤א", "greaterequal" }, { "א∑א", "summation" },
    { "a(a", "parenleft" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *names = test_list_glyphs (cases[i][0]);
      g_auto (GStrv) glyphs = g_strsplit (names, " ", -1);

      if (!g_strv_contains ((const char *const *) glyphs, cases[i][1]))
        g_test_fail_printf ("“%s” draws %s", cases[i][0], names);
    }
}

static void
test_alignment (void)
{
  SeptetLayoutOptions options = { .bidi = SEPTET_BIDI_UNICODE };
  g_autoptr (SeptetLayout) sms = test_lay_out ("א\nאאאאאא");
  g_autoptr (SeptetLayout) unicode = test_lay_out_with (NULL, "א\nאאאאאא", options);

  g_assert_cmpfloat_with_epsilon (test_get_x (sms, 0), test_get_x (sms, 7), 0.01);
  g_assert_cmpfloat_with_epsilon (test_get_x (unicode, 0), test_get_x (unicode, 2), 0.01);
}

static void
test_difference (void)
{
  static const struct
  {
    const char *text;
    int offset;
  } cases[] = { { "", -1 },          { "abc 12", -1 }, { "אב גד", -1 },  { "אב!", 2 },
                { "אב! 12 abc", 2 }, { "a\nאב!", 4 },  { "אב!" RLM, -1 } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      glong length;
      g_autofree gunichar *chars = g_utf8_to_ucs4_fast (cases[i].text, -1, &length);

      g_assert_cmpint (septet_bidi_find_difference (chars, (guint) length), ==, cases[i].offset);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bidi/vectors", test_vectors);
  g_test_add_func ("/bidi/levels", test_levels);
  g_test_add_func ("/bidi/brackets-pair-after-many-neutrals",
                   test_brackets_pair_after_many_neutrals);
  g_test_add_func ("/bidi/ranged-controls", test_ranged_controls);
  g_test_add_func ("/bidi/mirroring", test_mirroring);
  g_test_add_func ("/bidi/alignment", test_alignment);
  g_test_add_func ("/bidi/difference", test_difference);
  return g_test_run ();
}
