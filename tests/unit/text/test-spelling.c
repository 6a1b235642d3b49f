/* SPDX-License-Identifier: MIT */

/* Text to septets and segments, in a given alphabet. */

#include "test-text.h"

static void
check_vector (JsonObject *vector)
{
  const char *text = json_object_get_string_member (vector, "text");
  g_autofree char *options =
      g_strconcat ("alphabet=", json_object_get_string_member (vector, "alphabet"), NULL);
  g_autoptr (SeptetPlan) plan = test_count (NULL, options, text);
  g_autofree char *units = test_format_units (plan);
  g_auto (GStrv) segments = g_strsplit (units, "|", -1);
  g_autoptr (SeptetPlan) sent = NULL;
  g_autoptr (GError) error = NULL;
  JsonArray *pdus;

  if (!septet_plan_check (plan, &error))
    {
      g_autofree char *place =
          g_strdup_printf ("offset %d.", (int) json_object_get_int_member (vector, "fails_at"));

      g_assert_nonnull (strstr (error->message, place));
      return;
    }

  sent = test_encode (NULL, options, text);
  pdus = json_object_get_array_member (vector, "pdus");
  g_assert_cmpuint (septet_plan_get_n_segments (sent), ==, json_array_get_length (pdus));
  for (guint i = 0; i < json_array_get_length (pdus); i++)
    {
      const SeptetSegment *segment = septet_plan_get_segment (sent, i);
      g_autoptr (GBytes) pdu = test_parse_hex (json_array_get_string_element (pdus, i));
      JsonArray *septets = json_object_get_array_member (vector, "septets");

      g_assert_cmpstr (segments[i], ==, json_array_get_string_element (septets, i));
      g_assert_cmpmem (segment->pdu, segment->pdu_length, g_bytes_get_data (pdu, NULL),
                       g_bytes_get_size (pdu));
    }
}

static void
test_vectors (void)
{
  g_autoptr (JsonArray) vectors = test_load_vectors ("encode.jsonl", 45);

  for (guint i = 0; i < json_array_get_length (vectors); i++)
    check_vector (json_array_get_object_element (vectors, i));
}

