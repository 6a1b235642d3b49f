/* SPDX-License-Identifier: MIT */

/* Replacements that make a message cheaper. */

#include "test-text.h"

static char *
apply (const SeptetSuggestion *suggestion, const char *text)
{
  GString *result = g_string_new (text);

  for (guint i = suggestion->n_replacements; i-- > 0;)
    {
      const SeptetReplacement *replacement = &suggestion->replacements[i];
      const char *at = g_utf8_offset_to_pointer (text, replacement->offset);

      g_assert_cmphex (g_utf8_get_char (at), ==, replacement->from);
      g_string_erase (result, at - text, g_utf8_next_char (at) - at);
      g_string_insert (result, at - text, replacement->to);
    }
  return g_string_free (result, FALSE);
}

static void
test_offers (void)
{
  static const struct
  {
    const char *options;
    const char *text;
    const char *better; /* by the last suggestion; NULL if there is none */
  } cases[] = {
    { "profile=basic", "It’s “fine”", "It's \"fine\"" },
    { "profile=basic", "1–2 — x", "1-2 - x" },
    { "profile=basic", "e\u0301\r\n5\u00A0km\u200B", "e\u0301\r\n5 km" },
    { "profile=basic", "“a” – b…", "\"a\" - b..." },
    { "profile=basic", "p\u0430ssword", "password" },
    { "profile=basic", "\u0430 \u0441", NULL },
    { "profile=basic", "It’s 😀", NULL },
    { "", "plain", NULL },
    { "", "", NULL },
    { "", "\u0643تاب “ہے”", "\u06A9تاب “ہے”" },
    { "alphabet=urdu", "ب`", "ب'" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SeptetPlan) plan = test_count (NULL, cases[i].options, cases[i].text);
      g_autoptr (GArray) suggestions = septet_plan_list_suggestions (plan);
      g_autofree char *better = NULL;

      for (guint k = 0; k < suggestions->len; k++)
        {
          const SeptetSuggestion *suggestion = &g_array_index (suggestions, SeptetSuggestion, k);
          g_autoptr (SeptetPlan) after = NULL;

          g_free (better);
          better = apply (suggestion, cases[i].text);
          after = test_encode (NULL, cases[i].options, better);
          g_assert_cmpstr (suggestion->alphabet, ==, septet_plan_get_alphabet (after));
          g_assert_cmpuint (suggestion->units, ==, septet_plan_get_units (after));
        }
      g_assert_cmpstr (better, ==, cases[i].better);
    }
}

static void
test_saves_a_segment (void)
{
  g_autofree char *letters = test_repeat ("א", 153);
  g_autofree char *text = g_strconcat ("“", letters, "”", NULL);
  g_autoptr (SeptetPlan) plan = test_count (NULL, "", text);
  g_autoptr (GArray) suggestions = septet_plan_list_suggestions (plan);

  g_assert_cmpuint (septet_plan_get_n_segments (plan), ==, 2);
  g_assert_cmpuint (suggestions->len, ==, 1);
  g_assert_cmpuint (g_array_index (suggestions, SeptetSuggestion, 0).segments, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/suggestion/offers", test_offers);
  g_test_add_func ("/suggestion/saves-a-segment", test_saves_a_segment);
  return g_test_run ();
}
