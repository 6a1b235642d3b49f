/* SPDX-License-Identifier: MIT */

/* Choosing an encoding. */

#include "test-text.h"

static void
test_ties (void)
{
  static const struct
  {
    const char *options;
    const char *text;
    guint times;
    const char *alphabet;
  } cases[] = {
    { "", "", 1, "default" },
    { "", "€", 80, "default" },
    { "", "€", 81, "european" },
    { "", "שלום", 1, "hebrew" },
    { "", "کتاب", 1, "urdu" },
    { "", "বন্ধু", 1, "bengali" },
    { "", "தமிழ்", 1, "tamil" },
    { "", "తెలుగు", 1, "telugu" },
    { "", "שלום 😀", 1, "ucs2" },
    { "", "שלום שלום שלום שלום 😀", 4, "hebrew" },
    { "no-references", "שלום שלום שלום שלום 😀", 4, "ucs2" },
    { "", "`", 1, "ucs2" },
    { "profile=basic", "שלום", 30, "ucs2" },
    { "profile=published", "ğ", 70, "ucs2" },
    { "profile=published", "ğ", 71, "published-turkish+default" },
    { "profile=published", "שלום", 30, "ucs2" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = test_repeat (cases[i].text, cases[i].times);
      g_autoptr (SeptetPlan) plan = test_count (NULL, cases[i].options, text);

      g_assert_cmpstr (septet_plan_get_alphabet (plan), ==, cases[i].alphabet);
    }
}

/* Every encoding that a profile allows, in order of id. */
static GPtrArray *
list_encodings (const char *profile)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (names, g_strdup ("default"));
  g_ptr_array_add (names, g_strdup ("ucs2"));
  for (guint id = 0x10; id <= 0x24 && g_str_equal (profile, "draft"); id++)
    g_ptr_array_add (names, g_strdup_printf ("0x%02X", id));

  for (guint pair = 1; pair < 14 * 14 && g_str_equal (profile, "published"); pair++)
    if (pair / 14 != 0x02)
      g_ptr_array_add (names, g_strdup_printf ("0x%02X+0x%02X", pair / 14, pair % 14));
  return names;
}

static guint64
rank (SeptetPlan *plan)
{
  g_autoptr (GArray) costs = septet_plan_list_costs (plan);
  const char *name = septet_plan_get_alphabet (plan);
  guint64 place = septet_plan_is_draft (plan) ? 1 : 3;

  for (guint i = 0; i < costs->len; i++)
    if (g_array_index (costs, SeptetCost, i).kind == SEPTET_COST_REFERENCE)
      place = 3;
  if (g_str_equal (name, "default"))
    place = 0;
  if (g_str_equal (name, "ucs2"))
    place = 2;
  return (guint64) septet_plan_get_n_segments (plan) << 40 | place << 32 |
         septet_plan_get_units (plan);
}

static SeptetPlan *
try_all (const GPtrArray *names, const char *more_options, const char *text)
{
  SeptetPlan *best = NULL;

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *options = g_strconcat ("alphabet=", names->pdata[i], more_options, NULL);
      g_autoptr (SeptetPlan) plan = test_count (NULL, options, text);

      if (septet_plan_check (plan, NULL) && (best == NULL || rank (plan) < rank (best)))
        {
          g_clear_pointer (&best, septet_plan_unref);
          best = g_steal_pointer (&plan);
        }
    }
  return best;
}

/* A few kinds of character from one alphabet, so that several others come close. */
static char *
make_text (GRand *rand, guint n_alphabets)
{
  static const char *const strays[] = { "😀", ZWNJ, "\t", "é", "\u0301", (CSI "1m"), "€", "Ж" };
  guint n;
  const SeptetAlphabet *const *alphabets =
      septet_catalog_get_alphabets (septet_catalog_get_builtin (), &n);
  g_autoptr (GPtrArray) cells = test_list_cells (alphabets[test_random (rand, n_alphabets)]);
  g_autoptr (GPtrArray) few = g_ptr_array_new ();
  GString *text = g_string_new (NULL);

  for (guint i = 1 + test_random (rand, 12); i > 0; i--)
    g_ptr_array_add (few, cells->pdata[test_random (rand, cells->len)]);
  test_append_random (text, rand, few, test_random (rand, 330));
  while (test_random (rand, 3) == 0)
    g_string_append (text, strays[test_random (rand, G_N_ELEMENTS (strays))]);
  return g_string_free (text, FALSE);
}