static void
test_rules (void)
{
  static const struct
  {
    const char *options;
    const char *text;
    const char *units;
    const char *changes;
  } cases[] = {
    { "alphabet=default", "a\r\nb\rc\r\r\n", "61 0A 62 0A 63 0A 0A" },
    { "alphabet=default", "e\u0301€\u2126", "05 1B 65 15" },
    { "alphabet=default exact", "\r\n", "0D 0A" },
    { "alphabet=ucs2", "e\u0301\t\r\n😀", "E9 09 0A D83D DE00" },
    { "alphabet=ucs2 exact", "e\u0301\r", "65 301 0D" },
    { "alphabet=ucs2", CSI "1m\u0301", "9B 31 6D 301" },
    { "alphabet=published-hindi", "*¡", "1B 0B 1B 13" },
    { "alphabet=published-hindi", "\u0928\u093C\u0958", "3C 15 4E" },
    { "alphabet=published-turkish", "ğ€", "0C 04" },
    { "alphabet=default+published-turkish", "ğ€", "1B 67 1B 65" },
    { "alphabet=european", "Ħ", "1B 1B 48" },
    { "alphabet=hebrew", "\t\v\u2028\u2029", "20 0A 0A 0A", "0:9>20 1:B>A 2:2028>A 3:2029>A " },
    { "alphabet=hebrew", "\r\n\u061C", "0A 7F", "2:61C>200F " },
    { "alphabet=hebrew", "\u00A0", "1B 0D 31 36 30 11" },
    { "alphabet=hebrew", CSI "1m" CSI, "1B 0D 31 6D 1B 0D" },
    { "alphabet=hebrew", "\u05D9\u05B0\u05B4", "7B 07" },
    { "alphabet=hebrew exact", "\u2028", "1B 0D 38 32 33 32 11" },
    { "alphabet=urdu", "ب\u064E" ZWNJ " ", "01 5B 1B 3F 20", "2:200C>B7 " },
    { "alphabet=urdu", ZWJ "ب", "7D 01", "0:200D>640 " },
    { "alphabet=urdu", "a" ZWNJ "۱", "61 1B 0D 38 32 30 34 11 1B 1D" },
    { "alphabet=urdu exact", "ب" ZWJ, "01 1B 0D 38 32 30 35 11" },
    { "alphabet=urdu", "۱⁄۲2", "1B 1D 1B 0D 38 32 36 30 11 1B 1E 32" },
    { "alphabet=bengali no-references", "১⁄২" ZWNJ "১⁄২" ZWNJ "2", "1B 2B 1B 2B 32" },
    { "alphabet=bengali", "১⁄২" ZWNJ, "1B 2B 1B 0D 38 32 30 34 11" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SeptetPlan) plan = test_encode (NULL, cases[i].options, cases[i].text);
      g_autoptr (GArray) changes = septet_plan_list_changes (plan);
      g_autoptr (GString) listed = g_string_new (NULL);
      g_autofree char *units = test_format_units (plan);

      for (guint k = 0; k < changes->len; k++)
        {
          const SeptetChange *change = &g_array_index (changes, SeptetChange, k);

          g_string_append_printf (listed, "%u:%X>%X ", change->offset, change->from, change->to);
        }
      g_assert_cmpstr (units, ==, cases[i].units);
      g_assert_cmpstr (listed->str, ==, cases[i].changes != NULL ? cases[i].changes : "");
    }
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *options;
    const char *text;
    guint times;
    const char *message;
  } cases[] = {
    { "alphabet=default", "a\r\nא", 1, "*U+05D0*offset 3*hebrew*ucs2" },
    { "alphabet=default", "\t", 1, "*U+0009*offset 0*" },
    { "alphabet=hebrew exact", "א\t", 1, "*U+0009*offset 1*" },
    { "alphabet=hebrew no-references", "א😀", 1, "*U+1F600*offset 1*with references*" },
    { "alphabet=published-hindi", "क" ZWJ, 1, "*U+200D*offset 1*" },
    { "alphabet=default", "a", 255 * 153 + 1, "*256 segments*1 septet" },
    { "alphabet=ucs2", "a", 255 * 67 + 2, "*256 segments*2 UCS-2 units" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = test_repeat (cases[i].text, cases[i].times);
      g_autoptr (SeptetPlan) plan = test_count (NULL, cases[i].options, text);
      g_autoptr (GError) error = NULL;

      g_assert_false (septet_plan_check (plan, &error));
      if (!g_pattern_match_simple (cases[i].message, error->message))
        g_test_fail_printf ("“%s” is not “%s”", error->message, cases[i].message);
    }
}

static void
test_control_longer_than_a_segment (void)
{
  g_autofree char *parameters = test_repeat ("1;", 80);
  g_autofree char *text = g_strconcat (CSI, parameters, "1m", NULL);
  g_autoptr (SeptetPlan) plan = test_count (NULL, "", text);
  g_autoptr (GError) error = NULL;

  g_assert_false (septet_plan_check (plan, &error));
  g_assert_error (error, SEPTET_ERROR, SEPTET_ERROR_TOO_LONG);
}

static void
test_exact_warns_of_cr (void)
{
  g_autoptr (SeptetPlan) draft = test_encode (NULL, "alphabet=hebrew exact", "a\rb");
  g_autoptr (SeptetPlan) published = test_encode (NULL, "alphabet=default exact", "a\rb");

  g_assert_nonnull (septet_plan_get_warnings (draft)[0]);
  g_assert_null (septet_plan_get_warnings (published)[0]);
}

static void
assert_fills (const char *options, guint units, guint segments)
{
  g_autofree char *text = test_repeat ("a", units + 1);
  g_autoptr (SeptetPlan) over = test_count (NULL, options, text);
  g_autoptr (SeptetPlan) full = test_encode (NULL, options, text + 1);

  g_assert_cmpuint (septet_plan_get_n_segments (full), ==, segments);
  g_assert_cmpuint (septet_plan_get_remaining (full), ==, 0);
  g_assert_cmpuint (septet_plan_get_n_segments (over), ==, segments + 1);
}

static void
test_room (void)
{
  static const struct
  {
    const char *options;
    guint alone;
    guint concatenated;
    guint wide;
  } cases[] = {
    { "alphabet=default", 160, 153, 152 },
    { "alphabet=urdu", 155, 149, 148 },
    { "alphabet=published-spanish", 155, 149, 148 },
    { "alphabet=published-turkish+default", 155, 149, 148 },
    { "alphabet=urdu both-shifts", 152, 146, 145 },
    { "alphabet=published-turkish", 152, 146, 145 },
    { "alphabet=ucs2", 70, 67, 66 },
    { "alphabet=default port=2948", 152, 146, 145 },
    { "alphabet=ucs2 port=2948", 66, 64, 63 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *wide = g_strconcat (cases[i].options, " ref16", NULL);

      assert_fills (cases[i].options, cases[i].alone, 1);
      assert_fills (cases[i].options, 255 * cases[i].concatenated, 255);
      assert_fills (wide, cases[i].alone, 1);
      assert_fills (wide, 2 * cases[i].wide, 2);
    }
}

static void
test_cuts (void)
{
  static const struct
  {
    const char *options;
    const char *unit; /* after the letters */
    guint letters;
    guint first_units;
  } cases[] = {
    { "alphabet=default", "€", 152, 152 },      { "alphabet=european", "Ħ", 147, 147 },
    { "alphabet=european", "Ħ", 146, 149 },     { "alphabet=hebrew", CSI "1m", 146, 146 },
    { "alphabet=ucs2", "😀", 66, 66 },           { "alphabet=ucs2", CSI "1m", 65, 65 },
    { "alphabet=hebrew", "א\u05B0", 148, 149 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *letters = test_repeat ("a", cases[i].letters);
      g_autofree char *text = g_strconcat (letters, cases[i].unit, letters, NULL);
      g_autoptr (SeptetPlan) plan = test_encode (NULL, cases[i].options, text);

      g_assert_cmpuint (septet_plan_get_segment (plan, 0)->units, ==, cases[i].first_units);
    }
}

static void
test_spare_bits (void)
{
  g_autoptr (SeptetPlan) published = test_encode (NULL, "alphabet=published-spanish", "aa");
  g_autoptr (SeptetPlan) draft = test_encode (NULL, "alphabet=european", "aa");
  guint last = septet_plan_get_segment (draft, 0)->pdu_length - 1;

  g_assert_cmphex (septet_plan_get_segment (published, 0)->pdu[last] >> 1, ==, 0);
  g_assert_cmphex (septet_plan_get_segment (draft, 0)->pdu[last] >> 1, ==, 0x0D);
}

static void
test_costs (void)
{
  static const SeptetCost expected[] = {
    { 0, 2, '\n', SEPTET_COST_PLAIN, 0, 0, 1 },
    { 2, 4, 0x05D9, SEPTET_COST_PLAIN, 0, 1, 1 },
    { 4, 5, 'A', SEPTET_COST_EXTRA, 0, 2, 2 },
    { 5, 8, 0x9B, SEPTET_COST_CONTROL, 0, 4, 4 },
    { 8, 10, 0xE9, SEPTET_COST_REFERENCE, 0, 8, 6 },
    { 10, 11, '`', SEPTET_COST_IMPOSSIBLE, 0, 14, 1 },
  };
  g_autoptr (SeptetPlan) plan =
      test_count (NULL, "alphabet=hebrew", "\r\n\u05D9\u05B4A" CSI "1me\u0301`");
  g_autoptr (GArray) costs = septet_plan_list_costs (plan);

  g_assert_cmpmem (costs->data, costs->len * sizeof (SeptetCost), expected, sizeof expected);
}

/* Takes the code points of @cell out of @left, in any order. NULL if they are not all there. */
static char *
take_out (const char *left, const char *cell)
{
  g_autoptr (GString) rest = g_string_new (left);

  for (; *cell != '\0'; cell = g_utf8_next_char (cell))
    {
      const char *found = g_utf8_strchr (rest->str, -1, g_utf8_get_char (cell));

      if (found == NULL)
        return NULL;
      g_string_erase (rest, found - rest->str, g_utf8_next_char (found) - found);
    }
  return g_string_free (g_steal_pointer (&rest), FALSE);
}

/* Tries every sequence of @cells, which are in NFD and cost one septet more for each table. */
static guint
find_fewest (char *const *cells, const char *goal, const char *spelled, const char *left)
{
  guint fewest = G_MAXUINT16;

  if (left[0] == '\0')
    {
      g_autofree char *result = g_utf8_normalize (spelled, -1, G_NORMALIZE_NFD);

      return g_str_equal (result, goal) ? 0 : fewest;
    }

  for (guint i = 0; i < 3 * 128; i++)
    {
      g_autofree char *rest =
          cells[i] != NULL && g_utf8_strchr (left, -1, g_utf8_get_char (cells[i])) != NULL
              ? take_out (left, cells[i])
              : NULL;
      g_autofree char *longer = rest != NULL ? g_strconcat (spelled, cells[i], NULL) : NULL;
      guint septets = rest != NULL ? i / 128 + 1 + find_fewest (cells, goal, longer, rest) : fewest;

      fewest = MIN (fewest, septets);
    }
  return fewest;
}

static void
test_cheapest (gconstpointer name)
{
  const SeptetAlphabet *alphabet = test_find_alphabet (name);
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) bases = g_ptr_array_new ();
  g_autoptr (GPtrArray) marks = g_ptr_array_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autofree char *options = g_strconcat ("alphabet=", name, NULL);

  for (guint i = 0; i < 3 * 128; i++)
    {
      guint length;
      const gunichar *chars = septet_alphabet_get_cell (alphabet, i / 128, i % 128, &length);
      g_autofree char *text = length > 0 ? g_ucs4_to_utf8 (chars, length, NULL, NULL, NULL) : NULL;

      g_ptr_array_add (cells, text != NULL ? g_utf8_normalize (text, -1, G_NORMALIZE_NFD) : NULL);
      if (text != NULL && (g_unichar_ismark (chars[0]) || g_unichar_isalpha (chars[0])))
        g_ptr_array_add (g_unichar_ismark (chars[0]) ? marks : bases, cells->pdata[i]);
    }

  for (guint i = 0; i < 3 * bases->len; i++)
    {
      g_autoptr (GString) text = g_string_new (bases->pdata[i / 3]);
      g_autoptr (SeptetPlan) plan = NULL;
      g_autofree char *goal = NULL;

      test_append_random (text, rand, marks, i % 3 + (i % 24 == 2));
      goal = g_utf8_normalize (text->str, -1, G_NORMALIZE_NFD);
      plan = test_encode (NULL, options, text->str);
      if (septet_plan_get_units (plan) != find_fewest ((char **) cells->pdata, goal, "", goal))
        g_test_fail_printf ("“%s” is not spelled in the fewest septets", text->str);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/spelling/vectors", test_vectors);
  g_test_add_func ("/spelling/rules", test_rules);
  g_test_add_func ("/spelling/refusals", test_refusals);
  g_test_add_func ("/spelling/control-longer-than-a-segment", test_control_longer_than_a_segment);
  g_test_add_func ("/spelling/exact-warns-of-cr", test_exact_warns_of_cr);
  g_test_add_func ("/spelling/room", test_room);
  g_test_add_func ("/spelling/cuts", test_cuts);
  g_test_add_func ("/spelling/spare-bits", test_spare_bits);
  g_test_add_func ("/spelling/costs", test_costs);
  g_test_add_data_func ("/spelling/cheapest/european", "european", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/greek", "greek", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/hebrew", "hebrew", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/urdu", "urdu", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/bengali", "bengali", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/kannada", "kannada", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/sinhala", "sinhala", test_cheapest);
  g_test_add_data_func ("/spelling/cheapest/published-hindi", "published-hindi", test_cheapest);
  return g_test_run ();
}