static void
test_brute_force (gconstpointer profile)
{
  static const char *const variants[] = { "", " no-references", " ref16 port=80", " exact" };
  g_autoptr (GPtrArray) names = list_encodings (profile);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  gboolean published = g_str_equal (profile, "published");

  for (guint i = 0; i < (published ? 80 : 500); i++)
    {
      const char *variant = variants[i % G_N_ELEMENTS (variants)];
      g_autofree char *options = g_strconcat ("profile=", profile, variant, NULL);
      g_autofree char *text = make_text (rand, published ? 14 : 35);
      g_autoptr (SeptetPlan) chosen = test_count (NULL, options, text);
      g_autoptr (SeptetPlan) best = try_all (names, variant, text);

      g_assert_cmpstr (septet_plan_get_alphabet (chosen), ==, septet_plan_get_alphabet (best));
      g_assert_cmpuint (rank (chosen), ==, rank (best));
    }
}

static void
test_mix (void)
{
  g_autofree char *hebrew = test_repeat ("א", 149);
  g_autofree char *tamil = test_repeat ("க", 149);
  g_autofree char *chinese = test_repeat ("中", 67);
  g_autofree char *text = g_strconcat (hebrew, chinese, tamil, NULL);
  g_autoptr (SeptetPlan) plan = test_count (NULL, "mix", text);

  g_assert_cmpstr (septet_plan_get_alphabet (plan), ==, "mixed");
  g_assert_cmpuint (septet_plan_get_n_segments (plan), ==, 3);
  g_assert_cmpstr (septet_plan_get_segment (plan, 0)->alphabet, ==, "hebrew");
  g_assert_cmpstr (septet_plan_get_segment (plan, 1)->alphabet, ==, "ucs2");
  g_assert_cmpstr (septet_plan_get_segment (plan, 2)->alphabet, ==, "tamil");
  g_assert_cmpuint (septet_plan_get_segment (plan, 2)->start, ==, 149 + 67);
}

static void
test_rivals (void)
{
  static const struct
  {
    SeptetRival rival;
    SeptetProfile profile;
    const char *alphabet;
    guint segments;
  } cases[] = {
    { SEPTET_RIVAL_BEST, SEPTET_PROFILE_DRAFT, "hindi", 1 },
    { SEPTET_RIVAL_BEST, SEPTET_PROFILE_PUBLISHED, "published-hindi+default", 1 },
    { SEPTET_RIVAL_BEST, SEPTET_PROFILE_BASIC, "ucs2", 3 },
    { SEPTET_RIVAL_NEAREST, SEPTET_PROFILE_BASIC, "default", 1 },
    { SEPTET_RIVAL_UCS2, SEPTET_PROFILE_DRAFT, "ucs2", 3 },
  };
  g_autofree char *text = test_repeat ("क", 150);
  g_autoptr (SeptetPlan) plan = test_count (NULL, "alphabet=urdu", text);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SeptetPlan) rival =
          septet_plan_make_rival (plan, cases[i].rival, cases[i].profile);

      g_assert_cmpstr (septet_plan_get_alphabet (rival), ==, cases[i].alphabet);
      g_assert_cmpuint (septet_plan_get_n_segments (rival), ==, cases[i].segments);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/choice/ties", test_ties);
  g_test_add_data_func ("/choice/brute-force/draft", "draft", test_brute_force);
  g_test_add_data_func ("/choice/brute-force/published", "published", test_brute_force);
  g_test_add_data_func ("/choice/brute-force/basic", "basic", test_brute_force);
  g_test_add_func ("/choice/mix", test_mix);
  g_test_add_func ("/choice/rivals", test_rivals);
  return g_test_run ();
}
